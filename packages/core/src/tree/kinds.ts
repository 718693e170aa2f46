// A class's instance, a live map and a live set are object nodes with a template. This is all that
// the other folders know of them, so a program that uses none of them does not carry `stores/`.

import type { Key } from "../base/path.ts";
import type { Blueprint } from "./build.ts";
import type { NodeState, Template } from "./state.ts";

export type AnyCollection = ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

/** Joins the data and the rules under a key, or else those of the node itself. */
export type JoinBelow = (data: unknown, rules: unknown, key?: Key) => unknown;

/** Stands in a ruleset for a node that is not to be restored as a plain object. */
export abstract class RulesOfKind {
  /** The definition that stores `data` as this kind of node. */
  abstract join(data: unknown, below: JoinBelow, path: string): unknown;
}

/** The template of a live map or set. Each of its keys is spelt as the name of a slot. */
export interface CollectionTemplate extends Template {
  readonly isSet: boolean;
  accepts(value: unknown): value is AnyCollection;
  /** The definition of a live collection with these contents. */
  define(contents: AnyCollection): Blueprint;
  /** The definition of a collection like this one, which shares no node with it. */
  defineCopy(state: NodeState): unknown;
  /** The plain Map or Set for an object of values by slot. */
  fromSlots(slots: object): AnyCollection;
  /** The same, read-only, for a snapshot of the slots. It stays the same while that does. */
  snapshotFrom(slots: object): object;
  slotFor(state: NodeState, key: unknown): string;
  slotAtStep(state: NodeState, step: Key): string;
  /** The step by which a path reaches a slot, if a path can hold its key. */
  stepFor(slot: string): Key | undefined;
  /** Leaves exactly these keys, in this order. `define` gives the value for a key that is new. */
  arrange(state: NodeState, keys: readonly unknown[], define: (index: number) => unknown): void;
  withRules(rules: object | undefined): RulesOfKind;
  /** The template for the same collection as a class's field. */
  inClass(): CollectionTemplate;
}

export function collectionOf(state: NodeState | undefined): CollectionTemplate | undefined {
  return state?.template.slotAtStep && (state.template as CollectionTemplate);
}
