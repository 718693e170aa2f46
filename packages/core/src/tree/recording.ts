// How writes reach the journal, which is in `changes/` and is bundled only where it is used. A write
// is recorded in a transaction, or if a node above it has observers. Other models pay nothing.

import type { Oversight } from "./oversight.ts";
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

/** It is set while the program loads, or never. What a model does has no effect on it. */
export let oversight: Oversight | undefined;
export let journal: Journal | undefined;
/** The steps that would reverse the open transactions, oldest first. */
export let rollbackSteps: (() => void)[] | undefined;

export function setOversight(installed: Oversight): void {
  oversight = installed;
}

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
