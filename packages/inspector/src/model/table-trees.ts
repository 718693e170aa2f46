// A table in a tree is the plain collection of its rows' data, so that paths into it are the model's.
// What makes it a table is kept beside it, as its shape. A generated table has no rows there.
import { type Key, table } from "@flock-signals/core";
import { isPlainObject } from "@flock-signals/core/internal";
import { readStep } from "@flock-signals/core/paths";
import { tableInfo } from "@flock-signals/core/tables";

export interface Shape {
  /** Each column's rule or default. A table that every row has is a tree here, and only here. */
  readonly columns: Readonly<Record<string, unknown>>;
  /** The rule or the count that generates the rows, if they are not stored. */
  readonly source?: unknown;
}

const shapes = new WeakMap<object, Shape>();

export function shapeOf(tree: unknown): Shape | undefined {
  return shapes.get(tree as object);
}

/** Gives a new collection its shape. */
export function withShape<T extends object>(rows: T, shape: Shape | undefined): T {
  if (shape) shapes.set(rows, shape);
  return rows;
}

/** A new collection with other items, and no shape. */
export function mapItems(tree: object, change: (item: unknown, key: Key) => unknown): object {
  if (Array.isArray(tree)) return tree.map(change);
  return Object.fromEntries(Object.entries(tree).map(([key, item]) => [key, change(item, key)]));
}

/** The shape of what a key holds, or of what `table()` returned. */
export function shapeIn(held: unknown): Shape | undefined {
  const info = tableInfo(held);
  if (!info) return undefined;
  const columns = mapItems(info.columns, (column) => {
    const nested = tableInfo(column);
    if (!nested || (!nested.isGenerated && nested.rows == null)) return column;
    return withShape(
      nested.isGenerated ? [] : mapItems(nested.rows as object, (row) => row),
      shapeIn(column),
    );
  }) as Shape["columns"];
  return info.isGenerated ? { columns, source: info.rows } : { columns };
}

/** A tree as the core takes it. */
export function definitionOf(tree: unknown): unknown {
  if (!Array.isArray(tree) && !isPlainObject(tree)) return tree;
  const [items, shape] = [mapItems(tree, definitionOf), shapeOf(tree)];
  return shape
    ? table((shape.source ?? items) as never, definitionOf(shape.columns) as never)
    : items;
}

/** The shape of the table at some keys, which for a table inside a row may be among the outer columns. */
export function shapeAt(tree: unknown, keys: readonly Key[]): Shape | undefined {
  const own = shapeOf(keys.reduce(readStep, tree));
  if (own || keys.length < 2) return own;
  return shapeOf(readStep(shapeAt(tree, keys.slice(0, -2))?.columns, keys.at(-1)!));
}

type Fields = Readonly<Record<string, unknown>>;

/** A change to a whole column: to each row's data, and to the table's columns if it has any. */
export interface ColumnEdit {
  row(row: Fields): Fields;
  columns(columns: Fields): Fields;
}

function edited(tree: unknown, edit: ColumnEdit): unknown {
  if (!Array.isArray(tree) && !isPlainObject(tree)) return tree;
  const rows = mapItems(tree, (row) => (isPlainObject(row) ? edit.row(row as Fields) : row));
  const shape = shapeOf(tree);
  return withShape(rows, shape && { ...shape, columns: edit.columns(shape.columns) });
}

/** A tree with one branch changed. */
export function changedAt(
  tree: unknown,
  [key, ...rest]: readonly Key[],
  change: (branch: unknown) => unknown,
): unknown {
  if (key === undefined) return change(tree);
  const items = mapItems(tree as object, (item, at) =>
    at === key ? changedAt(item, rest, change) : item,
  );
  return withShape(items, shapeOf(tree));
}

/** Whether a table's columns are those that an outer table gives to a key of all its rows. */
export function isNested(tree: unknown, keys: readonly Key[]): boolean {
  return !shapeOf(keys.reduce(readStep, tree)) && shapeAt(tree, keys) !== undefined;
}

/** A tree with a column of the table at some keys edited. A nested table changes in every row. */
export function withColumnEdit(tree: unknown, keys: readonly Key[], edit: ColumnEdit): unknown {
  if (!isNested(tree, keys)) return changedAt(tree, keys, (rows) => edited(rows, edit));
  const inner = (fields: Fields) =>
    changedAt(fields, keys.slice(-1), (it) => edited(it, edit)) as Fields;
  return withColumnEdit(tree, keys.slice(0, -2), { row: inner, columns: inner });
}
