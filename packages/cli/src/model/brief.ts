import { inspect } from "node:util";
import { FlockError } from "@flock-signals/core";
import { isPlainObject, Marker } from "@flock-signals/core/internal";

const LONGEST_COLLECTION = 60;

function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** The items of a collection on one line, unless they take more room than that. */
function listed<T>(
  items: readonly T[],
  write: (item: T, room: number) => string | undefined,
  room: number,
): string | undefined {
  const parts: string[] = [];
  let left = room;
  for (const item of items) {
    const part = left > 0 ? write(item, left - 2) : undefined;
    if (part === undefined) return undefined;
    parts.push(part);
    left -= part.length + 2;
  }
  return left < 0 ? undefined : parts.join(", ");
}

function within(value: unknown, room: number): string | undefined {
  if (Array.isArray(value)) {
    const items = listed(value, within, room);
    return items === undefined ? items : `[${items}]`;
  }
  if (!isPlainObject(value)) return brief(value);
  function field(key: string, left: number): string | undefined {
    const text = within((value as Record<string, unknown>)[key], left);
    return text && `${key}: ${text}`;
  }
  const fields = listed(Object.keys(value), field, room);
  return fields === undefined ? fields : `{${fields}}`;
}

/** A value on one line. Scalars are exact, and a collection that needs more room is only counted. */
export function brief(value: unknown, room = LONGEST_COLLECTION): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (value instanceof FlockError) return `error (${value.code})`;
  if (value instanceof Marker) return `!${value.tag} ${brief(value.value)}`;
  if (Array.isArray(value)) return within(value, room) ?? `[${plural(value.length, "item")}]`;
  if (!isPlainObject(value))
    return inspect(value, { breakLength: Infinity, compact: true, depth: 1, maxArrayLength: 8 });
  return within(value, room) ?? `{${plural(Object.keys(value).length, "key")}}`;
}

/** A path or a formula on one line. */
export function oneLine(text: string): string {
  return text
    .trim()
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .join(" ");
}
