import { check, clone, constant, explain, flock, fork, snapshot, subscribe } from "flock-signals";
import { formula } from "flock-signals/formula";
import { describe, expect, test } from "vitest";
import { errorOf } from "../../../test/errors.ts";
import { collected } from "../../core/test/helpers.ts";
import { calculate, failureOf } from "./helpers.ts";

describe("a formula is a rule", () => {
  test("it keeps its source and follows its inputs", () => {
    const total = formula("price * qty");
    const order = flock({ price: 10, qty: 2, total });
    const seen = [];
    subscribe(order, "total", (now, before) => seen.push([before, now]));
    order.qty = 5;
    expect([total.source, seen]).toEqual(["price * qty", [[20, 50]]]);
  });

  test("it runs again only for what it read last time", () => {
    let runs = 0;
    const functions = { counted: (value) => (++runs ? value : 0) };
    const m = flock({ on: true, a: 1, b: 2, c: formula("counted(on ? a : b)", { functions }) });
    const look = () => [m.c, runs];
    expect(look()).toEqual([1, 1]);
    m.b = 3;
    m.unrelated = 1;
    expect(look()).toEqual([1, 1]);
    m.on = false;
    expect(look()).toEqual([3, 2]);
    m.a = 9;
    expect(look()).toEqual([3, 2]);
  });

  test("one formula serves many rows, clones and forks", () => {
    const gross = formula("net * (1 + vat)");
    const m = flock({ vat: 0.5, rows: [2, 4].map((net) => ({ net, gross })) });
    const [copy, whatIf] = [clone(m), fork(m)];
    copy.vat = 1;
    whatIf.rows[0].net = 10;
    m.vat = 2;
    const grossOf = (model) => model.rows.map((row) => row.gross);
    expect([m, copy, whatIf].map(grossOf)).toEqual([
      [6, 12],
      [4, 8],
      [30, 12],
    ]);
  });

  test("an explanation lists the keys that its names mean", () => {
    const m = flock({ vat: 0.5, row: { net: 2, gross: formula("round(net * (1 + vat), 2)") } });
    expect(explain(m, "row.gross").dependsOn.map(({ path }) => path)).toEqual(["row.net", "vat"]);
  });

  test("a cycle is named, and heals", () => {
    const m = flock({ flag: true, a: formula("flag ? b : 1"), b: formula("a + 1") });
    expect(errorOf(() => m.a).message).toContain("a -> b -> a");
    m.flag = false;
    expect([m.a, m.b]).toEqual([1, 2]);
  });

  test.each([
    ["a plain formula", 10_000, (previous) => `${previous} + 1`],
    ["one in a callback", 2000, (previous) => `[0].map(() => ${previous} + 1)[0]`],
    [
      "a deeply nested one",
      1000,
      (previous) => `${"1 * (".repeat(90)}${previous} + 1${")".repeat(90)}`,
    ],
  ])("%s chains without end", (_, length, wrap) => {
    const value = formula(wrap("(index ? parent[index - 1].value : start)"));
    const m = flock({ start: 0, rows: Array.from({ length }, () => ({ value })) });
    expect(m.rows.at(-1).value).toBe(length);
    m.start = 5;
    expect(m.rows.at(-1).value).toBe(length + 5);
  });
});

