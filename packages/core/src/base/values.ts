import { isPlainObject, MAX_NESTING } from "./plain.ts";

/** Names the kind of a value, for an error. */
export function describeValue(value: unknown): string {
  if (value === null || value === undefined) return `${value}`;
  if (typeof value === "function") return "a rule";
  if (typeof value !== "object") return `a ${typeof value}`;
  if (Array.isArray(value)) return "an array";
  if (value instanceof Map || value instanceof Set) return value instanceof Map ? "a Map" : "a Set";
  return isPlainObject(value) ? "an object" : "an object that is kept as it is";
}

/** What a value that is kept whole is compared by, where that is not its identity. */
function contentsOf(value: object): unknown[] | undefined {
  if (value instanceof Date) return [+value];
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) return [...value];
  if (isPlainObject(value)) return Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  return ArrayBuffer.isView(value) && "length" in value ? [...(value as Uint8Array)] : undefined;
}

/** Whether two values hold the same data, as a value and its copy through a file would. */
export function isSameData(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (!a || !b || typeof a !== "object" || typeof b !== "object") return false;
  if (depth > 2 * MAX_NESTING || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b))
    return false;
  const [left, right] = [contentsOf(a), contentsOf(b)];
  return (
    left !== undefined &&
    left.length === right?.length &&
    left.every((item, index) => isSameData(item, right[index], depth + 1))
  );
}
