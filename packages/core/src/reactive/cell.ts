import type { Signal } from "@preact/signals-core";
import { FlockError, ruleFailure } from "../base/errors.ts";
import {
  DataSignal,
  DeepComputed,
  finishWith,
  hasFailed,
  heldResult,
  isBusy,
  markOutdated,
  notify,
  readerOf,
} from "./adapter.ts";
import { closeCycle, closeForeignCycle, isSignalCycle } from "./cycles.ts";
import { INTERRUPTED, isUnwinding, refreshAtAnyDepth, retryLater } from "./depth.ts";
import { bump, track } from "./markers.ts";

/** The cell whose function is on top of the call stack. */
export let running: Cell | undefined;
/** Unwatched readers check their sources only once some signal has been written. */
const anyWrite = /* @__PURE__ */ new DataSignal(0);

/**
 * A computed with the guarantees of a rule: it may stand at any depth, `Object.is` decides what a
 * change is, each error names a path, and a cycle is an error that heals.
 */
export abstract class Cell extends DeepComputed {
  /** Changes when the calculation is replaced. It is made only for those who ask. */
  declare private revision: Signal<number> | undefined;
  /** What the cell is a part of. */
  abstract readonly owner: object;

  constructor() {
    super(run);
    this.revision = undefined;
  }

  /** Whether it is the rule of a key, or works for one. Any other cell has only its node's path. */
  abstract hasKey(): boolean;
  /** Does the calculation, with none of the bookkeeping. */
  abstract evaluate(): unknown;
  /** Where the cell is, for an error, as a dependency. */
  abstract path(): string;

  /** The current result, as a dependency of whatever is running. */
  read(): unknown {
    if (isBusy(this)) throw closeCycle(this);
    try {
      const value = this.value;
      if (!isUnwinding) return value;
    } catch (error) {
      if (!isUnwinding) throw error;
    }
    if (readerOf(this) !== running) retryLater();
    throw INTERRUPTED;
  }

  refresh(): boolean {
    return refreshAtAnyDepth(this);
  }

  /** Depends on which calculation the cell has, and not on its result. */
  trackDefinition(): void {
    this.revision ??= new DataSignal(0, this.owner);
    track(this.revision);
  }

  /** Says that the calculation is another one now. Call it in a batch. */
  invalidate(): void {
    // A rule may build a model around its own node, and must not outdate itself by that.
    if (isBusy(this)) return;
    markOutdated(this);
    notify(this);
    bump(this.revision ?? anyWrite);
  }
}

/** Calls code that is no part of the running cell, and so may write. */
export function outsideCells(call: () => void): void {
  const outer = running;
  running = undefined;
  try {
    call();
  } finally {
    running = outer;
  }
}

function run(this: Cell): unknown {
  const outer = running;
  let result: unknown;
  let failed = false;
  running = this;
  try {
    if (!isUnwinding) result = this.evaluate();
  } catch (error) {
    failed = true;
    result = error instanceof FlockError || isUnwinding ? error : describe(this, error);
  } finally {
    running = outer;
  }
  // An interrupted cell keeps its old result, so that its readers hear only of a real change.
  return isUnwinding
    ? finishWith(this, heldResult(this), hasFailed(this))
    : finishWith(this, result, failed);
}

function describe(cell: Cell, error: unknown): FlockError {
  return isSignalCycle(error) ? closeForeignCycle(cell) : ruleFailure(error, cell.path());
}
