// Rows have no names, so which row became which is judged by what they hold.
import { isTree } from "@flock-signals/core/internal";
import { readStep } from "@flock-signals/core/paths";
import { diffArrays } from "diff";
import { range, same } from "./tree.ts";

/** One row's index in the old list and in the new. An added or removed row lacks one. */
export interface Pair {
  readonly before?: number;
  readonly after?: number;
}

/** The search takes the square of this many steps, and runs on every keystroke. */
const MAX_EDITS = 300;

/** Whether one row could be an edit of the other. Formulas say nothing: most rows share them. */
export function alike(a: unknown, b: unknown): boolean {
  if (!isTree(a) || !isTree(b)) return isTree(a) === isTree(b);
  const data = Object.entries(a).filter(([, value]) => typeof value !== "function");
  const kept = data.filter(([key, value]) => same(value, readStep(b, key)));
  return kept.length * 2 >= data.length;
}

type Test = (before: number, after: number) => boolean;

function pairInOrder(before: number[], after: number[]): Pair[] {
  return before.map((index, i) => ({ before: index, after: after[i]! }));
}

/** Pairs what the first test matches, and leaves each stretch in between to the next test. */
function pairBy([test, ...weaker]: Test[], before: number[], after: number[]): Pair[] {
  if (before.length === 1 && after.length === 1) return pairInOrder(before, after);
  if (!test || before.length === 0 || after.length === 0) {
    return [
      ...before.map((index) => ({ before: index })),
      ...after.map((index) => ({ after: index })),
    ];
  }
  const runs = diffArrays(before, after, { comparator: test, maxEditLength: MAX_EDITS });
  if (!runs) return pairBy(weaker, before, after);
  const parts: Pair[][] = [];
  let [b, a, pairedB, pairedA] = [0, 0, 0, 0];
  const settle = () => pairBy(weaker, before.slice(pairedB, b), after.slice(pairedA, a));
  for (const { added, removed, count } of runs) {
    if (added) a += count;
    else if (removed) b += count;
    else {
      parts.push(settle(), pairInOrder(before.slice(b, b + count), after.slice(a, a + count)));
      pairedB = b += count;
      pairedA = a += count;
    }
  }
  return [...parts, settle()].flat();
}

/** Every row of two versions of a list, in order, paired with its counterpart if it has one. */
export function align(before: readonly unknown[], after: readonly unknown[]): Pair[] {
  const equal: Test = (b, a) => same(before[b], after[a]);
  const similar: Test = (b, a) => alike(before[b], after[a]);
  let [start, oldEnd, end] = [0, before.length, after.length];
  while (start < oldEnd && start < end && equal(start, start)) start++;
  while (start < oldEnd && start < end && equal(oldEnd - 1, end - 1)) {
    oldEnd--;
    end--;
  }
  return [
    ...pairInOrder(range(0, start), range(0, start)),
    ...pairMiddle(equal, similar, range(start, oldEnd), range(start, end)),
    ...pairInOrder(range(oldEnd, before.length), range(end, after.length)),
  ];
}

function pairMiddle(equal: Test, similar: Test, oldRows: number[], freshRows: number[]): Pair[] {
  const found = pairBy([equal, similar], oldRows, freshRows);
  if (oldRows.length !== freshRows.length) return found;

  // Among equal rows, as in [0, 0, 0, 0] to [1, 0, 0, 1], the search can take edits for a shift.
  const edited = oldRows.filter((index) => !equal(index, index));
  const cost = found.filter(({ before = -1, after = -1 }) => !equal(before, after)).length;
  const inPlace = edited.length < cost && edited.every((index) => similar(index, index));
  return inPlace ? pairInOrder(oldRows, freshRows) : found;
}
