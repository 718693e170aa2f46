// Decides whether a value is drawn as a field, a card of fields or a table.

import { FlockError, type Key, untracked } from "@flock-signals/core";
import { ABSENT, isTree } from "@flock-signals/core/internal";
import { type Cell, readCell, valuesAt } from "./cell.ts";
import { type Format, formatOfColumn, showAs } from "./format.ts";
import { kindOf } from "./kinds.ts";
import { shapeAt } from "./table-trees.ts";
import { isRecord, type Keys, keysIn, range, treeOf } from "./tree.ts";

/** Rows whose keys hardly overlap would make a table of thousands of empty columns. */
const MAX_COLUMNS = 100;
const SAMPLE_ROWS = 20;
/** Calculating more rows than this would hold up the page's first drawing. */
const LONG_LIST = 1000;

/** What a layout is worked out from. */
export interface Surroundings {
  readonly model: object;
  readonly view: { readonly isOpening: boolean };
  readonly settings: { hintAt(keys: Keys): Format & { readonly label?: string | undefined } };
  readonly file: { namesAt(keys: Keys): string[] };
}

/** Keys that were renamed, put back or gained from the file are last in the model. */
function inFileOrder<K extends Key>(names: readonly K[], inFile: readonly string[]): K[] {
  const present = new Set(names);
  return [...new Set([...(inFile as K[]), ...names])].filter((name) => present.has(name));
}

export interface TableLayout {
  readonly rows: readonly Key[];
  /** Empty if each row is shown as one value. */
  readonly columns: readonly Key[];
  /** Whether rows can be added and removed. */
  readonly grows: boolean;
}

function rowAt(collection: object, key: Key): unknown {
  return readCell(collection, [key]).value;
}

/** Untracked, or every edit to a value would lay its whole table out again. */
function isFlat(collection: object): boolean {
  return untracked(() => keysIn(collection).every((key) => !isTree(rowAt(collection, key))));
}

function columnsOf(rows: readonly unknown[]): Key[] {
  const columns = new Set<Key>();
  for (const row of rows) {
    if (row instanceof FlockError) continue;
    if (!isTree(row)) return [];
    for (const key of keysIn(row)) columns.add(key);
    if (columns.size > MAX_COLUMNS) return [];
  }
  return [...columns];
}

/** The values that a table is laid out by. While the page opens, a long list gives its first rows. */
function valuesToJudge({ model, view }: Surroundings, keys: Keys): unknown {
  const { value } = readCell(model, keys);
  const isLong = Array.isArray(value) && value.length > LONG_LIST;
  if (!isLong || !view.isOpening) return valuesAt(model, keys);
  return range(0, SAMPLE_ROWS).map((index) => valuesAt(model, [...keys, index]));
}

/** The table for a list, or for a group of three or more named rows with the same plain columns. */
export function tableAt(page: Surroundings, keys: Keys): TableLayout | undefined {
  const { model, file } = page;
  const [{ role, value: whole }, value] = [readCell(model, keys), valuesToJudge(page, keys)];
  if (!isTree(value)) return undefined;
  const rows = keysIn(Array.isArray(whole) ? whole : value);
  const shape = shapeAt(treeOf(model), keys);
  const items = keysIn(value).map((key) => value[key]);
  const columns = inFileOrder(
    rows.length > 0 ? columnsOf(items) : Object.keys(shape?.columns ?? {}),
    file.namesAt([...keys, rows[0] ?? 0]),
  );
  if (Array.isArray(value)) return { rows, columns, grows: role === "input" };
  if (shape) return { rows, columns, grows: false };
  const isFull = (row: unknown): boolean => isRecord(row) && keysIn(row).length === columns.length;
  if (rows.length < 3 || columns.length === 0 || !items.every(isFull)) return undefined;
  return isFlat(items[0] as object) ? { rows, columns, grows: false } : undefined;
}

export interface Column {
  readonly title: string;
  /** From the row down: one key, or none if the row is a single value. */
  readonly keys: Keys;
  readonly isNumeric: boolean;
  readonly format: Format;
  readonly minWidth: number;
}

