// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are the formulas' templates.
import { clone, effect, flock, fork } from "flock-signals";
import { config, placeholder } from "flock-signals/config";
import { formula, warnings } from "flock-signals/formula";
import { describe, expect, test } from "vitest";
import { errorOf } from "../../../test/errors.ts";
import { calculate } from "./helpers.ts";

const DATA = {
  n: 7,
  x: 30,
  flags: 6,
  first: "Ada",
  last: "Byron",
  label: "Row ",
  grouped: "1,000",
  quoted: "1200.5",
  percent: "10%",
  money: "$5",
  unknown: "n/a",
  area: "020",
  none: null,
  blank: "",
  due: new Date("2028-01-01"),
  paid: new Date("2028-01-11"),
  started: new Date("2028-01-01T10:30Z"),
  written: "2028-01-01",
  item: { price: 2 },
  xs: [1, 2],
  rows: [
    { price: 2, qty: 1 },
    { price: 3, qty: null },
  ],
};

const modelOf = (source) => flock({ ...DATA, result: formula(source) });
const pathsOf = (node) => warnings(node).map(({ path }) => path);

const DOUBTFUL = [
  ["1000 * (1 + 0.05) ^ 10", "Write **"],
  ["n > 0 ? 1 : n ^ 2 + x ^ 2", "Write **"],
  ["x * 10% + 5", "For 10%, write 0.1."],
  ["x * 7.5% - 5", "write 0.075."],
  ["x * n% + 5", "write n / 100."],
  ["10% (x + 1)", "write 0.1."],
  ['first & " " & last', "does not join text"],
  ["first & last", "does not join text"],
  ["10 < x < 20", "Write 10 < x && x < 20."],
  ["n == x == 7", "Write n == x && x == 7."],
  ["grouped + 50", 'grouped is the text "1,000", so + joins'],
  ["n + quoted", 'quoted is the text "1200.5"'],
  ["percent + 50", "like 0.1,"],
  ["money + n", "joins"],
  ["unknown + 50", "joins"],
  ["n + '50'", "joins"],
  ["1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + grouped", "joins"],
  ["grouped * 2", "so the result is NaN"],
  ["grouped > 5", "the comparison is false"],
  ["quoted > '9'", "letter by letter"],
  ["none * 2", "none is null, which counts as 0. Give it a value, or write (none ?? 0)."],
  ["none + 2", "?? 0"],
  ["-none", "?? 0"],
  ["none < 5", "?? 0"],
  ["blank * 2", "(blank || 0)"],
  ["blank + 2", "blank is blank"],
  ["item.prise * 2", "item.prise is missing"],
  ["round(item?.cost, 2)", "item?.cost is missing"],
  ["max(none, -1)", "none is null"],
  ["sum(rows, r => r.price * r.qty)", "r.qty (rows[1].qty) is null"],
  ["xs * 2", "xs is an array"],
  ["first + ' ' + none", 'the text says "null"'],
  ["`${item.name}!`", 'the text says "undefined"'],
  ["due + 30", "addDays"],
  ["written + n", "addDays"],
  ["written - 30", "addDays"],
  ["log(x, 10)", "log(x) / log(base)"],
  ["[10, 9].toSorted()[0]", "sorted as text"],
  ["due - 30", "addDays"],
  ["paid - due", "daysBetween"],
  ["due > 2028-12-31", 'write date("2028-12-31")'],
  ["due > 12/31/2028", "date(year, month, day)"],
  ["due > 2027", "compared with a date"],
  ["due == '1 Jan 2028'", "compared with a date"],
  ["due.getFullYear()", "Write year(d)"],
  ["due.getMonth() + 1", "Write month(d)"],
  ["'Due ' + due", "time zone"],
];

const MEANT = [
  '"Row " + index',
  "label + n",
  "flags & 4",
  "flags | 1",
  "n % 2",
  "n%2",
  "10%3",
  "n % -2",
  "x * 10 % n",
  "10 < x && x < 20",
  "n < x === x > n",
  "quoted * 2",
  "Number(quoted) + 50",
  "+quoted + 50",
  "'' + n + x",
  "n + '-' + quoted",
  "n + '%'",
  "x.toFixed(2) + n",
  "area + quoted",
  "first + blank + last",
  "(none ?? 0) * 2",
  "none === null ? 0 : none * 2",
  "none > 0",
  "item.cost > 0",
  "(n > 1) * 5",
  "`seed-${none}`",
  "max(rows, 'price') + max(xs)",
  "2028 - 12 - 31",
  "1000-10-5",
  "(paid - due) / 86400000",
  "paid - due > 0",
  "started - due",
  "[paid, due].toSorted((a, b) => a - b)",
  "due.getUTCFullYear()",
  "[last, first].toSorted()",
  "due < paid",
  "due >= '2026-01-01'",
  "due == null",
  "'price' in item",
];

describe("what a person hardly ever means", () => {
  test.each(DOUBTFUL)("%s gets one warning", (source, text) => {
    const found = warnings(modelOf(source));
    expect(found.map(({ path }) => path)).toEqual(["result"]);
    expect(found[0].reason).toContain(text);
  });

  test.each(DOUBTFUL)("%s is an error when strict", (source, text) => {
    const error = errorOf(() => calculate(source, DATA, { strict: true, path: "result" }));
    expect([error.path, error.reason]).toEqual(["result", expect.stringContaining(text)]);
  });

  test("it keeps its value", () => {
    expect(modelOf("1000 * (1 + 0.05) ^ 10").result).toBe(1040);
    expect(modelOf("grouped + 50").result).toBe("1,00050");
  });

  test.each(MEANT)("%s gets none", (source) => {
    const data = { ...DATA, list: [{ result: formula(source) }] };
    const [plain, strict] = [
      data,
      { ...data, list: [{ result: formula(source, { strict: true }) }] },
    ];
    expect(warnings(flock(plain))).toEqual([]);
    expect(flock(strict).list[0].result).toEqual(flock(plain).list[0].result);
  });

  test("an unset placeholder has no value to calculate with", () => {
    const cfg = config({ lr: placeholder("number"), half: formula("lr / 2") });
    expect(pathsOf(cfg)).toEqual(["half"]);
    cfg.lr = 0.1;
    expect(pathsOf(cfg)).toEqual([]);
  });
});

