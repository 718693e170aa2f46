// Laying one definition over another, as `_BASE_` does, and the reverse.
import { Marker, setOwn, setSource, sourceOf } from "@flock-signals/core/internal";
import {
  fingerprint,
  isCollection,
  isMap,
  isTagged,
  MISSING,
  type Saved,
  type SavedMap,
  sameSaved,
} from "./format.ts";
import { partsOf, tableOf } from "./tables/parts.ts";
import { filledRows, savedParts, withDefaults } from "./tables/saved.ts";

function copyKey(target: object, key: string, value: unknown, origin: object): void {
  setOwn(target, key, value);
  const source = sourceOf(origin, key);
  if (source) setSource(target, key, source);
}

function isDeclaration(value: unknown): boolean {
  return isTagged(value, "placeholder") || isTagged(value, "required");
}

/** Whether an inherited value stays, because what is laid over it only says that no value is given. */
function outlasts(below: unknown, above: unknown): boolean {
  if (above === MISSING) return true;
  return (
    isDeclaration(above) &&
    below !== null &&
    !isDeclaration(below) &&
    below !== MISSING &&
    !isTagged(below, "remove")
  );
}

/** A table merges as the map of its rows and columns would, and bare rows keep the columns below. */
function layerTable(below: unknown, above: unknown): unknown {
  const [lower, upper] = [partsOf(below), partsOf(above)];
  if (lower)
    return upper || isCollection(above)
      ? tableOf(settle(layer(lower, upper ?? { rows: above })))
      : above;
  return isCollection(below) && !("rows" in upper!) ? tableOf({ rows: below, ...upper }) : above;
}

function layerValue(below: unknown, above: unknown): unknown {
  if (partsOf(below) || partsOf(above)) return layerTable(below, above);
  if (!isMap(above)) return above;
  if (isMap(below)) return layer(below, above);
  if (isTagged(below, "replace") && isMap(below.value)) {
    return new Marker("replace", settle(layer(below.value, above)));
  }
  const isCleared = isTagged(below, "remove") || isTagged(below, "replace");
  return isCleared ? new Marker("replace", settle(above)) : above;
}

/**
 * One definition that does to a config what merging `base` and then `own` would do. Maps merge
 * and all else is replaced; `!remove` and `!replace` stay, and so do sources.
 */
export function layer(base: object, own: object): object {
  const merged: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(base)) copyKey(merged, key, value, base);
  for (const [key, value] of Object.entries(own)) {
    if (Object.hasOwn(merged, key) && outlasts(merged[key], value)) continue;
    copyKey(merged, key, Object.hasOwn(merged, key) ? layerValue(merged[key], value) : value, own);
  }
  return merged;
}

/** A definition with its `!remove` and `!replace` carried out, as there is nothing more below. */
export function settle(definition: object): object {
  if (!isMap(definition)) return definition;
  const settled = {};
  for (const [key, written] of Object.entries(definition)) {
    if (isTagged(written, "remove")) continue;
    const value = isTagged(written, "replace") ? written.value : written;
    copyKey(settled, key, isMap(value) ? settle(value) : value, definition);
  }
  return settled;
}

function own(map: Saved, key: string): Saved {
  return isMap(map) && Object.hasOwn(map, key) ? map[key] : undefined;
}

/** Whether a list repeats any of another's items or cells, and so is an edit of it. */
function sharesItems(before: Saved, after: Saved): boolean {
  if (!Array.isArray(before) || !Array.isArray(after)) return false;
  const parts = (item: Saved): string[] =>
    (isCollection(item) ? Object.entries(item) : [item]).map(fingerprint);
  const known = new Set(before.flatMap(parts));
  return after.some((item) => parts(item).some((part) => known.has(part)));
}

/**
 * What a file must say to turn `inherited` into `wanted`. What it has `stated` so far stays stated,
 * even where its base agrees. `onCopy` hears of each inherited list that it has to repeat in part.
 */
export function overrides(
  inherited: Saved,
  wanted: SavedMap,
  stated: Saved,
  onCopy?: (keys: readonly string[]) => void,
): SavedMap {
  const result: SavedMap = {};
  for (const [key, value] of Object.entries(wanted)) {
    const [below, old] = [withDefaults(own(inherited, key)), own(stated, key)];
    const onCopyBelow = (keys: readonly string[]): void => onCopy?.([key, ...keys]);
    const isInherited = isMap(inherited) && Object.hasOwn(inherited, key);
    if (isInherited && old === undefined && sameSaved(below, value)) continue;
    if (savedParts(below)) {
      setOwn(
        result,
        key,
        tableOverrides(savedParts(own(inherited, key))!, value, old, onCopyBelow),
      );
    } else if (
      savedParts(value) &&
      isCollection(below) &&
      savedParts(old) &&
      !("rows" in savedParts(old)!)
    ) {
      // The file gives columns to rows that it inherits.
      const { rows, columns } = savedParts(value)!;
      const isSame = sameSaved(filledRows(below, columns), rows);
      if (!isSame && sharesItems(below, rows)) onCopy?.([key]);
      setOwn(result, key, isSame ? new Marker("table", { columns }) : value);
    } else if (isTagged(old, "replace") && (isCollection(value) || sameSaved(old.value, value))) {
      setOwn(result, key, new Marker("replace", value));
    } else if (isInherited && outlasts(below, value)) {
      // Written as it is, it would bring the inherited value back.
      setOwn(result, key, value === MISSING ? new Marker("replace", value) : null);
    } else {
      if (old === undefined && sharesItems(below, value)) onCopy?.([key]);
      setOwn(result, key, isMap(value) ? overrides(below, value, old, onCopyBelow) : value);
    }
  }
  const statedKeys = Object.keys(isMap(stated) ? stated : {});
  const removed = statedKeys.filter((key) => isTagged(own(stated, key), "remove"));
  for (const key of [...Object.keys(isMap(inherited) ? inherited : {}), ...removed]) {
    if (!Object.hasOwn(wanted, key)) setOwn(result, key, new Marker("remove", null));
  }
  return result;
}

/** What a file must say at the key of an inherited table: as a rule, only its rows or a few columns. */
function tableOverrides(
  inherited: SavedMap,
  wanted: Saved,
  stated: Saved,
  onCopy: (keys: readonly string[]) => void,
): Saved {
  const parts = savedParts(wanted);
  if (!parts) return isCollection(wanted) ? new Marker("replace", wanted) : wanted;
  const old = savedParts(stated) ?? (stated === undefined ? {} : { rows: stated });
  // The inherited rows get their defaults from the columns as they are now.
  const below = { ...inherited, rows: filledRows(inherited.rows, parts.columns) };
  const own = overrides(below, parts, old, ([part, ...keys]) =>
    onCopy(part === "rows" ? keys : [part!, ...keys]),
  );
  const needsTag = savedParts(stated) || "columns" in own || !isCollection(own.rows);
  return needsTag ? new Marker("table", own) : own.rows;
}
