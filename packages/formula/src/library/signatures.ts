// Functions that are not JavaScript's convert nothing: an argument of the wrong kind is an error.
import { isTree } from "@flock-signals/core/internal";
import { asDate } from "../runtime/dates.ts";
import type { Run } from "../runtime/run.ts";
import { kindOf, member, objectKeys } from "../runtime/values.ts";

/** A function that formulas may call by name. */
export interface Builtin {
  (run: Run, ...args: unknown[]): unknown;
  /** How many arguments it must have. As a callback it is given no more, so never an index. */
  readonly required?: number;
}

/** Checks one argument. `what` names it, as in "the rate in pmt()". */
export type Reader<T> = (run: Run, value: unknown, what: string) => T;

const LONGEST_SHOWN = 30;

export function refuseArgument(run: Run, what: string, expected: string, value: unknown): never {
  let got = kindOf(value);
  if (typeof value === "number") got = `${value}`;
  else if (typeof value === "string") got = JSON.stringify(value.slice(0, LONGEST_SHOWN));
  else if (value instanceof Date && Number.isNaN(value.getTime())) got = "an invalid date";
  return run.fail("type-mismatch", `${what} must be ${expected}, but is ${got}.`);
}

export function numberWhere(expected: string, test: (value: number) => boolean): Reader<number> {
  return (run, value, what) =>
    typeof value === "number" && test(value) ? value : refuseArgument(run, what, expected, value);
}

export const finite: Reader<number> = numberWhere("a number", Number.isFinite);
export const whole: Reader<number> = numberWhere("a whole number", Number.isInteger);
export const anything: Reader<unknown> = (_, value) => value;

const STEPS_PER_PARSED_DATE = 20;

export const aDate: Reader<Date> = (run, value, what) => {
  if (typeof value === "string") run.spend(STEPS_PER_PARSED_DATE);
  const date = asDate(value);
  if (date && !Number.isNaN(date.getTime())) return date;
  return refuseArgument(run, what, 'a real date, written like "2030-01-31"', value);
};

/** Reads the items of an array, or the values of an object. */
export function listOf<T>(read: Reader<T>): Reader<T[]> {
  return (run, list, what) => {
    if (!isTree(list)) refuseArgument(run, what, "an array", list);
    if (Array.isArray(list)) run.spend(list.length);
    const keys = Array.isArray(list) ? [...list.keys()] : objectKeys(run, list);
    return keys.map((key) => read(run, member(run, list, key, 0), `item ${key} of ${what}`));
  };
}

/**
 * A function with checked arguments. In its usage, such as `pv(rate, nper, pmt, fv?)`, a question
 * mark shows what may be left out.
 */
export function define<Args extends unknown[]>(
  usage: string,
  readers: { [K in keyof Args]-?: Reader<Args[K]> },
  calculate: (run: Run, ...args: Args) => unknown,
): [name: string, call: Builtin] {
  const [name, ...parameters] = usage.match(/[\w?]+/g) as [string, ...string[]];
  const required = parameters.filter((parameter) => !parameter.endsWith("?")).length;
  const labels = parameters.map((parameter) => `"${parameter.replace("?", "")}" in ${name}()`);
  function call(run: Run, ...given: unknown[]): unknown {
    if (given.length < required || given.length > parameters.length) {
      run.fail("bad-argument", `write this call like ${usage}.`);
    }
    run.spend(parameters.length);
    const args = given.map((value, i) => (readers[i] as Reader<unknown>)(run, value, labels[i]!));
    return calculate(run, ...(args as Args));
  }
  return [name, Object.assign(call, { required })];
}
