// How the panel reads a model. It looks only at keys and their values, so it never calls an action,
// or a getter of an object that the model merely holds.

import { isRule as holdsRule, type Key } from "@flock-signals/core";
import {
  accessorsOf,
  readSlot,
  ruleCalls,
  slotFor,
  writeSlot,
} from "@flock-signals/core/inspection";
import { ABSENT, isPlainObject } from "@flock-signals/core/internal";
import { definitionAt, isNode, isView } from "@flock-signals/core/nodes";
import { readStep } from "@flock-signals/core/paths";
import { originalRule } from "@flock-signals/core/rules";

/** A key of a node. In a live map, it is the name of the slot that holds the key. */
export interface Place {
  readonly node: object;
  readonly key: Key;
}

/** Stands for a value that cannot be read. */
export class Failure {
  readonly message: string;

  constructor(error: unknown) {
    this.message = error instanceof Error ? error.message : String(error);
  }
}

export function orFailure<T>(read: () => T): T | Failure {
  try {
    return read();
  } catch (error) {
    return new Failure(error);
  }
}

/** Whether a value has keys of its own to show. */
export function isBranch(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  if ([isNode, Array.isArray, isPlainObject].some((is) => is(value))) return true;
  if (value instanceof Map || value instanceof Set) return true;
  const isWhole = [Failure, Date, RegExp, Error].some((kind) => value instanceof kind);
  return !isWhole && !ArrayBuffer.isView(value) && Object.keys(value).length > 0;
}

/** The keys of a branch. A list's are not spelled out, as it may be very long. */
export interface Keys {
  readonly length: number;
  at(index: number): unknown;
}

export function keysToShow(branch: object): Keys {
  if (Array.isArray(branch)) return { length: branch.length, at: (index) => index };
  if (branch instanceof Set) return { length: branch.size, at: (index) => index };
  return branch instanceof Map ? [...branch.keys()] : Object.keys(branch);
}

/** The value of a key, a `Failure`, or `ABSENT`. */
export function valueAt(branch: unknown, key: unknown): unknown {
  return orFailure(() => {
    if (!isBranch(branch)) return ABSENT;
    if (branch instanceof Map) return branch.has(key) ? branch.get(key) : ABSENT;
    if (branch instanceof Set) return itemAt(branch, key as number);
    if (isNode(branch)) return readStep(branch, key as Key);
    const property = Object.getOwnPropertyDescriptor(branch, key as Key);
    return property && "value" in property ? property.value : (property?.get ?? ABSENT);
  });
}

function itemAt(items: Set<unknown>, index: number): unknown {
  let position = 0;
  for (const item of items) if (position++ === index) return item;
  return ABSENT;
}

export function isRule({ node, key }: Place): boolean {
  // Every key of an aggregate counts as a rule, but only a generated row's columns have a source.
  const holds = (): boolean =>
    isView(node) ? typeof definitionAt(node, key) === "function" : holdsRule(node, [key]);
  return orFailure(holds) === true;
}

/** Whether a key holds data, or has a setter. Writing to any other rule would replace it. */
export function isWritable(place: Place): boolean {
  if (isView(place.node) || place.node instanceof Set) return false;
  if (!isRule(place)) return true;
  const rule = definitionAt(place.node, place.key);
  return typeof rule === "function" && accessorsOf(rule) !== undefined;
}

/** Whether reading a key may send a request, which a mere preview must not do. */
export function isAsync(place: Place): boolean {
  const rule = isRule(place) && definitionAt(place.node, place.key);
  return typeof rule === "function" && ruleCalls.get(originalRule(rule))?.name === "asyncRule";
}

export function readAt({ node, key }: Place): unknown {
  return orFailure(() => readSlot(node, key));
}

export function writeAt({ node, key }: Place, value: unknown): void {
  writeSlot(node, key, value);
}

/** The place of a key, unless its branch is a set, or a plain value such as a rule's result. */
export function placeOf(branch: unknown, key: unknown): Place | undefined {
  return isNode(branch) && !(branch instanceof Set)
    ? { node: branch, key: slotFor(branch, key) }
    : undefined;
}
