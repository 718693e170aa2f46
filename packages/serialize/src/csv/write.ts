import { FlockError, type Key } from "@flock-signals/core";
import { Marker, setOwn } from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";
import { formatPath, keysTo } from "@flock-signals/core/paths";
import { isCollection, isMap, type Saved, type SavedMap } from "../format.ts";
import { inlineJson, toJsonTree } from "../json/writer.ts";
import type { WriteOptions } from "../options.ts";
import { toSaved } from "../write/to-saved.ts";
import { plainDate } from "./dates.ts";
import { guardText, quoted } from "./escape.ts";
import { plainNumber } from "./numbers.ts";
import { checkStyle } from "./options.ts";
import type { CsvStyle, DecimalMark } from "./style.ts";

/** Options of `toCsv`. */
export interface CsvWriteOptions
  extends Pick<CsvStyle, "delimiter" | "decimal">,
    Pick<WriteOptions, "bestEffort" | "sortKeys"> {
  /** Whether to write rules as their results (the default), or not at all. */
  readonly rules?: "values" | "omit" | undefined;
}

function refuse(keys: readonly Key[], reason: string): never {
  throw new FlockError("bad-argument", reason, { path: formatPath(keys) });
}

/** A row with nothing in it that a cell cannot hold. */
export function flatRow(row: Saved, keys: readonly Key[], bestEffort = false): SavedMap {
  if (!isMap(row)) refuse(keys, "a row of a CSV file is an object, such as { price: 4 }.");
  for (const key of Object.keys(row)) {
    const value = row[key];
    if (!isCollection(value) && !(value instanceof Marker)) continue;
    if (!bestEffort) {
      const cure =
        value instanceof Marker && value.tag === "rule"
          ? "Make the formula a column of a table"
          : "Give each part a column of its own";
      refuse([...keys, key], `a CSV cell holds text, a number, a date or a boolean. ${cure}.`);
    }
    setOwn(row, key, inlineJson(toJsonTree(value, {})));
  }
  return row;
}

/** The lines to write for a list, or for an object of rows, whose keys become the first column. */
export function rowsToWrite(
  node: unknown,
  options: CsvWriteOptions,
  at: readonly Key[],
): SavedMap[] {
  const { rules = "values", bestEffort, sortKeys } = options;
  if (rules !== "values" && rules !== "omit") {
    refuse([], 'CSV holds no rules, so the option rules is "values" or "omit".');
  }
  const saved = toSaved(node, { rules, bestEffort, sortKeys });
  if (Array.isArray(saved)) {
    const isBare = !saved.some(isCollection);
    return saved.map((row, i) => flatRow(isBare ? { value: row } : row, [...at, i], bestEffort));
  }
  if (!isMap(saved) || !Object.values(saved).every(isMap)) {
    refuse(at, "only rows can be written as CSV: a list of objects, or an object of them.");
  }
  const rows = Object.entries(saved).map(([key, row]) => flatRow(row, [...at, key], bestEffort));
  let name = "key";
  while (rows.some((row) => Object.hasOwn(row, name))) name = `_${name}`;
  return Object.keys(saved).map((key, index) => ({ [name]: key, ...rows[index] }));
}

export function namesIn(rows: readonly SavedMap[]): Set<string> {
  const names = new Set<string>();
  for (const row of rows) for (const name of Object.keys(row)) names.add(name);
  return names;
}

export function cellOf(row: SavedMap, name: string): Saved {
  return Object.hasOwn(row, name) ? row[name] : undefined;
}

export function plainCell(value: Saved, decimal: DecimalMark): string {
  if (typeof value === "string") return guardText(value);
  if (typeof value === "number") return plainNumber(value, decimal);
  return value instanceof Date ? plainDate(value) : `${value ?? ""}`;
}

/** Quotes a cell if a reader would otherwise split it or trim it. */
export function field(text: string, delimiter: string): string {
  return text.includes(delimiter[0]!) || /["\r\n]|^\s|\s$/.test(text) ? quoted(text) : text;
}

export function writeRows(rows: readonly SavedMap[], style: CsvStyle): string {
  const { delimiter = ",", decimal = "." } = style;
  const cell = (value: Saved): string => {
    const text = plainCell(value, decimal);
    // A spreadsheet may split at another mark than ours, and run what follows it.
    return typeof value === "string" && /[,;\t|]/.test(text)
      ? quoted(text)
      : field(text, delimiter);
  };
  const names = [...namesIn(rows)];
  if (names.length === 0) return "";
  const lines = rows.map((row) => names.map((name) => cell(cellOf(row, name))).join(delimiter));
  return `${[names.map(cell).join(delimiter), ...lines].join("\n")}\n`;
}

export function keysOfNode(node: unknown): Key[] {
  return isNode(node) ? keysTo(node) : [];
}

/**
 * Writes rows as CSV, with the results of their rules. Text that a spreadsheet would run gets an
 * apostrophe before it, which `fromCsv` takes off again.
 *
 * @example
 * const rows = flock([{ item: "Tea, green", qty: 2, cost: formula("qty * 1.5") }]);
 * toCsv(rows); // => 'item,qty,cost\n"Tea, green",2,3\n'
 */
export function toCsv(rows: object, options: CsvWriteOptions = {}): string {
  checkStyle(options);
  return writeRows(rowsToWrite(rows, options, keysOfNode(rows)), options);
}
