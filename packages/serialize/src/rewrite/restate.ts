// A model holds more than its file says: rows have their tables' defaults, and the rows of linked
// files are in it. This takes those out again, wherever the old text left them out.
import type { Key } from "@flock-signals/core";
import { Marker, setOwn } from "@flock-signals/core/internal";
import type { LinkEditor } from "../csv/link.ts";
import { isMap, isTagged, LINK_TAG, type Saved, type SavedMap, sameSaved } from "../format.ts";
import { mapRows } from "../tables/parts.ts";
import { defaultsOf, filledRows, savedParts } from "../tables/saved.ts";
import { planList } from "./plan.ts";

/** One place in the file. */
interface Place {
  readonly keys: readonly Key[];
  /** What the old text has there. */
  readonly stated: Saved;
  /** What the model has there, and what the bases have. */
  readonly model: Saved;
  readonly inherited: Saved;
}

function child(holder: Saved, key: Key): Saved {
  const inner = isTagged(holder, "replace") ? holder.value : holder;
  const isThere = (isMap(inner) || Array.isArray(inner)) && Object.hasOwn(inner, key);
  return isThere ? (inner as SavedMap)[key] : undefined;
}

function below({ keys, stated, model, inherited }: Place, key: Key): Place {
  return {
    keys: [...keys, key],
    stated: child(stated, key),
    model: child(model, key),
    inherited: child(inherited, key),
  };
}

function isEmpty(value: Saved): boolean {
  return (Array.isArray(value) || isMap(value)) && Object.keys(value).length === 0;
}

export class Restater {
  constructor(private readonly links: LinkEditor | undefined) {}

  /** What the file should say at a place, given all that it could say there. */
  value(wanted: Saved, place: Place): Saved {
    if (typeof wanted !== "object") return wanted;
    if (isTagged(wanted, "replace")) {
      const stated = isTagged(place.stated, "replace") ? place.stated.value : place.stated;
      const inner = this.value(wanted.value, { ...place, stated, inherited: undefined });
      // A value takes one tag, and a link replaces what it lies over anyway.
      return inner instanceof Marker ? inner : new Marker("replace", inner);
    }
    if (savedParts(place.model)) return this.table(wanted, place);
    if (Array.isArray(wanted)) return this.rows(wanted, {}, place);
    if (!isMap(wanted)) return wanted;
    const entries = Object.entries(wanted).map(([key, it]) => [
      key,
      this.value(it, below(place, key)),
    ]);
    return Object.fromEntries(entries);
  }

  /** Over an inherited table, a file may have bare rows, or a table with only some parts. */
  private table(wanted: Saved, place: Place): Saved {
    const { columns, rows: model } = savedParts(place.model)!;
    const old = savedParts(place.stated);
    const rowsPlace = { ...place, model, stated: old ? old.rows : place.stated };
    const parts = savedParts(wanted);
    if (!parts) return this.rows(wanted, columns, rowsPlace);
    const result = { ...parts };
    if ("rows" in parts) result.rows = this.rows(parts.rows, columns, rowsPlace);
    if ("columns" in parts) {
      const keys = [...place.keys, "columns"];
      const inherited = savedParts(place.inherited)?.columns;
      result.columns = this.value(parts.columns, {
        keys,
        stated: old?.columns,
        model: columns,
        inherited,
      });
    }
    for (const part of old && place.inherited === undefined ? ["rows", "columns"] : []) {
      const isImplied =
        isEmpty(result[part]) && (part === "columns" || Array.isArray(result[part]));
      if (isImplied && !(part in old!)) delete result[part];
    }
    return new Marker("table", result);
  }

  private rows(wanted: Saved, columns: Saved, place: Place): Saved {
    const { stated, keys } = place;
    const defaults = defaultsOf(columns);
    if (isTagged(stated, LINK_TAG) && Array.isArray(wanted) && this.links) {
      const rules = Object.keys(columns as SavedMap).filter(
        (name) => !Object.hasOwn(defaults, name),
      );
      return this.links.edit(wanted, stated, { keys, defaults, rules });
    }
    if (isEmpty(columns)) {
      return Array.isArray(wanted)
        ? wanted.map((it, i) => this.value(it, below(place, i)))
        : wanted;
    }
    // Rows by key are merged with inherited ones, where a key that is left out is not the default.
    if (isMap(wanted) && place.inherited !== undefined) return wanted;
    const steps =
      Array.isArray(wanted) && Array.isArray(stated)
        ? planList(filledRows(stated, columns) as Saved[], wanted)
        : [];
    return mapRows(wanted, (row, key) => {
      const old = child(stated, typeof key === "number" ? (steps[key]?.old ?? -1) : key);
      const rowPlace = {
        keys: [...keys, key],
        stated: old,
        model: row as Saved,
        inherited: undefined,
      };
      return this.row(row as SavedMap, columns as SavedMap, defaults, rowPlace);
    });
  }

  private row(wanted: SavedMap, columns: SavedMap, defaults: SavedMap, place: Place): SavedMap {
    const row = {};
    for (const [name, value] of Object.entries(wanted)) {
      const cell = below(place, name);
      const hasDefault = Object.hasOwn(defaults, name);
      if (hasDefault && cell.stated === undefined && sameSaved(value, defaults[name])) continue;
      const nested = hasDefault && !savedParts(value) && savedParts(columns[name]);
      setOwn(row, name, nested ? this.rows(value, nested.columns, cell) : this.value(value, cell));
    }
    // What the author wrote under a column's name is not in the model, and is not ours to delete.
    for (const [name, value] of Object.entries(isMap(place.stated) ? place.stated : {})) {
      if (Object.hasOwn(columns, name) && !Object.hasOwn(defaults, name)) setOwn(row, name, value);
    }
    return row;
  }
}
