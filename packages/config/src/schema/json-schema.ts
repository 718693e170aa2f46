// What a JSON Schema says about the keys of a config. It never validates: the schema itself does.

import type { Key } from "@flock-signals/core";
import { isPlainObject } from "@flock-signals/core/internal";
import { commonType, type FieldType } from "../field-type.ts";

export interface JsonSchema {
  readonly $ref?: string;
  readonly anyOf?: readonly JsonSchema[];
  readonly oneOf?: readonly JsonSchema[];
  readonly allOf?: readonly JsonSchema[];
  readonly type?: string | readonly string[];
  readonly enum?: readonly unknown[];
  readonly const?: unknown;
  readonly default?: unknown;
  readonly description?: string;
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: JsonSchema | boolean;
  readonly prefixItems?: readonly JsonSchema[];
  readonly items?: JsonSchema | boolean;
}

function isSchema(value: unknown): value is JsonSchema {
  return isPlainObject(value);
}

function isBranching({ $ref, anyOf, oneOf, allOf }: JsonSchema): boolean {
  return Boolean($ref ?? anyOf ?? oneOf ?? allOf);
}

function valuesOf(schema: JsonSchema): readonly unknown[] | undefined {
  return "const" in schema ? [schema.const] : schema.enum;
}

function namesOf(schema: JsonSchema): readonly string[] {
  const values = valuesOf(schema);
  return [schema.type ?? (values ? commonType(values).name : "any")].flat();
}

/** One place in a schema, as all the alternatives that may apply there. */
export class Description {
  /** With references and unions opened up. */
  private readonly parts: JsonSchema[];
  private readonly alternatives: JsonSchema[];
  private knownType: FieldType | undefined;

  constructor(
    private readonly root: JsonSchema,
    schemas: readonly JsonSchema[] = [root],
    private readonly mayBeMissing = false,
  ) {
    const parts = new Set(schemas);
    for (const { $ref, anyOf = [], oneOf = [], allOf = [] } of parts) {
      for (const part of [...anyOf, ...oneOf, ...allOf, this.resolve($ref)]) {
        if (isSchema(part)) parts.add(part);
      }
    }
    this.parts = [...parts];
    this.alternatives = this.parts.filter((part) => !isBranching(part));
  }

  /** The names of the keys that the schema lists. */
  get keys(): string[] {
    return [
      ...new Set(this.alternatives.flatMap(({ properties }) => Object.keys(properties ?? {}))),
    ];
  }

  /** Whether keys may be named freely here, as in a record. */
  get isOpen(): boolean {
    return this.alternatives.some((it) => it.additionalProperties || namesOf(it).includes("any"));
  }

  /** Whether the schema leaves no doubt about which of its alternatives applies. */
  get isDefinite(): boolean {
    return this.alternatives.filter((it) => it.type !== "null").length === 1;
  }

  /** The default, in a list of one, or an empty list. */
  get defaults(): unknown[] {
    return this.parts.flatMap((part) => ("default" in part ? [part.default] : [])).slice(0, 1);
  }

  get type(): FieldType {
    this.knownType ??= this.findType();
    return this.knownType;
  }

  child(key: Key): Description | undefined {
    let mayBeMissing = true;
    const schemas = this.alternatives.map((schema) => {
      if (typeof key === "number") return schema.prefixItems?.[key] ?? schema.items;
      const { properties = {}, required, additionalProperties } = schema;
      if (required?.includes(key)) mayBeMissing = false;
      return Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
    });
    const found = schemas.filter(isSchema);
    if (found.length === 0) return undefined;
    return new Description(this.root, found, mayBeMissing && typeof key === "string");
  }

  private findType(): FieldType {
    const names = new Set(this.alternatives.flatMap(namesOf));
    const nullable = names.delete("null");
    if (names.has("number")) names.delete("integer");
    const name = names.size === 1 ? [...names][0]! : "any";
    const lists = this.alternatives.filter((it) => it.type !== "null").map(valuesOf);
    const description = this.parts.find((part) => part.description)?.description;
    const items = this.alternatives.find((it) => isSchema(it.items) && !it.prefixItems)?.items;
    return {
      name,
      nullable,
      optional: this.mayBeMissing && this.defaults.length === 0,
      ...(lists.length > 0 && lists.every(Boolean) && { values: [...new Set(lists.flat())] }),
      ...(isSchema(items) && typeof items.type === "string" && { items: items.type }),
      ...(description && { description }),
    };
  }

  /** Follows a reference within the document, such as `#/$defs/Layer`. */
  private resolve(reference: string | undefined): unknown {
    if (!reference?.startsWith("#")) return undefined;
    const steps = reference.split("/").slice(1);
    return steps.reduce<unknown>((at, step) => {
      const key = step.replaceAll("~1", "/").replaceAll("~0", "~");
      return isPlainObject(at) && Object.hasOwn(at, key) ? at[key] : undefined;
    }, this.root);
  }
}
