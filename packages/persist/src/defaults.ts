// A key that stored data lacks keeps its default, since the key may be newer than the data. A key
// that the user has deleted must stay deleted, though, so those are stored too.
import { setOwn } from "@flock-signals/core/internal";
import { isRecord, type Json, own } from "./json.ts";

/** The paths of the defaults that the data no longer has. */
export function removedFrom(defaults: Json | undefined, data: Json | undefined): string[][] {
  if (!isRecord(defaults) || !isRecord(data)) return [];
  return Object.entries(defaults).flatMap(([key, value]) => {
    if (!Object.hasOwn(data, key)) return value === undefined ? [] : [[key]];
    return removedFrom(value, data[key]).map((path) => [key, ...path]);
  });
}

export function withDefaults(data: Json, defaults: Json | undefined, removed: string[][]): Json {
  const gone = new Set(removed.map((path) => JSON.stringify(path)));
  function fill(part: Json, fallback: Json | undefined, path: string[]): Json {
    if (!isRecord(part) || !isRecord(fallback)) return part;
    const filled = { ...part };
    for (const [key, value] of Object.entries(fallback)) {
      const [stored, below] = [own(part, key), [...path, key]];
      if (stored !== undefined) setOwn(filled, key, fill(stored, value, below));
      else if (value !== undefined && !gone.has(JSON.stringify(below))) setOwn(filled, key, value);
    }
    return filled;
  }
  return fill(data, defaults, []);
}
