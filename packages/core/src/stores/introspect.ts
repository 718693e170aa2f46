import { liveData } from "../snapshots/split.ts";
import { columnsOf } from "../tables/columns.ts";
import { expectNode } from "../tree/copy-context.ts";
import { definitionAt } from "../tree/introspect.ts";
import { type AnyCollection, collectionOf } from "../tree/kinds.ts";
import { stateOf } from "../tree/state.ts";
import { CollectionDefinition, collectionTemplate } from "./collections.ts";
import { keyOfSlot, slotsOf } from "./slots.ts";

type AnyClass = abstract new (...args: never[]) => object;

/** Whether a value was made by `liveMap` or `liveSet`, or is a copy's version of one. */
export function isLiveCollection(value: unknown): value is AnyCollection {
  return collectionOf(stateOf(value)) !== undefined;
}

/** Each key of a live map, or item of a live set, with what `definitionAt` would give for it. */
export function definitionsIn(collection: AnyCollection): [key: unknown, definition: unknown][] {
  const state = expectNode(collection);
  return slotsOf(state).map((slot) => [
    collection instanceof Set ? state.read(slot) : keyOfSlot(slot, (it) => state.read(it)),
    definitionAt(collection, slot),
  ]);
}

/** A definition that builds a new live map or set in each place that is given it. */
export function defineLive(contents: AnyCollection): object {
  return collectionTemplate(contents instanceof Set).define(contents);
}

/** The same for what a live map or set holds now, rules included. It shares no node with it. */
export function defineLiveCopy(collection: AnyCollection): unknown {
  const state = expectNode(collection);
  return collectionOf(state)!.defineCopy(state);
}

/** What was given to `defineLive`, if that made this value. */
export function definedContents(definition: unknown): AnyCollection | undefined {
  return definition instanceof CollectionDefinition ? definition.data : undefined;
}

/** Marks a plain Map or Set in some data, for `reconcile` and `restore` to store as a live one. */
export function asLive<T extends AnyCollection>(data: T): T {
  liveData.set(data, collectionTemplate(data instanceof Set).withRules(undefined));
  return data;
}

/** Whether a plain Map or Set in a dataset or a patch stands for a live one. */
export function wasLive(data: unknown): boolean {
  return liveData.has(data as object);
}

/** The `Flock` subclass of which a node is an instance, if any. */
export function classOf(node: unknown): AnyClass | undefined {
  return stateOf(node)?.template.prototype?.constructor as AnyClass | undefined;
}

/** The `Flock` subclass that a table has as its columns, if any. */
export function rowClassOf(table: unknown): AnyClass | undefined {
  return columnsOf(stateOf(table) ?? table)?.rowTemplate?.prototype?.constructor as
    | AnyClass
    | undefined;
}
