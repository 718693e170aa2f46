// What text means for a field: that of a list of overrides, and that of a file.
import { isTree, Marker, type Source, setSource, sourceOf } from "@flock-signals/core/internal";
import type { FieldType } from "../field-type.ts";
import { isCalculated, isMarked, sweptValues } from "../trees.ts";
import { parseLiteral, parseTextItems } from "./literal.ts";

/** A date in ISO form, such as 2030-01-31 or 2030-01-31T12:00Z. */
export function readDate(text: string): Date | undefined {
  const [, day] = /^(\d{4}-\d\d-\d\d)(?:T|$)/.exec(text) ?? [];
  // `Date` would roll 30 February over into March.
  if (!day || !new Date(day).toJSON()?.startsWith(day)) return undefined;
  return Number.isNaN(Date.parse(text)) ? undefined : new Date(text);
}

function widened(value: unknown, { name }: FieldType): unknown {
  return name === "bigint" && Number.isInteger(value) ? BigInt(value as number) : value;
}

/** The literal that text spells, or else the text. A string field keeps all but `None` and quotes. */
export function readText(text: string, type: FieldType): unknown {
  if (type.values?.includes(text)) return text;
  const items = type.items === "string" && parseTextItems(text);
  if (Array.isArray(items)) return items;
  const literal = parseLiteral(text);
  if (literal === undefined) return (type.name === "Date" && readDate(text)) || text;
  if (type.name !== "string" || typeof literal === "string") return widened(literal, type);
  return text.trim() === "None" ? null : text;
}

/** In a list of texts, `3.10` is the text that was typed, and not the number 3.1. */
function readItems(list: unknown[], { items }: FieldType): unknown[] {
  if (items !== "string") return list;
  const copy = [...list];
  for (const [index, item] of list.entries()) {
    const source = sourceOf(list, index);
    if (source) setSource(copy, index, source);
    copy[index] = source?.unquoted ?? item;
  }
  return copy;
}

function readWritten(value: unknown, source: Source | undefined, type: FieldType): unknown {
  if (!source) return value;
  if (Array.isArray(value)) return readItems(value, type);
  const { unquoted } = source;
  if (unquoted === undefined) {
    // yacs reads quoted text as well, and a tuple that holds ": " has to be quoted.
    const isTuple = type.name === "array" && typeof value === "string" && /^[([]/.test(value);
    return isTuple ? readText(value, type) : widened(value, type);
  }
  const isText =
    typeof value === "string" || type.name === "string" || type.values?.includes(unquoted);
  return isText ? readText(unquoted, type) : widened(value, type);
}

function readSweep(marker: Marker, type: FieldType): Marker {
  const given = sweptValues(marker);
  const values = given.map((value, index) => readWritten(value, sourceOf(given, index), type));
  if (values.every((value, index) => value === given[index])) return marker;
  for (const index of given.keys()) {
    const source = sourceOf(given, index);
    if (source) setSource(values, index, source);
  }
  return new Marker(
    "sweep",
    marker.value === given ? values : { ...(marker.value as object), values },
  );
}

/** Gives the value for a field. It asks for the type only if it must, as that may run a rule. */
export type Read = (type: () => FieldType) => unknown;

/** Reads the value of a key of a definition, given how a file wrote it. */
export function written(value: unknown, source: Source | undefined): Read {
  if (isMarked(value, "sweep")) return (type) => readSweep(value, type());
  if (source && Array.isArray(value)) return (type) => readItems(value, type());
  const isScalar = source && !isTree(value) && !isCalculated(value) && !(value instanceof Marker);
  return isScalar ? (type) => readWritten(value, source, type()) : () => value;
}
