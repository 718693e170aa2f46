import { computed, signal } from "@preact/signals-core";
import { fail } from "../base/errors.ts";
import type { Path } from "../base/path.ts";
import { afterEffects, atBatchEnd } from "../reactive/batch-end.ts";
import type { Constant } from "../tree/boxes.ts";
import { expectNode } from "../tree/copy-context.ts";
import { constant } from "../tree/entry.ts";
import { flock } from "../tree/flock.ts";
import type { KeyHandler } from "../tree/interceptors.ts";
import { onRollback, openTransaction, type RecordedChange } from "../tree/journal.ts";
import { HANDLER } from "../tree/marks.ts";
import type { NodeState } from "../tree/state.ts";
import { ABSENT } from "../tree/storage.ts";
import { observe } from "./observe.ts";
import { insidePaths } from "./places.ts";
import { type Neighbours, neighboursOf, rewrite, rewriteShifted } from "./replay.ts";
import { restorePlaces } from "./reversal.ts";
import { isThenable, transaction } from "./transaction.ts";

/** Undo and redo for a node. It is a model itself, so its two flags can be watched like any key. */
export interface History {
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** Takes back the last change, and says whether there was one. */
  undo(): boolean;
  /** Makes the last undone change again, and says whether there was one. */
  redo(): boolean;
  /** Starts one step that lasts, across any `await`, until the returned function is called. */
  group(): () => void;
  /** Calls a function without recording its writes, and returns its result. It cannot be async. */
  ignore<T>(write: () => T): T;
  /** Stops recording, and forgets every change. */
  dispose(): void;
}

/** Options of {@link createHistory}. */
export interface HistoryOptions {
  /** How many changes can be undone. By default, all. */
  limit?: number | undefined;
  /** Joins writes to one key that each come within this many milliseconds of the last. */
  mergeWithin?: number | undefined;
  /** Paths whose changes are not recorded. A `*` stands for any key, as in `rows.*.isOpen`. */
  exclude?: readonly Path[] | undefined;
}

interface Item {
  readonly recorded: RecordedChange;
  readonly neighbours: Neighbours | undefined;
}

type Step = Item[];

/** A function that stays a method when it is replaced by a wrapper, as signals-core's `createModel` does. */
function method<F>(call: F): Constant<F> {
  const handler: KeyHandler = {
    write(request, proceed) {
      const isWrapper = request.kind === "set" && typeof request.value === "function";
      proceed(isWrapper ? { ...request, value: method(request.value) } : request);
    },
  };
  return Object.assign(constant(call), { [HANDLER]: handler });
}

/** Whether two batches only assign, and to the same keys. */
function assignSameKeys(a: Step, b: Step): boolean {
  const covers = (these: Step, those: Step): boolean => {
    const keys = new Map<NodeState, Set<unknown>>();
    for (const { recorded } of these) {
      const { state, key } = recorded.change;
      keys.set(state, (keys.get(state) ?? new Set()).add(key));
    }
    return those.every(
      ({ recorded: { change } }) =>
        change.kind !== "splice" &&
        change.after[0] !== ABSENT &&
        keys.get(change.state)?.has(change.key),
    );
  };
  return covers(a, b) && covers(b, a);
}

/**
 * Records the changes in and under a node from now on. A batch or a transaction is one step, and
 * undoing brings back the very rows and rules that were there.
 *
 * @example
 * const model = flock({ a: 1 });
 * const history = createHistory(model);
 * model.a = 2;
 * history.undo();
 * [model.a, history.canRedo]; // => [1, true]
 */
