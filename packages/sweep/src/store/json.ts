// JSON for what runs produce. It spells numbers, bigints and dates as model files do, adds typed
// arrays and collections, and builds no model on the way: histories and artifacts can be large.

import { FlockError, type Key } from "@flock-signals/core";
import { isPlainObject, MAX_NESTING, setOwn } from "@flock-signals/core/internal";
import { formatPath } from "@flock-signals/core/paths";
import { show } from "../errors.ts";
import { binaryType, bytesOf, fromBytes } from "./binary.ts";

const DECODERS = new Map<string, (body: never) => unknown>([
  ["$number", Number],
  ["$bigint", BigInt],
  ["$date", (text: string) => new Date(text)],
  ["$undefined", () => undefined],
  ["$map", (entries: unknown[]) => new Map(entries.map(decode) as [unknown, unknown][])],
  ["$set", (items: unknown[]) => new Set(items.map(decode))],
  ["$binary", ([type, data]: [string, string]) => fromBytes(type, Buffer.from(data, "base64"))],
  ["$data", (data: object) => mapValues(data, decode)],
]);

function mapValues(object: object, map: (value: unknown, key: string) => unknown): object {
  const mapped = {};
  for (const [key, value] of Object.entries(object)) setOwn(mapped, key, map(value, key));
  return mapped;
}

function tagOf(object: object): string | undefined {
  const keys = Object.keys(object);
  return keys.length === 1 && DECODERS.has(keys[0]!) ? keys[0] : undefined;
}

/**
 * A value as a tree that `JSON.stringify` keeps whole. A function or a class instance is an error
 * at `keys`, or with `bestEffort` becomes its description.
 */
export function encode(value: unknown, keys: readonly Key[] = [], bestEffort = false): unknown {
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (value === undefined) return { $undefined: true };
  if (typeof value === "bigint") return { $bigint: `${value}` };
  if (typeof value === "number") {
    if (Object.is(value, -0)) return { $number: "-0" };
    return Number.isFinite(value) ? value : { $number: `${value}` };
  }
  if (keys.length > MAX_NESTING) {
    const reason = `this contains itself, or is nested over ${MAX_NESTING} levels deep. Flatten it.`;
    throw new FlockError("limit", reason, { path: formatPath(keys.slice(0, 3)) });
  }
  const below = (item: unknown, key: Key): unknown => encode(item, [...keys, key], bestEffort);
  if (Array.isArray(value)) return Array.from(value, below);
  if (isPlainObject(value)) {
    return tagOf(value) ? { $data: mapValues(value, below) } : mapValues(value, below);
  }
  if (value instanceof Date) return { $date: value.toJSON() ?? "invalid" };
  if (value instanceof Map) return { $map: Array.from(value, below) };
  if (value instanceof Set) return { $set: Array.from(value, below) };
  const type = binaryType(value);
  if (type) return { $binary: [type, bytesOf(value).toString("base64")] };
  if (bestEffort) return show(value);
  throw new FlockError(
    "type-mismatch",
    `cannot store ${show(value)}. Use plain data, dates, maps, sets or typed arrays.`,
    { path: formatPath(keys) },
  );
}

export function decode(tree: unknown): unknown {
  if (typeof tree !== "object" || tree === null) return tree;
  if (Array.isArray(tree)) return tree.map(decode);
  const tag = tagOf(tree);
  return tag ? DECODERS.get(tag)!((tree as Record<string, never>)[tag]!) : mapValues(tree, decode);
}

/** An independent copy of a value, as it will read once it has been stored. */
export function storableCopy<T>(value: T, keys: readonly Key[]): T {
  return decode(encode(value, keys)) as T;
}
