// How a formula touches values. Two rules keep it inside the model:
//
// 1. A function is never a value. Every way to a constructor or a prototype leads through one,
//    except for `__proto__`, which is read only where it is an own key.
// 2. JavaScript never converts an array or a plain object by itself, which could take any time.

import { isPlainObject, isTree, MAX_NESTING } from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";
import { dateKey } from "./dates.ts";
import type { Run } from "./run.ts";

export type Fields = Record<string | number, unknown>;

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

export function isNothing(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

function isTypedArray(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && !(value instanceof DataView);
}

/** What kind of thing a value is, for messages. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return `${value}`;
  if (Array.isArray(value)) return "an array";
  if (value instanceof Date) return "a date";
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}

export function refuseFunction(run: Run, what: string, offset?: number): never {
  const cure = 'To call a function from formulas, pass it in the "functions" option.';
  run.fail("type-mismatch", `${what} is a function, which a formula cannot use. ${cure}`, offset);
}

function refuseMember(run: Run, holder: unknown, key: string | number, offset: number): never {
  if (typeof holder === "function") refuseFunction(run, "this value", offset);
  if (holder === null || holder === undefined) {
    run.fail(
      "rule-failed",
      `cannot read "${key}" of ${holder}. Use ?. if it may be absent.`,
      offset,
    );
  }
  if (Object.hasOwn(holder, key)) refuseFunction(run, `"${key}"`, offset);
  const reason = `there is no key "${key}" in ${kindOf(holder)}. A formula reads data only.`;
  run.fail("unknown-key", reason, offset);
}

const STEPS_PER_LOOKUP = 20;

/** To track whether it has a key, a node makes a signal, which the formula then keeps alive. */
export function spendOnLookup(run: Run, holder: unknown): void {
  if (isNode(holder)) run.spend(STEPS_PER_LOOKUP);
}

/** `holder[key]`. */
export function member(run: Run, holder: unknown, key: string | number, offset: number): unknown {
  if (holder !== null && holder !== undefined && typeof holder !== "function") {
    if (key !== "__proto__" || Object.hasOwn(holder, key)) {
      const value = (holder as Fields)[key];
      if (value === undefined) spendOnLookup(run, holder);
      if (typeof value !== "function") return value;
    }
  }
  return refuseMember(run, holder, key, offset);
}

/** What the rest of an optional chain is given once a `?.` has found nothing. */
export const SKIPPED: unique symbol = Symbol();

export function skips(holder: unknown, optional: boolean): boolean {
  return holder === SKIPPED || (optional && (holder === null || holder === undefined));
}

export const MAX_BIGINT_BITS = 1024;

export function failTooBig(run: Run): never {
  run.fail("limit", `a bigint in a formula may have at most ${MAX_BIGINT_BITS} bits.`);
}

/** Keeps bigints within the range of numbers, so that each operation on them is quick. */
export function checkBigint<T>(run: Run, value: T): T {
  if (typeof value === "bigint" && !Number.isFinite(Number(value))) failTooBig(run);
  return value;
}

/** What JavaScript would convert a value to for an operator, or one that it can safely convert. */
export function operand(run: Run, value: unknown, depth = 0): unknown {
  if (typeof value === "string") run.spendOnText(value.length);
  else if (typeof value === "function") refuseFunction(run, "this value");
  else if (typeof value !== "object") return checkBigint(run, value);
  else if (isTypedArray(value)) return join(run, [...itemsOf(run, value)], ",", depth);
  else if (Array.isArray(value)) return join(run, value, ",", depth);
  else if (isPlainObject(value)) {
    if (!Object.hasOwn(value, "toString") && !Object.hasOwn(value, "valueOf")) return `${{}}`;
    run.fail("type-mismatch", 'an object with a key "toString" or "valueOf" cannot be converted.');
  }
  return value;
}

/** A value that is ready to be converted to a number, and is typed as if it were one. */
export function toNumeric(run: Run, value: unknown): number {
  return typeof value === "number" ? value : (operand(run, value) as number);
}

export function toText(run: Run, value: unknown, depth = 0): string {
  if (typeof value === "string") return operand(run, value) as string;
  const text = `${operand(run, value, depth)}`;
  run.spend(text.length);
  return text;
}

/** A value as the key of an object. Hashing a long key is slow, so each character counts. */
export function toKey(run: Run, value: unknown): string | number {
  if (typeof value === "number") return value;
  const key = toText(run, value);
  run.spend(key.length);
  return key;
}

/** The key to look for in `holder`. A date finds the group that `groupBy` made for it. */
export function keyFor(run: Run, holder: unknown, value: unknown): string | number {
  if (!(value instanceof Date && isObject(holder))) return toKey(run, value);
  const key = toKey(run, dateKey(value));
  return Object.hasOwn(holder, key) ? key : toKey(run, value);
}

export function checkDepth(run: Run, depth: number): void {
  if (depth >= MAX_NESTING) run.fail("limit", `a value is nested over ${MAX_NESTING} levels deep.`);
}

export function join(run: Run, items: readonly unknown[], separator: string, depth = 0): string {
  checkDepth(run, depth);
  run.spend(items.length);
  const parts = items.map((item) => toText(run, item ?? "", depth + 1));
  const separators = separator.length * Math.max(parts.length - 1, 0);
  run.spendOnText(parts.reduce((length, part) => length + part.length, separators));
  return parts.join(separator);
}

/** The items that `...value` stands for. */
export function itemsOf(run: Run, value: unknown): Iterable<unknown> {
  if (typeof value === "string" || Array.isArray(value)) run.spend(value.length);
  else if (value instanceof Map || value instanceof Set) run.spend(value.size);
  else if (isTypedArray(value)) run.spend(value.length);
  else run.fail("type-mismatch", `expected an array, got ${kindOf(value)}.`);
  return value as Iterable<unknown>;
}

/** Listing or adding a key is several times slower than an operator. */
export const STEPS_PER_KEY = 4;

const STEPS_PER_NEW_KEY = 30;

/** A key that the engine has not met before is slow to add, which matters by the million. */
export function spendOnNewKey(run: Run): void {
  run.spendOverall(STEPS_PER_NEW_KEY);
}

/** `Object.keys(value)`. */
export function objectKeys(run: Run, value: unknown): string[] {
  if (typeof value === "function") refuseFunction(run, "this value");
  const isIndexed = typeof value === "string" || Array.isArray(value) || isTypedArray(value);
  if (isIndexed) run.spend(value.length * STEPS_PER_KEY);
  const keys = Object.keys(value as object);
  run.spend(keys.length * STEPS_PER_KEY);
  return keys;
}

/**
 * Pays for a result as if it were written out. `[a, a]` doubles a value in one step, and whoever
 * takes a snapshot has to visit both halves.
 */
export function spendOnResult(run: Run, value: unknown, depth = 0): void {
  if (typeof value === "string") run.spend(value.length);
  else if (typeof value === "function") refuseFunction(run, "the result");
  if (!isObject(value) || (isNode(value) as boolean)) return;
  if (isTypedArray(value) || value instanceof Map || value instanceof Set) itemsOf(run, value);
  if (!isTree(value)) return;
  checkDepth(run, depth);
  if (Array.isArray(value)) {
    run.spend(value.length);
    for (const item of value) if (typeof item !== "number") spendOnResult(run, item, depth + 1);
    return;
  }
  for (const key in value) {
    run.spend(1 + (key.length >>> 3));
    spendOnResult(run, (value as Fields)[key], depth + 1);
  }
}
