import { computed, signal } from "@preact/signals-core";
import { fail } from "../base/errors.ts";
import { constant, flock } from "../tree/definition.ts";
import { ABSENT, Adopted, Constant, definitionOf, type Entry } from "../tree/entry.ts";
import { onRollback, rollbackSteps } from "../tree/recording.ts";
import { expectNode, ListState } from "../tree/state.ts";
import { assign, type Change, reassign, remove, splice } from "../tree/write.ts";
import { observe } from "./journal.ts";
import { type RecordedChange, restoreKeyOrder, restoreSurroundings } from "./reversal.ts";
import { transaction } from "./transaction.ts";

/** Undo and redo for a node. It is a model itself, so its two flags can be watched like any key. */
export interface History {
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** Takes back the last change, and says whether there was one. */
  undo(): boolean;
  /** Makes the last undone change again, and says whether there was one. */
  redo(): boolean;
  /** Stops recording, and forgets every change. */
  dispose(): void;
}

/** Options of {@link createHistory}. */
export interface HistoryOptions {
  /** How many changes can be undone. By default, all. */
  limit?: number | undefined;
}

type Step = readonly RecordedChange[];

/** Writes one side of a change over the other, as a user would, so that guards have their say. */
function rewrite({ kind, state, key }: Change, from: readonly Entry[], to: readonly Entry[]): void {
  if (kind === "signal") {
    if (state.peek(key) instanceof Adopted)
      assign(state, key, Object(to[0]) === to[0] ? new Constant(to[0]) : to[0]);
    return;
  }
  // The list under a fork may have shrunk since.
  const size = state instanceof ListState ? state.peekSize() : Infinity;
  if (kind === "splice") {
    const values = new Array(to.length);
    to.forEach((entry, i) => {
      if (entry !== ABSENT) values[i] = definitionOf(entry);
    });
    const start = Math.min(+key, size);
    splice(state as ListState, start, Math.min(from.length, size - start), values);
  } else if (typeof key === "string" || key < size) {
    if (to[0] === ABSENT) remove(state, key);
    else reassign(state, key, definitionOf(to[0]));
  }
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
export function createHistory(node: object, { limit = Infinity }: HistoryOptions = {}): History {
  const state = expectNode(node);
  if (!(limit === Infinity || (Number.isInteger(limit) && limit >= 0))) {
    fail("bad-argument", "", "a history's limit must be a whole number, 0 or more.");
  }
  let [past, future]: [Step[], Step[]] = [[], []];
  const flags = signal({ canUndo: false, canRedo: false });
  /** While undoing or redoing: what that writes, which is not a new step. */
  let replayed: RecordedChange[] | undefined;

  function publish(): void {
    const now = { canUndo: past.length > 0, canRedo: future.length > 0 };
    const before = flags.peek();
    if (now.canUndo !== before.canUndo || now.canRedo !== before.canRedo) flags.value = now;
  }

  /** Call before changing the stacks, so that a failing transaction can put them back. */
  function checkpoint(): void {
    if (!rollbackSteps) return;
    const saved: [Step[], Step[]] = [[...past], [...future]];
    onRollback(() => {
      [past, future] = saved;
      publish();
    });
  }

  function addStep(step: Step): void {
    checkpoint();
    past.push(step);
    if (past.length > limit) past.shift();
    future = [];
    publish();
  }

  const observer = observe<RecordedChange>(
    state,
    (recorded) => (replayed?.push(recorded) ? undefined : () => recorded),
    addStep,
  );

  function travel(backwards: boolean): boolean {
    observer.flush();
    const [from, to] = backwards ? [past, future] : [future, past];
    const step = from.at(-1);
    if (!step) return false;
    checkpoint();
    const written: RecordedChange[] = [];
    const outer = replayed;
    // Listeners run before this ends, so what they write in answer does not cut off the future.
    replayed = written;
    try {
      transaction(node, () => {
        for (const recorded of backwards ? step.toReversed() : step) {
          const { change } = recorded;
          rewrite(
            change,
            backwards ? change.after : change.before,
            backwards ? change.before : change.after,
          );
          if (backwards) restoreSurroundings(recorded);
        }
        restoreKeyOrder();
        from.pop();
        to.push(backwards ? step : written);
        publish();
      });
    } finally {
      replayed = outer;
    }
    return true;
  }

  return flock({
    canUndo: computed(() => flags.value.canUndo),
    canRedo: computed(() => flags.value.canRedo),
    undo: constant(() => travel(true)),
    redo: constant(() => travel(false)),
    dispose: constant(() => {
      observer.dispose();
      [past, future] = [[], []];
      publish();
    }),
  });
}
