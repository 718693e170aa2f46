import { type Signal, signal } from "@preact/signals-core";
import { FlockError, ruleFailure } from "../base/errors.ts";
import { pathOf } from "../tree/place.ts";
import type { RuleCell } from "../tree/rule-cell.ts";

/** What an async rule reads as. While pending, `value` is the last one that was ready. */
export type AsyncState<T> =
  | { readonly status: "pending"; readonly value: T | undefined; readonly error: undefined }
  | { readonly status: "ready"; readonly value: T; readonly error: undefined }
  | { readonly status: "failed"; readonly value: undefined; readonly error: FlockError };

/** The run that each state came from. */
export const runs: WeakMap<object, Run<unknown>> = new WeakMap();
/** The errors with which `ready` stops a rule, each with the run that it waits for. */
export const waits: WeakMap<object, Run<unknown> | undefined> = new WeakMap();
export let runsStarted = 0;

/** One call of an async rule's function. */
export class Run<T> {
  readonly controller: AbortController = new AbortController();
  readonly state: Signal<AsyncState<T>>;
  /** Resolves when the run has ended or been aborted. */
  readonly over: Promise<unknown>;
  readonly number: number = ++runsStarted;

  constructor(
    start: (signal: AbortSignal) => T | PromiseLike<T>,
    last: T | undefined,
    readonly cell: RuleCell,
    /** Makes the rule start again when it is next read, or at once if it is watched. */
    readonly outdate: () => void,
  ) {
    const { signal: aborted } = this.controller;
    this.state = signal(this.own({ status: "pending", value: last, error: undefined }));
    const describe = (error: unknown): FlockError =>
      error instanceof FlockError ? error : ruleFailure(error, pathOf(cell.owner, cell));
    const ended = new Promise<T>((resolve) => resolve(start(aborted))).then(
      (value) => this.end({ status: "ready", value, error: undefined }),
      (error) =>
        waits.has(error)
          ? this.waitFor(waits.get(error))
          : this.end({ status: "failed", value: undefined, error: describe(error) }),
    );
    this.over = Promise.race([
      ended,
      new Promise((resolve) => aborted.addEventListener("abort", resolve)),
    ]);
  }

  get isPending(): boolean {
    return this.state.peek().status === "pending" && !this.controller.signal.aborted;
  }

  private own(state: AsyncState<T>): AsyncState<T> {
    runs.set(state, this);
    return Object.freeze(state);
  }

  private end(state: AsyncState<T>): void {
    this.ifPending(() => {
      this.state.value = this.own(state);
    });
  }

  /** A run that `ready` has stopped gives no answer. It lasts until the next one aborts it. */
  private waitFor(other: Run<unknown> | undefined): Promise<never> {
    // If the other rule was read after an `await`, nothing else would start this one again.
    other?.over.then(() => this.ifPending(this.outdate));
    return new Promise(() => {});
  }

  private ifPending(write: () => void): void {
    try {
      if (this.isPending) write();
    } catch (error) {
      // A listener threw, and there is no writer to tell.
      console.error(error);
    }
  }
}
