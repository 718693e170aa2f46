// Loans and investments, with a spreadsheet's arguments and signs: money paid out is negative.
// Powers of 1 + rate go through `log1p` and `expm1`, which stay exact at tiny rates.
import type { Run } from "../runtime/run.ts";
import { dayNumber } from "./dates.ts";
import { findRate, type Imbalance } from "./find-rate.ts";
import {
  aDate,
  type Builtin,
  define,
  finite,
  listOf,
  numberWhere,
  type Reader,
  refuseArgument,
} from "./signatures.ts";

const DAYS_PER_YEAR = 365;
const USUAL_GUESS = 0.1;
const STEPS_PER_POWER = 2;
const SIGNS = "Money paid out must be negative, and money received positive.";

const aRate = numberWhere("a number above -1", (rate) => rate > -1 && rate < Infinity);
const periods = numberWhere("a number above 0", (count) => count > 0 && count < Infinity);
const amounts = listOf(finite);
const dates = listOf(aDate);

/** Whether payments are due at the end of each period, 0, or at its start, 1. */
const timing: Reader<number> = (run, value, what) =>
  value === 0 || value === 1 || typeof value === "boolean"
    ? +value
    : refuseArgument(run, what, "0 (at the end of each period) or 1 (at its start)", value);

/**
 * What 1 now, 1 in each period and 1 at the end are worth, at one common time. That is the start or
 * the end, whichever makes none of them overflow.
 */
function weights(
  growth: number,
  nper: number,
  type: number,
): [pv: number, pmt: number, fv: number] {
  if (growth === 0) return [1, nper, 1];
  const exponent = -Math.abs(growth * nper);
  const perPeriod = Math.abs(type ? Math.expm1(-growth) : Math.expm1(growth));
  const annuity = (Math.sign(nper) * -Math.expm1(exponent)) / perPeriod;
  return growth * nper > 0 ? [1, annuity, Math.exp(exponent)] : [Math.exp(exponent), annuity, 1];
}

/** Keeps infinities out of the results, and turns -0 into 0. */
function amount(run: Run, value: number): number {
  if (Number.isFinite(value)) return value + 0;
  return run.fail("bad-argument", "the amount is too large for a number. Is 5% written as 0.05?");
}

function pmt(run: Run, rate: number, nper: number, pv: number, fv = 0, type = 0): number {
  const [now, each, last] = weights(Math.log1p(rate), nper, type);
  return amount(run, -(pv * now + fv * last) / each);
}

function pv(run: Run, rate: number, nper: number, pmt: number, fv = 0, type = 0): number {
  const [now, each, last] = weights(Math.log1p(rate), nper, type);
  return amount(run, -(pmt * each + fv * last) / now);
}

function fv(run: Run, rate: number, nper: number, pmt: number, pv = 0, type = 0): number {
  const [now, each, last] = weights(Math.log1p(rate), nper, type);
  return amount(run, -(pv * now + pmt * each) / last);
}

function nper(run: Run, rate: number, pmt: number, pv: number, fv = 0, type = 0): number {
  const firstChange = pmt * (1 + rate * type) + pv * rate;
  const count =
    rate === 0
      ? -(pv + fv) / pmt
      : Math.log1p((-(pv + fv) * rate) / firstChange) / Math.log1p(rate);
  if (Number.isFinite(count)) return count + 0;
  const cure = `A payment must be more than the interest. ${SIGNS}`;
  return run.fail("no-solution", `nper() finds that these payments never get there. ${cure}`);
}

function solve(run: Run, name: string, imbalance: Imbalance, guess: number): number {
  return (
    findRate(imbalance, guess) ??
    run.fail("no-solution", `${name}() finds no rate at which these amounts balance. ${SIGNS}`)
  );
}

function rate(
  run: Run,
  nper: number,
  pmt: number,
  pv: number,
  fv = 0,
  type = 0,
  guess = USUAL_GUESS,
): number {
  // A payment at the very start or end is netted first, or extreme rates would seem to balance.
  const [first, last] = type ? [pv + pmt, fv] : [pv, fv + pmt];
  function imbalance(growth: number): number {
    run.spend(6 * STEPS_PER_POWER);
    const [now, , end] = weights(growth, nper, 0);
    // The other payments, valued at the same time as those two.
    const [start, each] = weights(growth, nper - 1, 0);
    const between = growth < 0 && nper >= 1 ? each * Math.exp(growth) : (each * now) / start;
    const [a, b, c] = [first * now, pmt * between, last * end];
    return (a + b + c) / (Math.abs(a) + Math.abs(b) + Math.abs(c));
  }
  return solve(run, "rate", imbalance, guess);
}

