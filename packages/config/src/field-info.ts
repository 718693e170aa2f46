import { FlockError, type Key, type Path, untracked } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";
import { keyIn, parsePath, readPath, readStep, requirePath } from "@flock-signals/core/paths";
import { ANY, type FieldType, typeOfValue } from "./field-type.ts";
import { typeForText, typeOfResult } from "./guard/field-types.ts";
import { retirementOf } from "./guard/retirement.ts";
import { expectConfig, has, isOn } from "./guard/section.ts";
import { followAliases } from "./guard/special-rules.ts";
import { describedType, descriptionAt } from "./schema/schema.ts";
import { definedAt, isMap } from "./trees.ts";

/** What a config knows about a field. */
export interface FieldInfo {
  /** `"number"`, `"integer"`, `"string"`, `"boolean"`, `"array"`, `"object"`, `"any"` or another name. */
  readonly type: string;
  /** Whether it was declared with `required`, set or not. */
  readonly required: boolean;
  readonly deprecated: boolean;
  readonly renamedTo: string | undefined;
  /** Whether a merge may add keys to it or, if it is not a section, beside it. */
  readonly allowsNewKeys: boolean;
  /** All that it may hold, if `oneOf` or a schema lists that. */
  readonly values?: readonly unknown[];
}

/** The type of the field at a path, if the config or its schema has one. */
export function typeAtPath(cfg: object, keys: readonly Key[]): FieldType | undefined {
  if (keys.length === 0) return typeOfValue(cfg);
  const holder = readPath(cfg, keys.slice(0, -1));
  const name = isNode(holder) && keyIn(holder, keys.at(-1)!);
  if (
    name === false ||
    (Array.isArray(holder) && typeof name === "string") ||
    !has(holder as object, name)
  ) {
    const value = isNode(holder) ? ABSENT : readStep(holder, keys.at(-1)!);
    return value === ABSENT ? describedType(cfg, keys) : typeOfValue(value);
  }
  const [node, key] = followAliases(holder as object, name);
  const type = typeForText(node, key);
  // The items of a mixed array have only the types of their present values.
  return Array.isArray(node) && type.name === "any" ? typeOfResult(node, key) : type;
}

/** The type that picks the parser of a text. A bad path is left for the merge, which knows what to suggest. */
export function typeForTextAt(cfg: object, path: Path): FieldType {
  try {
    return typeAtPath(cfg, parsePath(path)) ?? ANY;
  } catch (error) {
    if (error instanceof FlockError) return ANY;
    throw error;
  }
}

function allowsNewKeysAt(cfg: object, keys: readonly Key[]): boolean {
  let [node, depth] = [cfg, 0];
  for (; depth < keys.length; depth++) {
    const held = definedAt(node, keyIn(node, keys[depth]!));
    if (!isNode(held)) break;
    node = held;
  }
  return isOn(node, "allowsNewKeys") || (isMap(node) && descriptionAt(node, [])?.isOpen === true);
}

/**
 * Describes a field. It also knows deprecated and renamed keys, and those that only a schema has.
 *
 * @example
 * const cfg = config({ data: required("string") });
 * fieldInfo(cfg, "data"); // => { type: "string", required: true, deprecated: false, renamedTo: undefined, allowsNewKeys: false }
 */
export function fieldInfo(cfg: object, path: Path): FieldInfo {
  expectConfig(cfg, "fieldInfo");
  const keys = parsePath(path);
  return untracked(() => {
    const retirement = retirementOf(cfg, keys);
    const type = typeAtPath(cfg, keys);
    if (!type && !retirement) requirePath(cfg, keys);
    return {
      type: type?.name ?? "any",
      required: type?.declared === "required",
      deprecated: retirement !== undefined && retirement.renamedTo === undefined,
      renamedTo: retirement?.renamedTo,
      allowsNewKeys: allowsNewKeysAt(cfg, keys),
      ...(type?.values && { values: type.values }),
    };
  });
}
