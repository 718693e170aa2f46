import { heldBy } from "../tree/array-methods.ts";
import type { ListState } from "../tree/state.ts";
import { splice } from "../tree/write.ts";

/** Makes an array hold `after`, by writing the stretch that differs. */
export function rewriteList(list: ListState, after: unknown[]): void {
  const before = heldBy(list);
  const same = (i: number, j: number): boolean =>
    Object.is(before[i], after[j]) && i in before === j in after;
  let [start, oldEnd, newEnd] = [0, before.length, after.length];
  while (start < oldEnd && start < newEnd && same(start, start)) start++;
  for (; start < oldEnd && start < newEnd && same(oldEnd - 1, newEnd - 1); oldEnd--) newEnd--;
  splice(list, start, oldEnd - start, after.slice(start, newEnd));
}
