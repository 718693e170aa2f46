// Conversions between an entry, the value that it reads as, and the definition that stores it again.

import { Computed } from "@preact/signals-core";
import { opaque } from "../base/plain.ts";
import { Adopted, Box, Constant, NEGATIVE_ZERO } from "./boxes.ts";
import { NodeState, stateOf } from "./state.ts";
import type { Entry } from "./storage.ts";

/**
 * Marks a value as data to keep as it is: a function that is not a rule, or an object that is not
 * to become a node.
 *
 * @example
 * const model = flock({ format: constant((n: number) => n.toFixed(2)) });
 * model.format(3); // => "3.00"
 */
export function constant<T>(value: T): Constant<T> {
  if (typeof value === "object" && value !== null) opaque.add(value);
  return new Constant(value);
}

/** The entry that reads as exactly this value. */
export function dataEntry(value: unknown): Entry {
  if (Object.is(value, -0)) return NEGATIVE_ZERO;
  return Object(value) !== value ? value : (stateOf(value) ?? new Constant(value));
}

/** Whether a value is its own entry, and one that signals compare rightly: not NaN or -0. */
export function isPlainPrimitive(value: unknown): boolean {
  if (typeof value === "number") return value > 0 || value < 0 || Object.is(value, 0);
  return typeof value === "string" || typeof value === "boolean";
}

export function needsCell(entry: Entry): boolean {
  return typeof entry === "function" || entry instanceof Box;
}

/** Whether the entry's value is calculated: a rule, or an adopted computed. */
export function isRuleEntry(entry: Entry): boolean {
  return (
    typeof entry === "function" || (entry instanceof Adopted && entry.signal instanceof Computed)
  );
}

/** What reading an entry other than a rule gives. */
export function entryValue(entry: Entry): unknown {
  if (typeof entry !== "object") return entry;
  return entry instanceof NodeState ? entry.proxy : entry instanceof Box ? entry.value : entry;
}

/** What to assign in order to store this entry again. */
export function definitionOf(entry: Entry): unknown {
  if (entry instanceof Adopted) return entry.isBorrowed ? entry : entry.signal;
  return entry instanceof Constant && !Object.is(entry.value, -0) ? entry : entryValue(entry);
}

export function sameEntry(a: Entry, b: Entry): boolean {
  if (a instanceof Adopted) return b instanceof Adopted && a.signal === b.signal;
  if (a instanceof Constant) return b instanceof Constant && Object.is(a.value, b.value);
  return Object.is(a, b);
}

export function sameEntries(a: readonly Entry[], b: readonly Entry[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!sameEntry(a[i], b[i])) return false;
  return true;
}
