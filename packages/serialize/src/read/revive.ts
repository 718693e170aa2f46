// Brings saved tags to life: formulas are compiled, and codecs make their instances.

import { constant, FlockError, ref, type SourceLocation } from "@flock-signals/core";
import { Marker } from "@flock-signals/core/internal";
import { defineLive } from "@flock-signals/core/stores";
import { formula } from "@flock-signals/formula";
import { codecNamed } from "../codecs.ts";
import { readLink } from "../csv/link.ts";
import { LINK_TAG, type SavedMap } from "../format.ts";
import { limitOf } from "../options.ts";
import { readTable } from "../tables/read.ts";
import type { Input } from "./input.ts";
import { type Reader, readInert } from "./reader.ts";
import type { Labelled, Scalar } from "./syntax.ts";
import { unknownTag } from "./tags.ts";

const BLANKS = /[ \t\n]*/y;
const ESCAPE = /\\(?:u\w{4}|x\w\w|\S)/y;

/** Where a character of a scalar is written. Folding changes only blanks, so they are skipped. */
function locateIn(
  input: Input,
  { style, start, end, text }: Scalar,
  index: number,
): SourceLocation {
  let at = style === "plain" ? start : style === "block" ? input.lineEnd(start) : start + 1;
  for (const char of text.slice(0, index)) {
    if (style === "double" && input.text[at] === "\\") at = input.skip(ESCAPE, at);
    else if (/[ \t\n]/.test(char)) at = input.skip(BLANKS, at);
    else at = input.skip(BLANKS, at) + (style === "single" && char === "'" ? 2 : char.length);
  }
  return input.locate(Math.min(input.skip(BLANKS, at), end));
}

function compile(reader: Reader, scalar: Scalar): unknown {
  const { input, path } = reader;
  try {
    return formula(scalar.text, {
      functions: input.options.functions,
      strict: input.options.strict,
      maxLength: limitOf(input.options, "formulaLength"),
      maxSteps: limitOf(input.options, "formulaSteps"),
      location: (index) => locateIn(input, scalar, index),
      path,
    });
  } catch (error) {
    const isSyntax = (error as FlockError).code === "syntax";
    throw (isSyntax && input.notation.explainFormula?.(reader, scalar)) || error;
  }
}

function reference(reader: Reader, saved: string | SavedMap, start: number): unknown {
  const { path, ...rest } = typeof saved === "string" ? { path: saved } : saved;
  try {
    return "fallback" in rest ? ref(path as string, rest.fallback) : ref(path as string);
  } catch (error) {
    throw reader.error(start, `"${path}" is not a path: ${(error as FlockError).reason}`);
  }
}

function instance(reader: Reader, { type, value }: SavedMap, start: number): unknown {
  const codec = codecNamed(type as string, reader.input.options.types);
  if (!codec) throw reader.error(start, unknownTag(`!${type}`));
  try {
    return codec.decode(value);
  } catch (cause) {
    const reason = `this is not a valid ${type}: ${(cause as Error | undefined)?.message ?? cause}`;
    const location = reader.input.locate(start);
    throw new FlockError("syntax", reason, { path: reader.path, location, cause });
  }
}

function liveCollection(reader: Reader, { tag, value }: Marker, start: number): object {
  const items = value as [unknown, unknown][];
  const isMap = tag === "liveMap";
  if ((isMap ? items.flat() : items).some((it) => typeof it === "function")) {
    throw reader.error(start, "a rule cannot be a key, an item or a value here. Put it in a map.");
  }
  const contents = isMap ? new Map(items) : new Set(items);
  if (isMap && contents.size < items.length) {
    const [twice] = items.find(([key], index) => items.findIndex(([it]) => it === key) !== index)!;
    throw reader.error(start, `the key ${String(twice)} is given twice. Remove one of them.`);
  }
  return defineLive(contents);
}

/** Reads a tagged value as a definition holds it. */
export function revive(reader: Reader, tag: string, syntax: Labelled): unknown {
  const saved = readInert(reader, tag, syntax);
  // What is behind `$data` has been revived already.
  if (!(saved instanceof Marker) || tag === "!data") return saved;
  switch (saved.tag) {
    case "rule":
      return compile(reader, syntax.value as Scalar);
    case "ref":
      return reference(reader, saved.value, syntax.start);
    case "table":
      return readTable(reader, saved.value, syntax.start);
    case LINK_TAG:
      return readLink(reader, saved.value, syntax.start);
    case "liveMap":
    case "liveSet":
      return liveCollection(reader, saved, syntax.start);
    case "constant":
      return constant(saved.value);
    case "instance":
      return instance(reader, saved.value, syntax.start);
    default:
      return saved;
  }
}
