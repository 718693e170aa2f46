import { Marker, setOwn } from "@flock-signals/core/internal";
import { FORMAT_KEY, isCollection, isMap, isoOf, type Saved, type SavedMap } from "../format.ts";
import { DATA_KEY, type Frame, inFrame, PAGE_KEY } from "../frame.ts";
import type { WriteOptions } from "../options.ts";
import { type Habits, isBare, NO_HABITS } from "../write/habits.ts";
import { writeModel } from "../write/write-model.ts";
import { jsonKeyOf, tagOfJsonKey } from "./tags.ts";

const LONGEST_INLINE = 72;

function lower(value: Saved, format: number, habits: Habits): Saved {
  if (value === undefined) return { $undefined: null };
  if (typeof value === "bigint") return isBare(value, habits) ? value : { $bigint: `${value}` };
  if (typeof value === "number" && !Number.isFinite(value)) return { $number: `${value}` };
  if (value instanceof Date) return { $date: isoOf(value) };
  if (value instanceof Marker)
    return { [jsonKeyOf(value.tag)]: lower(value.value, format, habits) };
  if (Array.isArray(value)) return value.map((item) => lower(item, format, habits));
  if (!isMap(value)) return value;
  const keys = Object.keys(value);
  const map = {};
  for (const key of keys) setOwn(map, key, lower(value[key], format, habits));
  return spellsTag(keys, format) ? { [DATA_KEY]: map } : map;
}

function spellsTag(keys: readonly string[], format: number): boolean {
  return keys.length === 1 && tagOfJsonKey(keys[0]!, format) !== undefined;
}

/** All that a JSON file holds, with what JSON lacks spelled as one-key objects. */
export function toJsonTree(model: Saved, { format, page }: Frame, habits = NO_HABITS): Saved {
  const tree = lower(model, format ?? 1, habits);
  const reserved = format === 2 ? [FORMAT_KEY, PAGE_KEY] : [FORMAT_KEY];
  const isReserved = isMap(tree) && reserved.some((key) => Object.hasOwn(tree, key));
  const content = isReserved || (format === 2 && !isMap(tree)) ? { [DATA_KEY]: tree } : tree;
  if (!isMap(content) || (format === 1 && Object.hasOwn(content, DATA_KEY))) return content;
  return inFrame(content, { format, page: page === undefined ? page : lower(page, 2, habits) });
}

function entriesOf(tree: Saved[] | SavedMap, write: (value: Saved) => string): string[] {
  if (Array.isArray(tree)) return tree.map(write);
  return Object.keys(tree).map((key) => `${JSON.stringify(key)}: ${write(tree[key])}`);
}

export function inlineJson(tree: Saved): string {
  if (typeof tree === "bigint") return `${tree}`;
  if (!isCollection(tree)) return Object.is(tree, -0) ? "-0.0" : JSON.stringify(tree);
  const entries = entriesOf(tree, inlineJson).join(", ");
  return Array.isArray(tree) ? `[${entries}]` : entries ? `{ ${entries} }` : "{}";
}

function fitsOnOneLine(tree: Saved[] | SavedMap): boolean {
  const values = Object.values(tree);
  if (values.length > LONGEST_INLINE || values.some(isCollection)) return false;
  if (Array.isArray(tree)) return inlineJson(tree).length <= LONGEST_INLINE;
  return values.length === 0 || spellsTag(Object.keys(tree), 1);
}

/** Indented JSON, with tags and short lists on one line. `indent` is that of the first line. */
export function indentedJson(tree: Saved, indent = "", step = "  "): string {
  if (!isCollection(tree) || fitsOnOneLine(tree)) return inlineJson(tree);
  const inner = indent + step;
  const entries = entriesOf(tree, (value) => indentedJson(value, inner, step));
  const [open, close] = Array.isArray(tree) ? "[]" : "{}";
  return `${open}\n${inner}${entries.join(`,\n${inner}`)}\n${indent}${close}`;
}

export function toText(model: Saved, frame: Frame): string {
  return `${indentedJson(toJsonTree(model, frame))}\n`;
}

/**
 * Writes a node's data and rules as JSON. It also takes a definition, or any value of a model.
 *
 * @example
 * const model = flock({ qty: 2, double: formula("qty * 2") });
 * JSON.parse(toJson(model)); // => { qty: 2, double: { $rule: "qty * 2" } }
 */
export function toJson(node: unknown, options: WriteOptions = {}): string {
  return writeModel(node, toText, options);
}
