// What a definition may hold besides data and rules. All is inert until a config takes it in.

import { FlockError, type Path } from "@flock-signals/core";
import { Marker } from "@flock-signals/core/internal";
import { formatPath, parsePath } from "@flock-signals/core/paths";
import { commonType, type FieldType, typeNamed } from "./field-type.ts";

/** A field's type together with its first value. */
export class Declaration {
  constructor(
    readonly type: FieldType,
    readonly initial: unknown,
  ) {}
}

interface BuiltInTypes {
  number: number;
  integer: number;
  string: string;
  boolean: boolean;
  bigint: bigint;
  array: unknown[];
  object: Record<string, unknown>;
  any: unknown;
}

/** A built-in type's name, a class, or a name given to `registerParser`. */
export type TypeOfField =
  keyof BuiltInTypes | (string & {}) | (abstract new (...args: never[]) => unknown);

/** What a field of such a type holds. */
export type ValueOfType<Type> = Type extends keyof BuiltInTypes
  ? BuiltInTypes[Type]
  : Type extends abstract new (
        ...args: never[]
      ) => infer Instance
    ? Instance
    : unknown;

/**
 * A field that has a type but no value yet. It reads `null`.
 *
 * @example
 * const cfg = config({ seed: placeholder("number") });
 * cfg.seed; // => null
 * merge(cfg, { seed: "one" }); // throws type-mismatch
 */
export function placeholder<const Type extends TypeOfField>(type: Type): ValueOfType<Type> | null {
  return new Marker("placeholder", typeNamed(type)) as never;
}

/**
 * A field that must be set before it is read. Until then `check` lists it, and the rules that read it.
 *
 * @example
 * const cfg = config({ data: required("string") });
 * cfg.data; // throws required
 * cfg.data = "train.csv";
 * cfg.data; // => "train.csv"
 */
export function required<const Type extends TypeOfField>(type: Type): ValueOfType<Type> {
  return new Marker("required", typeNamed(type)) as never;
}

/**
 * A field for whole numbers only. A plain `8` makes a field for any number.
 *
 * @example
 * const cfg = config({ layers: integer(8) });
 * cfg.layers = 2.5; // throws type-mismatch
 */
export function integer(initial: number): number {
  return new Declaration({ name: "integer", declared: "value" }, initial) as never;
}

/**
 * A field for one of some values, by default the first.
 *
 * @example
 * const cfg = config({ optimizer: oneOf(["sgd", "adam"], "adam") });
 * merge(cfg, { optimizer: "lamb" }); // throws type-mismatch
 */
export function oneOf<const Value>(values: readonly Value[], initial?: NoInfer<Value>): Value;
export function oneOf<const Value>(values: readonly Value[], initial: null): Value | null;
export function oneOf(values: readonly unknown[], initial: unknown = values?.[0]): unknown {
  if (!Array.isArray(values) || values.length === 0 || values.some((it) => Object(it) === it)) {
    throw new FlockError("bad-argument", "oneOf() takes a list of strings, numbers or booleans.");
  }
  const type: FieldType = {
    name: commonType(values.filter((value) => value !== null)).name,
    values: Object.freeze([...values]),
    declared: "value",
    nullable: initial === null || values.includes(null),
  };
  return new Declaration(type, initial);
}

/**
 * A second name for a field: reading or writing either is reading or writing both. The path is
 * looked up as `ref` does it.
 *
 * @example
 * const cfg = config({ size: 8, model: { size: alias<number>("size") } });
 * cfg.model.size = 16;
 * cfg.size; // => 16
 */
export function alias<T = unknown>(path: Path): T {
  return new Marker("alias", formatPath(parsePath(path))) as T;
}

/**
 * In a merge, deletes the key. A file writes it as `!remove`.
 *
 * @example
 * const cfg = config({ lr: 0.1, momentum: 0.9 });
 * merge(cfg, { momentum: REMOVE });
 * Object.keys(cfg); // => ["lr"]
 */
export const REMOVE: object = /* @__PURE__ */ new Marker("remove", null);

/**
 * In a merge, swaps a section for this one, with keys and types of its own. A file writes it as
 * `!replace`.
 *
 * @example
 * const cfg = config({ optimizer: { type: "sgd", momentum: 0.9 } });
 * merge(cfg, { optimizer: replace({ type: "adam" }) });
 * snapshot(cfg.optimizer); // => { type: "adam" }
 */
export function replace<T>(value: T): T {
  return new Marker("replace", value) as T;
}
