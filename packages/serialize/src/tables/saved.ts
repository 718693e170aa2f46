// A table as a file holds it: a Marker of `{ rows, columns }`.
import { Marker, setOwn } from "@flock-signals/core/internal";
import { isMap, isTagged, type Saved, type SavedMap, usesFormat2 } from "../format.ts";
import { mapRows } from "./parts.ts";

export function savedParts(value: Saved): SavedMap | undefined {
  return isTagged(value, "table") && isMap(value.value) ? value.value : undefined;
}

export function isSavedRule(value: Saved): boolean {
  const rows = savedParts(value)?.rows;
  if (typeof rows === "number" || isTagged(rows, "rule") || isTagged(rows, "ref")) return true;
  return isTagged(value, "rule") || isTagged(value, "ref");
}

/** What a row gets for each key that it lacks. For a nested table, that is its rows. */
export function defaultsOf(columns: Saved): SavedMap {
  const defaults = Object.entries(isMap(columns) ? columns : {}).filter(
    ([, it]) => !isSavedRule(it),
  );
  return Object.fromEntries(
    defaults.map(([name, value]) => {
      const nested = savedParts(value);
      return [name, nested ? filledRows(nested.rows, nested.columns) : withDefaults(value)];
    }),
  );
}

/** Rows as a model with these columns would save them: with defaults, and with no old results. */
export function filledRows(rows: Saved = [], columns: Saved = {}): Saved {
  const defaults = defaultsOf(columns);
  return mapRows(withDefaults(rows), (given) => {
    const row = { ...given } as SavedMap;
    for (const [name, column] of Object.entries(columns as SavedMap)) {
      const nested = savedParts(column);
      if (isSavedRule(column)) delete row[name];
      else if (!Object.hasOwn(row, name) || row[name] === undefined)
        setOwn(row, name, defaults[name]);
      else if (nested) setOwn(row, name, filledRows(row[name], nested.columns));
    }
    return row;
  });
}

/** A saved definition in which every table's rows are filled in, as those of its model are. */
export function withDefaults(value: Saved): Saved {
  if (!usesFormat2(value)) return value;
  const parts = savedParts(value);
  if (parts) return new Marker("table", { ...parts, rows: filledRows(parts.rows, parts.columns) });
  if (value instanceof Marker) return new Marker(value.tag, withDefaults(value.value));
  if (Array.isArray(value)) return value.map(withDefaults);
  return Object.fromEntries(
    Object.entries(value as SavedMap).map(([key, it]) => [key, withDefaults(it)]),
  );
}