describe("names", () => {
  test("the nearest node wins, as keys come and go", () => {
    const m = flock({ x: 1, inner: { y: formula("x") } });
    expect(m.inner.y).toBe(1);
    m.inner.x = 2;
    expect(m.inner.y).toBe(2);
    delete m.inner.x;
    expect(m.inner.y).toBe(1);
  });

  test("a formula's own key is skipped", () => {
    expect(flock({ size: 8, layer: { size: formula("size * 2") } }).layer.size).toBe(16);
  });

  test("an unknown name is unknown-key with a suggestion, until the key exists", () => {
    const location = { file: "shop.yaml", line: 3, column: 14 };
    const m = flock({ price: 1, total: formula("2 * prise", { location }) });
    expect(errorOf(() => m.total)).toMatchObject({
      code: "unknown-key",
      message: 'shop.yaml:3:18: total: there is no key "prise". Did you mean "price"?',
    });
    m.prise = 4;
    expect(m.total).toBe(8);
  });

  test.each(["2 * n.length.x.y", "sum(rows, r => r.x.y)"])(
    "copies of %s each fail at their own place",
    (source) => {
      const at = (line) => formula(source, { location: { line, column: 1 } });
      const m = flock({ n: [], rows: [{}], a: at(1), b: at(2) });
      expect(errorOf(() => m.a)).toMatchObject({ path: "a", location: { line: 1 } });
      expect(errorOf(() => m.b)).toMatchObject({ path: "b", location: { line: 2 } });
    },
  );

  test("copies of one source each keep their own functions, limits and strictness", () => {
    const own = (abs) => formula("abs(n)", { functions: { abs } });
    const m = flock({ n: -1, a: formula("abs(n)"), b: own(() => 2), c: own(() => 3) });
    expect({ ...m }).toEqual({ n: -1, a: 1, b: 2, c: 3 });
    m.d = formula("abs(n)", { maxSteps: 1 });
    expect(errorOf(() => m.d).code).toBe("limit");
    Object.assign(m, { text: "1", loose: formula("text + 1") });
    m.strict = formula("text + 1", { strict: true });
    expect(m.loose).toBe("11");
    expect(() => m.strict).toThrow();
  });

  test("a dropped formula lets go of its options, though its code may be shared", async () => {
    const option = (() => {
      const location = () => ({ line: 1, column: 1 });
      formula("dropped.map(r => ({ x: r.x }))", { location });
      return new WeakRef(location);
    })();
    expect(await collected(option)).toBe(true);
  });

  test("root in an aggregate's callback follows its node into another model", () => {
    const total = formula("sum(rows, r => r.n * root.rate)");
    const first = flock({ rate: 2, part: { rows: [{ n: 1 }, { n: 2 }], total } });
    const { part } = first;
    expect(part.total).toBe(6);
    delete first.part;
    const second = flock({ rate: 10, part });
    expect(second.part.total).toBe(30);
  });

  test("index follows a row that moves, from any depth in it", () => {
    const row = () => ({ at: formula("index"), deep: { at: formula("index") } });
    const m = flock({ rows: [row(), row()], list: [0, formula("index * 10")] });
    const second = m.rows[1];
    expect([second.at, second.deep.at, m.list[1]]).toEqual([1, 1, 10]);
    m.rows.shift();
    m.list.unshift(0);
    expect([second.at, second.deep.at, m.list[2]]).toEqual([0, 0, 20]);
  });

  test("root and parent reach keys that are hidden or are not names", () => {
    const m = flock({ "a b": 1, x: 2, inner: { x: 3, y: formula("root['a b'] + parent.x") } });
    expect(m.inner.y).toBe(3);
  });

  test("the model's keys win over root, parent, index and constants", () => {
    const data = { root: 1, parent: 2, index: 3, PI: 4 };
    expect(calculate("[root, parent, index, PI, E]", data)).toEqual([1, 2, 3, 4, Math.E]);
  });

  test("a key may have the name of a function, or of anything that objects inherit", () => {
    const data = JSON.parse('{"max":1,"count":2,"constructor":3,"__proto__":4,"yield":5}');
    expect(calculate("max(max, count) + constructor + __proto__ + yield", data)).toBe(14);
    expect(calculate("o.constructor + o.__proto__", { o: data })).toBe(7);
  });

  test("a parameter hides a key, and an inner parameter an outer one", () => {
    expect(calculate("[1].map(x => [[2].map(x => x), x, y])", { x: 0, y: 3 })).toEqual([
      [[2], 1, 3],
    ]);
  });
});

