import { addUp } from "@flock-signals/aggregate/internal";
import { computed, signal } from "@preact/signals-core";
import { check, flock, snapshot, subscribe } from "flock-signals";
import {
  column,
  count,
  filter,
  fold,
  groupBy,
  max,
  mean,
  min,
  scan,
  sum,
} from "flock-signals/aggregate";
import { describe, expect, test } from "vitest";
import { counter, errorOf, range, rowsOf, total } from "./helpers.ts";

const statistics = (source) => ({
  sum: sum(source),
  mean: mean(source),
  min: min(source),
  max: max(source),
  count: count(source),
});

describe("values", () => {
  test.each([[[]], [{}]])("of the empty %j", (xs) => {
    const model = flock({ xs, out: statistics("xs") });
    const expected = { sum: 0, count: 0, mean: undefined, min: undefined, max: undefined };
    expect(snapshot(model.out)).toStrictEqual(expected);
  });

  test("NaN propagates, and leaves when its row does", () => {
    const model = flock({ xs: [1, Number.NaN, 5], out: statistics("xs") });
    expect(Object.values(model.out)).toEqual([Number.NaN, Number.NaN, Number.NaN, Number.NaN, 3]);
    model.xs[1] = 3;
    expect(snapshot(model.out)).toEqual({ sum: 9, mean: 3, min: 1, max: 5, count: 3 });
  });

  test("a huge value leaves no rounding behind", () => {
    const model = flock({ xs: [0.1, 0.2, 0], total: sum("xs") });
    subscribe(model, "total", () => {});
    for (const x of [1e20, Number.POSITIVE_INFINITY, 0.3]) model.xs[2] = x;
    expect(model.total).toBe(0.1 + 0.2 + 0.3);
  });

  test.each([0, 1, 16, 17, 256, 257, 5000])(
    "addUp has the bits of sum for %i numbers",
    (length) => {
      const xs = range(length).map((i) => Math.tan(i));
      expect(addUp(xs)).toBe(flock({ xs, total: sum("xs") }).total);
    },
  );

  test("holes are skipped, as the array methods skip them", () => {
    const model = flock({
      xs: [1, , 3],
      mean: mean("xs"),
      doubled: column("xs", (x) => x * 2),
      running: scan("xs", (previous, x) => previous + x, 0),
      all: filter("xs", () => true),
    });
    expect(snapshot(model)).toStrictEqual({
      xs: [1, , 3],
      mean: 2,
      doubled: [2, , 6],
      running: [1, , 4],
      all: [1, 3],
    });
    model.xs[1] = 5;
    expect([model.mean, model.running[2]]).toEqual([3, 9]);
  });

  test("0 and -0 are different rows", () => {
    const model = flock({ xs: [0, -0], inverse: column("xs", (x) => 1 / x) });
    expect([...model.inverse]).toEqual([1 / 0, -1 / 0]);
  });

  test("fold keeps the order, and needs no map", () => {
    const words = range(300).map(String);
    const model = flock({
      words,
      text: fold("words", { combine: (a, b) => `${a} ${b}`, empty: "-" }),
    });
    expect(model.text).toBe(words.join(" "));
    model.words = [];
    expect(model.text).toBe("-");
  });
});

describe("sources", () => {
  test("a path is looked up in the ancestors, skipping the rule itself", () => {
    const model = flock({ cost: { parts: [1, 2] }, report: { cost: sum("cost.parts") } });
    expect(model.report.cost).toBe(3);
  });

  test("a function gets the node and the root, and may change its answer and its kind", () => {
    const model = flock({
      lists: { a: [1, 2], b: { x: 10 } },
      view: { name: "a", total: sum((self, root) => root.lists[self.name]) },
    });
    expect(model.view.total).toBe(3);
    model.view.name = "b";
    expect(model.view.total).toBe(10);
  });

  test("another model's node stays live", () => {
    const xs = flock([1, 2]);
    const model = flock({ total: sum(xs) });
    expect(model.total).toBe(3);
    xs.push(4);
    expect(model.total).toBe(7);
  });

  test("rows may be rules and signals", () => {
    const input = signal(1);
    const model = flock({
      xs: [input, computed(() => input.value * 10), (self) => self[0] + 1],
      total: sum("xs"),
    });
    expect(model.total).toBe(13);
    input.value = 2;
    expect(model.total).toBe(25);
    model.xs.pop();
    expect(model.total).toBe(22);
  });

  test("one rule can stand in many places", () => {
    const rule = sum("xs");
    const model = flock([
      { xs: [1], total: rule },
      { xs: [2, 3], total: rule },
    ]);
    expect(model.map((row) => row.total)).toEqual([1, 5]);
  });

  test("a mistyped path gets a suggestion, and heals", () => {
    const model = flock({ rows: [1], total: sum("rwos") });
    expect(errorOf(() => model.total)).toMatchObject({
      code: "unknown-key",
      message: expect.stringContaining("rows"),
    });
    model.rwos = [4];
    expect(model.total).toBe(4);
  });

  test.each([5, "12", null, new Map(), new Date(0)])("%o is not a collection", (xs) => {
    const model = flock({ xs, total: sum("xs") });
    expect(errorOf(() => model.total)).toMatchObject({ code: "type-mismatch", path: "total" });
  });

  test.each([
    () => sum(undefined),
    () => sum("xs", 3),
    () => count("xs", null),
    () => column("xs"),
    () => scan("xs", "field", 0),
    () => fold("xs"),
    () => fold("xs", { empty: 0 }),
    () => groupBy("xs", "k", "v"),
  ])("a bad argument is refused at once: %s", (call) => {
    expect(errorOf(call).code).toBe("bad-argument");
  });
});

