// Values as a programmer would write them, and back.

import { RULE } from "@flock-signals/core/inspection";
import { ABSENT } from "@flock-signals/core/internal";
import { isNode, isView } from "@flock-signals/core/nodes";
import {
  Failure,
  isAsync,
  isBranch,
  isRule,
  keysToShow,
  orFailure,
  type Place,
  placeOf,
  valueAt,
} from "./values.ts";

const LONGEST_TEXT = 200;
const KEYS_IN_PREVIEW = 5;

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

function clip(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}

/** In a preview, a long fraction would push the other keys out of sight. */
function briefly(value: number): string {
  return `${value}`.replace(/^(-?\d+\.\d{4})\d{2,}$/, "$1…");
}

function className(value: object): string {
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return typeof name === "string" && name !== "Object" ? name : "";
}

/** Which keys a preview leaves out. With none, an object gets no preview. */
type Skips = ((place: Place) => boolean) | undefined;

function describe(value: unknown, skips: Skips): string {
  if (value === RULE) return "a rule";
  if (skips !== isAsync && isNode(value) && isView(value))
    return Array.isArray(value) ? "[…]" : "{…}";
  if (value === ABSENT) return "missing";
  if (typeof value === "string") return JSON.stringify(clip(value));
  if (typeof value === "number" && !skips) return briefly(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `ƒ ${value.name}`.trim();
  if (typeof value !== "object" || value === null)
    return Object.is(value, -0) ? "-0" : String(value);
  if (value instanceof Failure) return skips ? clip(value.message) : "failed";
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  if (value instanceof Error || value instanceof RegExp) return clip(String(value));
  if (Array.isArray(value)) return `[${plural(value.length, "item")}]`;
  if (value instanceof Map) return `Map(${value.size})`;
  if (value instanceof Set) return `Set(${value.size})`;
  if (!isBranch(value)) return className(value) || "{}";
  return `${className(value)} ${skips ? preview(value, skips) : "{…}"}`.trim();
}

function preview(branch: object, skips: NonNullable<Skips>): string {
  const keys = keysToShow(branch);
  const parts: string[] = [];
  for (let index = 0; index < Math.min(keys.length, KEYS_IN_PREVIEW); index++) {
    const key = keys.at(index);
    const place = placeOf(branch, key);
    if (!place || !skips(place)) parts.push(`${key}: ${describe(valueAt(branch, key), undefined)}`);
  }
  if (keys.length > parts.length) parts.push("…");
  return parts.length > 0 ? `{ ${parts.join(", ")} }` : "{}";
}

/** A value on one line. An object shows its first few keys. */
export function show(value: unknown, skips: Skips = isAsync): string {
  const text = orFailure(() => describe(value, skips));
  return text instanceof Failure ? text.message : text;
}

/** Like `show`, without running any rule. */
export function showData(value: unknown): string {
  return show(value, isRule);
}

export function showKey(key: unknown): string {
  return typeof key === "string" && key !== "" ? key : show(key);
}

/** How one kind of value is typed into a field. `parse` throws what to tell the user. */
export interface Notation {
  format(value: never): string;
  parse(text: string): unknown;
}

function refuse(expected: string): never {
  throw new Error(`Enter ${expected}.`);
}

const TEXT: Notation = { format: String, parse: String };

const NUMBER: Notation = {
  format: show,
  parse: (text) =>
    text.trim() === "" || Number.isNaN(Number(text)) ? refuse("a number, such as 1.5") : +text,
};

const BIGINT: Notation = {
  format: String,
  parse: (text) => (/^\s*-?\d+\s*$/.test(text) ? BigInt(text) : refuse("a whole number")),
};

const DATE: Notation = {
  format: show,
  parse(text) {
    const day = /^\d{4}-\d\d-\d\d(?=$|T)/.exec(text.trim())?.[0];
    const date = new Date(text.trim());
    // JavaScript reads 30 February as a day in March.
    const isValid = day && date.toJSON() && new Date(day).toJSON().startsWith(day);
    return isValid ? date : refuse("a date, such as 2026-01-31 or 2026-01-31T09:30:00Z");
  },
};

const JSON_VALUE: Notation = {
  format: (value) => JSON.stringify(value) ?? "undefined",
  parse(text) {
    const value = text.trim() === "undefined" ? undefined : orFailure(() => JSON.parse(text));
    return value instanceof Failure ? refuse('JSON, such as 1, "text" or null') : value;
  },
};

/** A field keeps the type of its value. With no type to keep, it takes JSON. */
export function notationFor(value: unknown): Notation | undefined {
  // A one-line field would drop the line breaks.
  if (typeof value === "string") return /[\r\n]/.test(value) ? JSON_VALUE : TEXT;
  if (typeof value === "number") return NUMBER;
  if (typeof value === "bigint") return BIGINT;
  if (value instanceof Date) return DATE;
  return value === null || value === undefined ? JSON_VALUE : undefined;
}
