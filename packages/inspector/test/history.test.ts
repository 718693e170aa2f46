import fc from "fast-check";
import { flock, snapshot, table } from "flock-signals";
import { formula } from "flock-signals/formula";
import { expect, test } from "vitest";
import { rename } from "../src/formulas/rename.ts";
import { Editor } from "../src/model/editor.ts";
import { fingerprint, treeOf } from "../src/model/tree.ts";
import { Settings } from "../src/settings/settings.ts";
import { editsOf } from "./table-edits.ts";

function open() {
  const model = flock({
    n: 2,
    list: [{ a: 1, b: formula("a + n") }],
    stored: table([{ a: 1, parts: [{ a: 2 }] }, { a: 3 }], {
      c: 5,
      b: formula("a * c"),
      parts: table([], { b: formula("a + c") }),
    }),
    made: table(formula("n"), {
      a: formula("index"),
      b: formula("a + (previous?.b ?? 0)"),
    }),
  });
  return new Editor(model, new Settings(model, {}));
}

const edits = editsOf(["list"], ["stored"], ["made"], ["stored", 0, "parts"]);

test("any edits to tables are undone and redone, step by step, and a refused one leaves no trace", () => {
  fc.assert(
    fc.property(edits, (edits) => {
      const editor = open();
      const values = () => snapshot(editor.model, { errors: "record" });
      const state = () => [
        fingerprint(treeOf(editor.model)),
        fingerprint(
          JSON.parse(JSON.stringify(values(), (_, it) => (it instanceof Error ? "error" : it))),
        ),
      ];
      const states = [state()];
      for (const [apply, given] of edits) {
        try {
          apply(editor, given);
        } catch {
          expect(state()).toEqual(states.at(-1));
        }
        if (state()[0] !== states.at(-1)[0]) states.push(state());
      }
      for (const expected of states.toReversed().slice(1)) {
        editor.history.undo();
        expect(state()).toEqual(expected);
      }
      expect(editor.history.canUndo.value).toBe(false);
      for (const expected of states.slice(1)) {
        editor.history.redo();
        expect(state()).toEqual(expected);
      }
    }),
  );
});

test("a column of a table inside a row is edited and renamed in every row", () => {
  const editor = open();
  const holder = ["stored", 0, "parts"];
  editor.setColumn(holder, "b", formula("a * 10"));
  rename(editor, { holder, isColumn: true, from: "a", to: "size" });
  editor.model.stored[1].parts.push({ size: 7 });
  expect(snapshot(editor.model).stored.map(({ parts }) => parts)).toEqual([
    [{ size: 2, b: 20 }],
    [{ size: 7, b: 70 }],
  ]);
});
