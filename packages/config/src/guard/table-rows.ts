// A table's defaults say what type each field of a row has. They are filled in before a row is
// admitted, so that a declaration among them means what it does anywhere else in a config.

import type { Key } from "@flock-signals/core";
import { isTree, Marker, setOwn, setSource, sourceOf } from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";
import { type TableInfo, tableInfo } from "@flock-signals/core/tables";
import { Declaration } from "../declarations.ts";
import { type FieldType, typeNamed, typeOfDefinition } from "../field-type.ts";
import {
  childKeys,
  definedAt,
  emptyLike,
  isCalculated,
  isMap,
  isMarked,
  type Tree,
  withoutColumns,
} from "../trees.ts";

const LEFT_OUT = Symbol();

/** A copy of a plain tree that keeps the place in a file of each key.  */
function mapped(tree: Tree, change: (value: unknown, key: string) => unknown): Tree {
  const copy = emptyLike(tree);
  for (const key of childKeys(tree)) {
    const value = change(definedAt(tree, key), key as string);
    if (value === LEFT_OUT) continue;
    setOwn(copy, key, value);
    const source = sourceOf(tree, key);
    if (source) setSource(copy, key, source);
  }
  return copy;
}

function typeOfDefault(fallback: unknown): FieldType {
  if (fallback instanceof Declaration) return fallback.type;
  if (isMarked(fallback, "required"))
    return { name: typeNamed(fallback.value), declared: "required" };
  if (!isMarked(fallback, "placeholder")) return typeOfDefinition(fallback);
  return { name: typeNamed(fallback.value), declared: "placeholder", nullable: true };
}

/** A row with its table's defaults, and without the old results of its columns. */
export function completedRow(row: unknown, columns: TableInfo["columns"]): unknown {
  if (!isMap(row) || isNode(row)) return row;
  const isConcerned = (key: string): boolean =>
    Object.hasOwn(row, key) || !isCalculated(columns[key]);
  if (!Object.keys(columns).some(isConcerned)) return row;
  const completed = mapped(row, (value, key) => {
    if (!Object.hasOwn(columns, key)) return value;
    const fallback = columns[key];
    if (value === undefined || isCalculated(fallback)) return LEFT_OUT;
    if (value instanceof Declaration || value instanceof Marker) return value;
    return new Declaration(typeOfDefault(fallback), completedRows(value, fallback));
  });
  for (const [key, fallback] of Object.entries(columns)) {
    if (isCalculated(fallback) || Object.hasOwn(completed, key)) continue;
    setOwn(completed, key, completedRows(withoutColumns(fallback), fallback));
    const source = sourceOf(columns, key);
    if (source) setSource(completed, key, source);
  }
  return completed;
}

/** The same for each of the rows that are about to fill a table, if `table` is one. */
export function completedRows(rows: unknown, table: unknown): unknown {
  const info = isTree(rows) && !isNode(rows) ? tableInfo(table) : undefined;
  if (!info || info.isGenerated) return rows;
  const complete = (row: unknown): unknown => completedRow(row, info.columns);
  const isComplete = (key: Key): boolean => {
    const row = definedAt(rows as Tree, key);
    return complete(row) === row;
  };
  return childKeys(rows as Tree).every(isComplete) ? rows : mapped(rows as Tree, complete);
}
