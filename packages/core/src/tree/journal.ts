// The one record of changes. A transaction keeps it in order to roll back, and observers (histories and
// patch listeners) see what happens in and under their node. Any other write is not recorded.

import { untracked } from "@preact/signals-core";
import { linksTo, type Move, recordMoves } from "./ownership.ts";
import { type Change, type Divergence, type NodeState, ROOT } from "./state.ts";
import { ABSENT } from "./storage.ts";

/** A change, with all that it takes to leave no trace of it. */
export interface RecordedChange {
  readonly change: Change;
  readonly moves: Move[];
  /** Puts a deleted key back in its place among its object's keys. */
  readonly restoreOrder: (() => void) | undefined;
  readonly divergence: Divergence | undefined;
}

/** Looks at a change about to be made. What it returns is called once the change has been made. */
export type Observer = (recorded: RecordedChange) => (() => void) | undefined;

export interface Transaction {
  /** What would take the transaction back, oldest first. Nested transactions share it. */
  readonly rollbackSteps: (() => void)[];
  /** Calls `apply`, which makes the change, and adds the step that takes it back. */
  record(recorded: RecordedChange, apply: () => void): void;
}

export let openTransaction: Transaction | undefined;
/** Observers do not see a rollback, since they are not told of what it takes back. */
let isRollingBack = false;
/** Until some node has an observer, no write needs to look for one. */
let mayBeObserved = false;

export function setOpenTransaction(transaction: Transaction | undefined, rollsBack = false): void {
  openTransaction = transaction;
  isRollingBack = rollsBack;
}

/** Registers how to take back a step of one's own, should the enclosing transaction fail. */
export function onRollback(undo: () => void): void {
  openTransaction?.rollbackSteps.push(undo);
}

/** A node keeps its observers, so that a dropped model takes them along. Returns how to remove it. */
export function addObserver(node: NodeState, observer: Observer): () => void {
  const extras = node.ensureExtras();
  extras.observers = (extras.observers ?? new Set()).add(observer);
  mayBeObserved = true;
  return () => {
    if (extras.observers?.delete(observer) && extras.observers.size === 0)
      extras.observers = undefined;
  };
}

/** Whether a change to a node may have to be recorded. Following links is left to `record`. */
export function isRecorded(state: NodeState): boolean {
  if (openTransaction) return true;
  if (!mayBeObserved || isRollingBack) return false;
  for (let at: NodeState | undefined = state; at; at = at.parent) {
    if (at.extras?.observers || at.extras?.links?.size) return true;
  }
  return false;
}

/** The observers of all that is above a node: owners, links, and the places that removed nodes left. */
function observersOf(start: NodeState): Observer[] {
  const above = new Set([start]);
  for (const state of above) {
    if (state.ownership !== ROOT) above.add(state.parent!);
    for (const holder of linksTo(state)) above.add(holder);
  }
  return [...above].flatMap((state) => [...(state.extras?.observers ?? [])] as Observer[]);
}

/** Calls `apply`, which makes the change, and records it for the transaction and the observers. */
export function record(change: Change, apply: () => void): void {
  const { kind, state, key, before, after } = change;
  const observers = observersOf(state);
  if (observers.length === 0 && !openTransaction) {
    apply();
    return;
  }
  const deletes = kind === "set" && before[0] !== ABSENT && after[0] === ABSENT;
  const recorded: RecordedChange = {
    change,
    moves: [],
    restoreOrder: deletes && state.storesKeys() ? state.keepPlaceOf(key) : undefined,
    divergence: state.divergence?.(change),
  };
  const finishers = untracked(() => observers.map((observe) => observe(recorded)));
  const applyNotingMoves = (): void => recordMoves(recorded.moves, apply);
  if (openTransaction) openTransaction.record(recorded, applyNotingMoves);
  else applyNotingMoves();
  untracked(() => {
    for (const finish of finishers) finish?.();
  });
}
