import { sameEntry } from "../tree/entry.ts";
import type { Entry } from "../tree/storage.ts";

/** At `index`, as the list stands by then, item `from` of the old list gives way to item `to` of the new. */
export interface ListEdit {
  readonly index: number;
  readonly from: number | undefined;
  readonly to: number | undefined;
}

type Pair = readonly [from: number, to: number];

/** The most items that can stay where they are: pairs of equal entries, rising in both lists. */
function longestRun(before: readonly Entry[], after: readonly Entry[]): Pair[] {
  const places = new Map<Entry, number[]>();
  for (let from = before.length; from-- > 0; ) {
    if (!places.get(before[from])?.push(from)) places.set(before[from], [from]);
  }
  interface Link {
    readonly pair: Pair;
    readonly previous: Link | undefined;
  }
  // The best run of each length, by where it ends.
  const ends: Link[] = [];
  after.forEach((entry, to) => {
    const from = places.get(entry)?.pop();
    if (from === undefined) return;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle]!.pair[0] < from) low = middle + 1;
      else high = middle;
    }
    ends[low] = { pair: [from, to], previous: ends[low - 1] };
  });
  const run: Pair[] = [];
  for (let link = ends.at(-1); link; link = link.previous) run.push(link.pair);
  return run.reverse();
}

function editsAround(
  kept: readonly Pair[],
  before: readonly Entry[],
  after: readonly Entry[],
): ListEdit[] {
  const edits: ListEdit[] = [];
  let [from, to] = [0, 0];
  for (const [fromEnd, toEnd] of [...kept, [before.length, after.length] as const]) {
    for (; from < fromEnd && to < toEnd; from++, to++) {
      if (!sameEntry(before[from], after[to])) edits.push({ index: to, from, to });
    }
    // From the far end, so that each index is also the item's own in the simple cases.
    for (let last = fromEnd - 1; last >= from; last--) {
      edits.push({ index: to + last - from, from: last, to: undefined });
    }
    for (; to < toEnd; to++) edits.push({ index: to, from: undefined, to });
    [from, to] = [fromEnd + 1, toEnd + 1];
  }
  return edits;
}

/** Few insertions, removals and replacements that turn one list into the other. */
export function listEdits(before: readonly Entry[], after: readonly Entry[]): ListEdit[] {
  const inPlace = editsAround([], before, after);
  const aligned = editsAround(longestRun(before, after), before, after);
  return aligned.length < inPlace.length ? aligned : inPlace;
}
