import { type Key, untracked } from "@flock-signals/core";
import { keysTo } from "@flock-signals/core/paths";
import type { FieldType } from "../field-type.ts";
import { policiesOver } from "../guard/section.ts";
import type { Description } from "./json-schema.ts";
import type { Schema } from "./standard-schema.ts";

/** A schema and the node whose data it is for. */
export interface Scope {
  readonly root: object;
  readonly schema: Schema;
}

/** A config may be a section of another, and then both their schemas hold. */
export function schemasOver(node: object): Scope[] {
  const scopes: Scope[] = [];
  for (const [{ schema }, root] of policiesOver(node)) if (schema) scopes.push({ root, schema });
  return scopes;
}

export function keysBetween(root: object, node: object): Key[] {
  return untracked(() => keysTo(node).slice(keysTo(root).length));
}

/** What a schema says of the place at these keys below a node, which need not exist. */
export function descriptionAt(node: object, keys: readonly Key[]): Description | undefined {
  for (const { root, schema } of schemasOver(node)) {
    const description = schema.describe([...keysBetween(root, node), ...keys]);
    if (description) return description;
  }
  return undefined;
}

export function describedType(node: object, keys: readonly Key[]): FieldType | undefined {
  return descriptionAt(node, keys)?.type;
}

/** The keys that a schema lists for the section at these keys below a node. */
export function describedKeys(node: object, keys: readonly Key[]): string[] {
  return descriptionAt(node, keys)?.keys ?? [];
}
