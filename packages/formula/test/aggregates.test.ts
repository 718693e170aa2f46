import fc from "fast-check";
import { check, flock, fork, liveMap, snapshot, subscribe } from "flock-signals";
import { formula } from "flock-signals/formula";
import { describe, expect, test } from "vitest";
import { errorOf } from "../../../test/errors.ts";
import { calculate } from "./helpers.ts";

const ROWS = [
  { kind: "a", x: 1 },
  { kind: "b", x: 2 },
  { kind: "a", x: 6 },
];

/** `@` stands for the source. */
const CALLS = [
  ["sum(@, r => r.x * scale)", 90],
  ["sum(@, 'x')", 9],
  ["sum(@, (r, i) => i)", 3],
  ["mean(@, r => r.x)", 3],
  ["min(@, r => r.x)", 1],
  ["max(@, 'x')", 6],
  ["count(@)", 3],
  ["count(@, r => r.x > 1)", 2],
  ["column(@, ({ x }, i) => x * scale + i)", [10, 21, 62]],
  ["scan(@, (total, r) => total + r.x, scale)", [11, 13, 19]],
  ["filter(@, r => r.kind === 'b')", [ROWS[1]]],
  ["groupBy(@, r => r.kind)", { a: [ROWS[0], ROWS[2]], b: [ROWS[1]] }],
  ["groupBy(@, 'kind', count)", { a: 2, b: 1 }],
  ["groupBy(@, 'kind', (group, kind) => kind + max(group, r => r.x))", { a: "a6", b: "b2" }],
  ["fold(@, { map: r => r.kind, combine: (a, b) => a + b, empty: scale })", "aba"],
  ["aggregate(@, values => values.join())", { kind: "a,b,a", x: "1,2,6" }],
  ["aggregate(@, count, { keys: ['x', 'y'] })", { x: 3, y: 0 }],
  ["sortBy(@, 'kind')", [ROWS[0], ROWS[2], ROWS[1]]],
  ["sortBy(@, r => r.x, { descending: scale > 4, limit: 2 })", [ROWS[2], ROWS[1]]],
  ["sortBy(@, (r, i) => i, { limit: scale })", ROWS],
  ["indexBy(@, (r, i) => r.kind + i)", { a0: ROWS[0], b1: ROWS[1], a2: ROWS[2] }],
  ["round(sum(@, 'x') / (count(@) + 1), 1)", 2.3],
];

/** The same call over a path, which is cached, and over a fresh array, which is not. */
const bothWays = (call, rows, fresh = "[...rows]") =>
  flock({
    scale: 10,
    rows,
    cached: formula(call.replaceAll("@", "rows")),
    plain: formula(call.replaceAll("@", fresh)),
  });

test.each(CALLS)("%s", (call, expected) => {
  expect(snapshot(bothWays(call, ROWS))).toMatchObject({ cached: expected, plain: expected });
});

test("an object is a source too", () => {
  for (const [call] of CALLS.filter(([call]) => !call.includes("(r, i)"))) {
    const { cached, plain } = snapshot(bothWays(call, { p: ROWS[0], q: ROWS[2] }, "{ ...rows }"));
    expect(cached, call).toEqual(plain);
  }
});

test("cached and plain results agree through any edits", () => {
  const row = fc.record({ kind: fc.constantFrom("a", "b"), x: fc.integer().map((n) => n / 7) });
  const edit = fc.oneof(
    fc.tuple(fc.nat(80), fc.nat(3), fc.array(row, { maxLength: 2 })).map(
      ([at, count, rows]) =>
        (m) =>
          m.rows.splice(at, count, ...rows),
    ),
    fc.tuple(fc.nat(), row).map(
      ([at, r]) =>
        (m) =>
          Object.assign(m.rows[at % m.rows.length] ?? {}, r),
    ),
    fc.nat(9).map((scale) => (m) => Object.assign(m, { scale })),
    fc.constant((m) => m.rows.reverse()),
    fc.constant((m) => Object.assign(m, { rows: [] })),
  );
  const rows = fc.array(row, { maxLength: 80, size: "max" });
  fc.assert(
    fc.property(fc.constantFrom(...CALLS), rows, fc.array(edit), ([call], start, edits) => {
      const m = bothWays(call, start);
      for (const apply of [() => {}, ...edits]) {
        apply(m);
        const { cached, plain } = snapshot(m);
        expect(cached).toEqual(plain);
      }
    }),
  );
});

