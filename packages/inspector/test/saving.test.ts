import fc from "fast-check";
import { snapshot } from "flock-signals";
import { afterAll, expect, test, vi } from "vitest";
import { openSession } from "../src/session.ts";
import { editsOf } from "./table-edits.ts";

const FILE = {
  name: "model.yaml",
  id: "",
  version: "0",
  isModule: false,
  inherited: "{}",
  csv: { "plain.csv": "a;c\r\n1;2\r\n3;4\r\n", "linked.csv": "a\n1\n2\n" },
  text: `n: 2 # kept
list:
  - { a: 1, b: !rule a + n }
stored: !table
  rows:
    - { a: 1, parts: [{ a: 2 }] }
    - { a: 3 }
  columns:
    c: 5
    b: !rule a * c
    parts: !table
      rows: []
      columns:
        b: !rule a + c
made: !table
  rows: !rule n
  columns:
    a: !rule index
    b: !rule a + (previous?.b ?? 0)
plain: !csv plain.csv
linked: !table
  rows: !csv linked.csv
  columns:
    c: 5
    b: !rule a * c
`,
};

/** Stands in for the server, and holds what was last saved. */
let onDisk;
vi.stubGlobal("location", { hash: "#token=t" });
vi.stubGlobal("requestAnimationFrame", () => 0);
vi.stubGlobal("cancelAnimationFrame", () => {});
vi.stubGlobal("fetch", async (url, { body }) => {
  const { text, csv } = url === "/files" ? JSON.parse(body) : { text: body };
  onDisk = { ...onDisk, text, csv: { ...onDisk.csv, ...csv }, version: `${onDisk.version}+` };
  return Response.json(onDisk);
});
afterAll(() => vi.unstubAllGlobals());

/** An empty cell of a CSV file is read as `null`, so it counts the same as a missing one. */
const valuesOf = ({ model }) =>
  JSON.parse(
    JSON.stringify(snapshot(model, { errors: "record" }), (_, it) =>
      it instanceof Error ? "error" : (it ?? undefined),
    ),
  );

const edits = editsOf(
  ["list"],
  ["stored"],
  ["made"],
  ["stored", 0, "parts"],
  ["plain"],
  ["linked"],
);

async function saveAndCompare(session) {
  const before = onDisk;
  await session.file.save();
  const { saveFailure } = session.file.status;
  if (saveFailure) {
    expect(saveFailure).toContain("CSV cannot hold a row of blanks");
    expect(onDisk).toBe(before);
    return;
  }
  expect(session.file.changes.value).toEqual([]);
  expect(onDisk.text).toContain("# kept");
  expect(valuesOf(openSession(onDisk)), JSON.stringify(onDisk)).toEqual(valuesOf(session));
}

test("after any edits to tables, and after undoing them, the saved files open as the page was", () =>
  fc.assert(
    fc.asyncProperty(edits, async (edits) => {
      onDisk = FILE;
      const session = openSession(FILE);
      for (const [apply, given] of edits) {
        try {
          apply(session.editor, given);
        } catch {}
      }
      await saveAndCompare(session);
      while (session.editor.history.undo());
      await saveAndCompare(session);
    }),
    { numRuns: Number(process.env.RUNS ?? 40) },
  ));

test("several new columns go into a CSV file at one save", async () => {
  onDisk = FILE;
  const { editor, file } = openSession(FILE);
  editor.setColumn(["plain"], "b", 0.5);
  editor.setColumn(["plain"], "d", "x");
  await file.save();
  expect(onDisk.csv["plain.csv"]).toBe("a;c;b;d\r\n1;2;0,5;x\r\n3;4;0,5;x\r\n");
});

test("a live map or set keeps its contents when its removal is undone, and follows the file", () => {
  const text = "tags: !liveSet [a]\nrates: !liveMap [[eu, { vat: 1 }]]\n";
  const { editor, file, model } = openSession({ ...FILE, text });
  editor.removeKey(["rates"]);
  editor.history.undo();
  expect(model.rates.get("eu").vat).toBe(1);
  file.receive({ ...FILE, text: text.replace("[a]", "[a, b]").replace("1", "2"), version: "1" });
  expect([[...model.tags], model.rates.get("eu").vat]).toEqual([["a", "b"], 2]);
  expect(file.changes.value).toEqual([]);
});
