// A tool names a place by a node and a slot. That is the key itself, except in a live map or set.

import type { Key } from "../base/path.ts";
import { expectNode } from "../tree/copy-context.ts";
import { collectionOf } from "../tree/kinds.ts";
import { ListState } from "../tree/state.ts";
import { assign } from "../tree/write.ts";

export function slotFor(node: object, key: unknown): Key {
  const state = expectNode(node);
  return collectionOf(state)?.slotFor(state, key) ?? (key as Key);
}

/** The value in a slot, or `ABSENT`. */
export function readSlot(node: object, slot: Key): unknown {
  const state = expectNode(node);
  return state instanceof ListState && slot === "length" ? state.size() : state.read(slot);
}

export function writeSlot(node: object, slot: Key, value: unknown): void {
  assign(expectNode(node), slot, value);
}