describe("over a path", () => {
  function counting(source) {
    const calls = { count: 0 };
    const seen = (value) => (++calls.count ? value : 0);
    const rows = Array.from({ length: 1000 }, () => ({ x: 1 }));
    const m = flock({ fee: 0, shop: { rows }, result: formula(source, { functions: { seen } }) });
    subscribe(m, "result", () => {});
    return { m, calls };
  }

  test.each([
    "sum(shop.rows, r => seen(r.x)) + fee",
    "max(shop['rows'], r => seen(r.x))",
    "column(shop.rows, r => seen(r.x))",
    "count(root.shop.rows, r => seen(r.x))",
    "filter(shop.rows, r => seen(r.x))",
    "groupBy(shop.rows, r => seen(r.x), group => sum(group, r => r.x))",
    "sortBy(shop.rows, r => seen(r.x), { descending: true, limit: 3 + fee })",
    "fold(shop.rows, { map: r => seen(r.x), combine: max, empty: 0 })",
  ])("%s runs its callback for the edited row alone", (source) => {
    const { m, calls } = counting(source);
    expect(calls.count).toBe(1000);
    m.shop.rows[500].x = 2;
    m.shop.rows.unshift({ x: 3 });
    m.fee = 1;
    expect(calls.count).toBe(1002);
  });

  test("a fork has a cache of its own", () => {
    const m = bothWays("sum(@, r => r.x * scale)", ROWS);
    const whatIf = fork(m);
    whatIf.scale = 1;
    m.rows[0].x = 2;
    expect([m.cached, whatIf.cached]).toEqual([100, 10]);
  });

  test("a callback skips its formula's key, and knows its formula's index", () => {
    const list = [formula("column(xs, x => x + index)")];
    const m = flock({ xs: [1], tax: 2, inner: { tax: formula("column(xs, x => x * tax)") }, list });
    expect(snapshot(m)).toMatchObject({ inner: { tax: [2] }, list: [[1]] });
    m.list.unshift(0);
    expect(snapshot(m).list).toEqual([0, [2]]);
  });

  test("r => r.length gives and refuses the same as a callback that is not just a read", () => {
    const n = fc.integer({ min: -9, max: 9 });
    const row = fc.oneof(
      { weight: 12, arbitrary: n.map((length) => () => ({ length })) },
      { weight: 4, arbitrary: n.map((by) => () => ({ length: (_, root) => root.scale * by })) },
      { weight: 4, arbitrary: n.map((length) => () => () => ({ length, isResult: true })) },
      { weight: 4, arbitrary: fc.constantFrom("abc", [1, 2]).map((it) => () => it) },
      fc.constantFrom(null, 5, {}, { length: "1" }).map((it) => () => it),
      fc.constant(() => liveMap([["length", 1]])),
    );
    const edit = fc.tuple(
      fc.nat(19),
      fc.constantFrom("replace", "write", "insert", "scale"),
      row,
      n,
    );
    const outcome = (read) => {
      try {
        return read();
      } catch (error) {
        return error.code;
      }
    };
    fc.assert(
      fc.property(
        fc.array(edit, { maxLength: 30, size: "max" }),
        fc.boolean(),
        (edits, watches) => {
          const m = flock({
            scale: 1,
            rows: Array.from({ length: 20 }, () => ({ length: 1 })),
            read: formula("sum(rows, r => r.length)"),
            called: formula("sum(rows, r => [r][0].length)"),
          });
          if (watches) subscribe(m, "read", () => {}, { onError() {} });
          for (const [index, kind, make, value] of edits) {
            const old = m.rows[index];
            if (kind === "replace") m.rows[index] = make();
            else if (kind === "insert") m.rows.splice(index, 0, make());
            else if (kind === "scale") m.scale = value;
            else if (old?.constructor === Object && !old.isResult) old.length = value;
            expect(outcome(() => m.read)).toBe(outcome(() => m.called));
          }
        },
      ),
    );
  });

  test("text among the numbers names its row, and heals", () => {
    const m = bothWays("sum(@, r => r.x)", [{ x: 1 }, { x: "2" }]);
    expect(errorOf(() => m.cached)).toMatchObject({ code: "type-mismatch", path: "rows[1]" });
    expect(errorOf(() => m.plain).message).toContain("needs a number for row 1, got a string");
    m.rows[1].x = 2;
    expect([m.cached, m.plain]).toEqual([3, 3]);
  });

  test.each([
    "sum(rows, r => range(r.n).length)",
    "column(rows, r => range(r.n).length)",
    "scan(rows, (_, r) => range(r.n).length, 0)",
    "groupBy(rows, (_, i) => i, ([r]) => range(r.n).length)",
  ])("the rows of %s share the steps, evenly or not", (source) => {
    const rows = Array.from({ length: 100 }, () => ({ n: 1 }));
    const m = flock({ rows, result: formula(source, { maxSteps: 10_000 }) });
    const codes = () => [...new Set(check(m).map(({ error }) => error.code))];
    for (let n = 5000; n < 5020; n++) {
      m.rows[7].n = n;
      expect(codes()).toEqual([]);
    }
    for (const row of m.rows) row.n = 5000;
    expect(codes()).toEqual(["limit"]);
    for (const row of m.rows) row.n = 2;
    expect(codes()).toEqual([]);
  });

  test("a running value cannot double for ever", () => {
    const m = flock({
      rows: Array(60).fill(0),
      grown: formula("scan(rows, p => [p, p], 0)", { maxSteps: 1e5 }),
    });
    expect(errorOf(() => m.grown[59]).code).toBe("limit");
  });
});

