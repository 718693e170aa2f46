import { sortedIndexes } from "@flock-signals/aggregate/internal";
import fc from "fast-check";
import { batch, check, flock, fork, subscribe } from "flock-signals";
import { column, sortBy, sum } from "flock-signals/aggregate";
import { describe, expect, test } from "vitest";
import { counter, errorOf, range, rowsOf } from "./helpers.ts";

const { numRuns, seed } = fc.readConfigureGlobal();

function orderOf(keys, options) {
  const rows = keys.map((k, id) => ({ k, id }));
  return flock({ rows, sorted: sortBy("rows", "k", options) }).sorted.map((row) => row.id);
}

describe("the order", () => {
  test.each([
    ["numbers", [10, 9, -Infinity, 11n], [2, 1, 0, 3]],
    ["text", ["b", "a", "Z", "10", "9"], [3, 4, 2, 1, 0]],
    ["dates", [new Date(5), new Date(-1), new Date(2)], [1, 2, 0]],
    ["booleans", [true, false], [1, 0]],
  ])("of %s", (_, keys, expected) => {
    expect(orderOf(keys)).toEqual(expected);
    expect(orderOf(keys, { descending: true })).toEqual(expected.toReversed());
    expect(sortedIndexes(keys, false, String)).toEqual(expected);
  });

  test("keeps ties as they are and missing values last, in both directions", () => {
    const keys = [undefined, 0, 1, null, -0, 1];
    expect(orderOf(keys)).toEqual([1, 4, 2, 5, 0, 3]);
    expect(orderOf(keys, { descending: true })).toEqual([2, 5, 1, 4, 0, 3]);
    expect(sortedIndexes(keys, true, String)).toEqual([2, 5, 1, 4, 0, 3]);
  });

  test("holds the source's own rows, from an object too, and skips holes", () => {
    const model = flock({
      byName: { a: { v: 2 }, b: { v: 1 } },
      xs: [3, , () => 1],
      rows: sortBy("byName", "v"),
      numbers: sortBy("xs", (x) => x),
    });
    expect(model.rows[0]).toBe(model.byName.b);
    expect([...model.numbers]).toEqual([1, 3]);
    expect(errorOf(() => model.rows.reverse()).code).toBe("read-only");
  });

  test("follows options that are rules, in a fork too", () => {
    const model = flock({
      xs: [2, 3, 1],
      down: false,
      size: 2,
      page: sortBy("xs", (x) => x, { descending: (self) => self.down, limit: (self) => self.size }),
    });
    const copy = fork(model);
    expect([...copy.page]).toEqual([1, 2]);
    copy.down = true;
    model.size = 9;
    expect([[...model.page], [...copy.page]]).toEqual([
      [1, 2, 3],
      [3, 2, 1],
    ]);
    model.size = -1;
    expect(errorOf(() => model.page)).toMatchObject({ code: "bad-argument", path: "page" });
    model.size = 0;
    expect([...model.page]).toEqual([]);
  });
});

describe("a bad key", () => {
  test.each([
    [Number.NaN, "NaN"],
    [new Date(Number.NaN), "an invalid date"],
    ["7", 'the text "7" with 1 from rows[1]'],
    [new Date(0), "an instance of Date with 1"],
    [[1, 2], "several keys"],
  ])("%o names its row, and heals", (key, message) => {
    const model = flock({ rows: rowsOf(40), top: sortBy("rows", "v", { limit: 2 }) });
    const told = [];
    subscribe(model, "top", (now) => told.push(now), { onError: (error) => told.push(error) });
    const { top } = model;
    model.rows[0].v = key;
    expect(check(model).map(({ path }) => path)).toEqual(["top"]);
    expect(errorOf(() => top[0]).path).toBe("rows[0]");
    model.rows[39].v = -1;
    model.rows[0].v = 50;
    expect(told).toEqual([
      expect.objectContaining({ code: "type-mismatch", path: "rows[0]" }),
      [{ v: -1 }, { v: 1 }],
    ]);
    expect(told[0].message).toContain(message);
    expect(sortedIndexes([key, 1, 2], false, (i) => `rows[${i}]`)).toEqual({
      index: 0,
      reason: told[0].reason,
    });
  });

  test("in what reads a sorted row is named where the row is stored", () => {
    const model = flock({
      rows: [
        { k: 2, v: "x" },
        { k: 1, v: 1 },
      ],
      sorted: sortBy("rows", "k"),
      total: sum("sorted", "v"),
    });
    expect(errorOf(() => model.total).path).toBe("rows[0].v");
  });
});

