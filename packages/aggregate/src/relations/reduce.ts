import { ABSENT } from "@flock-signals/core/internal";
import type { Picked } from "./pick.ts";
import type { Row } from "./row.ts";
import { summarizeTree } from "./summary.ts";

export interface Reducer<T> {
  /** Turns a picked value into a total. */
  readonly lift: (value: unknown) => T;
  readonly combine: (left: T, right: T) => T;
  /** Whether `combine` is a user's function, which may read the model. */
  readonly combineReads?: boolean;
  /** Given if only numbers will do. It makes the error for anything else. */
  readonly notANumber?: (value: unknown, item: Row) => Error;
  /** Turns the total of all rows into the result. */
  readonly finish?: (total: T) => unknown;
  /** The result if there are no rows. */
  readonly empty?: unknown;
}

/** Gives a function that reduces the picked values, keeping a subtotal for each block. */
export function reduce<T>(
  { items, valueIn }: Picked,
  { lift, combine, combineReads, notANumber, finish, empty }: Reducer<T>,
): () => unknown {
  type Total = T | typeof ABSENT;

  const accepts = (value: unknown): boolean => !notANumber || typeof value === "number";
  const subtotalOf = summarizeTree<Total>({
    site: items.site,
    ofRow(item, index, _leaf, _last, reader) {
      const value = valueIn(item, reader, index);
      if (value === ABSENT) return value;
      if (accepts(value)) return lift(value);
      throw notANumber!(value, item);
    },
    ofValue: (value) => (accepts(value) ? lift(value) : undefined),
    join(parts) {
      let total: Total = ABSENT;
      for (const part of parts) {
        if (part !== ABSENT) total = total === ABSENT ? part : combine(total, part);
      }
      return total;
    },
    joinReads: combineReads,
  });

  return () => {
    const total = subtotalOf(items.root()).read();
    return total === ABSENT ? empty : finish ? finish(total) : total;
  };
}
