// Decides when an async rule starts again. A run costs a request and shows as `pending`, so one that
// a transaction has replaced is kept until the transaction has ended, in case that is rolled back.

import { batch, type Signal } from "@preact/signals-core";
import { opaque } from "../base/plain.ts";
import { heldResult, sourcesOf } from "../reactive/adapter.ts";
import { atBatchEnd } from "../reactive/batch-end.ts";
import { running } from "../reactive/cell.ts";
import { currentCell, derive } from "../rules/derive.ts";
import { onRollback } from "../tree/recording.ts";
import type { RuleCell } from "../tree/rule-cell.ts";
import { isRawTree } from "../tree/state.ts";
import { type AsyncState, Run } from "./run.ts";

/** Results that are deeper than this, or that hold themselves, count as different. */
const MOST_LEVELS = 16;

/** A run, with the signals that it read before its first `await` and the values that they had. */
interface Launch<T> {
  readonly run: Run<T>;
  readonly inputs: Map<Signal, unknown>;
}

/** A rule that has run again may give a new object or array with the same in it. */
function areAlike(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (!isRawTree(a) || !isRawTree(b) || opaque.has(a) || opaque.has(b)) return false;
  if (a.length !== b.length || depth > MOST_LEVELS) return false;
  const [keys, others] = [Object.keys(a), Object.keys(b)];
  return (
    keys.length === others.length &&
    keys.every((key, i) => key === others[i] && areAlike(a[key], b[key], depth + 1))
  );
}

/** Reads the inputs in their order, up to the first that differs, as the rule itself would. */
function areUnchanged(inputs: Map<Signal, unknown>): boolean {
  for (const [source, value] of inputs) {
    try {
      source.value;
    } catch {}
    if (!areAlike(heldResult(source), value)) return false;
  }
  return true;
}

/** The runs of an async rule at one place. Make it while that rule is running. */
export class Launcher<T> {
  private readonly ruleCell = currentCell();
  /** Starting has a cell of its own, so that an answer does not start the rule again. */
  private readonly starter = derive(() => this.launch()) as unknown as RuleCell;
  private latest: Launch<T> | undefined;
  /** The launch from before a transaction that has been rolled back. */
  private spare: Launch<T> | undefined;
  private shown: T | undefined;

  constructor(private readonly start: (signal: AbortSignal) => T | PromiseLike<T>) {}

  state(): AsyncState<T> {
    const state = (this.starter.read() as Run<T>).state.value;
    if (state.status === "ready") this.shown = state.value;
    return state;
  }

  private launch(): Run<T> {
    if (running !== currentCell()) {
      // An explanation wants only the reads, and must not disturb the real run.
      new Promise((resolve) => resolve(this.start(AbortSignal.abort()))).catch(() => {});
      return this.latest!.run;
    }
    const { latest, spare } = this;
    const resumed = spare && areUnchanged(spare.inputs) ? spare : undefined;
    [this.latest, this.spare] = [resumed, undefined];
    onRollback(() => {
      this.retire(this.spare);
      this.spare = spare ?? latest;
    });
    this.retire(latest);
    this.retire(spare);
    this.latest ??= this.startRun();
    return this.latest.run;
  }

  private startRun(): Launch<T> {
    const run = new Run(this.start, this.shown, this.ruleCell, () => this.outdate());
    return { run, inputs: new Map(sourcesOf(this.starter).map((it) => [it, heldResult(it)])) };
  }

  /** Aborts a run, unless it is back in use by then. Its abort listeners are free to write. */
  private retire(launch: Launch<T> | undefined): void {
    if (!launch) return;
    atBatchEnd(() => {
      if (launch !== this.latest && launch !== this.spare) launch.run.controller.abort();
    });
  }

  private outdate(): void {
    const { spare } = this;
    this.spare = undefined;
    batch(() => {
      this.retire(spare);
      this.starter.invalidate();
    });
  }
}
