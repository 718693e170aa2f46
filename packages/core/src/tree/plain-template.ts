import { type ReadonlySignal, Signal } from "@preact/signals-core";
import { fail } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { isElement, isTree } from "../base/plain.ts";
import { ArrayState } from "./array-state.ts";
import { Adopted, NEGATIVE_ZERO, readOnlyCopy } from "./boxes.ts";
import { addArrival, Blueprint, enterDefinition, leaveDefinition } from "./build.ts";
import { constant } from "./entry.ts";
import type { Inherit } from "./interceptors.ts";
import { described } from "./marks.ts";
import { ObjectState } from "./object-state.ts";
import { pathOf } from "./place.ts";
import { arrayProxy, objectProxy } from "./proxy.ts";
import { type Build, ListState, type NodeState, stateOf, type Template } from "./state.ts";
import { ABSENT, type Entry } from "./storage.ts";

/** The template of plain objects and arrays. Every other template extends it. */
export class PlainTemplate implements Template {
  createNode(isList: boolean, parent?: NodeState, key?: Key): NodeState {
    return isList ? new ArrayState(this, parent, key) : new ObjectState(this, parent, key);
  }

  createProxy(state: NodeState): object {
    return state instanceof ListState ? arrayProxy(state) : objectProxy(state);
  }

  entry(value: unknown, holder: NodeState, key: Key, build: Build): Entry {
    return plainEntry(value, holder, key, build);
  }

  copy(_inherit: Inherit): Template {
    return this;
  }
}

export const PLAIN: Template = new PlainTemplate();

/** The entry that a definition makes in a plain node. */
export function plainEntry(value: unknown, holder: NodeState, key: Key, build: Build): Entry {
  if (typeof value !== "object") return Object.is(value, -0) ? NEGATIVE_ZERO : value;
  if (value === null) return value;
  const existing = stateOf(value);
  if (existing) return addArrival(build, holder, key, existing);
  if (isElement(value)) return constant(value);
  if (isTree(value)) return buildNode(PLAIN, value, holder, key, build);
  if (value instanceof Blueprint) return value.build(build, holder, key);
  if (value instanceof Signal) return new Adopted(value as ReadonlySignal);
  if ((value as Signal).brand === Signal.prototype.brand) {
    const reason = "a signal from a second copy of @preact/signals-core. Use one copy.";
    fail("bad-argument", pathOf(holder, key), reason);
  }
  const isCollection = value.constructor === Map || value.constructor === Set;
  if (!isCollection || Object.hasOwn(value, "clear")) return value;
  return readOnlyCopy(value as Set<unknown>, pathOf(holder, key));
}

/** Builds a node from a plain object or an array. `describe` says what a property stands for. */
export function buildNode(
  template: Template,
  definition: object,
  holder: NodeState | undefined,
  key: Key | undefined,
  build: Build,
  describe: (field: PropertyDescriptor, holder: NodeState, key: Key) => unknown = described,
): NodeState {
  const isList = Array.isArray(definition);
  const state = template.createNode(isList, holder, key);
  enterDefinition(build, definition, state);
  if (isList) {
    (state as ListState).reserve?.(definition.length);
    for (let index = 0; index < definition.length; index++) {
      const isHole = !(index in definition);
      state.initialize(
        index,
        isHole ? ABSENT : template.entry(definition[index], state, index, build),
      );
    }
  } else {
    for (const name of Object.keys(definition)) {
      const value = describe(Object.getOwnPropertyDescriptor(definition, name)!, state, name);
      state.initialize(name, template.entry(value, state, name, build));
    }
  }
  leaveDefinition(build, state);
  return state;
}
