// Decides when an async rule starts again. A run costs a request and shows as `pending`, so one that
// a transaction has replaced is kept until the transaction has ended, in case that is rolled back.

import { batch, type Signal } from "@preact/signals-core";
import { opaque } from "../base/plain.ts";
import { DataSignal, feeds, heldResult, sourcesOf } from "../reactive/adapter.ts";
import { atBatchEnd } from "../reactive/batch-end.ts";
import { running } from "../reactive/cell.ts";
import { bump, track } from "../reactive/markers.ts";
import { currentCell, currentPlace } from "../rules/derive.ts";
import { Router } from "../rules/router.ts";
import { onRollback } from "../tree/journal.ts";
import type { RuleCell } from "../tree/rule-cell.ts";
import { isRawTree } from "../tree/state.ts";
import { type AsyncState, Run, type RunOwner } from "./run.ts";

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

/** The launcher behind each state that has been read, and behind each cell that starts runs. */
export const launchers: WeakMap<object, Launcher<unknown>> = new WeakMap();

/** While an answer is being announced: the pending rules that it has reached. */
let reached: Router[] | undefined;

/** The runs of an async rule at one place. Make it while that rule is running. */
export class Launcher<T> implements RunOwner {
  readonly cell: RuleCell = currentCell();
  /**
   * Starting has a cell of its own, so that an answer does not start the rule again. A rule that is
   * pending stays so when it starts again. So in a chain, an answer need reach only the next rule.
   */
  private readonly starter: Router = new Router(
    () => this.launch(),
    currentPlace(),
    () => this.isPending && !this.spare && !!reached?.push(this.starter),
  );
  /** Changes when a run has its answer. */
  private readonly answers = new DataSignal(0);
  private latest: Launch<T> | undefined;
  /** The launch from before a transaction that has been rolled back. */
  private spare: Launch<T> | undefined;
  private shown: T | undefined;
  private readonly waiting: (() => void)[] = [];

  constructor(private readonly start: (signal: AbortSignal) => T | PromiseLike<T>) {
    launchers.set(this.starter.computed, this);
  }

  /** There is none while one is starting. */
  get run(): Run<T> | undefined {
    return this.latest?.run;
  }

  get isPending(): boolean {
    return this.run?.isPending === true;
  }

  state(): AsyncState<T> {
    this.starter.read();
    track(this.answers);
    const { state } = this.run!;
    if (state.status === "ready") this.shown = state.value;
    launchers.set(state, this);
    return state;
  }

  /** Resolves when the rule stops being pending, however often it starts again until then. */
  nextAnswer(): Promise<void> {
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  announce(): void {
    this.resolveWaiting();
    const starters: Router[] = [];
    try {
      batch(() => {
        reached = starters;
        bump(this.answers);
        reached = undefined;
      });
    } finally {
      // The effects have run, so it is known which of these rules are still wanted.
      batch(() => {
        for (const starter of starters)
          feeds(starter.computed) ? starter.route() : starter.broadcast();
      });
    }
  }

  outdate(): void {
    const { spare } = this;
    this.spare = undefined;
    batch(() => {
      this.retire(spare);
      this.starter.computed.invalidate();
    });
  }

  private resolveWaiting(): void {
    if (!this.isPending) for (const resolve of this.waiting.splice(0)) resolve();
  }

  private launch(): void {
    if (running !== currentCell()) {
      // An explanation wants only the reads, and must not disturb the real run.
      new Promise((resolve) => resolve(this.start(AbortSignal.abort()))).catch(() => {});
      return;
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
    this.latest ??= this.startRun(latest?.run.state);
    if (this.latest.run.state !== latest?.run.state) this.starter.affect(this.starter.computed);
    this.resolveWaiting();
  }

  private startRun(last: AsyncState<T> | undefined): Launch<T> {
    const isStillPending = last?.status === "pending" && last.value === this.shown;
    const pending = { status: "pending", value: this.shown, error: undefined } as const;
    const run = new Run(this.start, isStillPending ? last : Object.freeze(pending), this);
    const inputs = sourcesOf(this.starter.computed);
    return { run, inputs: new Map(inputs.map((it) => [it, heldResult(it)])) };
  }

  /** Aborts a run, unless it is back in use by then. Its abort listeners are free to write. */
  private retire(launch: Launch<T> | undefined): void {
    if (!launch) return;
    atBatchEnd(() => {
      if (launch !== this.latest && launch !== this.spare) launch.run.controller.abort();
    });
  }
}
