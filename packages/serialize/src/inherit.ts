// Laying one definition over another, as `_BASE_` does, and the reverse.
import { Marker, setOwn, setSource, sourceOf } from "@flock-signals/core/internal";
import {
  fingerprint,
  isCollection,
  isMap,
  isTagged,
  type Saved,
  type SavedMap,
  sameSaved,
} from "./format.ts";
import { MISSING } from "./read/hydra.ts";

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

function layerValue(below: unknown, above: unknown): unknown {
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
    const [below, old] = [own(inherited, key), own(stated, key)];
    const isInherited = isMap(inherited) && Object.hasOwn(inherited, key);
    if (isInherited && old === undefined && sameSaved(below, value)) continue;
    if (isTagged(old, "replace") && (isCollection(value) || sameSaved(old.value, value))) {
      setOwn(result, key, new Marker("replace", value));
    } else if (isInherited && outlasts(below, value)) {
      // Written as it is, it would bring the inherited value back.
      setOwn(result, key, value === MISSING ? new Marker("replace", value) : null);
    } else {
      if (old === undefined && sharesItems(below, value)) onCopy?.([key]);
      const onCopyBelow = (keys: readonly string[]): void => onCopy?.([key, ...keys]);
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
