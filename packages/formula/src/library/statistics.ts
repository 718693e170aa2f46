// The statistics that need all of their numbers at once, and so take one pass at each run.

import { addUp } from "@flock-signals/aggregate/internal";
import { isTree } from "@flock-signals/core/internal";
import type { Run } from "../runtime/run.ts";
import { numbersAmong, numbersIn, toPick } from "./rows.ts";
import { anything, type Builtin, define, numberWhere } from "./signatures.ts";

const aFraction = numberWhere("from 0 to 1, such as 0.9", (value) => value >= 0 && value <= 1);

/** Goes in a straight line between the two nearest numbers, as a spreadsheet's PERCENTILE does. */
function percentile(run: Run, numbers: number[], fraction: number): number | undefined {
  if (numbers.length === 0) return undefined;
  run.spend(Math.ceil((numbers.length * Math.log2(numbers.length)) / 2));
  const sorted = Float64Array.from(numbers).sort();
  if (Number.isNaN(sorted.at(-1))) return Number.NaN;
  const position = (sorted.length - 1) * fraction;
  const [low, high] = [sorted[Math.floor(position)]!, sorted[Math.ceil(position)]!];
  const share = position % 1;
  return low === high ? low : low * (1 - share) + high * share;
}

/** The standard deviation of a sample, as a spreadsheet's STDEV is. */
function stdev(run: Run, numbers: number[]): number | undefined {
  if (numbers.length < 2) return undefined;
  run.spend(numbers.length * 2);
  const mean = addUp(numbers) / numbers.length;
  return Math.sqrt(addUp(numbers.map((value) => (value - mean) ** 2)) / (numbers.length - 1));
}

/** A function that is called like `sum`: with rows and a way to pick, or with the numbers. */
function statistic(name: string, of: (run: Run, numbers: number[]) => unknown): [string, Builtin] {
  function call(run: Run, ...args: unknown[]): unknown {
    const [rows, pick] = args;
    const picks = typeof pick === "function" || typeof pick === "string";
    const isOfRows = isTree(rows) && args.length === (picks ? 2 : 1);
    return of(
      run,
      isOfRows ? numbersIn(run, name, rows, toPick(run, pick)) : numbersAmong(run, name, args),
    );
  }
  return [name, Object.assign(call, { required: 1 })];
}

export const STATISTICS: readonly [string, Builtin][] = [
  statistic("median", (run, numbers) => percentile(run, numbers, 0.5)),
  statistic("stdev", stdev),
  define(
    "percentile(rows, fraction, pick?)",
    [anything, aFraction, anything],
    (run, rows: unknown, fraction: number, pick?: unknown) =>
      percentile(run, numbersIn(run, "percentile", rows, toPick(run, pick)), fraction),
  ),
];
