// The tags that only YAML has: those of its standard, Python's, and the names of codecs.
import { instanceMarker, isMap, type Saved } from "../format.ts";
import type { Reader } from "../read/reader.ts";
import { readPlain } from "../read/scalars.ts";
import type { Labelled } from "../read/syntax.ts";
import {
  BAD,
  DATE,
  NUMBER,
  READINGS,
  type Reading,
  readContent,
  unknownTag,
} from "../read/tags.ts";
import { QUOTE_THE_FORMULA } from "./document.ts";
import { holdsAttributes, PYTHON_OBJECT, readPythonObject } from "./python-objects.ts";

function plainOf(expects: string, test: (value: unknown) => boolean): Reading {
  return { expects, text: (text) => (test(readPlain(text)) ? readPlain(text) : BAD) };
}

const TEXT: Reading = { expects: "text", text: (text) => text };
const PAIRS: Reading = {
  expects: "a list of one-key maps",
  value: (it) => (Array.isArray(it) && it.every(isMap) ? it.flatMap(Object.entries) : BAD),
};

const STANDARD = new Map<string, Reading>([
  ["!", TEXT],
  ["!!str", TEXT],
  ["!!int", plainOf("an integer", (it) => Number.isInteger(it) || typeof it === "bigint")],
  ["!!float", NUMBER],
  ["!!bool", plainOf("true or false", (it) => typeof it === "boolean")],
  ["!!null", { expects: "nothing", text: () => null }],
  ["!!timestamp", DATE],
  [
    "!!binary",
    { expects: "base64", text: (it) => instanceMarker("Uint8Array", it.replace(/\s/g, "")) },
  ],
  ["!!seq", { expects: "a list", value: (it) => (Array.isArray(it) ? it : BAD) }],
  ["!!map", { expects: "a map", value: (it) => (isMap(it) ? it : BAD) }],
  ["!!omap", PAIRS],
  ["!!pairs", PAIRS],
  [
    "!!set",
    { expects: "a map", value: (it) => (isMap(it) ? instanceMarker("Set", Object.keys(it)) : BAD) },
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

export function readTag(reader: Reader, written: string, syntax: Labelled): unknown {
  const tag = PYTHON.get(written) ?? written;
  const { start, value: content } = syntax;
  if (tag === "!rule" && content.kind !== "scalar") {
    throw reader.error(content.start, `YAML misreads this formula. ${QUOTE_THE_FORMULA}`);
  }
  // Release 0.1 let a codec take any of the names that format 2 adds.
  const isCodec = Object.hasOwn(reader.input.options.types ?? {}, tag.slice(1));
  const reading = isCodec ? undefined : (READINGS.get(tag) ?? STANDARD.get(tag));
  if (reading) {
    const value = readContent(reader, reading, content);
    if (value === BAD) throw reader.error(start, `${written} takes ${reading.expects}.`);
    return value;
  }
  if (tag.startsWith(PYTHON_OBJECT)) return readPythonObject(reader, tag, syntax);
  if (tag.startsWith("!!python/")) {
    const cure = "Write out the value, or calculate it with !rule.";
    throw reader.error(start, `${tag} needs Python to run, and is not loaded. ${cure}`);
  }
  if (!/^![A-Za-z][\w.-]*$/.test(tag)) throw reader.error(start, unknownTag(tag));
  return instanceMarker(tag.slice(1), reader.value(content) as Saved);
}
