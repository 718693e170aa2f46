// What our tags say, as inert values. Nothing here compiles a formula or calls a codec.
import { Marker, nearest } from "@flock-signals/core/internal";
import { FORMAT_2_TAGS, isMap, LINK_TAG, type Saved, TAGS } from "../format.ts";
import type { Reader } from "./reader.ts";
import { readPlain, readTimestamp } from "./scalars.ts";
import type { Syntax } from "./syntax.ts";

/** Stands for content that a tag does not take. */
export const BAD: unique symbol = Symbol();

/** How a tag's content is read: as the text of a scalar, as a value, or as either. */
export interface Reading {
  readonly expects: string;
  readonly text?: (text: string) => unknown;
  readonly value?: (value: Saved) => unknown;
}

export function readContent(reader: Reader, { text, value }: Reading, content: Syntax): unknown {
  if (text && content.kind === "scalar") return text(content.text);
  return value ? value(reader.value(content) as Saved) : BAD;
}

function readDate(text: string): Date | typeof BAD {
  if (readPlain(text) === null) return new Date(NaN);
  // Years beyond 9999 have a sign and six digits.
  const date = readTimestamp(text) ?? new Date(text);
  return readTimestamp(text) || date.toJSON() === text ? date : BAD;
}

function readNumber(text: string): unknown {
  if (/^(?:NaN|-?Infinity)$/.test(text)) return Number(text);
  const value = readPlain(text);
  return typeof value === "number" || typeof value === "bigint" ? Number(value) : BAD;
}

export const NUMBER: Reading = { expects: "a number", text: readNumber };
export const DATE: Reading = { expects: "a date such as 2030-01-31T12:00:00Z", text: readDate };

function textMarker(tag: string, expects: string): Reading {
  return { expects, text: (text) => (text ? new Marker(tag, text) : BAD) };
}

function markerIf(tag: string, expects: string, test: (value: Saved) => boolean): Reading {
  return { expects, value: (value) => (test(value) ? new Marker(tag, value) : BAD) };
}

function hasText(field: string): (value: Saved) => boolean {
  return (value) => isMap(value) && typeof value[field] === "string";
}

/** A tag that takes a text, or a map with that text under `field` and some options. */
function textOrMap(tag: string, field: string, expects: string): Reading {
  return { ...textMarker(tag, expects), ...markerIf(tag, expects, hasText(field)) };
}

function isListOfPairs(value: Saved): boolean {
  return Array.isArray(value) && value.every((pair) => Array.isArray(pair) && pair.length === 2);
}

export const READINGS: ReadonlyMap<string, Reading> = new Map([
  ["!number", NUMBER],
  ["!date", DATE],
  ["!bigint", { expects: "digits", text: (it) => (/^-?\d+$/.test(it) ? BigInt(it) : BAD) }],
  ["!undefined", { expects: "nothing", text: () => undefined }],
  ["!remove", { expects: "nothing", text: () => new Marker("remove", null) }],
  ["!rule", textMarker("rule", "a formula")],
  ["!ref", textOrMap("ref", "path", "a path, or { path, fallback }")],
  [`!${LINK_TAG}`, textOrMap(LINK_TAG, "file", "the name of a file, or { file, ...options }")],
  ["!alias", textMarker("alias", "a path")],
  ["!placeholder", textMarker("placeholder", "the name of a type")],
  ["!required", textMarker("required", "the name of a type")],
  ["!data", { expects: "a value", value: (it) => it }],
  ["!constant", markerIf("constant", "a value", () => true)],
  ["!replace", markerIf("replace", "a value", () => true)],
  ["!table", markerIf("table", "{ rows, columns }", isMap)],
  ["!liveSet", markerIf("liveSet", "a list", Array.isArray)],
  ["!liveMap", markerIf("liveMap", "a list of [key, value] pairs", isListOfPairs)],
  ["!instance", markerIf("instance", "{ type, value }", hasText("type"))],
  [
    "!sweep",
    markerIf("sweep", "a list, { values, zip, when }, or a range: { from, to, count }", (it) =>
      isMap(it) ? Array.isArray(it.values) || ("from" in it && "to" in it) : Array.isArray(it),
    ),
  ],
]);

export function unknownTag(tag: string): string {
  const guess = nearest(tag.replace(/^!+/, ""), [...TAGS, ...FORMAT_2_TAGS]);
  const cure = guess ? `Did you mean !${guess}?` : "Remove it, or give it a codec in { types }.";
  return `unknown tag ${tag}. ${cure}`;
}
