import { Signal } from "@preact/signals-core";
import { fail } from "../base/errors.ts";
import { isPlainObject } from "../base/plain.ts";
import { stateOf } from "../tree/state.ts";
import type { DataOf, Instance, Table } from "../tree/types.ts";
import { Columns } from "./columns.ts";
import { TableDefinition } from "./definition.ts";
import { checkCount } from "./generated-limits.ts";
import type {
  ColumnsFor,
  GeneratedData,
  GeneratedRows,
  Row,
  RowData,
  RowsRule,
  TableRows,
} from "./types.ts";

type RowClass = { asColumns?(Row: object): Columns };

/**
 * A collection in which every row has the same rules, now and later. In `columns`, a rule or an action
 * is a column, and any other value is a default for the rows that lack its key. `columns` may also be
 * a class that extends `Flock`, of which each row is then an instance.
 *
 * `rows` is an array, or an object of rows by key. If it is a rule or a count, the table is generated
 * and read-only: a count gives that many rows, and a list gives a row for each item.
 *
 * @example
 * const invoice = flock({
 *   lines: table([{ price: 10 }], { qty: 1, get net() { return this.price * this.qty; } }),
 * });
 * invoice.lines.push({ price: 4, qty: 3 });
 * invoice.lines.map((line) => line.net); // => [10, 12]
 */
export function table<Row extends Instance>(
  rows: readonly NoInfer<Row | DataOf<Row>>[] | null | undefined,
  columns: new () => Row,
): NoInfer<Table<TableRows<Row, DataOf<Row>>>>;
export function table<Row extends Instance>(
  rows: Readonly<Record<string, NoInfer<Row | DataOf<Row>>>>,
  columns: new () => Row,
): NoInfer<Table<Record<string, Row>>>;
export function table<Row extends Instance>(
  rows: RowsRule<number | readonly unknown[]> | number,
  columns: new () => Row,
): NoInfer<Table<readonly Readonly<Row>[]>>;
export function table<Result extends number | readonly unknown[], Given extends object>(
  rows: RowsRule<Result> | (Result & number),
  columns: ColumnsFor<GeneratedData<Result>, Given>,
): NoInfer<Table<GeneratedRows<Result, Given>>>;
export function table<Data extends object, Given extends object>(
  rows: readonly Data[] | null | undefined,
  columns: ColumnsFor<Data, Given>,
): NoInfer<Table<TableRows<Row<Data, Given>, RowData<Data, Given>>>>;
export function table<Data extends object, Given extends object>(
  rows: Readonly<Record<string, Data>>,
  columns: ColumnsFor<Data, Given>,
): NoInfer<Table<Record<string, Row<Data, Given>>>>;
export function table(rows: unknown, columns: object): unknown {
  const ofClass =
    typeof columns === "function" ? (columns as RowClass).asColumns?.(columns) : undefined;
  if (!ofClass && (!isPlainObject(columns) || Array.isArray(columns) || stateOf(columns))) {
    const kinds = "a plain object of rules and defaults, or as a class that extends Flock";
    fail("bad-argument", "", `table() takes its columns as ${kinds}.`);
  }
  if (typeof rows === "number") checkCount(rows, () => "");
  const source = rows instanceof Signal ? () => rows.value : rows;
  const isGenerated = typeof source === "function" || typeof source === "number";
  return new TableDefinition(source, ofClass ?? Columns.from(columns), isGenerated);
}
