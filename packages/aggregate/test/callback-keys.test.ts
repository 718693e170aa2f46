import { flock, snapshot, subscribe } from "flock-signals";
import {
  column,
  count,
  filter,
  fold,
  groupBy,
  indexBy,
  sortBy,
  sum,
} from "flock-signals/aggregate";
import { expect, test } from "vitest";
import { counter, range, rowsOf } from "./helpers.ts";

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

test("an optional key that only later, equal rows use is each row's own", () => {
  expect(flock({ xs: [0, 7, 7], total: sum("xs", (x, i = 9) => x && x * i) }).total).toBe(21);
});

/** The test runner would reprint a function in this file, so each is made from its exact text. */
const compile = (text, note) => new Function("note", `return ${text}`)(note);

test.each([
  "(row, i = 0) => i === 0",
  "(r,i=0)=>!i",
  "(row, ...rest) => rest[0] === 0",
  "({ v }, i = 0) => i === 0",
  "({ v = Math.max(1, 2) }, i = 0) => i === 0",
  "({ v = ')' }, i = 0) => i === 0",
  "({ v = /[)}'][)]/ }, i = 0) => i === 0",
  "({ v = `})` }, i = 0) => i === 0",
  "(row /* ) => */, i = 0) => i === 0",
  "(row, // the row's place)\n i = 0) => i === 0",
  "function /* (row) */ first(row, i = 0) { return i === 0; }",
  "function(r){var i=arguments.length>1&&void 0!==arguments[1]?arguments[1]:0;return 0===i}",
  "function (row) { return /'/ && [...arguments][1] === 0 && /'/; }",
  "function (row) { return eval('argu' + 'ments')[1] === 0; }",
  "({ [String('a')](row, i = 0) { return i === 0; } }).a",
  "((row, i = 0) => i === 0).bind(null)",
  "new Proxy((row, i = 0) => i === 0, {})",
  "Object.assign((row, i = 0) => i === 0, { toString: () => 'row => 1' })",
])("%s tells the first row from the others", (text) => {
  const isFirst = compile(text);
  const model = flock({
    rows: rowsOf(3),
    kept: filter("rows", isFirst),
    passed: count("rows", isFirst),
    verdicts: column("rows", isFirst),
  });
  for (const v of [0, -1]) {
    expect([snapshot(model.kept), model.passed]).toEqual([[{ v }], 1]);
    expect(model.verdicts.map(Boolean).lastIndexOf(true)).toBe(0);
    model.rows.unshift({ v: -1 });
  }
});

test("sorts, groups, indexes and folds get an optional key", () => {
  const sign = (_row, i = 0) => (i === 0 ? 1 : -i);
  const model = flock({
    xs: ["a", "b"],
    sorted: sortBy("xs", sign),
    groups: groupBy("xs", sign),
    index: indexBy("xs", sign),
    folded: fold("xs", { map: sign, combine: (a, b) => `${a}${b}`, empty: "" }),
  });
  expect(snapshot(model)).toMatchObject({
    sorted: ["b", "a"],
    groups: { 1: ["a"], "-1": ["b"] },
    index: { 1: "a", "-1": "b" },
    folded: "1-1",
  });
});

test.each([
  "r=>note(r.price)",
  "größe => note(größe.price)",
  "(row,) => note(row.price)",
  "(row /* , key */) => note(row.arguments ?? row.price / 1)",
  "({ price, qty = 1, unit = ',', ...rest }) => note(price * qty)",
  "(row = {}) => note(row.price)",
  "function (row) { return note(row.price, 0); }",
  "({ price(row) { return note(row.price); } }).price",
])("%s does not run again when its row moves", (text) => {
  const runs = counter();
  const model = flock({
    rows: range(1000).map(() => ({ price: 2 })),
    total: sum("rows", compile(text, runs.note)),
  });
  expect([model.total, runs.take()]).toEqual([2000, 1000]);
  model.rows.unshift({ price: 6 });
  expect([model.total, runs.take()]).toEqual([2006, 1]);
});
