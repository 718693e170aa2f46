// Writing the old entries back restores a model's values. These restore the rest: the order of its
// keys, who owns its nodes, and where a fork follows its original.

import { bump } from "../reactive/markers.ts";
import type { RecordedChange } from "../tree/journal.ts";
import { link, own, owns, reattach, runFollowUps } from "../tree/ownership.ts";
import { topOf } from "../tree/place.ts";
import { LEAVING, NodeState, OWNED, ROOT } from "../tree/state.ts";
import { commit } from "../tree/write.ts";

/** Takes a change back for a rollback, past guards and handlers. */
export function reverse(recorded: RecordedChange): void {
  const { kind, state, key, before, after } = recorded.change;
  const arrivals = before.flatMap((entry, i) =>
    entry instanceof NodeState ? [[state, kind === "splice" ? +key + i : key, entry] as const] : [],
  );
  commit({ kind, state, key, before: after, after: before }, arrivals);
  restorePlaces(recorded);
}

/** Call after a change's old entries have been written back. */
export function restorePlaces({ moves, restoreOrder, divergence }: RecordedChange): void {
  restoreOrder?.();
  for (const { node, parent, key: oldKey, ownership } of moves.toReversed()) {
    if (ownership === ROOT && topOf(node).ownership !== ROOT) {
      node.parent = parent;
      node.ownership = ROOT;
      bump(node.extras?.owner);
      reattach(node, true);
    } else if (ownership === OWNED || ownership === LEAVING) {
      const key = parent!.peek(oldKey!) === node ? oldKey : parent!.keysOf(node)[0];
      if (key === undefined || (owns(parent!, node) && parent!.keyOf(node) === key)) continue;
      if (node.ownership === OWNED) link(node.parent!, node);
      own(parent!, key, node);
    }
  }
  divergence?.afterUndo();
  runFollowUps();
}
