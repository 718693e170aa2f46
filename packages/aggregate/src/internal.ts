// What the other packages build on. It is not published, and may change with them.
import { WIDTH } from "./relations/dense-tree.ts";

export { type Extreme, pickDate } from "./extremes.ts";
export { idOf, readShared, sharedCell } from "./shared.ts";
export { type SortProblem, sortedIndexes } from "./sort-keys.ts";

/** Adds numbers in the order that `sum` adds an array's, and so to the same last bit. */
export function addUp(values: readonly number[]): number {
  if (values.length <= WIDTH) return values.reduce((total, value) => total + value, 0);
  const subtotals: number[] = [];
  for (let start = 0; start < values.length; start += WIDTH) {
    subtotals.push(addUp(values.slice(start, start + WIDTH)));
  }
  return addUp(subtotals);
}
export { onlyReads } from "./relations/pick.ts";
