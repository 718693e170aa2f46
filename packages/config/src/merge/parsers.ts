// What the text of a flag or of an environment variable means for each type. Text that means nothing
// is handed on as a literal or as it is, for the config to refuse like any value of the wrong type.

import { FlockError } from "@flock-signals/core";
import type { FieldType } from "../field-type.ts";
import { parseLiteral, parseTextItems } from "./literal.ts";
import { readDate } from "./text.ts";

/** Gives `undefined` for text that it cannot read. */
type Parser = (text: string, type: FieldType) => unknown;

const BOOLEANS = new Map(
  Object.entries({ true: true, t: true, 1: true, false: false, f: false, 0: false }),
);

/** The parsers that users have registered, by the name of their type. */
export const customParsers: Map<string, (text: string) => unknown> = new Map();

/** As on a Python command line, `010` is ten. */
function parseNumber(text: string): unknown {
  const [, sign, word] = /^([-+]?)(inf|infinity|nan)$/i.exec(text.trim()) ?? [];
  if (word) return /^nan$/i.test(word) ? Number.NaN : Number(`${sign}Infinity`);
  const value = parseLiteral(text.replace(/^(\s*[-+]?)0+(?=\d)/, "$1"));
  return typeof value === "number" || typeof value === "bigint" ? value : undefined;
}

function parseBigint(text: string): unknown {
  const value = parseNumber(text);
  return Number.isInteger(value) ? BigInt(value as number) : value;
}

/** One flag's share of an array: a tuple or a list, or else a single item. */
function parseItems(text: string, { items, hasInferredItems }: FieldType): unknown {
  const isBracketed = /^\s*[([{]/.test(text);
  const isText = items === "string";
  // A comma is part of a text, as in ml_collections. Without a schema, literals are still a tuple.
  const isTuple = hasInferredItems && parseLiteral(text.replace(/\b0+(?=\d)/g, "")) !== undefined;
  if (isText && !isBracketed && !isTuple) return [text];
  const literal = isText ? parseTextItems(text) : parseLiteral(text);
  if (Array.isArray(literal)) return literal;
  if (literal !== undefined) return [literal];
  if (!isBracketed && !/\s/.test(text)) return [text];
  throw new Error(`Write a list such as (1, 2) or ["a b", "c"], or repeat the flag.`);
}

const BUILT_IN = new Map<string, Parser>([
  ["string", (text) => text],
  ["number", parseNumber],
  ["integer", parseNumber],
  ["bigint", parseBigint],
  ["boolean", (text) => BOOLEANS.get(text.toLowerCase())],
  ["array", parseItems],
  ["object", (text) => (text.toLowerCase() === "build" ? {} : undefined)],
  ["Date", readDate],
]);

function choose(text: string, values: readonly unknown[]): unknown {
  const exact = values.findIndex((value) => String(value) === text);
  if (exact >= 0) return values[exact];
  return values.find((value) => String(value).toLowerCase() === text.toLowerCase());
}

function parseFor(text: string, type: FieldType): unknown {
  const chosen = type.values && choose(text, type.values);
  if (chosen !== undefined) return chosen;
  const mayBeUnset = (type.nullable || type.optional) && (type.name !== "string" || type.values);
  if (mayBeUnset && /^(?:none|null)$/i.test(text)) return null;
  const parse = customParsers.get(type.name);
  const value = parse ? parse(text) : BUILT_IN.get(type.name)?.(text, type);
  if (value !== undefined) return value;
  const literal = parseLiteral(text);
  // Any leaf takes `null`, so passing it on would let `None` unset a field that is not optional.
  return literal === undefined || (literal === null && type.name !== "any") ? text : literal;
}

/** The value of a text for the field at `path`. `source` is the flag or the variable that gave it. */
export function parseValue(text: string, type: FieldType, path: string, source: string): unknown {
  try {
    return parseFor(text, type);
  } catch (cause) {
    const why = (cause as Error | undefined)?.message ?? cause;
    const reason = `expected ${type.name}, but got string ${JSON.stringify(text)}. ${why} (from ${source})`;
    throw new FlockError("type-mismatch", reason, { path, cause });
  }
}
