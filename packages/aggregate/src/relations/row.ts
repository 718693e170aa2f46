import { FlockError, type Key } from "@flock-signals/core";
import type { Derived } from "@flock-signals/core/rules";
import { deriveAggregate, isAggregateRule, type Site } from "../site.ts";

/** A value, a {@link LazyRow}, or `ABSENT` for a hole. Work is cached by a row's identity. */
export type Row = unknown;

/** A row that has yet to be read. It stays the same row while its value changes. */
export abstract class LazyRow {
  readonly #brand: undefined;

  /** The cell whose value `read` reads as a row, if that is all it does. */
  abstract readonly cell: Derived<Row> | undefined;

  /** `instanceof` would run a trap of every row that is a node. */
  static is(value: unknown): value is LazyRow {
    return typeof value === "object" && value !== null && #brand in value;
  }

  /** `key` is where the reader found the row, which equal rows would otherwise leave open. */
  abstract read(key?: Key): unknown;
}

/** A row's value. */
export function readRow(row: Row, key?: Key): unknown {
  return LazyRow.is(row) ? row.read(key) : row;
}

/** A row that a cell calculates. The cell may hand on to another row. */
export class CellRow extends LazyRow {
  constructor(readonly cell: Derived<Row>) {
    super();
  }

  read(): unknown {
    return readRow(this.cell.read());
  }
}

/** A callback's result as a row. A rule of this package, which it may return, is kept live. */
export function toRow(site: Site, result: unknown): Row {
  return isAggregateRule(result) ? new CellRow(deriveAggregate(site, result)) : result;
}

/** Where a row is, for an error message. */
export interface Location {
  readonly path: string;
  /** Names the row if it has no path, and `path` is only that of the rule. */
  readonly label?: string;
}

export function nameOf({ path, label }: Location): string {
  return label ?? path;
}

export function errorAt(
  code: FlockError["code"],
  { path, label }: Location,
  reason: string,
  details?: { cause: unknown },
): FlockError {
  return new FlockError(code, label ? `${label}: ${reason}` : reason, { ...details, path });
}
