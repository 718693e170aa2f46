import { ABSENT } from "@flock-signals/core/internal";
import { summarizeTree } from "./block.ts";
import type { Picked } from "./pick.ts";
import type { Row } from "./row.ts";

export interface Reducer<T> {
  /** Turns a picked value into a total. */
  readonly lift: (value: unknown, item: Row) => T;
  readonly combine: (left: T, right: T) => T;
  /** Turns the total of all rows into the result. */
  readonly finish?: (total: T) => unknown;
  /** The result if there are no rows. */
  readonly empty?: unknown;
}

/** Gives a function that reduces the picked values, keeping a subtotal for each block. */
export function reduce<T>(
  { items, valueIn }: Picked,
  { lift, combine, finish, empty }: Reducer<T>,
): () => unknown {
  type Total = T | typeof ABSENT;

  const subtotalOf = summarizeTree<Total>(items.site, {
    ofLeaf(leaf) {
      let total: Total = ABSENT;
      for (const item of leaf.rows()) {
        const value = valueIn(item);
        if (value === ABSENT) continue;
        const next = lift(value, item);
        total = total === ABSENT ? next : combine(total, next);
      }
      return total;
    },
    ofBranch(children) {
      let total: Total = ABSENT;
      for (const child of children) {
        const next = child.read();
        if (next !== ABSENT) total = total === ABSENT ? next : combine(total, next);
      }
      return total;
    },
  });

  return () => {
    const total = subtotalOf(items.root()).read();
    return total === ABSENT ? empty : finish ? finish(total) : total;
  };
}