/** Room for a value's text in bold. Long text is cut short, and is whole in its details. */
function widthOfText(value: unknown, format: Format): number {
  return Math.min(showAs(value, format).length * 8 + 36, 260);
}

/** The lowest and the highest of a column's numbers, one of which is the longest. */
function extremesOf(values: readonly unknown[]): number[] {
  const numbers = values.filter((value) => Number.isFinite(value)) as number[];
  if (numbers.length === 0) return [];
  return [numbers.reduce((a, b) => Math.min(a, b)), numbers.reduce((a, b) => Math.max(a, b))];
}

/** A box has room to type in, whatever it holds. */
function widthFor(cell: Cell, format: Format): number {
  if (cell.role !== "input") return widthOfText(cell.value, format);
  if (typeof cell.value === "boolean") return 84;
  if (typeof cell.value === "number" || typeof cell.value === "bigint") return 116;
  return kindOf(cell)?.control === "datetime-local" ? 280 : 160;
}

/** How to draw each column of a table, judged by its first rows. Its format suits all of them. */
export function columnsAt(
  page: Surroundings,
  keys: Keys,
  { rows, columns }: TableLayout,
): Column[] {
  const { model, settings } = page;
  const values = valuesToJudge(page, keys);
  const plainRows = isTree(values) ? Object.values(values) : [];
  const wholeRows = plainRows.filter(isTree);
  return (columns.length > 0 ? columns.map((key) => [key]) : [[]]).map((step) => {
    const cells = rows
      .slice(0, SAMPLE_ROWS)
      .map((row) => readCell(model, [...keys, row, ...step]))
      .filter(({ value }) => value !== ABSENT && value != null);
    const [key = "value"] = step;
    const hint = settings.hintAt([...keys, rows[0] ?? 0, ...step]);
    const column = step.length === 0 ? plainRows : wholeRows.map((row) => row[key]);
    const title = (step.length > 0 && hint.label) || (typeof key === "number" ? `${key + 1}` : key);
    const format = formatOfColumn(column, hint, cells[0]?.role === "input");
    const isNumeric = ["number", "bigint"].includes(typeof cells[0]?.value);
    return {
      title,
      keys: step,
      isNumeric,
      format,
      minWidth: Math.max(
        cells.length > 0 ? 76 : 160,
        Math.min(title.length * 7 + (isNumeric ? 44 : 64), 200),
        ...cells.map((cell) => widthFor(cell, format)),
        ...extremesOf(column).map((value) => widthOfText(value, format)),
      ),
    };
  });
}

export interface GroupLayout {
  readonly inputs: readonly string[];
  readonly results: readonly string[];
  /** The inputs and the results together, in the file's order. */
  readonly fields: readonly string[];
  readonly collections: readonly string[];
  /** The collections that are groups of single values, and so need little room. */
  readonly small: readonly string[];
  /** Those of the small ones that hold results only. */
  readonly summaries: readonly string[];
}

export function groupAt({ model, file }: Surroundings, keys: Keys): GroupLayout {
  const { value } = readCell(model, keys);
  const layout: Record<keyof GroupLayout, string[]> = {
    inputs: [],
    results: [],
    fields: [],
    collections: [],
    small: [],
    summaries: [],
  };
  for (const key of inFileOrder(isRecord(value) ? Object.keys(value) : [], file.namesAt(keys))) {
    const cell = readCell(model, [...keys, key]);
    if (isRecord(cell.value) && isFlat(cell.value)) {
      const names = Object.keys(cell.value);
      const isResult = (name: string) => readCell(model, [...keys, key, name]).role !== "input";
      layout.small.push(key);
      if (names.length > 0 && names.every(isResult)) layout.summaries.push(key);
    }
    if (isTree(cell.value)) layout.collections.push(key);
    else {
      layout.fields.push(key);
      layout[cell.role === "input" ? "inputs" : "results"].push(key);
    }
  }
  return layout;
}
