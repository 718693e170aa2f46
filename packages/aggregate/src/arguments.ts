import type { Key } from "@flock-signals/core";
import { ABSENT, fail, isPlainObject } from "@flock-signals/core/internal";
import { parsePath, readPath } from "@flock-signals/core/paths";

/** A user's function of one row. */
export type Callback = (this: object, row: unknown, key: Key, self: object) => unknown;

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

/** What gives a value for a row: a callback, or the keys that lead to a field. */
export type Picker = Callback | readonly Key[];

export function toPicker(caller: string, role: string, given: unknown): Picker {
  if (typeof given === "function") return given as Callback;
  if (typeof given !== "string") refuse(caller, `a function or a path as its ${role}`, given);
  return parsePath(given);
}

/** Checks an options argument. A mistyped option would otherwise be ignored. */
export function expectOptions(
  caller: string,
  names: readonly string[],
  given: unknown,
): Record<string, unknown> {
  if (!isPlainObject(given)) refuse(caller, `{ ${names.join(", ")} } as its options`, given);
  const unknown = Object.keys(given).find((name) => !names.includes(name));
  if (unknown === undefined) return given;
  fail(
    "bad-argument",
    "",
    `${caller}() has no option "${unknown}". It has ${names.join(" and ")}.`,
  );
}
