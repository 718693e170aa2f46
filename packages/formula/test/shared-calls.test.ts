import { limitAllFormulas } from "@flock-signals/formula/internal";
import { check, clone, explain, flock, fork, snapshot, subscribe, table } from "flock-signals";
import { sum } from "flock-signals/aggregate";
import { formula, warnings } from "flock-signals/formula";
import { afterEach, describe, expect, test } from "vitest";
import { errorOf } from "../../../test/errors.ts";

afterEach(() => limitAllFormulas(Infinity));

const rowsOf = (length) => Array.from({ length }, (_, id) => ({ id, p: 1 }));
const withColumn = (rule, rows = rowsOf(50), rest = {}) =>
  flock({ ...rest, lines: table(rows, { x: typeof rule === "string" ? formula(rule) : rule }) });
const xs = (model) => model.lines.map((line) => line.x);

function counting() {
  const calls = { count: 0 };
  const seen = (value) => (++calls.count ? value : 0);
  return { calls, counted: (source) => formula(source, { functions: { seen } }) };
}

describe("a call that does not depend on its row", () => {
  const SUM = "sum(sales, s => seen(s.p) * rate)";

  test.each([
    ["a table", (f) => table(rowsOf(30), { x: f(`p / ${SUM}`) })],
    ["a table by key", (f) => table({ ...rowsOf(30) }, { x: f(SUM) })],
    ["a generated table", (f) => table(30, { x: f(`index / ${SUM}`) })],
    ["nested tables", (f) => table(5, { inner: table(6, { x: f(SUM) }) })],
    ["a list of formulas", (f) => rowsOf(30).map((_, i) => f(`${i} + ${SUM}`))],
    ["a list of rows", (f) => rowsOf(30).map((row) => ({ ...row, x: f(`${row.id} + ${SUM}`) }))],
  ])("is calculated once in %s, and in each copy", (_, make) => {
    const { calls, counted } = counting();
    const m = flock({ rate: 1, sales: rowsOf(40), lines: make(counted) });
    subscribe(m, () => {});
    expect(calls.count).toBe(40);
    m.sales[3].p = 2;
    expect(calls.count).toBe(41);
    const before = snapshot(m.lines);
    for (const copy of [clone(m), fork(m)]) {
      calls.count = 0;
      copy.rate = 2;
      expect(snapshot(copy.lines)).not.toEqual(before);
      expect([calls.count, snapshot(m.lines)]).toEqual([40, before]);
    }
  });

  test.each([
    ["median(lines, r => seen(r.p))", 1, 50],
    ["sum(root.lines, r => seen(r.p) * floor(PI))", 150, 50],
    ["sum(lines.map(r => r.p), seen)", 50, 50],
    ["sum([1, 2], n => n * p * max(lines, r => seen(r.p)))", 3, 50],
    // The first row keeps a view of its own.
    ["filter(lines, r => seen(r.p)).length", 50, 100],
    ["indexBy(lines, r => seen(r.id))[id].p", 1, 100],
  ])("%s", (source, value, runs) => {
    const { calls, counted } = counting();
    expect([new Set(xs(withColumn(counted(source)))), calls.count]).toEqual([
      new Set([value]),
      runs,
    ]);
  });

  test("is shared by the rows of a callback", () => {
    const { calls, counted } = counting();
    const shares = counted("column(lines, l => l.p / sum(lines, r => seen(r.p)))");
    expect([flock({ lines: rowsOf(50), shares }).shares.at(-1), calls.count]).toEqual([0.02, 50]);
  });

  test("in a callback, looks past its formula's key", () => {
    const rate = formula("sum([1, 2], n => n * sum(own, x => x * rate))");
    expect(flock({ rate: 10, inner: { own: [1], rate } }).inner.rate).toBe(30);
  });

  test("is each group's own in nested tables, and follows a row that moves", () => {
    const lines = table([], { x: formula('sum(lines, "p") * rate') });
    const orders = table([{ lines: rowsOf(2) }, { lines: rowsOf(3) }], { lines });
    const m = flock({ rate: 10, orders });
    subscribe(m, () => {});
    m.orders[0].lines.push(m.orders[1].lines.pop());
    expect(m.orders.map(xs)).toEqual([
      [30, 30, 30],
      [20, 20],
    ]);
  });

  test("leaves a row that gains a key of the same name", () => {
    const m = withColumn("sum(lines, r => r.p * rate)", rowsOf(3), { rate: 1 });
    subscribe(m, () => {});
    m.lines[1].rate = 2;
    expect(xs(m)).toEqual([3, 6, 3]);
    delete m.lines[1].rate;
    expect(xs(m)).toEqual([3, 3, 3]);
  });

  test("is not one that uses the row's position", () => {
    const source = "sum(lines, r => index) + sum(lines, r => previous?.p ?? 0) + count(parent)";
    expect(xs(withColumn(source, rowsOf(2)))).toEqual([2, 6]);
  });

  test("is not shared between formulas with other functions or limits", () => {
    const row = (options) => ({
      x: formula("sum(data, n => abs(n) + sum(range(99)) * 0)", options),
    });
    const lines = [row(), row({ functions: { abs: () => 5 } }), row({ maxSteps: 50 })];
    const m = flock({ data: [1], lines });
    expect([m.lines[0].x, m.lines[1].x, errorOf(() => m.lines[2].x).code]).toEqual([1, 5, "limit"]);
  });

  test.each(["sum(data, r => r.a.b)", "column(data, r => r.a.b)[0]"])(
    "%s fails at each row's own path and place, and heals",
    (call) => {
      const row = (line) => ({
        x: formula(`${" ".repeat(line)}${call}`, { location: { line, column: 1 } }),
      });
      const m = flock({ data: [{}], lines: [row(1), row(2), row(3)] });
      for (const [index, line] of m.lines.entries()) {
        const { path, location } = errorOf(() => line.x);
        expect(path).toMatch(`lines[${index}].x`);
        expect(location).toEqual({ line: index + 1, column: index + 2 + call.indexOf(".b") + 1 });
      }
      m.data[0].a = { b: 2 };
      expect(xs(m)).toEqual([2, 2, 2]);
    },
  );

  test("names a bad row, a slip and a cycle", () => {
    const m = withColumn('sum(lines, "p")', rowsOf(3));
    m.lines[2].p = "1";
    expect(errorOf(() => m.lines[1].x).path).toBe("lines[2].p");
    m.lines[2].p = formula("x");
    expect(check(m).map(({ error }) => [error.code, /^lines\[/.test(error.path)])).toEqual(
      Array(4).fill(["cycle", true]),
    );
    m.lines[2].p = 1;
    expect(xs(m)).toEqual([3, 3, 3]);
    const slip = withColumn("sum(lines, r => qyt)", [{ qty: 1 }]);
    expect(errorOf(() => slip.lines[0].x).message).toContain('"qty"');
  });

  test("counts towards the steps of each formula that uses it", () => {
    const call = "sum(range(n))";
    const limited = (source) =>
      withColumn(formula(source, { maxSteps: 3000 }), rowsOf(2), { n: 1000 });
    expect(xs(limited(call))).toEqual([499_500, 499_500]);
    const m = limited(`${call} + ${call} + ${call} + ${call}`);
    expect(errorOf(() => m.lines[1].x)).toMatchObject({ code: "limit", path: "lines[1].x" });
  });

  test("is charged once to the overall limit, in warnings too", () => {
    limitAllFormulas(50_000);
    const m = withColumn("p / sum(lines, r => r.p * 1)", rowsOf(1000));
    m.lines[999].p = null;
    expect(check(m)).toEqual([]);
    expect(warnings(m).map(({ path, reason }) => [path, reason])).toEqual([
      ["lines[0].x", expect.stringContaining("999 more rows")],
      ["lines[999].x", expect.stringContaining("p is null")],
    ]);
  });
});

describe.each([
  ["a formula", () => formula('sum(lines, "p")')],
  ["a rule of /aggregate", () => sum("lines", "p")],
])("a total in each row, as %s", (_, make) => {
  test("is explained by the cells that it adds", () => {
    const { dependsOn } = explain(withColumn(make(), rowsOf(3)), "lines[2].x");
    expect(dependsOn.map(({ path }) => path)).toEqual(
      expect.arrayContaining(["lines[0].p", "lines[1].p", "lines[2].p"]),
    );
  });

  test("gives way to a row's own key, is a fork's own, and fails at its row", () => {
    const m = withColumn(make(), rowsOf(3));
    subscribe(m, () => {}, { onError() {} });
    const whatIf = fork(m);
    whatIf.lines[0].p = 5;
    m.lines[1].lines = [{ p: 9 }];
    expect([xs(m), xs(whatIf)]).toEqual([
      [3, 9, 3],
      [7, 9, 7],
    ]);
    const broken = flock({ lines: 1, rows: [{ x: make() }, { x: make() }] });
    expect(check(broken).map(({ error }) => error.path)).toEqual(["rows[0].x", "rows[1].x"]);
  });

  test("takes memory in proportion to the rows", async () => {
    expect(await bytesPerRow(make(), 1000)).toBeLessThan(10_000);
  });

  test("keeps neither a dropped model nor a removed row", async () => {
    const rule = make();
    const kept = withColumn(rule);
    const references = [withColumn(rule), fork(kept), kept].map((model) => {
      xs(model);
      return new WeakRef(model === kept ? kept.lines.shift() : model);
    });
    xs(kept);
    await collect();
    expect([references.map((it) => it.deref()), kept.lines[0].x]).toEqual([
      Array(3).fill(undefined),
      49,
    ]);
  });
});

async function collect() {
  for (let round = 0; round < 4; round++) {
    await new Promise((resolve) => setTimeout(resolve));
    globalThis.gc();
  }
  return process.memoryUsage().heapUsed;
}

async function bytesPerRow(rule, length) {
  const before = await collect();
  const m = withColumn(rule, rowsOf(length), { sales: rowsOf(length) });
  xs(m);
  return ((await collect()) - before) / m.lines.length;
}

describe("a pass over another table in each row", () => {
  const SUM_IF = "sum(sales, s => s.id == id ? s.p : 0)";

  test("takes memory in proportion to the rows", async () => {
    expect(await bytesPerRow(formula(SUM_IF), 1000)).toBeLessThan(30_000);
  });

  test.each([
    SUM_IF,
    "sum(sales, ({ id: key, p }) => key == id ? p : 0)",
    "sum(filter(sales, s => s.id == id), 'p')",
    "sum([id], key => sum(sales, s => s.id == key && s.p || 0))",
    "sum(sales, s => [s][0].id == id ? s.p : 0)",
    "sum(sales, s => s.id == id ? sum([{ p: s.p }], s => s.p) : 0)",
  ])("%s follows every edit, in a list and by key", (source) => {
    for (const sales of [rowsOf(40), { ...rowsOf(40) }]) {
      const m = withColumn(source, rowsOf(40), { sales });
      subscribe(m, () => {});
      const whatIf = fork(m);
      whatIf.sales[39].p = 7;
      m.sales[30].id = 39;
      m.sales[1].p = 4;
      m.sales[40] = { id: 35, p: () => 2 };
      const changed = Object.assign(Array(40).fill(1), { 1: 4, 30: 0, 35: 3, 39: 2 });
      expect([xs(m), xs(whatIf)]).toEqual([changed, changed.with(39, 8)]);
    }
  });

  test("depends on a field only where it reads it", () => {
    const { calls, counted } = counting();
    const m = withColumn(counted(`seen(${SUM_IF})`), rowsOf(40), { sales: rowsOf(40) });
    subscribe(m, () => {}, { onError() {} });
    calls.count = 0;
    m.sales[39].p = 2;
    expect(calls.count).toBe(1);
    const paths = explain(m, "lines[39].x").dependsOn.map(({ path }) => path);
    expect(paths.filter((path) => /^sales.*(\.p|\[0\]\.id)$/.test(path)).sort()).toEqual([
      "sales[0].id",
      "sales[39].p",
    ]);
    m.sales[39].p = "2";
    expect(errorOf(() => m.lines[39].x).message).toContain("sales[39]");
  });

  test("may add up its own column, as a tree does", () => {
    const m = withColumn("p + sum(lines, r => r.id == id + 1 ? r.x : 0)");
    expect(m.lines[0].x).toBe(50);
  });

  test.each([SUM_IF, "sales.filter(s => s.id == id).length"])(
    "%s is warned of once both tables are long",
    (source) => {
      const of = (lines, sales) =>
        warnings(withColumn(source, rowsOf(lines), { sales: rowsOf(sales) }));
      expect(of(720, 720)).toMatchObject([
        { path: "lines[0].x", reason: expect.stringContaining("groupBy()") },
      ]);
      expect([of(200, 200), of(12, 1000)]).toEqual([[], []]);
    },
  );
});
