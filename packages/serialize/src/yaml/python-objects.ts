// What PyYAML writes for an instance: `!!python/object:app.Skill`, and then its attributes. They are
// read as data. The class is only a name here, and nothing is imported or called.
import { Marker } from "@flock-signals/core/internal";
import { instanceMarker, type Saved } from "../format.ts";
import { type Reader, untangle } from "../read/reader.ts";
import type { Collection, Labelled, Syntax } from "../read/syntax.ts";

export const PYTHON_OBJECT = "!!python/object:";

const ML_COLLECTIONS = /^!!python\/object:ml_collections\.(?:[\w.]*\.)?(\w+)$/;
const BUILT_IN_TYPE = /^!!python\/name:builtins\.(int|float|str|bool|list|tuple|dict)$/;

function attribute({ entries }: Collection, name: string): Syntax | undefined {
  return entries.find(({ key }) => key === name)?.value;
}

/** Whether the map behind a tag is the object's data as it stands, so that it can be edited in place. */
export function holdsAttributes(tag: string): boolean {
  return tag.startsWith(PYTHON_OBJECT) && !ML_COLLECTIONS.test(tag);
}

/** The value of an ml_collections `FieldReference`, or a placeholder if it has none. */
function readReference(reader: Reader, map: Collection, start: number): unknown {
  const [operations, held, type, required] = ["_ops", "_value", "_field_type", "_required"].map(
    (name) => attribute(map, name),
  );
  const steps = operations && untangle(operations);
  if (steps?.kind === "list" && steps.entries.length > 0) {
    const cure = "Write it with !rule, or save cfg.copy_and_resolve_references().";
    throw reader.error(start, `this field is calculated by Python, and is not loaded. ${cure}`);
  }
  const value = held ? reader.value(held) : null;
  if (value !== null) return value;
  const named = type && untangle(type);
  const [, name = "any"] = (named?.kind === "labelled" && BUILT_IN_TYPE.exec(named.tag!)) || [];
  return new Marker(required && reader.value(required) ? "required" : "placeholder", name);
}

/** A plain map, or the marker of an instance if a codec has the name of the class. */
export function readPythonObject(
  reader: Reader,
  tag: string,
  { start, value: map }: Labelled,
): unknown {
  if (map.kind !== "map") throw reader.error(start, `${tag} takes a map.`);
  const className = tag.slice(PYTHON_OBJECT.length);
  const names = [className, className.slice(className.lastIndexOf(".") + 1)];
  const codec = names.find((name) => Object.hasOwn(reader.input.options.types ?? {}, name));
  if (codec) return instanceMarker(codec, reader.value(map) as Saved);
  const [, known] = ML_COLLECTIONS.exec(tag) ?? [];
  if (known === "FieldReference") return readReference(reader, map, start);
  return reader.value((known && attribute(map, "_fields")) || map);
}
