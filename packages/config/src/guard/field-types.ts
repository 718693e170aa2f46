// A field's type is what was declared, else what a schema says, else what it began with.

import { FlockError, type Key } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import { definitionAt } from "@flock-signals/core/nodes";
import {
  ANY,
  commonType,
  type FieldType,
  isBeyondJson,
  typeOfDefinition,
  typeOfValue,
  UNSETTLED,
} from "../field-type.ts";
import { describedType } from "../schema/schema.ts";
import { childKeys, definedAt, isCalculated, type Tree } from "../trees.ts";
import { sectionAt } from "./section.ts";

/** The type that the config itself has noted for a key. */
export function notedType(node: object, key: Key): FieldType | undefined {
  const section = sectionAt(node);
  const version = section?.versionAt(key);
  if (section && Array.isArray(node)) {
    return version?.type.declared ? version.type : section.itemType;
  }
  if (version && version.value !== ABSENT) return version.type;
  // A fork's original may have gained the key since the fork was made.
  const definition = definitionAt(node, key);
  return definition === ABSENT ? undefined : typeOfDefinition(definition);
}

/** The type that a write to a key must have, if the key is known. No rule is run. */
export function typeAt(node: object, key: Key): FieldType | undefined {
  const noted = notedType(node, key);
  const described = describedType(node, [key]);
  if (!noted || !described) return described ?? noted;
  const knowsMore = noted.declared || (described.name === "any" && isBeyondJson(noted));
  return knowsMore ? { ...described, ...noted } : described;
}

/** The type of a key's present value, or any type if that cannot be read. */
export function typeOfResult(node: object, key: Key): FieldType {
  try {
    return { ...typeOfValue((node as Tree)[key]), nullable: false };
  } catch (error) {
    if (error instanceof FlockError) return ANY;
    throw error;
  }
}

/** Like `typeAt`, but a field that has only held rules takes the type of its present result. */
export function settledTypeAt(node: object, key: Key): FieldType | undefined {
  const type = typeAt(node, key);
  return type === UNSETTLED ? typeOfResult(node, key) : type;
}

/** The type that text for a key is read by. An array that has only had text takes text. */
export function typeForText(node: object, key: Key): FieldType {
  const type = settledTypeAt(node, key) ?? ANY;
  if (type.name !== "array" || type.items) return type;
  for (let at = sectionAt(node)?.versionAt(key); at; at = at.previous) {
    if (!Array.isArray(at.value) || at.value.length === 0) continue;
    const items = childKeys(at.value).map((index) => definedAt(at.value as object, index));
    return commonType(items).name === "string"
      ? { ...type, items: "string", hasInferredItems: true }
      : type;
  }
  return type;
}

/** The type that `value` is held to. One rule may follow another without either being run. */
export function typeFor(node: object, key: Key, value: unknown): FieldType | undefined {
  return isCalculated(value) ? typeAt(node, key) : settledTypeAt(node, key);
}
