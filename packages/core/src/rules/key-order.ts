// An object's keys by position. Where the storage keeps a list of them, a key that is added at the end
// wakes only the readers of the end.

import type { Key } from "../base/path.ts";
import { expectNode } from "../tree/copy-context.ts";
import { KeyList } from "../tree/key-index.ts";
import { cachedQuery } from "../tree/queries.ts";
import { ListState, type NodeState } from "../tree/state.ts";

function keyListOf(state: NodeState): KeyList {
  const kept = state.storesKeys() && state.keyList();
  return kept || cachedQuery(state, "keyList", () => new KeyList(state.keys()));
}

/** The key at a position in an object node, or `undefined` past the last. */
export function keyAt(node: object, index: number): string | undefined {
  const state = expectNode(node);
  const { keys } = keyListOf(state);
  if (index >= keys.length) state.trackMarker("shape");
  return keys[index] as string | undefined;
}

/** How many keys an object node has. */
export function keyCount(node: object): number {
  const state = expectNode(node);
  state.trackMarker("shape");
  return keyListOf(state).keys.length;
}

/** The index or the key that comes before one that a node has. */
export function keyBefore(state: NodeState, key: Key): Key | undefined {
  if (state instanceof ListState) return key === 0 ? undefined : (key as number) - 1;
  const list = keyListOf(state);
  return list.keys[list.indexOf(key) - 1];
}
