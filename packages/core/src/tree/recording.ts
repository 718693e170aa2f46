// How writes reach the journal, which is in `changes/` and is bundled only where it is used. A write
// is recorded in a transaction, or if a node above it has observers. Other models pay nothing.

import type { NodeState } from "./state.ts";
import type { Change } from "./write.ts";

export interface Journal {
  /** Calls `apply`, which makes the change. */
  record(change: Change, apply: () => void): void;
  /** The change being made is about to give a node another owner. */
  moving(node: NodeState): void;
}

/** Undoing a fork's write takes more than the old entries: the fork must follow its original again. */
export interface Departure {
  afterUndo(): void;
  /** Makes up for what the fork has taken over from its original since the undo. */
  beforeRedo?(): void;
}

export let journal: Journal | undefined;
/** The steps that would reverse the open transactions, oldest first. */
export let rollbackSteps: (() => void)[] | undefined;

export function setJournal(installed: Journal): void {
  journal = installed;
}

export function setRollbackSteps(steps: typeof rollbackSteps): void {
  rollbackSteps = steps;
}

/** Registers how to take back a step of one's own, should the enclosing transaction fail. */
export function onRollback(undo: () => void): void {
  rollbackSteps?.push(undo);
}

/** Whether a guard, the journal or a router may have to see a write to a node. */
export function isOverseen(state: NodeState): boolean {
  for (let at: NodeState | undefined = state; at !== undefined; at = at.parent) {
    const { extras } = at;
    if (
      extras &&
      (extras.guard || extras.observers || extras.aroundWrite || (journal && extras.links?.size))
    )
      return true;
  }
  return rollbackSteps !== undefined;
}
