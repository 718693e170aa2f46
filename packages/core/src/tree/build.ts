// The checks and the bookkeeping that every template needs while it turns definitions into entries.

import { fail } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { failTooDeep, MAX_NESTING } from "../base/plain.ts";
import { identifyDefinition } from "./identity.ts";
import { owns } from "./ownership.ts";
import { depthOf, pathOf, topOf } from "./place.ts";
import { type Build, ListState, type NodeState, OWNED, type Template } from "./state.ts";
import type { Entry } from "./storage.ts";

export function startBuild(target?: NodeState): Build {
  return { target, ancestors: [], arrivals: [] };
}

/** A definition that builds its own entry. */
export abstract class Blueprint {
  /** The template of the live map or set that it builds, if it builds one. */
  declare readonly collection?: Template;

  /** There is no holder for the root of a model. */
  abstract build(build: Build, holder?: NodeState, key?: Key): Entry;
}

/** Call before filling a new node from its definition, and `leaveDefinition` afterwards. */
export function enterDefinition({ ancestors }: Build, definition: object, state: NodeState): void {
  if (ancestors.includes(definition)) {
    fail("cycle", pathOf(state), "the definition contains itself. Use a rule instead.");
  }
  if (depthOf(state) >= MAX_NESTING) failTooDeep(pathOf(state));
  ancestors.push(definition);
}

export function leaveDefinition({ ancestors }: Build, state: NodeState): void {
  const definition = ancestors.pop()!;
  if (state.parent instanceof ListState) state.rowId = identifyDefinition(definition);
}

function heightOf(state: NodeState): number {
  let height = 1;
  state.peekChildren((child) => {
    if (owns(state, child)) height = Math.max(height, heightOf(child) + 1);
  });
  return height;
}

/** Notes that a definition holds a node which exists already. Who owns it is settled afterwards. */
export function addArrival(build: Build, holder: NodeState, key: Key, node: NodeState): NodeState {
  const { target } = build;
  const maySink = node.ownership !== OWNED || (node.parent === target && holder !== target);
  if (maySink && node !== topOf(holder) && depthOf(holder) + heightOf(node) >= MAX_NESTING) {
    failTooDeep(pathOf(holder, key));
  }
  build.arrivals.push([holder, key, node]);
  return node;
}