describe("functions", () => {
  test.each([
    ["round(2.5)", 3],
    ["round(-2.5)", -2],
    ["round(1.005, 2)", 1.01],
    ["round(1.0049999, 2)", 1],
    ["round(1234.5678, 2)", 1234.57],
    ["round(1250, -2)", 1300],
    ["round(1.5e-30, 30)", 2e-30],
    ["round(1e300, 20)", 1e300],
    ["round(NaN, 2)", Number.NaN],
    ["[1.26, 2.51].map(round)", [1, 3]],
    ["range(3)", [0, 1, 2]],
    ["range(1, 4)", [1, 2, 3]],
    ["range(5, 0, -2)", [5, 3, 1]],
    ["range(-1)", []],
    ["range(20000).map(sqrt).length", 20000],
    ["[min(3, 1, 2), max(...[1, 5]), max(4), max([1, 7]), min()]", [1, 5, 4, 7, Infinity]],
    ["fromEntries(entries({ a: 1 }).map(([k, v]) => [k + k, v + 1]))", { aa: 2 }],
    ["[keys({ a: 1 }), values({ a: 1 }), hasOwn({}, 'constructor')]", [["a"], [1], false]],
    ["(1234.5).toLocaleString('en-US', { minimumFractionDigits: 2 })", "1,234.50"],
    ["(half => half + half)(21)", 42],
    ["[...'cab'].sort().reverse().join('')", "cba"],
    ["1 + // one\n 2 /* two */", 3],
  ])("%s", (source, expected) => expect(calculate(source)).toEqual(expected));

  test("dates, maps, sets and typed arrays can be read", () => {
    const data = {
      day: new Date("2024-03-01"),
      rates: new Map([["a", 2]]),
      tags: new Set(["x"]),
      bytes: new Uint8Array([7]),
    };
    const source =
      "[day.getUTCMonth(), day - day, rates.get('a'), tags.has('x'), tags.size, ...bytes]";
    expect(calculate(source, data)).toEqual([2, 0, 2, true, 1, 7]);
  });

  test("the user's functions take values and callbacks, and win over built-in ones", () => {
    const functions = { twice: (f, x) => f(f(x)), sum: () => "mine" };
    expect(calculate("[twice(x => x * 3, 2), sum([1])]", {}, { functions })).toEqual([18, "mine"]);
  });

  test("what a user's function throws is the cause of rule-failed", () => {
    const cause = new Error("no rate");
    const functions = {
      rate() {
        throw cause;
      },
    };
    expect(failureOf("rate()", {}, { functions })).toMatchObject({
      code: "rule-failed",
      path: "result",
      cause,
    });
  });

  test.each([
    ["rond(1)", "unknown-key", 'Did you mean "round"?'],
    ["random()", "unknown-key", "no random()"],
    ["Math.PI", "unknown-key", 'without "Math."'],
    ["nothing.x", "rule-failed", 'cannot read "x" of null'],
    ["(1).join()", "rule-failed", "cannot call join() on a number"],
    ["range('3')", "type-mismatch", "got a string"],
    ["range(0, 3, 0)", "bad-argument", "step"],
    ["round(1, 0.5)", "type-mismatch", "whole number"],
    ["max([1, 2], 0)", "type-mismatch", "max(...rows, 0)"],
    ["format", "type-mismatch", '"functions" option'],
  ])("%s fails when it is read", (source, code, text) => {
    const m = flock({ nothing: null, format: constant(String), result: formula(source) });
    const [{ error }] = check(m);
    expect([error.code, error.path]).toEqual([code, "result"]);
    expect(error.message).toContain(text);
    expect(snapshot(m, { errors: "record" }).nothing).toBe(null);
  });
});

describe("syntax errors", () => {
  test("show the file, line, column and a caret", () => {
    const options = { location: { file: "shop.yaml", line: 3, column: 14 }, path: "total" };
    expect(errorOf(() => formula("price * * qty", options))).toMatchObject({
      code: "syntax",
      location: { file: "shop.yaml", line: 3, column: 22 },
      message: "shop.yaml:3:22: total: unexpected token.\n  price * * qty\n          ^",
    });
  });

  test("count the lines of a block, and shorten a long line", () => {
    const error = errorOf(() => formula(`a +\n${"b + ".repeat(100)}@`));
    expect(error.location).toEqual({ line: 2, column: 401 });
    const [, line, caret] = error.message.split("\n");
    expect([line.length < 80, line[caret.indexOf("^")]]).toEqual([true, "@"]);
  });

  test.each([
    ["", "empty"],
    ["a +", "ends too soon"],
    ["=A1", 'without the leading "="'],
    ["a b", "one expression"],
    ["a; b", "one expression"],
    ["(a))", "one expression"],
    ["1,000", "without commas"],
    ["a = 1", "write ==="],
    ["010", "leading 0"],
    ["this.a", 'without "this."'],
    ["Math.max(1, 2)", "write max(...) with no prefix"],
    ["a.sort()", "toSorted()"],
    ["a.mpa(x => x)", 'Did you mean "map"?'],
    ["a.map(x => { y: x })", "r => ({ ... })"],
    ["a.map(1)", "expected a callback"],
    ["scan(a, (p, x) => p + x)", "like scan("],
    ["sum(a, x => x, 1)", "like sum("],
    ["fold(a, { mop: x => x })", "like fold("],
  ])("%j says what to do", (source, text) => {
    const error = errorOf(() => formula(source));
    expect(error.code).toBe("syntax");
    expect(error.reason).toContain(text);
  });

  test("a source or a limit of the wrong kind is bad-argument", () => {
    expect(errorOf(() => formula(5)).code).toBe("bad-argument");
    expect(errorOf(() => formula("1", { maxSteps: Number.NaN })).code).toBe("bad-argument");
  });
});

test.each([
  ["a and b", "&&"],
  ["(a OR b)", "||"],
  ["not a", "Write !"],
  ["a if b else c", "test ? a : b"],
  ["if(a, b, c)", "test ? a : b"],
  ["[x for x in xs]", "rows.map"],
])("%s is told how JavaScript says it", (source, cure) => {
  expect(errorOf(() => formula(source)).message).toContain(cure);
});
