import { Computed, type ReadonlySignal } from "@preact/signals-core";
import { NodeState, stateOf } from "./state.ts";

/**
 * What a key holds: a rule's function, a {@link NodeState}, a {@link Box}, plain data, or
 * {@link ABSENT}. Unlike a value, an entry says unambiguously what kind of thing it is.
 */
export type Entry = unknown;

/** The entry of a missing key, or of a hole in an array. */
export const ABSENT: unique symbol = Symbol();

/** For hot paths: comparing values of any type takes a call, which the type test mostly spares. */
export function isAbsent(value: unknown): boolean {
  return typeof value === "symbol" && value === ABSENT;
}

/** Data that is read through a cell, because it would be misread if stored bare. */
export abstract class Box<T = unknown> {
  abstract readonly value: T;
}

/** Data that is kept as it is. Made by `constant`. */
export class Constant<T = unknown> extends Box<T> {
  declare private readonly brand: never;

  declare readonly value: T;

  constructor(value: T) {
    super();
    this.value = value;
  }
}

/** Signals compare with `!==`, and would miss a change between 0 and a bare -0. */
export const NEGATIVE_ZERO: Constant<number> = new Constant(-0);

export class Adopted extends Box {
  declare readonly signal: ReadonlySignal;
  /** A fork reads its original's signals, but a write replaces them. */
  declare readonly isBorrowed: boolean | undefined;

  constructor(signal: ReadonlySignal, isBorrowed?: boolean) {
    super();
    this.signal = signal;
    this.isBorrowed = isBorrowed;
  }

  get value(): unknown {
    return this.signal.value;
  }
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
