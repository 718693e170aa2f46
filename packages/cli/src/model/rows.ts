// Rows of results as an aligned table, CSV or JSON.
import { FlockError } from "@flock-signals/core";
import { toJson } from "@flock-signals/serialize";
import { csvField } from "@flock-signals/serialize/internal";
import { print, printable, printError } from "../terminal.ts";
import { brief, oneLine } from "./brief.ts";

export type RowFormat = "text" | "csv" | "json";

export type Row = Record<string, unknown>;

export function cellText(value: unknown): string {
  if (value instanceof FlockError) return "error";
  if (value instanceof Date) return value.toJSON()?.replace("T00:00:00.000Z", "") ?? "";
  // Text is for reading. CSV and JSON have every digit.
  if (typeof value === "number" && !Number.isInteger(value)) return `${+value.toPrecision(10)}`;
  return typeof value === "string" ? oneLine(value) : brief(value);
}

function alignedLines(columns: readonly string[], rows: readonly Row[]): string[] {
  const texts = columns.map((column) => {
    const cells = [oneLine(column), ...rows.map((row) => cellText(row[column]))].map(printable);
    const width = cells.reduce((widest, cell) => Math.max(widest, cell.length), 0);
    const isText = rows.some((row) => typeof row[column] === "string");
    return cells.map((cell) => (isText ? cell.padEnd(width) : cell.padStart(width)));
  });
  return texts[0]!.map((_, line) =>
    texts
      .map((cells) => cells[line])
      .join("  ")
      .trimEnd(),
  );
}

function csvCell(value: unknown): string {
  if (value instanceof FlockError || value == null) return "";
  if (typeof value === "number" || typeof value === "bigint") return `${value}`;
  const isWhole = typeof value === "object" && !(value instanceof Date);
  return csvField(
    typeof value === "string" ? value : isWhole ? brief(value, Infinity) : cellText(value),
  );
}

function errorsIn(row: Row): FlockError[] {
  return Object.values(row).filter((value) => value instanceof FlockError);
}

/** A row as JSON holds it: a value that fails is `null`, and `error` says why. */
function withErrorText(row: Row, name: string): Row {
  const messages = new Set(errorsIn(row).map(({ message }) => message.split("\n")[0]));
  if (messages.size === 0) return row;
  const values = Object.entries(row).map(([key, it]) => [
    key,
    it instanceof FlockError ? null : it,
  ]);
  return Object.fromEntries([...values, [name, [...messages].join(" ")]]);
}

/** Prints every row. If any holds a failure, each cause is reported once and the exit code is 1. */
export function printRows(
  columns: readonly string[],
  rows: readonly Row[],
  format: RowFormat,
): void {
  const errors = new Map(rows.flatMap(errorsIn).map((error) => [error.message, error]));
  let errorColumn = "error";
  while (columns.includes(errorColumn)) errorColumn = `_${errorColumn}`;
  const plain = rows.map((row) => withErrorText(row, errorColumn));
  if (format === "json") process.stdout.write(toJson(plain, { bestEffort: true }));
  else if (format === "text") print(alignedLines(columns, rows));
  else {
    const names = errors.size > 0 ? [...columns, errorColumn] : columns;
    const lines = [names, ...plain.map((row) => names.map((name) => row[name]))];
    print(lines.map((cells) => cells.map(csvCell).join(",")));
  }
  for (const error of [...errors.values()].slice(0, 10)) printError(error);
  if (errors.size > 0) process.exitCode = 1;
}
