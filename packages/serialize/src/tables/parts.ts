// A table in a definition, as the map `{ rows, columns }` that a file writes after `!table`.
import { table } from "@flock-signals/core";
import {
  isPlainObject,
  setOwn,
  setSource,
  sourceOf,
  unstatedRows,
} from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";
import { tableInfo } from "@flock-signals/core/tables";

/** A file may leave either out: the table then has none, or inherits them by `_BASE_`. */
export interface TableParts {
  readonly rows?: unknown;
  readonly columns?: Readonly<Record<string, unknown>>;
}

const writtenParts = new WeakMap<object, TableParts>();
/** The lists that came from a linked file, which has no way to leave a cell out but to leave it blank. */
export const linkedRows: WeakSet<object> = new WeakSet();

/** The parts of a table, whether a file or `table()` defined it, or a model holds it. */
export function partsOf(definition: unknown): TableParts | undefined {
  const info = tableInfo(definition);
  if (!info) return undefined;
  return writtenParts.get(definition as object) ?? { rows: info.rows, columns: info.columns };
}

/** Whether a value among a table's columns is a rule, and not a default. */
export function isRuleColumn(value: unknown): boolean {
  return typeof value === "function" || tableInfo(value)?.isGenerated === true;
}

function leaveBlanksToDefaults(rows: Record<string, unknown>[], columns: object): void {
  for (const [name, value] of Object.entries(columns)) {
    if (isRuleColumn(value)) continue;
    for (const row of rows) if (row[name] === null) setOwn(row, name, undefined);
  }
}

export function tableOf(parts: TableParts): object {
  const { rows = [], columns = {} } = parts;
  if (parts.rows === undefined) unstatedRows.add(rows as object);
  if (linkedRows.has(rows as object)) leaveBlanksToDefaults(rows as [], columns);
  const made: object = table(rows as object[], columns as Record<string, object>);
  writtenParts.set(made, parts);
  // The table has a copy of the columns, which should know their lines too.
  for (const name of Object.keys(columns)) {
    const source = sourceOf(columns, name);
    if (source) setSource(tableInfo(made)!.columns, name, source);
  }
  return made;
}

/** A copy of a list or a map of rows, each changed by `change`. Anything else stays as it is. */
export function mapRows<Rows>(
  rows: Rows,
  change: (row: Record<string, unknown>, key: string | number) => unknown,
): Rows {
  const each = (row: unknown, key: string | number): unknown =>
    isPlainObject(row) && !isNode(row) ? change(row, key) : row;
  if (isNode(rows)) return rows;
  if (Array.isArray(rows)) return rows.map(each) as Rows;
  if (!isPlainObject(rows)) return rows;
  return Object.fromEntries(
    Object.entries(rows).map(([key, row]) => [key, each(row, key)]),
  ) as Rows;
}

/** The rows of a definition as the model will hold them: with defaults, and with no old results. */
export function rowsWithDefaults({ rows = [], columns = {} }: TableParts): unknown {
  return mapRows(rows, (given) => {
    const row = Object.defineProperties({}, Object.getOwnPropertyDescriptors(given));
    for (const [name, column] of Object.entries(columns)) {
      const own = Object.getOwnPropertyDescriptor(row, name);
      const nested = partsOf(column);
      if (isRuleColumn(column)) Reflect.deleteProperty(row, name);
      else if (!own || (!own.get && own.value === undefined)) setOwn(row, name, column);
      else if (nested && !own.get && !tableInfo(own.value) && typeof own.value !== "function") {
        setOwn(row, name, tableOf({ ...nested, rows: own.value }));
      }
    }
    return row;
  });
}
