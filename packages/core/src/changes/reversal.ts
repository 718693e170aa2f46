// Writing the old entries back restores a model's values. These restore the rest: the order of its
// keys, who owns its nodes, and where a fork follows its original.

import type { Key } from "../base/path.ts";
import { bump } from "../reactive/markers.ts";
import { ABSENT } from "../tree/entry.ts";
import { ObjectState } from "../tree/object-state.ts";
import { type Directory, findIn, link, own, owns, welcome } from "../tree/ownership.ts";
import { topOf } from "../tree/place.ts";
import type { Departure } from "../tree/recording.ts";
import { oversight } from "../tree/recording.ts";
import { LEAVING, type NodeState, OWNED, type Ownership, ROOT } from "../tree/state.ts";
import type { Change } from "../tree/write.ts";

/** A change, with all that it takes to leave no trace of it. */
export interface RecordedChange {
  readonly change: Change;
  /** The nodes that got another owner, each as it stood before. */
  readonly moves: {
    node: NodeState;
    parent: NodeState | undefined;
    key: Key | undefined;
    ownership: Ownership;
  }[];
  /** Where a deleted key stood among its object's keys. */
  readonly position: number | undefined;
  readonly departure: Departure | undefined;
}

/** Rising numbers for the keys of an object that has lost one, so that a delete stays cheap. */
interface KeyOrder {
  readonly positions: Map<Key, number>;
  /** The observers and the transaction that saw the last change. Once all are gone, some go unseen. */
  readonly witnesses: WeakSet<object>;
}

const keyOrders = new WeakMap<NodeState, KeyOrder>();
let nextPosition = 0;
const disordered = new Set<ObjectState>();

/** Keeps positions up with a change about to be made, and gives that of the key it deletes. */
export function noteKeyOrder(change: Change, witnesses: readonly object[]): number | undefined {
  const { kind, state, key, before, after } = change;
  if (kind !== "set" || !(state instanceof ObjectState)) return undefined;
  if (before[0] !== ABSENT && after[0] !== ABSENT) return undefined;
  const known = keyOrders.get(state);
  let positions = witnesses.some((it) => known?.witnesses.has(it)) ? known!.positions : undefined;
  if (after[0] === ABSENT) {
    positions ??= new Map(Object.keys(state.slots).map((it) => [it, nextPosition++]));
  }
  if (!positions) return undefined;
  keyOrders.set(state, { positions, witnesses: new WeakSet(witnesses) });
  const position = positions.get(key);
  if (after[0] === ABSENT) positions.delete(key);
  else positions.set(key, nextPosition++);
  return position;
}

/** Sorts the objects that have had keys put back. One sort serves a whole undo or rollback. */
export function restoreKeyOrder(): void {
  for (const state of disordered) {
    const positionOf = (key: Key): number =>
      keyOrders.get(state)?.positions.get(key) ?? nextPosition;
    const slots = Object.entries(state.slots);
    for (const [key, slot] of slots.sort(([a], [b]) => positionOf(a) - positionOf(b))) {
      delete state.slots[key];
      state.slots[key] = slot;
    }
    bump(state.extras?.shape);
    bump(state.extras?.content);
  }
  disordered.clear();
}

/** Call after a change's old entries have been written back. */
export function restoreSurroundings({ change, moves, position, departure }: RecordedChange): void {
  if (position !== undefined) {
    keyOrders.get(change.state)?.positions.set(change.key, position);
    disordered.add(change.state as ObjectState);
  }
  const directory: Directory = new Map();
  for (const { node, parent, key: oldKey, ownership } of moves.toReversed()) {
    if (ownership === ROOT && topOf(node).ownership !== ROOT) {
      node.parent = parent;
      node.ownership = ROOT;
      bump(node.extras?.owner);
      welcome(node, true);
    } else if (ownership === OWNED || ownership === LEAVING) {
      const key = parent!.peek(oldKey!) === node ? oldKey : findIn(parent!, node, directory);
      if (key === undefined || (owns(parent!, node) && parent!.keyOf(node) === key)) continue;
      if (node.ownership === OWNED) link(node.parent!, node);
      own(parent!, key, node);
    }
  }
  departure?.afterUndo();
  oversight?.runFollowUps();
}
