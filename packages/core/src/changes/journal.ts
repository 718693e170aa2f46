// The one record of changes. Transactions reverse it, and observers (patch listeners and histories)
// are handed their part of it when the outermost batch ends.

import { effect, signal, untracked } from "@preact/signals-core";
import { bump, track, withReversibleMarkers } from "../reactive/markers.ts";
import { attachJournal } from "../tree/oversight.ts";
import { linksTo } from "../tree/ownership.ts";
import { onRollback, rollbackSteps } from "../tree/recording.ts";
import { NodeState, ROOT } from "../tree/state.ts";
import { type Change, commit } from "../tree/write.ts";
import { noteKeyOrder, type RecordedChange, restoreSurroundings } from "./reversal.ts";

/** Looks at a change about to be made; what it returns is called once the change has been made. */
type Watcher = (recorded: RecordedChange) => (() => void) | undefined;

let recording: RecordedChange | undefined;
let isReversing = false;

/** Watchers are kept by their node, so that a dropped model takes its histories with it. */
function watchersOf(node: NodeState): Set<Watcher> | undefined {
  return node.extras?.observers as Set<Watcher> | undefined;
}

/** Everything above a node: owners, links, and the places that removed nodes came from. */
function above(start: NodeState): Set<NodeState> {
  const found = new Set([start]);
  for (const state of found) {
    if (state.ownership !== ROOT) found.add(state.parent!);
    for (const holder of linksTo(state)) found.add(holder);
  }
  return found;
}

function record(change: Change, apply: () => void): void {
  const { state } = change;
  const interested = [...above(state)].flatMap((node) => [...(watchersOf(node) ?? [])]);
  if (isReversing || (interested.length === 0 && !rollbackSteps)) {
    apply();
    return;
  }
  const recorded: RecordedChange = {
    change,
    moves: [],
    position: noteKeyOrder(change, rollbackSteps ? [rollbackSteps, ...interested] : interested),
    departure: state.departure?.(change),
  };
  const finishers = untracked(() => interested.map((watch) => watch(recorded)));
  recording = recorded;
  try {
    if (rollbackSteps) {
      const takeBack = withReversibleMarkers(apply);
      onRollback(() => takeBack(() => reverse(recorded)));
    } else {
      apply();
    }
  } finally {
    recording = undefined;
  }
  untracked(() => {
    for (const finish of finishers) finish?.();
  });
}

function moving(node: NodeState): void {
  recording?.moves.push({ node, parent: node.parent, key: node.key, ownership: node.ownership });
}

/** Takes a change back, past guards and unrecorded. */
function reverse(recorded: RecordedChange): void {
  const { kind, state, key, before, after } = recorded.change;
  const arrivals = before.flatMap((entry, i) =>
    entry instanceof NodeState ? [[state, kind === "splice" ? +key + i : key, entry] as const] : [],
  );
  isReversing = true;
  try {
    commit({ kind, state, key, before: after, after: before }, arrivals);
    restoreSurroundings(recorded);
  } finally {
    isReversing = false;
  }
}

const theJournal = { record, moving };

export function installJournal(): void {
  attachJournal(theJournal);
}

/** Collects an item for changes in and under a node, and hands them over batch by batch. */
export interface Observer {
  /** Hands over what has been collected, without waiting for the batch to end. */
  flush(): void;
  dispose(): void;
}

export function observe<Item>(
  node: NodeState,
  collect: (recorded: RecordedChange) => (() => Item) | undefined,
  deliver: (items: Item[]) => void,
): Observer {
  let pending: Item[] = [];
  const due = signal(0);

  const watch: Watcher = (recorded) => {
    const finish = collect(recorded);
    // Notified first, the effect runs last: what other listeners write joins the same change.
    if (finish) bump(due);
    return (
      finish &&
      (() => {
        pending.push(finish());
        onRollback(() => pending.pop());
      })
    );
  };

  function flush(): void {
    const items = pending;
    if (items.length === 0) return;
    pending = [];
    onRollback(() => {
      pending = [...items];
    });
    deliver(items);
  }

  const stopEffect = effect(() => {
    track(due);
    untracked(flush);
  });
  installJournal();
  const all = watchersOf(node) ?? new Set();
  node.more().observers = all.add(watch);
  return {
    flush,
    dispose() {
      if (!all.delete(watch)) return;
      pending = [];
      stopEffect();
      if (all.size === 0) node.more().observers = undefined;
    },
  };
}
