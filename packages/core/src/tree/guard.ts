import type { Key } from "../base/path.ts";
import type { Marker } from "../base/source.ts";
import { expectNode } from "./copy-context.ts";
import type { Guard } from "./interceptors.ts";
import { type NodeState, OWNED } from "./state.ts";

/** Until some node is given a guard, no rule needs to look for one to check its result. */
export let mayCheckResults = false;

/** The node's own guard, or else that of its nearest owner that has one. */
export function guardOf(state: NodeState): Guard | undefined {
  let guarded = state;
  while (!guarded.extras?.guard && guarded.ownership === OWNED) guarded = guarded.parent!;
  return guarded.extras?.guard;
}

/** Gives a node a guard of its own, or takes it away. */
export function setGuard(node: object, guard: Guard | undefined): void {
  expectNode(node).ensureExtras().guard = guard;
  mayCheckResults = true;
}

/** The node's own guard. */
export function ownGuard(node: object): Guard | undefined {
  return expectNode(node).extras?.guard;
}

/** What the node's guard wants saved in place of a key, if anything. */
export function markerAt(node: object, key: Key): Marker | undefined {
  return guardOf(expectNode(node))?.marker?.(node, key);
}
