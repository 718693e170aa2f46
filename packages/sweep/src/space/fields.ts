import { isFloatText, spellingOf } from "@flock-signals/config/internal";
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
import { checkRange, drawFrom, RANGE_OPTIONS, type SweepRange, valuesOf } from "./range.ts";

/** One value that a field may take. */
export interface Choice {
  readonly value: unknown;
  /** The text that the value was read from, if it was. */
  readonly spelling: string | undefined;
  /** The fields inside the value, which are swept only where it is chosen. */
  readonly inner: readonly Field[];
}

/** A swept key. */
export interface Field {
  readonly keys: readonly Key[];
  readonly path: string;
  /** Of a range that has no count or step, this holds only the start. */
  readonly choices: readonly Choice[];
  /** Only for such a range: its value at a share of the way along it. */
  readonly draw?: ((share: number) => Choice) | undefined;
  readonly zip: string | undefined;
  readonly when: Rule<unknown> | undefined;
}

function choicesIn(range: SweepRange): Pick<Field, "choices" | "draw"> {
  const values = valuesOf(range);
  // As in Python, one fraction makes them all floats.
  const hasFloats =
    !range.integer &&
    (!values?.every(Number.isInteger) ||
      ["from", "to", "step"].some((key) => isFloatText(spellingOf(sourceOf(range, key)) ?? "")));
  const toChoice = (value: number): Choice => {
    const spelling = hasFloats && Number.isInteger(value) ? value.toFixed(1) : undefined;
    return { value, spelling, inner: [] };
  };
  const draw = values ? undefined : (share: number): Choice => toChoice(drawFrom(range, share));
  return { choices: (values ?? [range.from]).map(toChoice), draw };
}

function toField(body: unknown, keys: readonly Key[], seen: Set<object>): Field {
  const path = formatPath(keys);
  const options = isPlainObject(body) ? body : { values: body };
  const reject = (option: string, reason: string): never => {
    const location = (sourceOf(options, option) ?? sourceOf(options, "from"))?.location;
    throw new FlockError("bad-argument", reason, { path, location });
  };
  const { values, zip, when } = options;
  const isRange = values === undefined && ("from" in options || "to" in options);
  const known = [...(isRange ? RANGE_OPTIONS : ["values"]), "zip", "when"];
  const stray = Object.keys(options).find((key) => !known.includes(key));
  if (stray !== undefined) reject(stray, `in a sweep, ${unknownKey("", stray, known).reason}`);
  if (zip !== undefined && typeof zip !== "string" && typeof zip !== "number") {
    reject("zip", `a sweep's "zip" is a name that other fields share, not ${show(zip)}.`);
  }
  if (when !== undefined && typeof when !== "function") {
    reject("when", `a sweep's "when" must be a rule (!rule in YAML), not ${show(when)}.`);
  }
  const field = { keys, path, zip: zip?.toString(), when: when as Rule<unknown> | undefined };
  if (isRange) {
    const range = options as unknown as SweepRange;
    checkRange(range, reject);
    return { ...field, ...choicesIn(range) };
  }
  if (!Array.isArray(values) || values.length === 0) {
    return reject("values", `a sweep needs a list of at least one value, not ${show(values)}.`);
  }
  const choices = Array.from(values, (value, index) => ({
    value,
    spelling: spellingOf(sourceOf(values, index)),
    inner: fieldsIn(value, keys, new Set(seen)),
  }));
  return { ...field, choices };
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
  return fields.flatMap((field) => [
    field,
    ...withInner(field.choices.flatMap(({ inner }) => inner)),
  ]);
}

/** The swept fields of a config, in the order of their keys, checked. */
export function fieldsOf(cfg: object): Field[] {
  const fields = fieldsIn(cfg, [], new Set());
  const firstOfZip = new Map<string, Field>();
  for (const field of withInner(fields)) {
    if (field.zip === undefined || field.draw) continue;
    const first = firstOfZip.get(field.zip) ?? field;
    firstOfZip.set(field.zip, first);
    if (first.choices.length !== field.choices.length) {
      refuse(
        `has ${field.choices.length} values, but ${first.path} in the same zip "${field.zip}" has ${first.choices.length}. Give them equal lengths.`,
        field.path,
      );
    }
  }
  return fields;
}
