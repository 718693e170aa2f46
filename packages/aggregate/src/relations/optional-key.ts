// `(row) => ...` and `(row, key = 0) => ...` both have a `length` of 1, but only the first may keep
// its result when the row moves. They are told apart by what they do: the callback is given a
// stand-in for the key, which stops it at the first use.

import type { Key } from "@flock-signals/core";
import { fail, isTree } from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";

/** What {@link callWithoutKey} gives for a callback that needs the key after all. */
export const NEEDS_KEY: unique symbol = Symbol();

export const DECLARE_THE_KEY = "Declare the key with no default, as in (row, key) => ...";

/** How far into a first result the stand-in is looked for. */
const SEARCH_DEPTH = 3;

let wasUsed = false;

function stop(): never {
  wasUsed = true;
  fail("bad-argument", "", `a callback kept its optional key for later. ${DECLARE_THE_KEY}`);
}

/** Arithmetic, comparison and conversion to text all start by getting a property. */
const STAND_IN = new Proxy({}, { get: stop });

function holdsStandIn(value: unknown, depth: number): boolean {
  if (value === STAND_IN) return true;
  if (depth === 0 || !isTree(value) || isNode(value)) return false;
  const properties = Object.values(Object.getOwnPropertyDescriptors(value as object));
  return properties.some((property) => holdsStandIn(property.value, depth - 1));
}

/** Calls a function of a row and its key, if it can do without the key. */
export function callWithoutKey(
  calculate: (value: unknown, key: Key) => unknown,
  value: unknown,
  searchesResult: boolean,
): unknown {
  // The callback may read rules that call others.
  const outer = wasUsed;
  wasUsed = false;
  try {
    const result = calculate(value, STAND_IN as Key);
    return wasUsed || holdsStandIn(result, searchesResult ? SEARCH_DEPTH : 0) ? NEEDS_KEY : result;
  } catch (error) {
    if (wasUsed) return NEEDS_KEY;
    throw error;
  } finally {
    wasUsed = outer;
  }
}
