import { FlockError, ruleFailure } from "../base/errors.ts";
import { pathOf } from "../tree/place.ts";
import type { RuleCell } from "../tree/rule-cell.ts";

/** What an async rule reads as. While pending, `value` is the last one that was ready. */
export type AsyncState<T> =
  | { readonly status: "pending"; readonly value: T | undefined; readonly error: undefined }
  | { readonly status: "ready"; readonly value: T; readonly error: undefined }
  | { readonly status: "failed"; readonly value: undefined; readonly error: FlockError };

/** The errors with which `ready` stops a rule, each with a promise for the answer that it waits for. */
export const waits: WeakMap<object, Promise<void> | undefined> = new WeakMap();
/** The answer that has taken the place of each pending state. */
export const outcomes: WeakMap<object, AsyncState<unknown>> = new WeakMap();
export let runsStarted = 0;

/** The async rule that a run belongs to. */
export interface RunOwner {
  readonly cell: RuleCell;
  /** Told that a run has its answer. */
  announce(): void;
  /** Makes the rule start again when it is next read, or at once if it is watched. */
  outdate(): void;
}

/** One call of an async rule's function. */
export class Run<T> {
  readonly controller: AbortController = new AbortController();
  readonly number: number = ++runsStarted;

  constructor(
    start: (signal: AbortSignal) => T | PromiseLike<T>,
    public state: AsyncState<T>,
    private readonly owner: RunOwner,
  ) {
    const { cell } = owner;
    const describe = (error: unknown): FlockError =>
      error instanceof FlockError ? error : ruleFailure(error, pathOf(cell.owner, cell));
    new Promise<T>((resolve) => resolve(start(this.controller.signal))).then(
      (value) => this.end({ status: "ready", value, error: undefined }),
      (error) => {
        if (!waits.has(error))
          this.end({ status: "failed", value: undefined, error: describe(error) });
        // If the other rule was read after an `await`, nothing else would start this one again.
        else waits.get(error)?.then(() => this.ifPending(() => owner.outdate()));
      },
    );
  }

  get isPending(): boolean {
    return this.state.status === "pending" && !this.controller.signal.aborted;
  }

  private end(state: AsyncState<T>): void {
    this.ifPending(() => {
      outcomes.set(this.state, state);
      this.state = Object.freeze(state);
      this.owner.announce();
    });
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
