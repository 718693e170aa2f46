import { formatPath, type Key } from "../base/path.ts";
import { type Keyed, ListState, type NodeState, OWNED } from "./state.ts";

/** The root that a node's rules are given. A removed node keeps the one it had. */
export function rootOf(state: NodeState): NodeState {
  let root = state;
  while (root.parent) root = root.parent;
  return root;
}

/** The last of a node's owners. */
export function topOf(state: NodeState): NodeState {
  let top = state;
  while (top.ownership === OWNED) top = top.parent!;
  return top;
}

export function depthOf(state: NodeState): number {
  let depth = 0;
  for (let at = state; at.ownership === OWNED; at = at.parent!) depth++;
  return depth;
}

/** The parent, as a dependency. */
export function trackParent(state: NodeState): NodeState | undefined {
  state.trackMarker("owner");
  state.trackOriginal?.();
  return state.parent;
}

/** A child's key, as a dependency: whatever moves it changes what its old index holds. */
export function trackKey(parent: NodeState, child: Keyed): Key {
  const key = parent.keyOf(child);
  if (parent instanceof ListState && !parent.isView) parent.entry(key as number);
  return key;
}

export function pathKeys(state: NodeState, last?: Key | Keyed, tracked?: boolean): Key[] {
  const keyIn = (parent: NodeState, child: Keyed): Key =>
    tracked ? trackKey(parent, child) : parent.keyOf(child);
  const keys: Key[] = [];
  if (typeof last === "object") {
    if (last.key !== undefined) keys.push(keyIn(state, last));
  } else if (last !== undefined) {
    keys.push(last);
  }
  for (let at = state; ; at = at.parent!) {
    if (tracked) trackParent(at);
    if (at.ownership !== OWNED) return keys.reverse();
    if (at.key !== undefined) keys.push(keyIn(at.parent!, at));
  }
}

/** The path of a node, or of one of its keys or cells. */
export function pathOf(state: NodeState, last?: Key | Keyed): string {
  return formatPath(pathKeys(state, last));
}
