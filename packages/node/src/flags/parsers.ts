// What a flag's text means for each type. Text that means nothing is handed on as a literal or as it
// is, for the config to refuse like any other value of the wrong type.

import type { TypeOfField, ValueOfType } from "@flock-signals/config";
import { type FieldType, parseLiteral, readDate, typeNamed } from "@flock-signals/config/internal";
import { FlockError } from "@flock-signals/core";

/** Gives `undefined` for text that it cannot read. */
type Parser = (text: string, type: FieldType) => unknown;

const BOOLEANS = new Map(
  Object.entries({ true: true, t: true, 1: true, false: false, f: false, 0: false }),
);

const registered = new Map<string, (text: string) => unknown>();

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
function parseItems(text: string, { items }: FieldType): unknown {
  const isBracketed = /^\s*[([{]/.test(text);
  const literal = parseLiteral(text);
  if (Array.isArray(literal) && (isBracketed || items !== "string")) return literal;
  if (items === "string" && !isBracketed) return [text];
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

/** The value of a flag's text for a field. A parser may throw. */
export function parseValue(text: string, type: FieldType): unknown {
  const chosen = type.values && choose(text, type.values);
  if (chosen !== undefined) return chosen;
  const mayBeUnset = (type.nullable || type.optional) && (type.name !== "string" || type.values);
  if (mayBeUnset && /^(?:none|null)$/i.test(text)) return null;
  const parse = registered.get(type.name);
  const value = parse ? parse(text) : BUILT_IN.get(type.name)?.(text, type);
  if (value !== undefined) return value;
  const literal = parseLiteral(text);
  // Any leaf takes `null`, so passing it on would let `None` unset a field that is not optional.
  return literal === undefined || (literal === null && type.name !== "any") ? text : literal;
}

/**
 * Has the flags for fields of a type read by `parse`, which throws to refuse a text. The type is a
 * class, or a name that `placeholder` and `required` can then use. Returns the function that undoes it.
 *
 * @example
 * registerParser(URL, (text) => new URL(text));
 * const defaults = config({ data: new URL("file:///train") });
 * const flags = await parseFlags(["--config.data=file:///test"], { config: defaults });
 * flags.config.data.pathname; // => "/test"
 */
export function registerParser<const Type extends TypeOfField>(
  type: Type,
  parse: (text: string) => ValueOfType<Type>,
): () => void {
  const name = typeNamed(type);
  if (typeof parse !== "function") {
    throw new FlockError("bad-argument", "registerParser() needs a function from text to a value.");
  }
  registered.set(name, parse);
  return () => {
    if (registered.get(name) === parse) registered.delete(name);
  };
}
