import type { Key } from "@flock-signals/core";
import { ABSENT, isPlainObject } from "@flock-signals/core/internal";
import { readPath, readStep } from "@flock-signals/core/paths";
import type { FanIn } from "@flock-signals/core/rules";
import type { Picker } from "../arguments.ts";
import { project } from "./projection.ts";
import type { Relation } from "./relation.ts";
import type { Result } from "./results.ts";
import { LazyRow, type Row, readRow } from "./row.ts";

/** A value picked from each row of a relation: a number to add, a test's verdict or a key. */
export interface Picked {
  readonly source: Relation;
  /** Has an item for each row of the source, which the two functions take. */
  readonly items: Relation;
  /** The picked value, or `ABSENT` for a hole. A primitive becomes an input of `reader`, if it can. */
  valueIn(item: Row, reader?: FanIn<unknown>, index?: number): unknown;
  rowIn(item: Row): Row;
}

function wholeValue(row: Row, reader?: FanIn<unknown>, index = 0): unknown {
  if (!reader || !LazyRow.is(row) || !row.cell) return readRow(row);
  const value = row.cell.read();
  if (Object(value) === value) return wholeValue(value, reader, index);
  if (value !== ABSENT) reader.follow(row.cell, index);
  return value;
}

/** A field is read by its block, which spares each row a cell. */
function fieldReader(keys: readonly Key[]): Picked["valueIn"] {
  const [route, last] = [keys.slice(0, -1), keys.at(-1)!];
  return (row, reader, index = 0) => {
    const value = readRow(row);
    if (value === ABSENT) return value;
    const holder = route.length > 0 ? readPath(value, route) : value;
    const field = reader ? reader.readField(holder, last, index) : readStep(holder, last);
    return field === ABSENT ? undefined : field;
  };
}

type OfRow = (row: unknown) => unknown;

const propertiesRead = new WeakMap<object, string>();

/** Promises that a callback is `(row) => row[key]`, so that its rows need no cells either. */
export function onlyReads(key: string, callback: OfRow): OfRow {
  propertiesRead.set(callback, key);
  return callback;
}

/** The callback has the last word on all but a number in an object, so its errors stay its own. */
function propertyReader(key: string, callback: OfRow): Picked["valueIn"] {
  const readField = fieldReader([key]);
  return (row, reader, index) => {
    const value = readRow(row);
    const field = isPlainObject(value) ? readField(value, reader, index) : undefined;
    return value === ABSENT ? value : typeof field === "number" ? field : callback(value);
  };
}

export function pickFrom(source: Relation, picker: Picker): Picked {
  const property = propertiesRead.get(picker);
  if (property !== undefined) {
    const valueIn = propertyReader(property, picker as OfRow);
    return { source, items: source, valueIn, rowIn: (row) => row };
  }
  if (typeof picker === "function") {
    const items = project(source, picker, false);
    return { source, items, valueIn: wholeValue, rowIn: (result) => (result as Result).row() };
  }
  const valueIn = picker.length > 0 ? fieldReader(picker) : wholeValue;
  return { source, items: source, valueIn, rowIn: (row) => row };
}
