import { FlockError } from "@flock-signals/core";
import { Constant, isTree, Marker, nearest } from "@flock-signals/core/internal";
import { Signal } from "@preact/signals-core";
import { isCalculated, isMarked, sweptValues, withoutColumns } from "./trees.ts";

/** What a field may hold. */
export interface FieldType {
  /** One of `BUILT_IN`, the name of a class, or a name of the user's own. */
  readonly name: string;
  /** The only values allowed. */
  readonly values?: readonly unknown[];
  /** How the user stated the type, if it was not inferred. */
  readonly declared?: "placeholder" | "required" | "value";
  /** Whether being `null` is an ordinary state of the field, even of a section. */
  readonly nullable?: boolean;
  /** Whether a schema lets the key be missing. */
  readonly optional?: boolean;
  /** The type of an array's items, by its schema or by the items that it has had. */
  readonly items?: string;
  /** Whether `items` comes from the items, and not from a schema. */
  readonly hasInferredItems?: boolean;
  readonly description?: string;
}

export const ANY: FieldType = { name: "any" };

/** The type of a field that began as a rule, which is not known until the rule is run. */
export const UNSETTLED: FieldType = { name: "any" };

const PRIMITIVES = ["number", "string", "boolean", "bigint", "symbol", "function"];
const BUILT_IN = [...PRIMITIVES, "integer", "array", "object", "any"];

const SYNONYMS = new Map(
  Object.entries({
    float: "number",
    int: "integer",
    str: "string",
    bool: "boolean",
    list: "array",
    tuple: "array",
    dict: "object",
    date: "Date",
    ...Object.fromEntries(
      ["Number", "String", "Boolean", "Array", "Object"].map((it) => [it, it.toLowerCase()]),
    ),
  }),
);

const LONGEST_SHOWN = 60;

/** The name under which a type, as a user gives it, is known. */
export function typeNamed(type: unknown): string {
  const name = typeof type === "function" ? type.name : type;
  if (typeof name !== "string" || name === "") {
    throw new FlockError("bad-argument", `a type is a class, or a name such as "number".`);
  }
  return SYNONYMS.get(name) ?? name;
}

/** The built-in type that a name is one slip away from. A looser guess would refuse good names. */
export function misspeltType(name: string): string | undefined {
  const shortenings = (word: string): string[] =>
    Array.from({ length: word.length + 1 }, (_, i) => word.slice(0, i) + word.slice(i + 1));
  const own = isUsersOwn(name) ? shortenings(name) : [];
  return BUILT_IN.find((known) => shortenings(known).some((it) => own.includes(it)));
}

/** Nothing is known of the values of such a type. It only picks a flag's parser. */
function isUsersOwn(name: string): boolean {
  return /^[a-z]/.test(name) && !BUILT_IN.includes(name);
}

export function nameOfValue(value: unknown): string {
  if (value === null || value === undefined) return `${value}`;
  if (typeof value !== "object") return typeof value;
  if (isTree(value)) return Array.isArray(value) ? "array" : "object";
  return Object.getPrototypeOf(value).constructor?.name || "object";
}

/** The value that a piece of a definition stands for, if it is not a rule. */
export function dataIn(definition: unknown): unknown {
  if (definition instanceof Constant) return definition.value;
  return definition instanceof Signal ? definition.peek() : withoutColumns(definition);
}

/** Each point of a sweep asks for this, and a sweep may have many thousands of values. */
const sweepTypes = new WeakMap<Marker, FieldType>();

function typeOfSweep(marker: Marker): FieldType {
  const type = sweepTypes.get(marker) ?? { ...commonType(sweptValues(marker)), nullable: true };
  sweepTypes.set(marker, type);
  return type;
}

export function typeOfValue(value: unknown): FieldType {
  if (isMarked(value, "sweep")) return typeOfSweep(value);
  if (value === null || value === undefined || value instanceof Marker) return ANY;
  return { name: nameOfValue(value) };
}

/** Whether a JSON Schema has no way to name the type. */
export function isBeyondJson({ name }: FieldType): boolean {
  return name === "bigint" || !BUILT_IN.includes(name);
}

/** The type of a field that begins with this definition. */
export function typeOfDefinition(definition: unknown): FieldType {
  return isCalculated(definition) ? UNSETTLED : typeOfValue(dataIn(definition));
}

export function commonType(definitions: readonly unknown[]): FieldType {
  const names = new Set<string>();
  definitions.forEach((definition) => void names.add(typeOfDefinition(definition).name));
  return names.size === 1 ? { name: [...names][0]! } : ANY;
}

function isInstanceOf(value: unknown, className: string): boolean {
  for (let at = Object.getPrototypeOf(value); at; at = Object.getPrototypeOf(at)) {
    if (at.constructor?.name === className) return true;
  }
  return false;
}

export function fits(type: FieldType, value: unknown): boolean {
  const { name, values, nullable } = type;
  if (value === null || value === undefined) return name !== "object" || nullable === true;
  if (values) return values.includes(value);
  if (name === "integer") return Number.isInteger(value);
  if (name === "any" || name === nameOfValue(value)) return true;
  return !BUILT_IN.includes(name) && (isUsersOwn(name) || isInstanceOf(value, name));
}

function show(value: unknown): string {
  if (typeof value !== "string") return String(value);
  return JSON.stringify(
    value.length > LONGEST_SHOWN ? `${value.slice(0, LONGEST_SHOWN)}...` : value,
  );
}

/** A type as a usage line has it: `number`, or `sgd|adam`. */
export function typeLabel({ name, values }: FieldType): string {
  return values ? values.map(String).join("|") : name;
}

/** Why a value does not fit. */
export function mismatch({ name, values }: FieldType, value: unknown): string {
  const expected = values ? `one of ${values.map(show).join(", ")}` : name;
  const hasText = value !== null && value !== undefined && Object(value) !== value;
  const given = hasText ? `${typeof value} ${show(value)}` : nameOfValue(value);
  const guess = values && typeof value === "string" && nearest(value, values.map(String));
  return `expected ${expected}, but got ${given}.${guess ? ` Did you mean "${guess}"?` : ""}`;
}