describe("a warning", () => {
  test("names the place in the file and in the model", () => {
    const location = { file: "plan.yaml", line: 3, column: 14 };
    const m = flock({ plan: { grown: formula("1.05 ^ 10", { location }) } });
    const reason = '"^" is exclusive or, not a power. Write ** for a power, or xor(a, b).';
    expect(warnings(m.plan)).toEqual([
      {
        path: "grown",
        message: `plan.yaml:3:19: plan.grown: ${reason}`,
        reason,
        location: { ...location, column: 19 },
      },
    ]);
  });

  test("is given once for a column, at the first row concerned", () => {
    const row = (_, i) => ({ qty: i < 2 ? 1 : null, net: formula("qty * 2") });
    const rows = () => Array.from({ length: 1500 }, row);
    const m = flock({ a: rows(), b: rows(), byName: { p: row(0, 2), q: row(0, 2) } });
    expect(warnings(m).map(({ path, reason }) => [path, reason.split(". ").at(-1)])).toEqual([
      ["a[2].net", "The same goes for 1,497 more rows."],
      ["b[2].net", "The same goes for 1,497 more rows."],
      ["byName.p.net", "The same goes for 1 more row."],
    ]);
  });

  test("is given once for a row that is stored twice", () => {
    const m = flock({ picked: null, rows: [{ a: formula("2 ^ 3") }] });
    m.picked = m.rows[0];
    expect(warnings(m).map(({ message }) => message)).toEqual([
      expect.stringMatching(/^rows\[0\]\.a: .*xor\(a, b\)\.$/),
    ]);
  });

  test("comes and goes with its cause, for an effect too", () => {
    const m = flock({ price: 1, total: formula("price + 50") });
    const seen = [];
    effect(() => void seen.push(pathsOf(m)));
    m.price = "1";
    m.total = formula("Number(price) + 50");
    m.more = formula("2 ^ 2");
    expect(seen).toEqual([[], ["total"], [], ["more"]]);
  });

  test("is about a copy's own values", () => {
    const m = flock({ price: 1, total: formula("price + 50") });
    const [copy, whatIf] = [clone(m), fork(m)];
    copy.price = whatIf.price = null;
    expect([m, copy, whatIf].map(pathsOf)).toEqual([[], ["total"], ["total"]]);
  });

  test("is found with names that mean what they mean in a read", () => {
    const list = [0, formula("index === 1 ? none * 2 : 0")];
    const m = flock({ none: null, size: null, layer: { size: formula("size * 2") }, list });
    expect(pathsOf(m)).toEqual(["layer.size", "list[1]"]);
  });

  test("is found beside formulas that fail", () => {
    const m = flock({ a: formula("b"), b: formula("a"), c: formula("nowhere ^ 2") });
    expect(pathsOf(m)).toEqual(["c"]);
    expect(errorOf(() => m.a).code).toBe("cycle");
  });

  test("needs a node", () => {
    expect(errorOf(() => warnings({})).code).toBe("bad-argument");
  });
});

test("looking for warnings leaves the model's caches alone", () => {
  let calls = 0;
  const functions = { seen: (value) => (++calls ? value : 0) };
  const m = flock({ xs: [1, 2, 3], total: formula("sum(xs, x => seen(x))", { functions }) });
  expect([m.total, warnings(m), calls]).toEqual([6, [], 6]);
  m.xs[0] = 5;
  expect([m.total, calls]).toEqual([10, 7]);
});

describe("a row with a misspelt key", () => {
  const shop = (rows, options = {}) =>
    flock({ price: 9, rows: rows.map((row) => ({ ...row, net: formula("price * 2", options) })) });

  test.each(["Price", "price ", "prise"])("%j is told of", (key) => {
    const m = shop([{ price: 1 }, { [key]: 2 }, { price: 3 }]);
    expect(warnings(m)).toMatchObject([
      { path: "rows[1].net", reason: expect.stringContaining(`has "${key}" where others have`) },
    ]);
    expect(m.rows[1].net).toBe(18);
  });

  test("a row that only inherits a default is not", () => {
    expect(warnings(shop([{ price: 1 }, { name: "b" }, { price: 3 }]))).toEqual([]);
    expect(warnings(shop([{ price: 1, prices: [] }, { prices: [] }, { price: 3 }]))).toEqual([]);
  });

  test("it fails when strict, until it is renamed", () => {
    const m = shop([{ price: 1 }, { Price: 2 }], { strict: true });
    expect(errorOf(() => m.rows[1].net).path).toBe("rows[1].net");
    m.rows[1].price = 2;
    expect(m.rows[1].net).toBe(4);
  });
});

test("a strict formula heals", () => {
  const source = "sum(rows, r => r.price * r.qty)";
  const m = flock({ rows: DATA.rows, total: formula(source, { strict: true }) });
  expect(errorOf(() => m.total).code).toBe("type-mismatch");
  m.rows[1].qty = 2;
  expect(m.total).toBe(8);
});
