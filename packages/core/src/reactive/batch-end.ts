// When a batch ends, signals-core runs its effects in rounds: those that the batch has set off, the
// latest first, then those that these have set off, and so on. An effect of our own can join in.

import { effect, signal, untracked } from "@preact/signals-core";
import { writeCount } from "./adapter.ts";
import { outsideCells } from "./cell.ts";
import { bump, track } from "./markers.ts";

/** Calls `task` when the batch ends, before the effects set off so far. With no batch, that is now. */
export function atBatchEnd(task: () => void): void {
  const due = signal(0);
  const stop = effect(() => {
    track(due);
    if (due.peek() === 0) return;
    stop();
    outsideCells(() => untracked(task));
  });
  bump(due);
}

/** Call from an effect. Calls `task` once the effects have stopped setting each other off. */
export function afterEffects(task: () => void, quietRounds = 0): void {
  // Our turn may be the last of one round and the first of the next, so one quiet spell is not enough.
  if (quietRounds === 2) {
    task();
    return;
  }
  atBatchEnd(() => afterEffects(task, writeCount() === count ? quietRounds + 1 : 0));
  const count = writeCount();
}
