// Which entries of the old text stand for which values of the new, and in what order.
import { BASE_KEY, fingerprint, isCollection, type Saved, type SavedMap } from "../format.ts";
import type { Entry } from "../read/syntax.ts";

/** One entry of the collection to be written. */
export interface Step {
  /** The index of the old entry that it takes over, with its comments. */
  readonly old?: number | undefined;
  readonly key: string;
  readonly value: Saved;
  /** Stays as it is: a `<<`, or a key that a later one repeats. */
  readonly isKept?: boolean;
  /** A row that says what its old entry says. */
  readonly isUnchanged?: boolean;
}

const LOOKAHEAD = 8;

function likeness(a: Saved, b: Saved): number {
  if (!isCollection(a) || !isCollection(b)) return 0;
  const fields = new Set(Object.entries(a).map((field) => fingerprint(field)));
  return Object.entries(b).filter((field) => fields.has(fingerprint(field))).length;
}

/** Equal rows are paired wherever they moved; an edited row, with the likest left near its place. */
export function planList(old: readonly Saved[], wanted: readonly Saved[]): Step[] {
  const [had, has] = [old.map(fingerprint), wanted.map(fingerprint)];
  const pairs: (number | undefined)[] = has.map(() => undefined);
  const free = new Set(had.keys());
  const pair = (index: number, oldIndex: number | undefined): void => {
    if (oldIndex !== undefined && free.delete(oldIndex)) pairs[index] = oldIndex;
  };
  if (had.length === has.length) {
    for (const index of has.keys()) if (had[index] === has[index]) pair(index, index);
  }
  const places = new Map<string, number[]>();
  for (const index of [...free].reverse()) {
    if (!places.get(had[index]!)?.push(index)) places.set(had[index]!, [index]);
  }
  for (const [index, print] of has.entries()) {
    if (pairs[index] === undefined) pair(index, places.get(print)?.pop());
  }
  let next = 0;
  return wanted.map((value, index) => {
    if (pairs[index] === undefined && free.has(next)) {
      let best = next;
      for (let at = next + 1; free.has(at) && at < next + LOOKAHEAD; at++) {
        if (likeness(old[at], value) > likeness(old[best], value)) best = at;
      }
      pair(index, best);
    }
    next = (pairs[index] ?? next - 1) + 1;
    return {
      old: pairs[index],
      key: "",
      value,
      isUnchanged: had[pairs[index] ?? -1] === has[index],
    };
  });
}

/**
 * Old keys keep their order, and a new key goes after the one that it follows in the model.
 * `isMerged` tells the keys that `<<` supplies; without it, any `<<` is dropped.
 */
export function planMap(
  entries: readonly Entry[],
  wanted: SavedMap,
  isMerged: ((key: string) => boolean) | undefined,
): Step[] {
  const last = new Map(entries.flatMap(({ key, merges }, index) => (merges ? [] : [[key, index]])));
  const followers = new Map<number, Step[]>();
  let place = -1;
  for (const [key, value] of Object.entries(wanted)) {
    if (last.has(key)) place = last.get(key)!;
    else if (isMerged?.(key)) continue;
    else if (!followers.get(place)?.push({ key, value })) followers.set(place, [{ key, value }]);
  }
  // New keys that come first still go below the lines that say what is inherited.
  const head = entries.findIndex(({ key, merges }) => !merges && key !== BASE_KEY);
  const top = (head < 0 ? entries.length : head) - 1;
  if (top >= 0) followers.set(top, [...(followers.get(-1) ?? []), ...(followers.get(top) ?? [])]);
  const steps = entries.flatMap(({ key, merges }, old): Step[] => {
    const stays = merges ? isMerged !== undefined : Object.hasOwn(wanted, key);
    const isKept = merges || last.get(key) !== old;
    const own = stays ? [{ old, key, value: wanted[key], isKept }] : [];
    return [...own, ...(followers.get(old) ?? [])];
  });
  return top < 0 ? [...(followers.get(-1) ?? []), ...steps] : steps;
}

export function isInPlace(steps: readonly Step[], entries: readonly Entry[]): boolean {
  return steps.length === entries.length && steps.every((step, index) => step.old === index);
}
