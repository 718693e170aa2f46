// The ways in which features outside this folder, such as tables, take part in building and writing.
// What they need to remember rides on entries, so undo, rollbacks and copies carry it at no cost.

import type { Key } from "../base/path.ts";
import type { Builder } from "./definition.ts";
import { Adopted, type Entry } from "./entry.ts";
import type { KeyWrite } from "./guard.ts";
import { NodeState } from "./state.ts";
import type { Rule } from "./types.ts";
import { writeThrough } from "./write.ts";

/** The marks that a rule's function, or a box, may have. */
export const HANDLER: unique symbol = Symbol();
export const IS_ACTION: unique symbol = Symbol();
export const COLUMN_RULE: unique symbol = Symbol();
export const IS_RULE: unique symbol = /* @__PURE__ */ Symbol();

export interface Marks {
  [HANDLER]?: KeyHandler | undefined;
  /** The key is a method, and is left out of the node's keys. */
  [IS_ACTION]?: boolean | undefined;
  [IS_RULE]?: true;
  /** The function is a table's column, made from this rule. */
  [COLUMN_RULE]?: Rule<unknown> | undefined;
}

export type Inherit = (rule: Rule<unknown>) => Rule<unknown>;

/** Decides what a write means for the key that holds an entry: a setter's, a column's or a table's. */
export interface KeyHandler {
  /** Runs in a batch. `store` makes a write as it would be made with no handler. */
  write(state: NodeState, write: KeyWrite, store: (write: KeyWrite) => void): void;
  /** The getter and the setter, if assigning to the key calls a setter. */
  readonly accessors?: readonly object[] | undefined;
  /** The handler for a clone or a fork, if it holds rules. */
  copy?(inherit: Inherit): KeyHandler;
}

/** Shapes all that is stored in a node. It is kept in the node's extras, and never changes. */
export interface Template extends KeyHandler {
  /** Takes the place of `builder.plainEntry`. */
  entry(value: unknown, holder: NodeState, key: Key, builder: Builder): Entry;
  /** An existing node has come to be owned or linked by the holder. It may call `followUp`. */
  receive(holder: NodeState, node: NodeState): void;
  /** Whether a node still has what `receive` gave it. In a fork, the original may have changed that. */
  suits?(node: NodeState): boolean;
  copy(inherit: Inherit): Template;

  // The rest is for a node that is no plain object or array. See `kinds.ts`.
  /** An instance's prototype. */
  readonly prototype?: object;
  /** An empty node of this kind, for a clone. */
  createState?(parent: NodeState | undefined, key: Key | undefined): NodeState;
  /** Makes an object node that exists, such as a fork's, look like one of this kind. */
  attach?(state: NodeState): void;
  /** What a ruleset holds for the node. */
  withRules?(rules: object | undefined): object;
  /** The slot that a step of a path means. */
  slotAtStep?(state: NodeState, step: Key): string;
}

/** A definition that builds its own entry. */
export abstract class Blueprint {
  /** The template of the live map or set that it builds, if it builds one. */
  declare readonly collection?: Template;

  /** There is no holder for the root of a model. */
  abstract build(builder: Builder, holder?: NodeState, key?: Key): Entry;
}

export function handlerOf(entry: Entry): KeyHandler | undefined {
  if (entry instanceof Adopted) return { write: writeThrough };
  return entry instanceof NodeState ? entry.extras?.template : (entry as Marks)?.[HANDLER];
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