test.each([
  () => sortBy("xs"),
  () => sortBy("xs", "v", "desc"),
  () => sortBy("xs", "v", { desc: true }),
  () => sortBy("xs", "v", { descending: "yes" }),
  () => sortBy("xs", "v", { limit: -1 }),
  () => sortBy("xs", "v", { limit: 1.5 }),
  () => sortBy("xs", "v", { limit: Number.NaN }),
])("a bad argument is refused at once: %s", (call) => {
  expect(errorOf(call).code).toBe("bad-argument");
});

test.each([10, undefined])(
  "with a limit of %s, a rule over the first ten re-runs only if they change",
  (limit) => {
    const [keys, readers] = [counter(), counter()];
    const model = flock({
      rows: rowsOf(3000),
      sorted: sortBy("rows", (row) => keys.note(row.v), { limit }),
      firstTen: (self) => readers.note(self.sorted.slice(0, 10).map((row) => row.v)),
    });
    subscribe(model, "firstTen", () => {});
    keys.take();
    readers.take();
    model.rows[2000].v = 10.5;
    model.rows[20].v = 5000;
    expect([keys.take(), readers.take()]).toEqual([2, 0]);
    model.rows[2999].v = 0.5;
    expect([keys.take(), readers.take(), model.firstTen[1]]).toEqual([1, 1, 0.5]);
  },
);

test(`a long list equals a plain sort after any edits (seed ${seed})`, () => {
  const key = fc.option(fc.integer({ min: -5, max: 60 }), { freq: 10 });
  const kind = fc.constantFrom("edit", "edit", "push", "pop");
  // Long runs of one edit fill some nodes of the tree until they split, and empty others.
  const run = fc.tuple(kind, fc.nat(), fc.integer({ min: 1, max: 150 }), key);
  const size = fc.constantFrom(0, 70, 2040);
  const runs = fc.array(run, { maxLength: 6 });
  const property = fc.property(size, runs, fc.boolean(), (size, runs, descending) => {
    const plain = range(size).map((id) => ({ id, k: id >> 5 }));
    const model = flock({
      rows: plain,
      sorted: sortBy("rows", "k", { descending }),
      top: sortBy("rows", (row) => row.k, { descending, limit: 5 }),
      topIds: column("top", "id"),
    });
    let told = [...model.topIds];
    subscribe(model, "topIds", (now) => (told = now));
    subscribe(model, "sorted[0]", () => {});
    const rank = ({ k }) => (k === null ? 1e9 : descending ? -k : k);
    let id = size;
    for (const [kind, start, count, k] of runs) {
      for (const step of range(count)) {
        id++;
        for (const rows of [plain, model.rows]) {
          if (kind === "push" || rows.length === 0) rows.push({ id, k });
          else if (kind === "pop") rows.pop();
          else batch(() => (rows[(start + step) % rows.length].k = k));
        }
      }
      const expected = plain.toSorted((a, b) => rank(a) - rank(b)).map((row) => row.id);
      expect(model.sorted.map((row) => row.id)).toEqual(expected);
      expect(told).toEqual(expected.slice(0, 5));
    }
  });
  fc.assert(property, { numRuns: Math.ceil(numRuns / 5) });
});
