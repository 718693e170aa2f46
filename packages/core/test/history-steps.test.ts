import fc from "fast-check";
import { batch, createHistory, flock, snapshot, transaction } from "flock-signals";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { errorOf } from "./helpers.ts";

function undoAll(history) {
  let steps = 0;
  while (history.undo()) steps++;
  return steps;
}

describe("mergeWithin", () => {
  beforeEach(() => vi.useFakeTimers());
  afterEach(() => vi.useRealTimers());

  test("joins writes to one key until there is a pause", () => {
    const model = flock({ text: "" });
    const history = createHistory(model, { mergeWithin: 300 });
    for (const letter of "buy milk") {
      vi.advanceTimersByTime(letter === " " ? 301 : 300);
      model.text += letter;
    }
    history.undo();
    expect(model.text).toBe("buy");
    history.undo();
    expect([model.text, history.canUndo]).toEqual(["", false]);
    history.redo();
    history.redo();
    expect(model.text).toBe("buy milk");
  });

  test("keeps other keys, other rows, insertions and deletions apart", () => {
    const model = flock({ a: 0, b: 0, rows: [{ a: 0 }, { a: 0 }] });
    const history = createHistory(model, { mergeWithin: 300 });
    model.a = 1;
    model.b = 1;
    delete model.b;
    model.rows[0].a = 1;
    model.rows[1].a = 1;
    model.rows.shift();
    model.rows.shift();
    expect(undoAll(history)).toBe(7);
  });

  test("joins batches that assign the same keys, but nothing across an undo", () => {
    const model = flock({ x: 0, y: 0 });
    const history = createHistory(model, { mergeWithin: 300 });
    for (const n of [1, 2]) batch(() => Object.assign(model, { x: n, y: n }));
    model.x = 3;
    history.undo();
    batch(() => Object.assign(model, { x: 4, y: 4 }));
    expect(undoAll(history)).toBe(2);
    expect(snapshot(model)).toEqual({ x: 0, y: 0 });
  });
});

describe("exclude", () => {
  test("leaves paths out, and keeps what can be redone", () => {
    const model = flock({ n: 0, ui: { tabs: [1] }, rows: [{ open: false, n: 0 }] });
    const history = createHistory(model, { exclude: ["ui", "rows.*.open"] });
    model.rows[0].n = 1;
    history.undo();
    const { ui } = model;
    ui.tabs.push(2);
    model.ui = { tabs: [3] };
    ui.tabs.push(4);
    model.rows[0].open = true;
    expect([history.canUndo, history.redo()]).toEqual([false, true]);
    expect(snapshot(model)).toEqual({ n: 0, ui: { tabs: [3] }, rows: [{ open: true, n: 1 }] });
  });

  test("records a row that an excluded key also holds", () => {
    const model = flock({ rows: [{ n: 0 }], editing: null });
    const history = createHistory(model, { exclude: ["editing"] });
    model.editing = model.rows[0];
    model.editing.n = 1;
    expect([undoAll(history), model.editing.n]).toEqual([1, 0]);
  });

  test.each([{ exclude: "a" }, { exclude: [""] }, { exclude: ["a[-1]"] }, { mergeWithin: "1" }])(
    "refuses %j",
    (options) => expect(errorOf(() => createHistory(flock({}), options)).code).toBe("bad-argument"),
  );
});

describe("group", () => {
  test("is one step across awaits, and nests", async () => {
    const model = flock({ a: 0, rows: [] });
    const history = createHistory(model);
    model.a = 1;
    const end = history.group();
    model.a = 2;
    await Promise.resolve();
    const endInner = history.group();
    model.rows.push(1);
    endInner();
    endInner();
    batch(() => {
      model.rows.push(2);
      end();
    });
    model.a = 3;
    history.undo();
    expect(snapshot(model)).toEqual({ a: 2, rows: [1, 2] });
    history.undo();
    expect(snapshot(model)).toEqual({ a: 1, rows: [] });
  });

  test("keeps nothing of a transaction that failed", () => {
    const model = flock({ rows: [] });
    const history = createHistory(model);
    const end = history.group();
    model.rows.push(1);
    expect(() =>
      transaction(model, () => {
        model.rows.unshift(2);
        end();
        throw new Error("no");
      }),
    ).toThrow("no");
    history.undo();
    history.redo();
    expect(snapshot(model.rows)).toEqual([1]);
  });
});

describe("ignore", () => {
  test("returns the result, records again after a throw, and refuses to wait", () => {
    const model = flock({ a: 0 });
    const history = createHistory(model);
    expect([history.ignore(() => ++model.a), history.canUndo]).toEqual([1, false]);
    expect(errorOf(() => history.ignore(async () => {})).code).toBe("bad-argument");
    model.a = 2;
    expect([undoAll(history), model.a]).toEqual([1, 1]);
  });

  test("a removed row comes back beside its old neighbour", () => {
    const model = flock(["a", "b", "c"]);
    const history = createHistory(model);
    model.splice(1, 1);
    history.ignore(() => model.unshift("x", "y"));
    history.undo();
    expect(model.join("")).toBe("xyabc");
  });

  test("undo and redo take only their own rows, wherever other rows have arrived", () => {
    const kinds = fc.constantFrom("arrive", "insert", "remove", "replace", "reverse");
    fc.assert(
      fc.property(fc.array(fc.tuple(kinds, fc.nat()), { maxLength: 15 }), (edits) => {
        const rows = flock([{ id: 1 }, { id: 2 }, { id: 3 }]);
        const history = createHistory(rows);
        const ids = () => rows.map((row) => row.id).sort();
        const expected = [1, 2, 3];
        edits.forEach(([kind, n], i) => {
          const row = { id: 10 + i };
          const [gap, at] = [n % (rows.length + 1), n % rows.length];
          if (kind === "arrive") {
            history.ignore(() => rows.splice(gap, 0, row));
            expected.push(row.id);
          } else if (kind === "insert") rows.splice(gap, 0, row);
          else if (kind === "reverse") rows.reverse();
          else if (kind === "remove") rows.splice(at, 1);
          else if (rows.length > 0) rows[at] = row;
        });
        const last = ids();
        undoAll(history);
        expect(ids()).toEqual(expected.sort());
        while (history.redo());
        expect(ids()).toEqual(last);
      }),
    );
  });
});
