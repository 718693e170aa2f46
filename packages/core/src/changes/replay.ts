// Undo and redo write one side of a change over the other, as a user would, so that guards have their say.

import { Adopted, Constant } from "../tree/boxes.ts";
import { definitionOf, sameEntry } from "../tree/entry.ts";
import { type Change, ListState } from "../tree/state.ts";
import { ABSENT, type Entry } from "../tree/storage.ts";
import { assign, reassign, splice } from "../tree/write.ts";

/** The entries on either side of a change to an array. */
export type Neighbours = readonly [left: Entry, right: Entry];

/** Call before the change is made. */
export function neighboursOf({ state, key, before }: Change): Neighbours | undefined {
  if (!(state instanceof ListState)) return undefined;
  const at = (index: number): Entry =>
    index >= 0 && index < state.peekSize() ? state.peek(index) : ABSENT;
  return [at(+key - 1), at(+key + before.length)];
}

export function rewrite(
  { kind, state, key }: Change,
  from: readonly Entry[],
  to: readonly Entry[],
): void {
  if (kind === "signal") {
    if (state.peek(key) instanceof Adopted)
      assign(state, key, Object(to[0]) === to[0] ? new Constant(to[0]) : to[0]);
    return;
  }
  // The list under a fork may have shrunk since.
  const size = state instanceof ListState ? state.peekSize() : Infinity;
  if (kind === "splice") {
    const values = new Array(to.length);
    to.forEach((entry, i) => {
      if (entry !== ABSENT) values[i] = definitionOf(entry);
    });
    const start = Math.min(+key, size);
    splice(state as ListState, start, Math.min(from.length, size - start), values);
  } else if (typeof key === "string" || key < size || state.followsLength?.()) {
    // An index that a fork has written shows again when the original's list grows back.
    reassign(state, key, definitionOf(to[0]));
  }
}

/** The index of an entry that is nearest to where it is expected and is not taken, or -1. */
function nearest(list: ListState, entry: Entry, expected: number, taken?: Set<number>): number {
  const size = list.peekSize();
  for (let distance = 0; distance <= Math.max(expected, size); distance++) {
    for (const index of [expected + distance, expected - distance]) {
      if (index >= 0 && index < size && !taken?.has(index) && sameEntry(list.peek(index), entry))
        return index;
    }
  }
  return -1;
}

/**
 * Like `rewrite`, for an array that has also had changes which the history did not record. The
 * recorded index may be wrong by now, so items are found by what they are. Items that came
 * unrecorded stay, and those that went unrecorded do not come back by a move.
 */
export function rewriteShifted(
  change: Change,
  from: readonly Entry[],
  to: readonly Entry[],
  [left, right]: Neighbours,
): void {
  const list = change.state as ListState;
  const start = +change.key;
  const taken = new Set<number>();
  const wanted = [...to];
  let expected = start;
  for (const entry of from) {
    const index = nearest(list, entry, expected, taken);
    if (index >= 0) {
      taken.add(index);
      expected = index + 1;
    } else {
      const gone = wanted.findIndex((it) => sameEntry(it, entry));
      if (gone >= 0) wanted.splice(gone, 1);
    }
  }
  const places = [...taken].sort((a, b) => a - b);
  if (change.kind !== "splice") {
    if (places.length > 0) rewrite({ ...change, key: places[0]! }, from, to);
    return;
  }
  function gap(): number {
    const after = left === ABSENT ? -1 : nearest(list, left, start - 1);
    if (after >= 0) return after + 1;
    const before = right === ABSENT ? -1 : nearest(list, right, start);
    return before >= 0 ? before : Math.min(start, list.peekSize());
  }
  // The wanted items take the places of the old ones, around whatever has come between those.
  const first = places[0] ?? gap();
  const [present, result]: [Entry[], Entry[]] = [[], []];
  let next = 0;
  for (let index = first; index <= (places.at(-1) ?? -1); index++) {
    present.push(list.peek(index));
    if (!taken.has(index)) result.push(list.peek(index));
    else if (next < wanted.length) result.push(wanted[next++]);
  }
  rewrite({ ...change, key: first }, present, result.concat(wanted.slice(next)));
}
