import { FlockError, untracked } from "@flock-signals/core";
import { rootNodeOf } from "@flock-signals/core/nodes";
import { rulePath } from "@flock-signals/core/rules";
import { beforeGenerating } from "@flock-signals/core/tables";

/** Printing a value takes about as much time and memory as this many steps of a formula. */
const STEPS_PER_VALUE = 5;
/** A generated table with no rows takes about as much memory as this many values. */
const VALUES_PER_TABLE = 30;

export function mostValues(maxSteps: number): number {
  return Math.ceil(maxSteps / STEPS_PER_VALUE);
}

/** It ends a walk over the model, since each further table would take memory only to fail too. */
export class TooManyGenerated extends FlockError {}

/** A few lines can ask for a table in each row of a table, so all of a model's share one limit. */
export function limitGeneratedValues(most: number): void {
  const counts = new WeakMap<object, number>();
  const counted = new WeakSet<object>();
  beforeGenerating((table, added) => {
    const root = untracked(() => rootNodeOf(table));
    const count = (counts.get(root) ?? 0) + added + (counted.has(table) ? 0 : VALUES_PER_TABLE);
    if (count > most) {
      const reason = `the tables together generate over ${most} values. Make them smaller, or raise --max-steps.`;
      throw new TooManyGenerated("limit", reason, { path: rulePath() });
    }
    counts.set(root, count);
    counted.add(table);
  });
}
