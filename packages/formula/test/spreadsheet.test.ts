// What someone who knows spreadsheets writes.
import * as sheet from "@formulajs/formulajs";
import fc from "fast-check";
import { formula } from "flock-signals/formula";
import { expect, test } from "vitest";
import { errorOf } from "../../../test/errors.ts";
import { calculate, failureOf } from "./helpers.ts";

const DATA = { a: 1, b: 2, rate: 4, day: 8, xs: [4, 9], rows: [{ x: 1 }, { x: 7 }, { x: 4 }] };

test.each([
  ["round(1.5 * 0.15, 2)", 0.23],
  ["round(4.35 * 100 - 0.5)", 435],
  ["round(0.224999999999, 2)", 0.22],
  ["round(123456789012345.6)", 123456789012346],
  ["round(0.1 + 0.2, 17)", 0.1 + 0.2],
  ['[-2.5, 2.5, -2.4].map(x => round(x, 0, "away"))', [-3, 3, -2]],
  ['[-2.5, -1.5, 0.5, 1.5, 2.5, 2.51].map(x => round(x, 0, "even"))', [-2, -2, 0, 2, 2, 3]],
  ['round(1.5 * 0.15, 2, "even")', 0.22],
  ['round(-1250, -2, "away")', -1300],
  ["[sum(a, b), sum(a, b, 3), sum(a, rate), sum(a, day), sum(...xs)]", [3, 6, 5, 9, 13]],
  ["[sum(xs, a), sum(xs, rate), sum(xs, xs), sum(a, xs), sum(xs, 1)]", [14, 17, 26, 14, 14]],
  ["[sum(xs, sqrt), [xs].map(sum), xs.reduce((s, x) => sum(s, x))]", [5, [13], 13]],
  ["[mean(a, b), mean(a, b, 6)]", [1.5, 3]],
  ["[median(xs), median(rows, 'x'), median(rows, r => -r.x), median(a, b, 9)]", [6.5, 4, -4, 2]],
  ["[stdev(rows, 'x'), percentile(rows, 0.75, 'x'), [xs].map(median)]", [3, 5.5, [6.5]]],
  ["[median([]), stdev([1]), median([1, NaN, 2])]", [undefined, undefined, Number.NaN]],
  ["[clamp(12, 0, 10), clamp(-1, 0, Infinity), clamp(a, 0, 10)]", [10, 0, 1]],
  ["[xor(5, 3), xor(a > 0, b > 0), xor(true, false), [1, 2, 4].reduce(xor)]", [6, false, true, 7]],
])("%s", (source, expected) => expect(calculate(source, DATA)).toEqual(expected));

test("a product of decimals is rounded as exact arithmetic would round it", () => {
  const cents = fc.integer({ min: -1e6, max: 1e6 });
  fc.assert(
    fc.property(cents, fc.constantFrom(15, 25, 50, 110, 175), (price, percent) => {
      const exact = price * percent;
      const away = (Math.sign(exact) * Math.floor((Math.abs(exact) + 50) / 100)) / 100;
      const data = { x: price / 100, y: percent / 100 };
      expect(calculate('round(x * y, 2, "away") + 0', data)).toBe(away + 0);
    }),
    { numRuns: 1000 },
  );
});

test("the statistics agree with formula.js", () => {
  const numbers = fc.array(fc.integer({ min: -1e4, max: 1e4 }), { minLength: 2 });
  fc.assert(
    fc.property(numbers, fc.nat(100), (xs, percent) => {
      const k = percent / 100;
      const ours = calculate("[median(xs), stdev(xs), percentile(xs, k)]", { xs, k });
      const theirs = [sheet.MEDIAN(xs), sheet.STDEV.S(xs), sheet.PERCENTILE.INC([...xs], k)];
      expect(ours).toEqual(theirs.map((value) => expect.closeTo(value, 6)));
    }),
  );
});

test.each([
  ["IF(a > 1, TRUE, FALSE)", "test ? a : b"],
  ["IF(a = 1, 2, 3)", "write ==="],
  ["SUM(A1:A9)", "sum(rows, r => r.price)"],
  ["A1 + $B$2", "no cells"],
  ["SUM(xs)", 'Did you mean "sum"?'],
  ["PMT(0.1, 2, 3)", 'Did you mean "pmt"?'],
  ["a <> b", "Write !=="],
  ["average(xs)", "Write mean("],
  ["today()", "Keep the date in a key"],
  ["Date.now()", "Keep the date in a key"],
  ["VLOOKUP(a, rows, 2)", "rows.find("],
  ["a ? TRUE : 0", "Write true"],
  ["a * 10%", "0.1"],
  ["10% * a", "0.1"],
  ["(a * 10%)", "0.1"],
  ["round(a; 2)", "commas"],
  ["a > 2028-01-05", 'date("2030-01-31")'],
  ["new Date(0)", 'date("2030-01-31")'],
  ["sum(rows, x)", "r => r.x"],
  ["sum(a, null)", "argument 2 of sum() must be a number"],
  ["percentile(xs, 90)", "from 0 to 1"],
  ["median(rows)", "needs a number for rows[0]"],
  ["clamp(a, 10, 0)", "10 is above 0"],
  ["xor(1.5, 1)", "whole number"],
  ['round(a, 0, "bankers")', '"away" or "even"'],
])("%s is told what to write", (source, cure) => {
  expect(failureOf(source, DATA).message).toContain(cure);
});

test("a function of the user's wins over a new one, and its formula compiles without it", () => {
  const source = "rate(x => x * 2, 1)";
  expect(calculate(source, {}, { functions: { rate: (f, x) => f(x) } })).toBe(2);
  expect(formula(source).source).toBe(source);
});

test.each([
  ["parentheses", "(", ")"],
  ["operators in parentheses", "1 * (", ")"],
  ["calls", "abs(", ")"],
])("%s nest 200 deep, and no deeper", (_, open, close) => {
  const nested = (levels) => `${open.repeat(levels)}1${close.repeat(levels)}`;
  expect(calculate(nested(200))).toBe(1);
  expect(errorOf(() => formula(nested(201))).code).toBe("limit");
});

test.each(["median(xs)", "stdev(xs)", "percentile(xs, 0.5)", "npv(0.1, xs)", "sum(xs, xs, 1)"])(
  "%s counts its steps",
  (call) => {
    const source = `(xs => range(200).map(() => ${call}))(range(1000))`;
    expect(failureOf(source, {}, { maxSteps: 1e5 }).code).toBe("limit");
  },
);