export function createHistory(node: object, options: HistoryOptions = {}): History {
  const { limit = Infinity, mergeWithin = 0, exclude = [] } = options;
  const state = expectNode(node);
  if (!(limit === Infinity || (Number.isInteger(limit) && limit >= 0))) {
    fail("bad-argument", "", "a history's limit must be a whole number, 0 or more.");
  }
  if (typeof mergeWithin !== "number" || !(mergeWithin >= 0)) {
    fail("bad-argument", "", "mergeWithin must be a number of milliseconds, 0 or more.");
  }
  if (!Array.isArray(exclude)) {
    fail("bad-argument", "", 'exclude must be a list of paths, such as ["filter"].');
  }
  const isExcluded = insidePaths(state, exclude);
  let [past, future]: [Step[], Step[]] = [[], []];
  const flags = signal({ canUndo: false, canRedo: false });
  /** While undoing or redoing: what that writes, which is not a new step. */
  let replayed: Step | undefined;
  /** What the last undo or redo wrote, until its listeners have run or another write has come. */
  let unanswered: Step | undefined;
  /** The last batch, while the next one may still join its step. */
  let latest: { readonly items: Step; readonly time: number } | undefined;
  let openGroups = 0;
  let isIgnoring = false;
  /** The arrays whose recorded indexes cannot be trusted, because some changes were left out. */
  const shifted = new WeakSet<NodeState>();

  function publish(): void {
    const now = { canUndo: past.length > 0, canRedo: future.length > 0 };
    const before = flags.peek();
    if (now.canUndo !== before.canUndo || now.canRedo !== before.canRedo) flags.value = now;
  }

  /** Call before changing the stacks, so that a failing transaction can put them back. */
  function checkpoint(): void {
    if (!openTransaction) return;
    const saved: [Step[], Step[], typeof latest] = [[...past], [...future], latest];
    onRollback(() => {
      [past, future, latest] = saved;
      publish();
    });
  }

  function joinsLastStep(items: Step, time: number): boolean {
    if (!latest) return false;
    if (openGroups > 0) return true;
    const isSoon = mergeWithin > 0 && Math.abs(time - latest.time) <= mergeWithin;
    return isSoon && assignSameKeys(latest.items, items);
  }

  function addBatch(items: Step): void {
    checkpoint();
    const time = Date.now();
    const step = past.at(-1);
    if (step && joinsLastStep(items, time)) {
      const { length } = step;
      onRollback(() => step.splice(length));
      for (const item of items) step.push(item);
    } else {
      past.push([...items]);
      if (past.length > limit) past.shift();
    }
    latest = { items, time };
    future = [];
    publish();
  }

  function collect(recorded: RecordedChange): (() => Item) | undefined {
    const item = { recorded, neighbours: neighboursOf(recorded.change) };
    if (isIgnoring || isExcluded(recorded.change)) {
      if (item.neighbours) shifted.add(recorded.change.state);
      return undefined;
    }
    if (replayed?.push(item)) return undefined;
    setUnanswered(undefined);
    return () => item;
  }

  function setUnanswered(written: Step | undefined): void {
    const before = unanswered;
    unanswered = written;
    if (before === written) return;
    onRollback(() => {
      unanswered = before;
    });
  }

  /** What listeners write in answer to an undo or a redo is part of it, and keeps the future. */
  function includeAnswers(written: Step): void {
    setUnanswered(written);
    atBatchEnd(() => {
      if (unanswered !== written) return;
      [replayed, unanswered] = [written, undefined];
      afterEffects(() => {
        if (replayed === written) replayed = undefined;
      });
    });
  }

  const observer = observe(state, collect, addBatch);

  function endStep(): void {
    observer.flush();
    latest = undefined;
  }

  function group(): () => void {
    if (openGroups === 0) endStep();
    openGroups++;
    let isOpen = true;
    return () => {
      if (!isOpen) return;
      isOpen = false;
      if (openGroups === 1) endStep();
      openGroups--;
    };
  }

  function ignore<T>(write: () => T): T {
    if (typeof write !== "function") fail("bad-argument", "", "ignore() needs a function.");
    const outer = isIgnoring;
    isIgnoring = true;
    try {
      const result = write();
      if (isThenable(result))
        fail("bad-argument", "", "ignore() cannot wait. Await first, then write inside it.");
      return result;
    } finally {
      isIgnoring = outer;
    }
  }

  function travel(backwards: boolean): boolean {
    endStep();
    const [from, to] = backwards ? [past, future] : [future, past];
    const step = from.at(-1);
    if (!step) return false;
    checkpoint();
    const written: Step = [];
    const outer = [replayed, isIgnoring] as const;
    [replayed, isIgnoring] = [written, false];
    try {
      transaction(node, () => {
        for (const { recorded, neighbours } of backwards ? step.toReversed() : step) {
          const { change } = recorded;
          if (!backwards) recorded.divergence?.beforeRedo?.();
          const { before, after } = change;
          const [present, wanted] = backwards ? [after, before] : [before, after];
          if (shifted.has(change.state) && change.kind !== "signal")
            rewriteShifted(change, present, wanted, neighbours!);
          else rewrite(change, present, wanted);
          if (backwards) restorePlaces(recorded);
        }
        from.pop();
        to.push(backwards ? step : written);
        publish();
        includeAnswers(written);
      });
    } finally {
      [replayed, isIgnoring] = outer;
    }
    return true;
  }

  return flock({
    canUndo: computed(() => flags.value.canUndo),
    canRedo: computed(() => flags.value.canRedo),
    undo: method(() => travel(true)),
    redo: method(() => travel(false)),
    group: method(group),
    ignore: method(ignore),
    dispose: method(() => {
      observer.dispose();
      [past, future, latest] = [[], [], undefined];
      publish();
    }),
  });
}
