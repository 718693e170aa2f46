import { FlockError, type Key, type Rule } from "@flock-signals/core";
import {
  isPlainObject,
  MAX_NESTING,
  Marker,
  sourceOf,
  unknownKey,
} from "@flock-signals/core/internal";
import { definitionAt, isNode } from "@flock-signals/core/nodes";
import { formatPath } from "@flock-signals/core/paths";
import { refuse, show } from "../errors.ts";

/** A swept key. */
export interface Field {
  readonly keys: readonly Key[];
  readonly path: string;
  readonly values: readonly unknown[];
  /** For each value, the fields inside it, which are swept only where it is chosen. */
  readonly inner: readonly (readonly Field[])[];
  readonly zip: string | undefined;
  readonly when: Rule<unknown> | undefined;
}

const OPTIONS = ["values", "zip", "when"];

function toField(body: unknown, keys: readonly Key[], seen: Set<object>): Field {
  const path = formatPath(keys);
  const options = isPlainObject(body) ? body : { values: body };
  const reject = (option: string, reason: string): never => {
    const location = sourceOf(options, option)?.location;
    throw new FlockError("bad-argument", reason, { path, location });
  };
  const stray = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (stray !== undefined) reject(stray, `in a sweep, ${unknownKey("", stray, OPTIONS).reason}`);
  const { values, zip, when } = options;
  if (!Array.isArray(values) || values.length === 0) {
    return reject("values", `a sweep needs a list of at least one value, not ${show(values)}.`);
  }
  if (zip !== undefined && typeof zip !== "string" && typeof zip !== "number") {
    reject("zip", `a sweep's "zip" is a name that other fields share, not ${show(zip)}.`);
  }
  if (when !== undefined && typeof when !== "function") {
    reject("when", `a sweep's "when" must be a rule (!rule in YAML), not ${show(when)}.`);
  }
  return {
    keys,
    path,
    values: [...values],
    inner: Array.from(values, (value) => fieldsIn(value, keys, new Set(seen))),
    zip: zip === undefined ? undefined : `${zip}`,
    when: when as Rule<unknown> | undefined,
  };
}

/** The fields in a node or a definition. No rule is run. */
function fieldsIn(value: unknown, keys: readonly Key[], seen: Set<object>): Field[] {
  if (value instanceof Marker)
    return value.tag === "sweep" ? [toField(value.value, keys, seen)] : [];
  if (!Array.isArray(value) && !isPlainObject(value)) return [];
  // A node stored twice is swept once. What nests too deeply is refused when it is assigned.
  if (seen.has(value) || keys.length > MAX_NESTING) return [];
  if (isNode(value)) seen.add(value);
  const ownKeys: Key[] = Array.isArray(value) ? [...value.keys()] : Object.keys(value);
  return ownKeys.flatMap((key) => {
    const held = isNode(value)
      ? definitionAt(value, key)
      : Object.getOwnPropertyDescriptor(value, key)?.value;
    return typeof held === "object" ? fieldsIn(held, [...keys, key], seen) : [];
  });
}

export function withInner(fields: readonly Field[]): Field[] {
  return fields.flatMap((field) => [field, ...withInner(field.inner.flat())]);
}

/** The swept fields of a config, in the order of their keys, checked. */
export function fieldsOf(cfg: object): Field[] {
  const fields = fieldsIn(cfg, [], new Set());
  const firstOfZip = new Map<string, Field>();
  for (const field of withInner(fields)) {
    if (field.zip === undefined) continue;
    const first = firstOfZip.get(field.zip) ?? field;
    firstOfZip.set(field.zip, first);
    if (first.values.length !== field.values.length) {
      refuse(
        `has ${field.values.length} values, but ${first.path} in the same zip "${field.zip}" has ${first.values.length}. Give them equal lengths.`,
        field.path,
      );
    }
  }
  return fields;
}
