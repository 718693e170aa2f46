// A function in a definition is a rule, and a plain object becomes a node. A box holds the data that
// would be misread in that way.

import type { ReadonlySignal } from "@preact/signals-core";
import { fail } from "../base/errors.ts";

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

/** A user's own signal or computed, which a key reads and writes through. */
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

export function readOnlyCopy(
  collection: Map<unknown, unknown> | Set<unknown>,
  path: string,
): object {
  const copy = new (collection.constructor as SetConstructor)(collection as Set<unknown>);
  const reason = "this cannot change in place. Assign a new one, or use liveMap() or liveSet().";
  const value = (): never => fail("read-only", path, reason);
  for (const name of [copy instanceof Map ? "set" : "add", "delete", "clear"]) {
    Object.defineProperty(copy, name, { value });
  }
  return Object.freeze(copy);
}
