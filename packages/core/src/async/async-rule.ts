import { Computed, effect, type Signal, signal, untracked } from "@preact/signals-core";
import { FlockError, fail, ruleFailure } from "../base/errors.ts";
import { heldResult, sourcesOf } from "../reactive/adapter.ts";
import { running } from "../reactive/cell.ts";
import { currentCell, derive, statefulRule } from "../rules/derive.ts";
import { rootNodeOf } from "../rules/scope.ts";
import { snapshotOf } from "../snapshots/snapshot.ts";
import { pathOf } from "../tree/place.ts";
import type { RuleCell } from "../tree/rule-cell.ts";
import { expectNode } from "../tree/state.ts";
import type { ReadyRule } from "../tree/types.ts";

/** What an async rule reads as. While pending, `value` is the last one that was ready. */
export type AsyncState<T> =
  | { readonly status: "pending"; readonly value: T | undefined; readonly error: undefined }
  | { readonly status: "ready"; readonly value: T; readonly error: undefined }
  | { readonly status: "failed"; readonly value: undefined; readonly error: FlockError };

/** One call of an async rule's function. */
class Run<T> {
  readonly controller = new AbortController();
  readonly state: Signal<AsyncState<T>>;
  /** Resolves when the run has ended or been aborted. */
  readonly over: Promise<unknown>;

  constructor(
    start: (signal: AbortSignal) => T | PromiseLike<T>,
    last: T | undefined,
    cell: RuleCell,
  ) {
    const { signal: aborted } = this.controller;
    this.state = signal(Object.freeze({ status: "pending", value: last, error: undefined }));
    const describe = (error: unknown): FlockError =>
      error instanceof FlockError ? error : ruleFailure(error, pathOf(cell.owner, cell));
    const ended = new Promise<T>((resolve) => resolve(start(aborted))).then(
      (value) => this.end({ status: "ready", value, error: undefined }),
      (error) => this.end({ status: "failed", value: undefined, error: describe(error) }),
    );
    this.over = Promise.race([
      ended,
      new Promise((resolve) => aborted.addEventListener("abort", resolve)),
    ]);
  }

  get isPending(): boolean {
    return this.state.peek().status === "pending" && !this.controller.signal.aborted;
  }

  private end(state: AsyncState<T>): void {
    try {
      if (this.isPending) this.state.value = Object.freeze(state);
    } catch (error) {
      // A listener threw, and there is no writer to tell.
      console.error(error);
    }
  }
}

/**
 * A rule whose value takes time. It starts when first read, and again when something that it read
 * before its first `await` has changed; the older run is then aborted and its answer ignored.
 *
 * @example
 * const model = flock({ n: 2, twice: asyncRule(async (self: { n: number }) => self.n * 2) });
 * model.twice.status; // => "pending"
 * await settled(model);
 * model.twice.value; // => 4
 */
export function asyncRule<T, Self = object, Root = object>(
  calculate: (
    this: Self,
    self: Self,
    root: Root,
    context: { signal: AbortSignal },
  ) => T | PromiseLike<T>,
): ReadyRule<AsyncState<T>> {
  if (typeof calculate !== "function") fail("bad-argument", "", "asyncRule() needs a function.");
  return statefulRule((self) => {
    const cell = currentCell();
    let latest: Run<T> | undefined;
    let shown: T | undefined;
    const start = (aborted: AbortSignal): T | PromiseLike<T> =>
      calculate.call(self as Self, self as Self, rootNodeOf(self) as Root, { signal: aborted });

    // Starting has a cell of its own, so that an answer does not start the rule again.
    const launcher = derive(() => {
      const isStandIn = running !== currentCell();
      if (isStandIn) {
        // An explanation wants only the reads, and must not disturb the real run.
        new Promise((resolve) => resolve(start(AbortSignal.abort()))).catch(() => {});
      } else {
        untracked(() => latest?.controller.abort());
        latest = new Run(start, shown, cell);
      }
      return latest!;
    });

    return () => {
      const state = launcher.read().state.value;
      if (state.status === "ready") shown = state.value;
      return state;
    };
  });
}

function pendingRuns(first: RuleCell): Promise<unknown>[] {
  const upstream = new Set<Computed>([first]);
  const pending = [];
  for (const computed of upstream) {
    const result = heldResult(computed);
    if (result instanceof Run && result.isPending) pending.push(result.over);
    for (const source of sourcesOf(computed)) if (source instanceof Computed) upstream.add(source);
  }
  return pending;
}

/**
 * Starts every async rule that a node holds or depends on, and resolves once none is pending.
 * A failed rule is settled too.
 *
 * @example
 * const model = flock({ answer: asyncRule(async () => 42) });
 * await settled(model);
 * model.answer.status; // => "ready"
 */
export async function settled(node: object): Promise<void> {
  const state = expectNode(node);
  // Watched, a rule starts again as soon as its input changes, so no stale run is waited for.
  let wake: (() => void) | undefined;
  const stop = effect(() => {
    wake?.();
    try {
      snapshotOf(state, true);
    } catch {}
  });
  try {
    for (;;) {
      const pending = pendingRuns(state.extras!.snapshotWithErrors!);
      if (pending.length === 0) return;
      await Promise.race([
        Promise.all(pending),
        new Promise<void>((resolve) => {
          wake = resolve;
        }),
      ]);
    }
  } finally {
    stop();
  }
}
