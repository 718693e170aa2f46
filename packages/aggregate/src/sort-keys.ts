// The order of `sortBy`.

import { describe } from "./arguments.ts";

/** What is compared for a value. A missing one is `undefined`. */
export type SortKey = number | bigint | string | undefined;

/** Values can be compared if they are of one kind. A missing value has none, and goes with any. */
export function kindOf(value: unknown): string | undefined {
  if (value === undefined || value === null) return undefined;
  return typeof value === "bigint" ? "number" : typeof value;
}

/** Why a value has no place in any order, if so. */
export function whyUnsortable(value: unknown): string | undefined {
  const isDate = value instanceof Date;
  if (Number.isNaN(isDate ? value.getTime() : value)) {
    const what = isDate ? "an invalid date" : "NaN";
    return `sortBy() cannot order ${what}. Correct it, or give undefined to put the row last.`;
  }
  if (isDate || (Object(value) !== value && typeof value !== "symbol")) return undefined;
  const cure = Array.isArray(value)
    ? "To sort by several keys, sort by the last one, and then sort that result by the first."
    : "Pick one of those from the row.";
  return `sortBy() orders numbers, text, dates and booleans, not ${describe(value)}. ${cure}`;
}

export function toSortKey(value: unknown): SortKey {
  if (value === undefined || value === null) return undefined;
  return typeof value === "object" || typeof value === "boolean"
    ? Number(value)
    : (value as SortKey);
}

export function compareKeys(a: SortKey, b: SortKey, descending: boolean): number {
  if (a === undefined || b === undefined) return a === b ? 0 : a === undefined ? 1 : -1;
  const order = a < b ? -1 : a > b ? 1 : 0;
  return descending ? -order : order;
}

/** A value that cannot be sorted, by its index. */
export interface SortProblem {
  readonly index: number;
  readonly reason: string;
}

/** Blames the first value that is not of the commonest kind, since that is most likely the mistake. */
export function findMixedKinds(
  values: readonly unknown[],
  nameAt: (index: number) => string,
): SortProblem | undefined {
  const kinds = values.map(kindOf);
  const counts = new Map<string, number>();
  for (const kind of kinds) if (kind) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  if (counts.size < 2) return undefined;
  const [usual] = [...counts].sort((a, b) => b[1] - a[1])[0]!;
  const index = kinds.findIndex((kind) => kind && kind !== usual);
  const other = kinds.indexOf(usual);
  const pair = `${describe(values[index])} with ${describe(values[other])} from ${nameAt(other)}`;
  return { index, reason: `sortBy() cannot compare ${pair}. Give every row the same type of key.` };
}

/**
 * The indexes of some values in the order that `sortBy` gives them, found in one plain pass, or the
 * problem that `sortBy` would report. `nameAt` names a row in that message.
 */
export function sortedIndexes(
  values: readonly unknown[],
  descending: boolean,
  nameAt: (index: number) => string,
): number[] | SortProblem {
  const index = values.findIndex(whyUnsortable);
  if (index >= 0) return { index, reason: whyUnsortable(values[index])! };
  const keys = values.map(toSortKey);
  const compare = (a: number, b: number): number => compareKeys(keys[a], keys[b], descending);
  return findMixedKinds(values, nameAt) ?? [...keys.keys()].sort(compare);
}
