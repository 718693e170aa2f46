// The model as it was when a write began, which is what the written value is compared with.

import type { Key } from "../base/path.ts";
import { hasFailed, heldResult } from "../reactive/adapter.ts";
import { freezeValue, snapshotOf } from "../snapshots/snapshot.ts";
import { NodeState } from "../tree/state.ts";
import { ABSENT } from "../tree/storage.ts";
import { noteResult, takesValues } from "./past-results.ts";

/** A rule's result as a snapshot would show it, or `ABSENT` if the rule fails. */
export function resultAt(state: NodeState, key: Key): unknown {
  try {
    return freezeValue(state.read(key), undefined, false);
  } catch {
    return ABSENT;
  }
}

export class Before {
  /** For each node that has no snapshot, the keys whose rules fail. */
  private readonly failures = new Map<NodeState, Set<Key>>();

  constructor(top: NodeState) {
    this.look(top);
  }

  fails(state: NodeState, key: Key): boolean {
    return this.failures.get(state)?.has(key) === true;
  }

  /** The snapshot of a node, if it had one. It is not brought up to date. */
  snapshot(state: NodeState): unknown {
    const cell = state.extras?.snapshot;
    return cell && !hasFailed(cell) ? heldResult(cell) : ABSENT;
  }

  /** Taking a snapshot notes the present results. Where that fails, they are noted one by one. */
  private look(state: NodeState): void {
    if (this.failures.has(state)) return;
    try {
      snapshotOf(state, false);
      return;
    } catch {}
    const failing = new Set<Key>();
    this.failures.set(state, failing);
    for (const key of state.keys()) {
      const entry = state.peek(key);
      if (entry instanceof NodeState && !entry.isView) this.look(entry);
      if (!takesValues(entry)) continue;
      const result = resultAt(state, key);
      if (result === ABSENT) failing.add(key);
      else noteResult(state, key, result);
    }
  }
}
