// What tags say, as inert values. Nothing here compiles a formula or calls a codec.
import { Marker, nearest } from "@flock-signals/core/internal";
import { FORMAT_2_TAGS, instanceMarker, isMap, type Saved, TAGS } from "../format.ts";
import { QUOTE_THE_FORMULA } from "../yaml/document.ts";
import { holdsAttributes, PYTHON_OBJECT, readPythonObject } from "../yaml/python-objects.ts";
import type { Reader } from "./reader.ts";
import { readPlain, readTimestamp } from "./scalars.ts";
import type { Labelled } from "./syntax.ts";

const BAD = Symbol();

interface Reading<From> {
  readonly expects: string;
  read(from: From): unknown;
}

function plainOf(expects: string, test: (value: unknown) => boolean): Reading<string> {
  return { expects, read: (text) => (test(readPlain(text)) ? readPlain(text) : BAD) };
}

function textMarker(tag: string, expects: string): Reading<string> {
  return { expects, read: (text) => (text ? new Marker(tag, text) : BAD) };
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

const TEXT: Reading<string> = { expects: "text", read: (text) => text };
const NUMBER: Reading<string> = { expects: "a number", read: readNumber };
const DATE: Reading<string> = { expects: "a date such as 2030-01-31T12:00:00Z", read: readDate };

const CSV_LINK = "the name of a file, or { file, ...options }";

const SCALARS = new Map<string, Reading<string>>([
  ["!", TEXT],
  ["!!str", TEXT],
  ["!!int", plainOf("an integer", (it) => Number.isInteger(it) || typeof it === "bigint")],
  ["!!float", NUMBER],
  ["!!bool", plainOf("true or false", (it) => typeof it === "boolean")],
  ["!!null", { expects: "nothing", read: () => null }],
  ["!!timestamp", DATE],
  [
    "!!binary",
    { expects: "base64", read: (it) => instanceMarker("Uint8Array", it.replace(/\s/g, "")) },
  ],
  ["!number", NUMBER],
  ["!date", DATE],
  ["!bigint", { expects: "digits", read: (it) => (/^-?\d+$/.test(it) ? BigInt(it) : BAD) }],
  ["!undefined", { expects: "nothing", read: () => undefined }],
  ["!remove", { expects: "nothing", read: () => new Marker("remove", null) }],
  ["!rule", textMarker("rule", "a formula")],
  ["!ref", textMarker("ref", "a path, or { path, fallback }")],
  ["!csv", textMarker("csv", CSV_LINK)],
  ["!alias", textMarker("alias", "a path")],
  ["!placeholder", textMarker("placeholder", "the name of a type")],
  ["!required", textMarker("required", "the name of a type")],
]);

const LIST: Reading<Saved> = { expects: "a list", read: (it) => (Array.isArray(it) ? it : BAD) };
const PAIRS: Reading<Saved> = {
  expects: "a list of one-key maps",
  read: (it) => (Array.isArray(it) && it.every(isMap) ? it.flatMap(Object.entries) : BAD),
};

function markerIf(tag: string, expects: string, test: (value: Saved) => boolean): Reading<Saved> {
  return { expects, read: (value) => (test(value) ? new Marker(tag, value) : BAD) };
}

function hasField(name: string, test: (value: Saved) => boolean): (value: Saved) => boolean {
  return (value) => isMap(value) && test(value[name]);
}

const isText = (value: Saved): boolean => typeof value === "string";

function isListOfPairs(value: Saved): boolean {
  return Array.isArray(value) && value.every((pair) => Array.isArray(pair) && pair.length === 2);
}

const VALUES = new Map<string, Reading<Saved>>([
  ["!data", { expects: "a value", read: (it) => it }],
  ["!!seq", LIST],
  ["!!map", { expects: "a map", read: (it) => (isMap(it) ? it : BAD) }],
  ["!!omap", PAIRS],
  ["!!pairs", PAIRS],
  [
    "!!set",
    { expects: "a map", read: (it) => (isMap(it) ? instanceMarker("Set", Object.keys(it)) : BAD) },
  ],
  ["!constant", markerIf("constant", "a value", () => true)],
  ["!replace", markerIf("replace", "a value", () => true)],
  ["!ref", markerIf("ref", "a path, or { path, fallback }", hasField("path", isText))],
  ["!csv", markerIf("csv", CSV_LINK, hasField("file", isText))],
  ["!table", markerIf("table", "{ rows, columns }", isMap)],
  ["!liveSet", markerIf("liveSet", "a list", Array.isArray)],
  ["!liveMap", markerIf("liveMap", "a list of [key, value] pairs", isListOfPairs)],
  ["!instance", markerIf("instance", "{ type, value }", hasField("type", isText))],
  [
    "!sweep",
    markerIf("sweep", "a list, { values, zip, when }, or a range: { from, to, count }", (it) =>
      isMap(it) ? Array.isArray(it.values) || ("from" in it && "to" in it) : Array.isArray(it),
    ),
  ],
]);

/** Python's tags for what YAML has anyway. Its others import or call Python code. */
const PYTHON = new Map(
  Object.entries({
    tuple: "seq",
    list: "seq",
    dict: "map",
    str: "str",
    unicode: "str",
    int: "int",
    long: "int",
    float: "float",
    bool: "bool",
    none: "null",
    bytes: "binary",
  }).map(([python, yaml]) => [`!!python/${python}`, `!!${yaml}`]),
);

/** Whether a tag only says again what kind of collection follows. */
export function isRedundant(tag: string, kind: "map" | "list"): boolean {
  if (kind === "map" && holdsAttributes(tag)) return true;
  return (PYTHON.get(tag) ?? tag) === (kind === "map" ? "!!map" : "!!seq") || tag === "!data";
}

export function unknownTag(tag: string): string {
  const guess = nearest(tag.replace(/^!+/, ""), [...TAGS, ...FORMAT_2_TAGS]);
  const cure = guess ? `Did you mean !${guess}?` : "Remove it, or give it a codec in { types }.";
  return `unknown tag ${tag}. ${cure}`;
}

/** Reads a tagged value as it is saved: a rule, for one, is a Marker that holds its source. */
export function readInert(reader: Reader, written: string, syntax: Labelled): unknown {
  const tag = PYTHON.get(written) ?? written;
  const { start, value: content } = syntax;
  const { format, options } = reader.input;
  // Release 0.1 let a codec take any of the names that format 2 adds.
  const isCodec = format === "yaml" && options.types && Object.hasOwn(options.types, tag.slice(1));
  const scalar = isCodec ? undefined : SCALARS.get(tag);
  const other = isCodec ? undefined : VALUES.get(tag);
  let value: unknown = BAD;
  if (scalar && content.kind === "scalar") {
    // In JSON a tag's content is a string or null, so `{ "$rule": 1 }` is likely meant as data.
    const isBare = reader.input.format === "json" && content.style === "plain";
    if (!isBare || content.text === "null") value = scalar.read(isBare ? "" : content.text);
  } else if (other) {
    value = other.read(reader.value(content) as Saved);
  } else if (tag === "!rule" && reader.input.format === "yaml") {
    throw reader.error(content.start, `YAML misreads this formula. ${QUOTE_THE_FORMULA}`);
  } else if (tag.startsWith(PYTHON_OBJECT)) {
    value = readPythonObject(reader, tag, syntax);
  } else if (tag.startsWith("!!python/")) {
    const cure = "Write out the value, or calculate it with !rule.";
    throw reader.error(start, `${tag} needs Python to run, and is not loaded. ${cure}`);
  } else if (!scalar) {
    if (!/^![A-Za-z][\w.-]*$/.test(tag)) throw reader.error(start, unknownTag(tag));
    value = instanceMarker(tag.slice(1), reader.value(content) as Saved);
  }
  if (value !== BAD) return value;
  const expects = (scalar ?? other)!.expects;
  if (reader.input.format === "yaml") throw reader.error(start, `${written} takes ${expects}.`);
  const cure = 'Wrap data of this shape in { "$data": ... }.';
  throw reader.error(start, `$${tag.slice(1)} takes ${expects}. ${cure}`);
}
