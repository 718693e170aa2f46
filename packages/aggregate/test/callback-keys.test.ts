import { flock, subscribe } from "flock-signals";
import { column, filter, sum } from "flock-signals/aggregate";
import { expect, test } from "vitest";
import { counter, errorOf, range, rowsOf } from "./helpers.ts";

test.each([
  (_row = {}, i) => i < 2,
  (_row = {}, i) => i === 0 || i === 1,
  (_row, i = 9) => i < 2,
  (_row, ...rest) => rest[0] < 2,
  (...args) => args[1] < 2,
  ((_row, i = 9) => i < 2).bind(undefined),
  (row, i = 9) => row.v === -1 || row.v === 0 || i < 2,
  // What a compiler makes of a default.
  function (_row) {
    // biome-ignore lint/complexity/noArguments: that is the case under test
    return (arguments.length > 1 ? arguments[1] : 9) < 2;
  },
  (_row, i = 9) => {
    try {
      return i < 2;
    } catch {
      return false;
    }
  },
])("a callback gets its key, before and after a move: %s", (isEarly) => {
  const model = flock({ rows: rowsOf(20), early: filter("rows", isEarly) });
  expect(model.early.map((row) => row.v)).toEqual([0, 1]);
  model.rows.unshift({ v: -1 });
  expect(model.early.map((row) => row.v)).toEqual([-1, 0]);
});

test("an optional key may be returned, and equal rows each get their own", () => {
  const model = flock({
    xs: [],
    keys: column("xs", (_x, i = 9) => i),
    pairs: column("xs", (x, i = 9) => ({ pair: [x, i] })),
  });
  subscribe(model, () => {});
  model.xs.push(7, 7);
  expect([...model.keys, ...model.pairs]).toEqual([0, 1, { pair: [7, 0] }, { pair: [7, 1] }]);
});

test("an optional key that only later, equal rows use is an error with the cure", () => {
  const model = flock({ xs: [0, 7, 7], total: sum("xs", (x, i = 9) => x && x * i) });
  expect(errorOf(() => model.total)).toMatchObject({
    code: "bad-argument",
    path: "xs[1]",
    message: expect.stringContaining("no default"),
  });
});

test("a callback that only unpacks its row does not re-run when rows move", () => {
  const runs = counter();
  const model = flock({
    rows: range(1000).map(() => ({ price: 2 })),
    total: sum("rows", ({ price, qty = 1 }) => runs.note(price * qty)),
  });
  expect([model.total, runs.take()]).toEqual([2000, 1000]);
  model.rows.unshift({ price: 3, qty: 2 });
  expect([model.total, runs.take()]).toEqual([2006, 1]);
});