describe("a bad row", () => {
  const plainRows = (self) => self.rows.map((row) => ({ v: row.v }));
  test.each([
    ["a callback", { total: sum("rows", (row) => row.v) }, "rows[40]"],
    ["a field", { total: sum("rows", "v") }, "rows[40].v"],
    ["a callback with a key", { total: sum("rows", (row, _i) => row.v) }, "rows[40]"],
    [
      "a filter",
      { some: filter("rows", (row) => row.v !== 0), total: sum("some", "v") },
      "rows[40].v",
    ],
    ["a column", { vs: column("rows", "v"), total: sum("vs") }, "vs[40]"],
    ["a function's nodes", { total: sum((self) => self.rows.slice(1), "v") }, "rows[40].v"],
    ["a rule's plain rows", { plain: plainRows, total: sum("plain", "v") }, "plain[40].v"],
    ["a function's plain rows", { total: sum(plainRows, "v") }, "total"],
  ])("of text is named through %s, and heals", (_, rules, path) => {
    const model = flock({ rows: rowsOf(50), ...rules });
    const told = [];
    subscribe(model, "total", (now) => told.push(now), { onError: (error) => told.push(error) });
    model.rows[40].v = "40";
    model.rows[40].v = 41;
    expect(told).toEqual([expect.objectContaining({ code: "type-mismatch", path }), 1226]);
    expect(told[0].message).toMatch(/40\]|row 40/);
    expect(told[0].message).toContain('the text "40"');
  });

  test.each([null, undefined, true, 1n, "1", [1], {}])("%o is no number", (x) => {
    const model = flock({ xs: { a: 1, b: x }, out: statistics("xs") });
    expect(check(model).map(({ error }) => `${error.code} ${error.path}`)).toEqual(
      Array(4).fill("type-mismatch xs.b"),
    );
  });

  test("whose callback throws is named where it is now, without running again", () => {
    const runs = counter();
    const model = flock({
      rows: [{ cost: { net: 1 } }, { cost: null }],
      total: sum("rows", (row) => runs.note(row).cost.net),
    });
    const error = errorOf(() => model.total);
    expect(error).toMatchObject({
      code: "rule-failed",
      path: "rows[1]",
      cause: expect.any(TypeError),
    });
    expect(errorOf(() => model.total)).toBe(error);
    model.rows.reverse();
    expect(errorOf(() => model.total).path).toBe("rows[0]");
    model.rows[0].cost = { net: 2 };
    expect([model.total, runs.take()]).toEqual([3, 3]);
  });

  test("whose own rule throws passes its error on", () => {
    const model = flock({
      rows: [{ v: 1 }, { v: () => JSON.parse("{") }],
      total: sum("rows", "v"),
    });
    expect(errorOf(() => model.total)).toBe(errorOf(() => model.rows[1].v));
    model.rows.pop();
    expect(model.total).toBe(1);
  });

  test("that reads the total is a cycle, which heals", () => {
    const rows = rowsOf(40);
    rows[33].v = (_, root) => (root.loop ? root.total : 33);
    const model = flock({ loop: true, rows, total: sum("rows", (row) => row.v) });
    const error = errorOf(() => model.total);
    expect(error.code).toBe("cycle");
    expect(error.message).toContain("total -> rows[33].v -> total");
    model.loop = false;
    expect(model.total).toBe(total(range(40)));
  });
});

describe("work", () => {
  test.each([
    ["rows", {}],
    ["same", { same: column("rows", (row) => row) }],
    ["keyed", { keyed: column("rows", (row, _key) => row) }],
    ["some", { some: filter("rows", (row) => row.v % 7) }],
    ["groups.true", { groups: groupBy("rows", (row) => row.v % 7 > 0) }],
  ])("an edit or an append under a watched fold of %s combines O(log n) times", (source, rules) => {
    const [maps, combines] = [counter(), counter()];
    const model = flock({
      rows: rowsOf(5000),
      ...rules,
      total: fold(source, {
        map: (row) => maps.note(row.v),
        combine: (a, b) => combines.note(a + b),
        empty: 0,
      }),
    });
    subscribe(model, "total", () => {});
    const edits = [
      () => (model.rows[1].v = 2),
      () => (model.rows[7].v = 8),
      () => model.rows.push({ v: 1 }),
    ];
    for (const edit of edits) {
      maps.take();
      combines.take();
      edit();
      expect(maps.take()).toBe(1);
      expect(combines.take()).toBeLessThan(100);
    }
  });

  test.each([
    ["a default", (x, key = -1) => x + key],
    ["a rest parameter", (x, ...rest) => x + rest[0]],
  ])("a callback gets its key through %s", (_, pick) => {
    expect(flock({ xs: [10, 10, 10], total: sum("xs", pick) }).total).toBe(33);
  });

  test("a wrapped callback hides what it needs, so it gets the key", () => {
    const runs = counter();
    const wrap =
      (callback) =>
      (...args) =>
        runs.note(callback(...args));
    const model = flock({
      rows: rowsOf(3),
      total: sum(
        "rows",
        wrap((row) => row.v),
      ),
      keys: column(
        "rows",
        wrap((_, key) => key),
      ),
    });
    expect([model.total, runs.take()]).toEqual([3, 3]);
    model.rows.reverse();
    expect([model.total, runs.take(), [...model.keys]]).toEqual([3, 2, [0, 1, 2]]);
  });
});
