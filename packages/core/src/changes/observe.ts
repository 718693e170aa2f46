import { effect, signal, untracked } from "@preact/signals-core";
import { bump, track } from "../reactive/markers.ts";
import { addObserver, type Observer, onRollback, type RecordedChange } from "../tree/journal.ts";
import type { NodeState } from "../tree/state.ts";

export interface Observation {
  /** Hands over what has been collected, without waiting for the batch to end. */
  flush(): void;
  dispose(): void;
}

/** Collects an item for each change in and under a node, and hands them over when the batch ends. */
export function observe<Item>(
  node: NodeState,
  collect: (recorded: RecordedChange) => (() => Item) | undefined,
  deliver: (items: Item[]) => void,
): Observation {
  let pending: Item[] = [];
  const due = signal(0);

  const observer: Observer = (recorded) => {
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
  const stopObserving = addObserver(node, observer);
  return {
    flush,
    dispose() {
      stopObserving();
      pending = [];
      stopEffect();
    },
  };
}