describe("sortBy and indexBy", () => {
  test("a lookup follows its own row alone", () => {
    let calls = 0;
    const functions = { seen: (value) => (++calls ? value : 0) };
    const m = flock({
      products: Array.from({ length: 100 }, (_, id) => ({ id, price: id })),
      byId: formula("indexBy(products, p => seen(p.id))", { functions }),
      cost: formula("seen(byId[7]?.price)", { functions }),
    });
    subscribe(m, "cost", () => {});
    calls = 0;
    m.products.push({ id: 100, price: 1 });
    m.products[8].price = 0;
    expect([m.cost, calls]).toEqual([7, 1]);
    m.products[7].id = -1;
    expect([m.cost, calls]).toEqual([undefined, 3]);
  });

  test("both take dates", () => {
    const rows = [{ on: new Date("2030-02-01") }, { on: new Date("2030-01-31") }];
    const m = bothWays("[keys(indexBy(@, 'on')), sortBy(@, 'on')[0].on]", rows);
    const expected = [["2030-02-01", "2030-01-31"], rows[1].on];
    expect(snapshot(m)).toMatchObject({ cached: expected, plain: expected });
  });

  test.each([
    ["indexBy(@, 'kind')", /0\]? and row(s\[| )2\]? both have "a"/],
    ["indexBy(@, 'missing')", /rows\[0\]|row 0/],
    ["sortBy(@, r => r.x > 5 ? 'six' : r.x)", /(rows\[2\]|row 2).*cannot compare/],
    ["sortBy(@, r => r.x / 0 * 0)", /cannot order NaN/],
    ["sortBy(@, 'x', { limit: -1 })", /a whole number from 0 up/],
    ["sortBy(@, 'x', { descending: 'yes' })", /true or false/],
    ["sortBy(@, 'x', 'desc')", /write this call like sortBy/],
    ["sortBy(@, ['x', 'kind'])", /write this call like sortBy/],
    ["indexBy(@)", /write this call like indexBy/],
  ])("%s is refused when it is read", (call, message) => {
    const m = bothWays(call, ROWS);
    expect(errorOf(() => m.cached).message).toMatch(message);
    expect(errorOf(() => m.plain).message).toMatch(message);
  });
});

test("empty sources give 0, undefined or the empty value", () => {
  const source =
    "[sum(xs), count(xs), mean(xs), min(xs), fold(xs, { combine: max, empty: 'none' })]";
  expect(calculate(source, { xs: [] })).toEqual([0, 0, undefined, undefined, "none"]);
});

test("a source that is not a collection is type-mismatch", () => {
  expect(errorOf(() => calculate("sum(n)", { n: 1 })).code).toBe("type-mismatch");
});
