// In a class, a function anywhere in a field's data is a callback, where a plain definition would take
// it for a rule. So the objects and arrays that are built for a field have a template that says so.

import { batch, untracked } from "@preact/signals-core";
import type { Key } from "../base/path.ts";
import { opaque } from "../base/plain.ts";
import { Constant } from "../tree/boxes.ts";
import { currentCopyContext, inCopyContext } from "../tree/copy-context.ts";
import { collectionOf } from "../tree/kinds.ts";
import { COLUMN_RULE, described, HANDLER, IS_ACTION, IS_RULE, markAsRule } from "../tree/marks.ts";
import { owns } from "../tree/ownership.ts";
import { buildNode, PLAIN, PlainTemplate, plainEntry } from "../tree/plain-template.ts";
import { type Build, isRawTree, NodeState, ROOT, stateOf, type Template } from "../tree/state.ts";
import type { Entry } from "../tree/storage.ts";

type Callback = (...args: unknown[]) => unknown;

const callbackEntries = new WeakMap<object, Entry>();
/** The functions in the values of a new map, which could not know whether a class would hold it. */
const undecided = new WeakMap<NodeState, Set<unknown>>();

function isCallback(value: unknown): value is Callback {
  if (typeof value !== "function") return false;
  return !(IS_RULE in value || HANDLER in value || IS_ACTION in value || COLUMN_RULE in value);
}

/** Like `described`, for a property in a class, where only a getter is a rule. */
export function describedInClass(field: PropertyDescriptor, holder: NodeState, key: Key): unknown {
  const value = described(field, holder, key);
  return field.get ? markAsRule(value as object) : value;
}

class DataInClass extends PlainTemplate {
  override entry(value: unknown, holder: NodeState, key: Key, build: Build): Entry {
    if (isCallback(value)) return new Constant(value);
    const existing = stateOf(value);
    if (existing) adoptMap(existing);
    return isRawTree(value)
      ? buildNode(this, value, holder, key, build, describedInClass)
      : plainEntry(value, holder, key, build);
  }
}

/** The template of the objects and arrays in a class's fields. */
export const dataInClass: Template = /* @__PURE__ */ new DataInClass();

/**
 * The entry for a field. A function there is left out of the data, as a method is, and reads as the
 * very function. An arrow's `this` is the original, so a copy redirects what it does.
 */
export function fieldEntry(value: unknown, holder: NodeState, key: Key, build: Build): Entry {
  if (!isCallback(value)) return dataInClass.entry(value, holder, key, build);
  if (!callbackEntries.has(value)) {
    const read = (): Callback => {
      const context = currentCopyContext();
      if (!context) return value;
      return new Proxy(value, {
        apply: (_, self, args) =>
          batch(() => inCopyContext(context, () => value.apply(self, args))),
      });
    };
    callbackEntries.set(value, Object.assign(read, { [IS_ACTION]: true }));
  }
  return callbackEntries.get(value);
}

/** Notes the functions in a new map's definition, which become callbacks if a class takes the map. */
export function rememberFunctions(map: NodeState, definition: object): void {
  const found = new Set<unknown>();
  function search(value: unknown): void {
    if (isCallback(value)) found.add(value);
    else if (isRawTree(value) && !opaque.has(value))
      for (const field of Object.values(Object.getOwnPropertyDescriptors(value)))
        search(field.value);
  }
  search(definition);
  undecided.set(map, found);
}

/** Makes a map that no model has held yet what it would be had the class built it. */
function adoptMap(map: NodeState): void {
  if (map.ownership === ROOT && undecided.has(map)) batch(() => untracked(() => adopt(map)));
}

function adopt(state: NodeState, outer?: Set<unknown>): void {
  const functions = undecided.get(state) ?? outer;
  undecided.delete(state);
  state.template = collectionOf(state)?.inClass() ?? dataInClass;
  for (const key of state.keys()) {
    const entry = state.peek(key);
    if (functions?.has(entry)) state.put(key, new Constant(entry));
    else if (typeof entry === "function") markAsRule(entry);
    else if (entry instanceof NodeState && owns(state, entry)) {
      if (entry.template === PLAIN || undecided.has(entry)) adopt(entry, functions);
    }
  }
}