/** Amounts, each with its time in periods. */
type Flows = readonly (readonly [time: number, amount: number])[];

function presentValue(run: Run, rate: number, flows: Flows): number {
  run.spend(flows.length * STEPS_PER_POWER);
  const growth = Math.log1p(rate);
  let total = 0;
  for (const [time, value] of flows) total += value * Math.exp(-growth * time);
  return amount(run, total);
}

function rateOfReturn(run: Run, name: string, given: Flows, guess: number): number {
  // Amounts of one time are netted first, or they would seem to balance at extreme rates.
  const netted = new Map<number, number>();
  for (const [time, value] of given) netted.set(time, (netted.get(time) ?? 0) + value);
  const flows = [...netted].filter(([, value]) => value !== 0).sort(([a], [b]) => a - b);
  function imbalance(growth: number): number {
    run.spend(flows.length * STEPS_PER_POWER);
    // Valued at the time of the amount that weighs most, none can overflow.
    const base = flows.at(growth < 0 ? -1 : 0)?.[0] ?? 0;
    let [net, gross] = [0, 0];
    for (const [time, value] of flows) {
      const worth = value * Math.exp(growth * (base - time));
      net += worth;
      gross += Math.abs(worth);
    }
    return net / gross;
  }
  return solve(run, name, imbalance, guess);
}

function dated(run: Run, name: string, values: number[], when: Date[]): Flows {
  if (values.length !== when.length) {
    const counts = `${values.length} values and ${when.length} dates`;
    run.fail("bad-argument", `${name}() needs a date for each value, but has ${counts}.`);
  }
  const years = (date: Date): number => (dayNumber(date) - dayNumber(when[0]!)) / DAYS_PER_YEAR;
  return values.map((value, i) => [years(when[i]!), value]);
}

const [, npvOfList] = define(
  "npv(rate, values)",
  [aRate, amounts],
  (run, rate: number, values: number[]) =>
    presentValue(
      run,
      rate,
      values.map((value, i) => [i + 1, value]),
    ),
);

/** As in a spreadsheet, the values may also be given one by one. */
const npv: Builtin = Object.assign(
  (run: Run, ...args: unknown[]) =>
    args.length > 2 || typeof args[1] === "number"
      ? npvOfList(
          run,
          args[0],
          args
            .slice(1)
            .flatMap((it) => (Array.isArray(it) ? amounts(run, it, '"values" in npv()') : [it])),
        )
      : npvOfList(run, ...args),
  { required: 2 },
);

export const FINANCE_FUNCTIONS: readonly [string, Builtin][] = [
  define("pmt(rate, nper, pv, fv?, type?)", [aRate, periods, finite, finite, timing], pmt),
  define("pv(rate, nper, pmt, fv?, type?)", [aRate, finite, finite, finite, timing], pv),
  define("fv(rate, nper, pmt, pv?, type?)", [aRate, finite, finite, finite, timing], fv),
  define("nper(rate, pmt, pv, fv?, type?)", [aRate, finite, finite, finite, timing], nper),
  define(
    "rate(nper, pmt, pv, fv?, type?, guess?)",
    [periods, finite, finite, finite, timing, aRate],
    rate,
  ),
  ["npv", npv],
  define(
    "irr(values, guess?)",
    [amounts, aRate],
    (run, values: number[], guess: number = USUAL_GUESS) =>
      rateOfReturn(run, "irr", [...values.entries()], guess),
  ),
  define(
    "xnpv(rate, values, dates)",
    [aRate, amounts, dates],
    (run, rate: number, values: number[], when: Date[]) =>
      presentValue(run, rate, dated(run, "xnpv", values, when)),
  ),
  define(
    "xirr(values, dates, guess?)",
    [amounts, dates, aRate],
    (run, values: number[], when: Date[], guess: number = USUAL_GUESS) =>
      rateOfReturn(run, "xirr", dated(run, "xirr", values, when), guess),
  ),
];
