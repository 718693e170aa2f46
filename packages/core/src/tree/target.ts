// What stands behind a node's proxy. A debugger or a failing assertion looks past the proxy, at this
// target, so it keeps the state out of sight and can fill itself with the user's keys and values.

import { untracked } from "@preact/signals-core";
import { setOwn } from "../base/plain.ts";
import { running } from "../reactive/cell.ts";
import { isRuleEntry } from "./entry.ts";
import { ListState, type NodeState, STATE } from "./state.ts";

export interface Target<State extends NodeState = NodeState> {
  [STATE]: State;
  [DISPOSE]?: unknown;
}

/** signals-core's `createModel` gives what it makes a method under this symbol, which the target keeps. */
export const DISPOSE: unique symbol = (Symbol as { dispose?: symbol }).dispose as never;

class ObjectTarget {}
/** `Array.isArray` looks at a proxy's target, so an array's has to be an array. */
class ArrayTarget extends Array<unknown> {}

export function createTarget<State extends NodeState>(state: State): Target<State> {
  const target = (
    state instanceof ListState ? new ArrayTarget() : new ObjectTarget()
  ) as Target<State>;
  target[STATE] = state;
  return target;
}

/** Copies the node's current values to its target. */
function show(this: Target): undefined {
  const state = this[STATE];
  Object.defineProperty(this, STATE, { enumerable: false });
  for (const key of Object.keys(this)) delete (this as Target & Record<string, unknown>)[key];
  untracked(() => {
    if (state instanceof ListState) (this as unknown as ArrayTarget).length = state.size();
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
  delete (prototype as { constructor?: unknown }).constructor;
  Object.defineProperty(prototype, Symbol.toStringTag, { get: show });
}
