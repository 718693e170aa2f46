// Ranges of numbers. Their values end up in run ids, so the arithmetic here may never change.
import { show } from "../errors.ts";

/** Numbers from one to another, both included. Without `count` or `step`, it can only be sampled. */
export interface SweepRange {
  readonly from: number;
  readonly to: number;
  /** How many evenly spaced values to take. */
  readonly count?: number | undefined;
  /** The distance between values or, on a logarithmic scale, the factor. */
  readonly step?: number | undefined;
  /** Default `"linear"`. */
  readonly scale?: "linear" | "log" | undefined;
  /** Takes whole numbers only. */
  readonly integer?: boolean | undefined;
}

export const RANGE_OPTIONS = ["from", "to", "count", "step", "scale", "integer"];

const MOST_VALUES = 1_000_000;
/** Few enough to drop the error of arithmetic, so that 0.1 + 0.2 is 0.3 on every machine. */
const GRID_DIGITS = 12;
/** Few enough to read in a run's name. */
const DRAWN_DIGITS = 6;

/** How many steps lead from one end to the other. It need not be whole. */
function stepsIn({ from, to, scale }: SweepRange, step: number): number {
  return scale === "log" ? Math.log(to / from) / Math.log(step) : (to - from) / step;
}

/** Calls `reject` with the option at fault, if the range makes no sense. */
export function checkRange(
  range: SweepRange,
  reject: (option: string, reason: string) => never,
): void {
  const { from, to, count, step, scale = "linear", integer = false } = range;
  const expect = (option: keyof SweepRange, holds: boolean, wanted: string): void => {
    if (!holds)
      reject(option, `a range's "${option}" must be ${wanted}, not ${show(range[option])}.`);
  };
  expect("scale", scale === "linear" || scale === "log", "linear or log");
  expect("integer", typeof integer === "boolean", "true or false");
  for (const end of ["from", "to"] as const) {
    expect(end, Number.isFinite(range[end]), "a number");
    expect(end, scale !== "log" || range[end] > 0, "above 0 on a log scale");
    expect(end, !integer || Number.isInteger(range[end]), "a whole number");
  }
  if (count !== undefined && step !== undefined)
    reject("step", 'a range takes "count" or "step", not both.');
  const most = MOST_VALUES.toLocaleString("en");
  if (count !== undefined) {
    expect(
      "count",
      Number.isInteger(count) && count >= 2 && count <= MOST_VALUES,
      `from 2 to ${most}`,
    );
  }
  if (step !== undefined) {
    const steps =
      Number.isFinite(step) && (scale !== "log" || step > 0) ? stepsIn(range, step) : Number.NaN;
    const kind = scale === "log" ? "a factor" : "a number";
    expect(
      "step",
      steps >= 0 && steps < MOST_VALUES,
      `${kind} that leads from ${from} to ${to} in under ${most} steps`,
    );
  }
}

/** Rounds to so many digits of the value on a log scale, and otherwise of the range's width. */
function rounded({ from, to, scale, integer }: SweepRange, value: number, digits: number): number {
  if (integer || Number.isInteger(value)) return Math.round(value) + 0;
  const size = scale === "log" ? value : Math.abs(to - from) || Math.abs(from);
  const wanted = digits + Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(size));
  return wanted < 1 ? 0 : Number(value.toPrecision(Math.min(wanted, 15)));
}

function between(from: number, to: number, share: number, scale: SweepRange["scale"]): number {
  return scale === "log" ? from * (to / from) ** share : from + (to - from) * share;
}

/** The values of a range, or `undefined` if it has neither a count nor a step. */
export function valuesOf(range: SweepRange): number[] | undefined {
  const { from, to, count, step, scale } = range;
  if (count === undefined && step === undefined) return undefined;
  const at = (index: number): number => {
    if (count !== undefined) return between(from, to, index / (count - 1), scale);
    return scale === "log" ? from * step! ** index : from + step! * index;
  };
  const length = count ?? Math.floor(stepsIn(range, step!) + 1e-9) + 1;
  const values = Array.from({ length }, (_, index) => {
    if (index === 0) return from;
    return index + 1 === count ? to : rounded(range, at(index), GRID_DIGITS);
  });
  return [...new Set(values)];
}

/** The value that lies this share of the way along a range, for a share from 0 to just under 1. */
export function drawFrom(range: SweepRange, share: number): number {
  const [low, high] = [Math.min(range.from, range.to), Math.max(range.from, range.to)];
  const value = range.integer
    ? Math.floor(between(low, high + 1, share, range.scale))
    : rounded(range, between(low, high, share, range.scale), DRAWN_DIGITS);
  return Math.min(Math.max(value, low), high);
}
