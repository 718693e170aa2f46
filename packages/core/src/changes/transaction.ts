import { batch } from "@preact/signals-core";
import { fail } from "../base/errors.ts";
import { withReversibleMarkers } from "../reactive/markers.ts";
import { expectNode } from "../tree/copy-context.ts";
import {
  onRollback,
  openTransaction,
  type RecordedChange,
  setOpenTransaction,
} from "../tree/journal.ts";
import { pathOf } from "../tree/place.ts";
import { reverse } from "./reversal.ts";

const checks = new Set<() => void>();

/** Runs `check` once, as the last step of the outermost transaction, which fails if it throws. */
export function beforeCommit(check: () => void): void {
  checks.add(check);
}

function applyReversibly(recorded: RecordedChange, apply: () => void): void {
  const takeBack = withReversibleMarkers(apply);
  onRollback(() => takeBack(() => reverse(recorded)));
}

export function isThenable(value: unknown): boolean {
  return typeof (value as Promise<unknown> | undefined)?.then === "function";
}

/**
 * Makes the writes of `change` one change, and returns its result. Rules read fresh inside. If it
 * throws, every write that it made, to any model, is taken back and no listener is told.
 * Transactions nest.
 *
 * @example
 * const model = flock({ a: 1, b: 1 });
 * transaction(model, () => { model.a = 2; get(model, "c" as string); }); // throws unknown-key
 * model.a; // => 1
 */
export function transaction<T>(node: object, change: () => T): T {
  const state = expectNode(node);
  if (typeof change !== "function")
    fail("bad-argument", pathOf(state), "transaction() needs a function.");
  return batch(() => {
    const outer = openTransaction;
    setOpenTransaction(outer ?? { rollbackSteps: [], record: applyReversibly });
    const steps = openTransaction!.rollbackSteps;
    const start = steps.length;
    try {
      const result = change();
      if (isThenable(result)) {
        fail("bad-argument", pathOf(state), "a transaction cannot wait. Await first, then write.");
      }
      for (const check of outer ? [] : checks) {
        checks.delete(check);
        check();
      }
      return result;
    } catch (error) {
      setOpenTransaction(undefined, true);
      while (steps.length > start) steps.pop()!();
      throw error;
    } finally {
      setOpenTransaction(outer);
      if (!outer) checks.clear();
    }
  });
}
