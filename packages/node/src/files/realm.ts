// Jest runs a program in a realm of its own. What Node makes for it, by running a module or reading a
// message, has Node's Date and Map, and so fails the program's `instanceof`.
import { runInThisContext } from "node:vm";
import { isTree } from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";

const CLASSES = /^(Date|RegExp|Map|Set|ArrayBuffer|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)$/;

/** Our prototype for each of Node's that is another one. Outside such a realm there are none. */
function counterparts(): Map<object, object> {
  const pairs = Object.getOwnPropertyNames(globalThis)
    .filter((name) => CLASSES.test(name))
    .map((name) => [runInThisContext(name).prototype, Reflect.get(globalThis, name).prototype]);
  return new Map(pairs.filter(([theirs, ours]) => theirs !== ours) as [object, object][]);
}

let prototypes: Map<object, object> | undefined;

/** Makes the dates, collections and typed arrays in a value instances of this realm's classes. */
export function intoThisRealm<T>(value: T): T {
  prototypes ??= counterparts();
  if (prototypes.size === 0) return value;
  // The set grows as it is read, and holds each object once, so that a cycle ends.
  const found = new Set<unknown>([value]);
  for (const item of found) {
    if (typeof item !== "object" || item === null || isNode(item)) continue;
    const ours = prototypes.get(Object.getPrototypeOf(item));
    if (ours) Reflect.setPrototypeOf(item, ours);
    for (const part of partsOf(item)) found.add(part);
  }
  return value;
}

/** A getter is a rule, and is not run. */
function partsOf(item: object): Iterable<unknown> {
  if (item instanceof Map || item instanceof Set) return item;
  if (!isTree(item)) return [];
  return Object.values(Object.getOwnPropertyDescriptors(item)).map(({ value }) => value);
}
