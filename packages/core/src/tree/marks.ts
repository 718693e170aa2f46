// What a rule's function, or a box, may carry besides its value.

import { fail } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import type { KeyHandler } from "./interceptors.ts";
import { pathOf } from "./place.ts";
import { NodeState } from "./state.ts";
import type { Entry } from "./storage.ts";
import type { Rule } from "./types.ts";

export const HANDLER: unique symbol = Symbol();
export const IS_ACTION: unique symbol = Symbol();
export const COLUMN_RULE: unique symbol = Symbol();
export const IS_RULE: unique symbol = Symbol();

export interface Marks {
  [HANDLER]?: KeyHandler | undefined;
  /** The key is a method, and is left out of the node's keys. */
  [IS_ACTION]?: boolean | undefined;
  [IS_RULE]?: true;
  /** The function is a table's column, made from this rule. */
  [COLUMN_RULE]?: Rule<unknown> | undefined;
}

/** The handler that an entry brings for the key that holds it. A node's is its template. */
export function handlerOf(entry: Entry): KeyHandler | undefined {
  if (!(entry instanceof NodeState)) return (entry as Marks)?.[HANDLER];
  return entry.template.write && (entry.template as KeyHandler);
}

export function isAction(entry: Entry): boolean {
  return typeof entry === "function" && IS_ACTION in entry;
}

/** Marks a function that can only be meant as a rule, so that it is one in a class's field too. */
export function markAsRule<F extends object>(rule: F): F {
  (rule as Marks)[IS_RULE] = true;
  return rule;
}

/** The getter and the setter that a rule was made from, if it has both. */
export function accessorsOf(entry: Entry): KeyHandler["accessors"] {
  return handlerOf(entry)?.accessors;
}

/** The value or the rule that a property descriptor stands for. */
export function described(
  { get, set, value }: PropertyDescriptor,
  holder: NodeState | undefined,
  key: Key,
): unknown {
  if (!set) return get ?? value;
  if (!get)
    fail("bad-argument", holder ? pathOf(holder, key) : `${key}`, "a setter needs a getter.");
  const handler: KeyHandler = {
    accessors: [get, set],
    write: (write, proceed) =>
      write.kind === "set" ? set.call(write.node, write.value) : proceed(write),
  };
  return Object.assign((self: object) => get.call(self), { [HANDLER]: handler });
}
