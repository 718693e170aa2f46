// What a value that a view writes back was made from.

import type { Key } from "@flock-signals/core";
import { snapshot } from "@flock-signals/core";
import { isTree } from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";

export type Tree = Record<Key, unknown>;

/** What an editable copy shows, and the node or the rule's result that it was made from. */
export interface Origin {
  readonly shown: object;
  readonly live: object;
  readonly isEdited: boolean;
}

/** An editable copy answers to this key, even from inside a framework's own proxy. */
export const ORIGIN: unique symbol = Symbol();

export function originOf(value: unknown): Origin | undefined {
  if (typeof value !== "object" || value === null || isNode(value)) return undefined;
  return (value as { [ORIGIN]?: () => Origin })[ORIGIN]?.();
}

/** Whether a part of a snapshot may stand for a node. */
export function isContainer(value: unknown): value is object {
  return isTree(value) || value instanceof Map || value instanceof Set;
}

/** The result of a read, or `undefined` if a rule fails. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** The node that an editable copy reads as or, if that has changed since, the old snapshot. */
export function unwrap(value: unknown): unknown {
  const origin = originOf(value);
  if (!origin) return value;
  const { live, shown, isEdited } = origin;
  return isEdited || (isNode(live) && attempt(() => snapshot(live)) === shown) ? live : shown;
}
