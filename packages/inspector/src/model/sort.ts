// The order in which a table's rows are shown. The model's own order never changes.
import { FlockError, type Key, untracked } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import { readPath } from "@flock-signals/core/paths";
import { valuesAt } from "./cell.ts";
import { showExactly } from "./text.ts";
import type { Keys } from "./tree.ts";

export interface Sort {
  /** From the row down. */
  readonly column: Keys;
  readonly isDescending: boolean;
}

const collator = new Intl.Collator(undefined, { numeric: true });

function isBlank(value: unknown): boolean {
  return value == null || value === ABSENT || value instanceof FlockError || Number.isNaN(value);
}

function isOrdered(value: unknown): value is number {
  return value instanceof Date || ["number", "bigint", "boolean"].includes(typeof value);
}

function compare(a: unknown, b: unknown): number {
  if (isOrdered(a) && isOrdered(b)) return a < b ? -1 : +(a > b);
  return +isOrdered(b) - +isOrdered(a) || collator.compare(showExactly(a), showExactly(b));
}

/** Blanks and errors come last. It tracks nothing, so that a row stays put while it is typed in. */
export function sorted(model: object, table: Keys, rows: readonly Key[], sort: Sort): Key[] {
  const values = untracked(() => valuesAt(model, table));
  const direction = sort.isDescending ? -1 : 1;
  return rows
    .map((row) => ({ row, value: readPath(values, [row, ...sort.column]) }))
    .sort((a, b) => +isBlank(a.value) - +isBlank(b.value) || direction * compare(a.value, b.value))
    .map(({ row }) => row);
}
