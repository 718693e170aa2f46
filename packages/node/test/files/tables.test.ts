import { flock, snapshot, table } from "flock-signals";
import { formula } from "flock-signals/formula";
import { loadFile, saveFile, watchFile } from "flock-signals/node";
import { expect, onTestFinished, test } from "vitest";
import { folder } from "./helpers.ts";

const BASE = `t: !table
  rows: [{ n: 1 }]
  columns: { by: 2, m: !rule n * by }
plain: [{ n: 1 }]
`;

async function opened(text, files = {}) {
  const place = folder({ "base.yaml": BASE, "m.yaml": text, ...files });
  const load = async () => flock(await loadFile(place.at("m.yaml"), { onWarning() {} }));
  const model = await load();
  async function save(options = {}) {
    await saveFile(model, place.at("m.yaml"), { strict: true, ...options });
    expect(snapshot(await load())).toEqual(snapshot(model));
    return place.read("m.yaml");
  }
  return { ...place, model, save };
}

test.each([
  ["x: 1", "t", [{ n: 1, by: 2, m: 2 }]],
  ["t: [{ n: 5 }]", "t", [{ n: 5, by: 2, m: 10 }]],
  ["t: !csv a.csv", "t", [{ n: 7, by: 2, m: 14 }]],
  ["t: !table { columns: { by: 3, k: !rule m + 1 } }", "t", [{ n: 1, by: 3, m: 3, k: 4 }]],
  ["t: !table { rows: [{ n: 5 }], columns: { m: !remove null } }", "t", [{ n: 5, by: 2 }]],
  ["t: !replace [{ n: 5 }]", "t", [{ n: 5 }]],
  ["plain: !table { columns: { k: 0 } }", "plain", [{ n: 1, k: 0 }]],
])("over a base, %s loads, and is saved as it was", async (line, key, rows) => {
  const text = `_BASE_: base.yaml\n${line}\n`;
  const { model, save } = await opened(text, { "a.csv": "n\n7\n" });
  expect(snapshot(model[key])).toEqual(rows);
  expect(await save()).toBe(text);
});

test("an edit to an inherited table adds only its rows, or only the column", async () => {
  const { model, save } = await opened("_BASE_: base.yaml\n");
  model.t = table(model.t, { by: 2, m: formula("n + by") });
  expect(await save()).toBe(
    "_BASE_: base.yaml\n$format: 2\nt: !table\n  columns:\n    m: !rule n + by\n",
  );
  const other = await opened("_BASE_: base.yaml\n");
  other.model.t.push({ n: 4 });
  await expect(other.save()).rejects.toThrow(/t: this list comes from _BASE_/);
  expect(await other.save({ strict: false, onWarning() {} })).toBe(
    "_BASE_: base.yaml\nt:\n  - n: 1\n  - n: 4\n",
  );
});

const LINKED = "t: !table\n  rows: !csv a.csv\n  columns: { by: 2, on: true, m: !rule n * by }\n";

test("a table's defaults and results stay out of its CSV file", async () => {
  const { model, save, read } = await opened(LINKED, { "a.csv": "n,by,m\n1,,old\n2,5,old\n" });
  expect(model.t.map(({ m }) => m)).toEqual([2, 10]);
  model.t[0].n = 3;
  model.t.push({ n: 4 });
  expect([await save(), read("a.csv")]).toEqual([LINKED, "n,by,m\n3,,old\n2,5,old\n4,,\n"]);
  model.t[1].on = false;
  await save();
  expect(read("a.csv")).toBe("n,by,m,on\n3,,old,\n2,5,old,false\n4,,,\n");
});

test("a watcher changes a table's rows and columns in place", async () => {
  const { at, write, model } = await opened(LINKED, { "a.csv": "n\n1\n2\n" });
  const [first] = model.t;
  first.n = 9;
  await new Promise((onChange, onError) => {
    onTestFinished(watchFile(model, at("m.yaml"), { onChange, onError }));
    write("a.csv", "n\n1\n2\n3\n");
    write("m.yaml", LINKED.replace("n * by", "n + by"));
  });
  expect([model.t.map(({ m }) => m), model.t[0] === first]).toEqual([[11, 4, 5], true]);
});
