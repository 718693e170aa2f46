import type { Key } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import { fieldOf, type Picker } from "../arguments.ts";
import { project } from "./projection.ts";
import type { Relation } from "./relation.ts";
import type { Result } from "./results.ts";
import { type Row, readRow } from "./row.ts";

/** A value picked from each row of a relation: a number to add, a test's verdict or a key. */
export interface Picked {
  readonly source: Relation;
  /** Has an item for each row of the source, which the two functions take. */
  readonly items: Relation;
  /** The picked value, or `ABSENT` for a hole. */
  valueIn(item: Row): unknown;
  rowIn(item: Row): Row;
}

/** A field is read afresh by its block, which spares each row a cell. */
function pickField(source: Relation, keys: readonly Key[]): Picked {
  function readField(row: Row): unknown {
    const value = readRow(row);
    return value === ABSENT ? value : fieldOf(value, keys);
  }
  return { source, items: source, valueIn: readField, rowIn: (row) => row };
}

export function pickFrom(source: Relation, picker: Picker): Picked {
  if (typeof picker !== "function") return pickField(source, picker);
  const items = project(source, picker, false);
  return { source, items, valueIn: readRow, rowIn: (result) => (result as Result).row() };
}
