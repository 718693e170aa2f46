import { FlockError } from "@flock-signals/core";
import { Marker, nearest, sourceOf } from "@flock-signals/core/internal";
import { formatPath } from "@flock-signals/core/paths";
import { isMap, isTagged } from "../format.ts";
import { warn } from "../options.ts";
import type { Reader } from "../read/reader.ts";
import { isRuleColumn, type TableParts, tableOf } from "./parts.ts";

const PARTS = ["rows", "columns"];

/** Makes the table that a `!table` at the offset `start` stands for. */
export function readTable(reader: Reader, parts: TableParts, start: number): object {
  function fault(holder: object, key: string | number, reason: string): FlockError {
    const location = sourceOf(holder, key)?.location ?? reader.input.locate(start);
    const path = holder === parts ? reader.path : formatPath([...reader.keys, key]);
    return new FlockError("syntax", reason, { path, location });
  }
  const unknown = Object.keys(parts).find((key) => !PARTS.includes(key));
  if (unknown !== undefined) {
    const guess = nearest(unknown, PARTS);
    const cure = guess ? `Did you mean "${guess}"?` : "Put a column under columns.";
    throw fault(parts, unknown, `a table has rows and columns, and no "${unknown}". ${cure}`);
  }
  const { rows = [], columns = {} } = parts;
  if (!isMap(columns)) {
    throw fault(parts, "columns", "columns is a map of formulas and defaults, by name.");
  }
  if (Array.isArray(rows) || isMap(rows)) {
    const entries = Array.isArray(rows) ? rows.entries() : Object.entries(rows);
    const unseen = new Set(Object.keys(columns).filter((name) => isRuleColumn(columns[name])));
    for (const [key, row] of entries) {
      if (row instanceof Marker && (isTagged(row, "remove") || isTagged(row, "replace"))) continue;
      if (!isMap(row)) throw fault(rows, key, "a table's row is a map, such as { price: 4 }.");
      for (const name of unseen) {
        if (!Object.hasOwn(row, name)) continue;
        unseen.delete(name);
        const reason = `"${name}" is a column of the table, so the value in this row is ignored. Remove or rename one of them.`;
        warn(reader.input.options, fault(rows, key, reason));
      }
    }
  } else if (rows !== null && typeof rows !== "number" && typeof rows !== "function") {
    const text = typeof rows === "string" ? rows.slice(0, 60) : "months";
    const tag = /\.[ct]sv$/i.test(text) ? "!csv" : "!rule";
    throw fault(parts, "rows", `rows is a list, a map, a count, or a tag as in ${tag} ${text}.`);
  }
  try {
    return tableOf(parts);
  } catch (error) {
    if (!(error instanceof FlockError)) throw error;
    throw new FlockError(error.code, error.reason, fault(parts, "rows", ""));
  }
}
