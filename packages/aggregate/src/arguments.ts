import type { Key } from "@flock-signals/core";
import { ABSENT, fail } from "@flock-signals/core/internal";
import { parsePath, readPath } from "@flock-signals/core/paths";

/** A user's function of one row. */
export type Callback = (this: object, row: unknown, key: Key | undefined, self: object) => unknown;

const LONGEST_QUOTE = 40;

/** A value as an error message names it. */
export function describe(value: unknown): string {
  if (typeof value === "string") {
    const text = value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value;
    return `the text ${JSON.stringify(text)}`;
  }
  if (typeof value === "bigint") return `the bigint ${value}`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return "an array";
  const kind: string | undefined = Object.getPrototypeOf(value)?.constructor?.name;
  return kind && kind !== "Object" ? `an instance of ${kind}` : "an object";
}

export function refuse(caller: string, wanted: string, given: unknown): never {
  fail("bad-argument", "", `${caller}() takes ${wanted}, not ${describe(given)}.`);
}

export function expectFunction<T>(caller: string, role: string, given: T): T {
  return typeof given === "function" ? given : refuse(caller, `a function as its ${role}`, given);
}

/** The value at some keys of a row, which like `row.a?.b` is `undefined` if missing. */
export function fieldOf(row: unknown, keys: readonly Key[]): unknown {
  const value = readPath(row, keys);
  return value === ABSENT ? undefined : value;
}

/** A callback, given as itself or as the path of a field of the row. */
export function toCallback(caller: string, role: string, given: unknown): Callback {
  if (typeof given === "function") return given as Callback;
  if (typeof given !== "string") refuse(caller, `a function or a path as its ${role}`, given);
  const keys = parsePath(given);
  return (row) => fieldOf(row, keys);
}

const NO_PARAMETERS = /^\(\s*\)\s*=>/;
const LATER_DEFAULT_OR_REST = /^[^()=]*\([^)]*,[^)]*(=|\.\.\.)/;

/**
 * Whether a callback is given its row's key, at the price of re-running when that changes. `length`
 * leaves out defaults and `...rest`. A wrapper, `(...args) => ...`, hides what it needs: it gets the
 * key only in a column, where keys are commonly used.
 */
export function takesKey(callback: Callback, isColumn: boolean): boolean {
  if (callback.length > 1) return true;
  const text = Function.prototype.toString.call(callback);
  if (callback.length === 1) return LATER_DEFAULT_OR_REST.test(text);
  return isColumn && !NO_PARAMETERS.test(text);
}
