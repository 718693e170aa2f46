// Data as it is stored. What JSON has no word for is an object of one key, a tag, such as
// `{ "$Date": "2026-01-01T00:00:00.000Z" }`. A user's key that starts with `$` gets a second one.

export type Json = null | boolean | number | string | Json[] | JsonObject;

/** A key that the model has, but that is not stored, holds `undefined`. */
export type JsonObject = { [key: string]: Json | undefined };

export const UNDEFINED: Json = { $undefined: true };

export const TYPED_ARRAYS: readonly string[] =
  "Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float32 Float64 BigInt64 BigUint64"
    .split(" ")
    .map((kind) => `${kind}Array`);

export const escapeKey = (key: string): string => (key.startsWith("$") ? `$${key}` : key);
export const unescapeKey = (key: string): string => (key.startsWith("$") ? key.slice(1) : key);

export function isJsonObject(json: unknown): json is JsonObject {
  return typeof json === "object" && json !== null && !Array.isArray(json);
}

export function tagOf(json: Json | undefined): string | undefined {
  if (!isJsonObject(json)) return undefined;
  const [first] = Object.keys(json);
  return first?.startsWith("$") && !first.startsWith("$$") ? first : undefined;
}

/** Whether some JSON stands for an ordinary object. */
export function isRecord(json: Json | undefined): json is JsonObject {
  return isJsonObject(json) && tagOf(json) === undefined;
}

export function own(record: JsonObject, key: string): Json | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Whether a value can identify a row. */
export function isId(value: unknown): value is string | number {
  return typeof value === "string" || Number.isFinite(value);
}
