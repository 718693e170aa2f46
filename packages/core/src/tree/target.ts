// What stands behind a node's proxy. A debugger or a failing assertion looks past the proxy, at this
// target, so it keeps the state out of sight and can fill itself with the user's keys and values.

import { untracked } from "@preact/signals-core";
import { setOwn } from "../base/plain.ts";
import { running } from "../reactive/cell.ts";
import { isRuleEntry } from "./entry.ts";
import { ListState, type NodeState } from "./state.ts";

export class ObjectTarget {
  readonly #state: NodeState;

  constructor(state: NodeState) {
    this.#state = state;
  }

  static stateIn(target: ObjectTarget): NodeState {
    return target.#state;
  }
}

/** `Array.isArray` looks at a proxy's target, so an array's has to be an array. */
export class ArrayTarget extends Array<unknown> {
  readonly #state: ListState;

  constructor(state: ListState) {
    super();
    this.#state = state;
  }

  static stateIn(target: ArrayTarget): ListState {
    return target.#state;
  }
}

export type Target = ObjectTarget | ArrayTarget;

export function stateIn(target: Target): NodeState {
  return Array.isArray(target) ? ArrayTarget.stateIn(target) : ObjectTarget.stateIn(target);
}

/** Copies the node's current values to its target. */
function show(this: Target): undefined {
  const state = stateIn(this);
  for (const key of Object.keys(this)) Reflect.deleteProperty(this, key);
  untracked(() => {
    if (state instanceof ListState) (this as ArrayTarget).length = state.size();
    for (const key of state.keys()) {
      try {
        // Printing from a rule must not run other rules, which may be waiting for that one.
        setOwn(this, key, running && isRuleEntry(state.peek(key)) ? "[rule]" : state.read(key));
      } catch (error) {
        setOwn(this, key, `[${error}]`);
      }
    }
  });
}

// Node asks an object for its tag just before it prints the keys.
for (const { prototype } of [ObjectTarget, ArrayTarget]) {
  Reflect.deleteProperty(prototype, "constructor");
  Object.defineProperty(prototype, Symbol.toStringTag, { get: show });
}
