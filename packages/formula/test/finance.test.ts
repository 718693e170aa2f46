import * as sheet from "@formulajs/formulajs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { calculate, failureOf } from "./helpers.ts";

function expectClose(actual, expected, tolerance = 1e-8) {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(tolerance * (1 + Math.abs(expected)));
}

const rates = fc.integer({ min: -20, max: 200 }).map((n) => n / 2000);
const amounts = fc.integer({ min: -1e6, max: 1e6 });
const terms = fc.record({
  r: rates,
  n: fc.integer({ min: 1, max: 120 }),
  a: amounts,
  b: amounts,
  type: fc.constantFrom(0, 1),
});

test.each([
  ["pmt", sheet.PMT],
  ["pv", sheet.PV],
  ["fv", sheet.FV],
])("%s agrees with formula.js", (name, theirs) => {
  fc.assert(
    fc.property(terms, (data) => {
      const expected = theirs(data.r, data.n, data.a, data.b, data.type);
      expectClose(calculate(`${name}(r, n, a, b, type)`, data), expected);
    }),
  );
});

test("nper and rate undo pmt, and nper agrees with formula.js", () => {
  const loan = fc.integer({ min: 1000, max: 1e6 });
  fc.assert(
    fc.property(terms, loan, fc.nat(500), ({ r, n: periods, type }, loan, balloon) => {
      const n = periods + 1;
      const data = { r, n, type, loan, balloon, due: sheet.PMT(r, n, loan, -balloon, type) };
      expectClose(calculate("rate(n, due, loan, -balloon, type)", data), r);
      const count = calculate("nper(r, due, loan, -balloon, type)", data);
      expectClose(count, n, 1e-6);
      expectClose(count, sheet.NPER(r, data.due, loan, -balloon, type), 1e-6);
    }),
  );
});

test("npv and xnpv agree with formula.js, and are 0 at the rates that irr and xirr find", () => {
  const income = fc.tuple(fc.integer({ min: 100, max: 1e4 }), fc.integer({ min: 100, max: 400 }));
  const incomes = fc.array(income, { minLength: 1, maxLength: 20 });
  fc.assert(
    fc.property(rates, fc.integer({ min: 500, max: 2e4 }), incomes, (r, cost, incomes) => {
      const values = [-cost, ...incomes.map(([value]) => value)];
      let days = 0;
      const dates = [0, ...incomes.map(([, gap]) => gap)].map((gap) => {
        days += gap;
        return new Date(Date.UTC(2020, 0, 1 + days));
      });
      const data = { r, values, dates };
      expectClose(calculate("npv(r, values)", data), sheet.NPV(r, ...values));
      expectClose(calculate("xnpv(r, values, dates)", data), sheet.XNPV(r, values, dates));
      expectClose(sheet.NPV(calculate("irr(values)", data), ...values), 0, 1e-4);
      expectClose(sheet.XNPV(calculate("xirr(values, dates)", data), values, dates), 0, 1e-4);
    }),
  );
});

test.each([
  ["pmt(0.06 / 12, 360, 200000)", -1199.1010503055],
  ["pmt(1e-18, 10, 1000)", -100],
  ["pmt(0.5, 5000, 1000)", -500],
  ["fv(0.05, 10, 0, -1000)", 1000 * 1.05 ** 10],
  ["fv(0.05, 0, -10, -1000)", 1000],
  ["npv(0.1, 110, [121], 133.1)", 300],
  ["rate(10, -100, 1000)", 0],
  ["rate(0.5, 0, -100, 110)", 0.21],
  ["rate(0.5, 0, -100, 90)", -0.19],
  ["irr([-100, 50, 50])", 0],
  ["irr([0, 0, -100, 1])", -0.99],
  ["irr([-1, 1e6])", 999_999],
  ["irr([-100, 230, -132], 0.05)", 0.1],
  ["irr([-100, 230, -132], 0.3)", 0.2],
  ["irr([-1, 4.001, -4.002])", 1],
  ["irr([-1, 3, -2.25])", 0.5],
  ["irr([-100000, ...range(600).map(() => 1000)])", sheet.RATE(600, 1000, -100000, 0, 0, 0.01)],
])("%s", (source, expected) => expectClose(calculate(source), expected, 1e-6));

test.each([
  ["irr([100, 200])", "no-solution", "must be negative"],
  ["irr([0, 0])", "no-solution", "no rate"],
  ["irr([])", "no-solution", "no rate"],
  ["irr([-100, 100, -100])", "no-solution", "no rate"],
  ["rate(10, 100, 1000)", "no-solution", "no rate"],
  ["rate(10, -100, 100, 0, 1)", "no-solution", "no rate"],
  ["rate(360, 0, 1000)", "no-solution", "no rate"],
  ["rate(360, 0, 0, 1000)", "no-solution", "no rate"],
  ['xirr([-5, 5, 1], ["2030-01-01", "2030-01-01", "2031-01-01"])', "no-solution", "no rate"],
  ["nper(0.1, -50, 1000)", "no-solution", "more than the interest"],
  ["pmt(0.1, 0, 1000)", "type-mismatch", '"nper" in pmt() must be a number above 0'],
  ["pmt('5%', 10, 1000)", "type-mismatch", 'but is "5%"'],
  ["pmt(0.1, 10)", "bad-argument", "pmt(rate, nper, pv, fv?, type?)"],
  ["fv(5, 1000, -1)", "bad-argument", "too large"],
  ["irr([-1, null, 2])", "type-mismatch", 'item 1 of "values" in irr()'],
  ['xnpv(0.1, [1, 2], ["2030-01-01"])', "bad-argument", "2 values and 1 dates"],
  ["(xs => xs.map(() => irr(xs)))(range(-1, 2000))", "limit", "steps"],
])("%s is an error", (source, code, text) => {
  expect(failureOf(source)).toMatchObject({
    code,
    path: "result",
    reason: expect.stringContaining(text),
  });
});
