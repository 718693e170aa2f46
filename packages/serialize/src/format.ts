// What a file can hold, apart from how YAML and JSON spell it.
import { isPlainObject, Marker } from "@flock-signals/core/internal";

export const LATEST_FORMAT = 2;
export const FORMAT_KEY = "$format";
export const BASE_KEY = "_BASE_";
/** Hydra's word for a value that is still to be given. */
export const MISSING = "???";

/** A model as a file holds it: rules and instances are Markers, and nothing is live. */
export type Saved =
  null | undefined | boolean | number | bigint | string | Date | Marker<Saved> | Saved[] | SavedMap;

export interface SavedMap {
  [key: string]: Saved;
}

/** What a file defines, if the caller does not say: keys of which nothing is known. */
export type Untyped = Record<string, unknown>;

/** Tags that are handed on as Markers, for a config or a sweep to give meaning to. */
export const MARKER_TAGS = ["remove", "replace", "sweep", "alias", "placeholder", "required"];

/** The tags of format 1. No codec may take their names. */
export const TAGS = [
  ...["rule", "ref", "constant", "instance", "data"],
  ...["number", "bigint", "date", "undefined"],
  ...MARKER_TAGS,
];

/** The tag of a link to rows that are kept in another file. */
export const LINK_TAG = "csv";

/** The tags that format 2 adds. In YAML, a user's codec of the same name wins. */
export const FORMAT_2_TAGS = ["table", LINK_TAG, "liveMap", "liveSet"];

export function usesFormat2(value: Saved): boolean {
  if (typeof value !== "object") return false;
  if (value instanceof Marker) return FORMAT_2_TAGS.includes(value.tag) || usesFormat2(value.value);
  return isCollection(value) && Object.values(value).some(usesFormat2);
}

export function isMap(value: unknown): value is SavedMap {
  return isPlainObject(value);
}

export function isCollection(value: unknown): value is Saved[] | SavedMap {
  return Array.isArray(value) || isMap(value);
}

export function isTagged(value: unknown, tag: string): value is Marker<Saved> {
  return value instanceof Marker && value.tag === tag;
}

export function instanceMarker(type: string, value: Saved): Marker<Saved> {
  return new Marker("instance", { type, value });
}

/** The text of a date. An invalid date has none. */
export function isoOf(date: Date): string | null {
  return Number.isNaN(date.getTime()) ? null : date.toISOString();
}

/** Whether YAML cannot spell a value without a tag. Its own dates have four-digit years. */
export function needsTag(value: Saved): boolean {
  if (value instanceof Date) return !/^\d/.test(isoOf(value) ?? "");
  return value === undefined || typeof value === "bigint" || value instanceof Marker;
}

/** A string that two saved values share only if they are equal, whatever the order of keys. */
export function fingerprint(value: Saved): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : `${value}`;
  if (value instanceof Date) return `@${value.getTime()}`;
  if (value instanceof Marker) return `!${value.tag} ${fingerprint(value.value)}`;
  if (Array.isArray(value)) return `[${value.map(fingerprint)}]`;
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => `${fingerprint(key)}:${fingerprint(value[key])}`)}}`;
}

export function sameSaved(a: Saved, b: Saved): boolean {
  if (typeof a !== "object" || typeof b !== "object") return Object.is(a, b);
  return a === b || fingerprint(a) === fingerprint(b);
}
