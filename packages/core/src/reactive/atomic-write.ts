// A write notifies all that is downstream before anything runs. While it is being made, nobody can read.
// So a cell with many readers may hold its notification back, and pass it only to those concerned.

import { batch } from "@preact/signals-core";
import { atBatchEnd } from "./batch-end.ts";

/** A cell that is holding a notification back. */
export interface HeldNotification {
  /** Runs the cell, and notifies the readers that its changes concern. */
  route(): void;
  /** Called instead if the write was part of a batch. It must notify now, and run no rule for that. */
  releaseInBatch(): void;
}

const held: HeldNotification[] = [];
let mayHold = false;

/** Whether a notification that arrives now may be held back. */
export function canHold(): boolean {
  return mayHold;
}

export function hold(notification: HeldNotification): void {
  held.push(notification);
}

function routeAll(): void {
  // One cell's readers may lead to another that holds.
  whileHolding(() => {
    while (held.length > 0) held.pop()!.route();
  });
}

function releaseAll(): void {
  while (held.length > 0) held.pop()!.releaseInBatch();
}

function whileHolding(write: () => void): void {
  mayHold = true;
  try {
    write();
  } finally {
    mayHold = false;
  }
}

/** Makes a write as one batch. `write` must call none of the user's code. */
export function atomicWrite(write: () => void): void {
  try {
    batch(() => {
      whileHolding(write);
      if (held.length > 0) atBatchEnd(routeAll);
    });
  } finally {
    // The batch has not ended, so it is part of an outer one.
    if (held.length > 0) batch(releaseAll);
  }
}
