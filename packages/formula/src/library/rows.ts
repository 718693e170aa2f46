// Passes over the rows of an array or an object.
import type { Key } from "@flock-signals/core";
import { ABSENT, isTree } from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";
import { parsePath, pathTo, readPath } from "@flock-signals/core/paths";
import type { Callback, Run } from "../runtime/run.ts";
import { kindOf, member, objectKeys, spendOnLookup } from "../runtime/values.ts";
import { refuseArgument } from "./signatures.ts";

/** The answer of a cached aggregate that leaves the work to a plain pass. */
export const DECLINED: unique symbol = Symbol();

export function eachRow(run: Run, source: unknown, visit: (row: unknown, key: Key) => void): void {
  if (!isTree(source)) {
    run.fail("type-mismatch", `expected an array or an object of rows, got ${kindOf(source)}.`);
  }
  if (Array.isArray(source)) {
    run.spend(source.length);
    source.forEach(visit);
  } else {
    for (const key of objectKeys(run, source)) visit(member(run, source, key, 0), key);
  }
}

export function rowsOf(run: Run, source: unknown): [key: Key, row: unknown][] {
  const rows: [Key, unknown][] = [];
  eachRow(run, source, (row, key) => void rows.push([key, row]));
  return rows;
}

/** The node behind each plain copy of a collection. */
export const copiedFrom: WeakMap<object, object> = new WeakMap();

/** A row, as a message names it. */
export function rowName(source: unknown, key: Key): string {
  const node = copiedFrom.get(source as object) ?? source;
  return isNode(node) ? pathTo(node, key) : `row ${JSON.stringify(key)}`;
}

/** Each row, or what a callback picks from it. It may be the source itself. */
export function valuesIn(run: Run, source: unknown, pick?: Callback): unknown[] {
  if (Array.isArray(source) && !(isNode(source) as boolean) && !source.includes(undefined)) {
    // A plain array with no holes, such as a range, is the commonest large source.
    run.spend(source.length);
    return pick ? source.map((row, index) => pick(row, index)) : source;
  }
  const values: unknown[] = [];
  eachRow(run, source, (row, key) => void values.push(pick ? pick(row, key) : row));
  return values;
}

/** Fails on one of the values that were picked from the rows of a source, naming its row. */
export function refuseRow(
  run: Run,
  needs: string,
  source: unknown,
  values: unknown[],
  position: number,
): never {
  const text = Object.keys(source as object)[position]!;
  const row = rowName(source, Array.isArray(source) ? +text : text);
  return run.fail("type-mismatch", `${needs} for ${row}, got ${kindOf(values[position])}.`);
}

export function expectNumbers(
  run: Run,
  name: string,
  source: unknown,
  values: unknown[],
): number[] {
  for (let i = 0; i < values.length; i++) {
    if (typeof values[i] !== "number")
      refuseRow(run, `${name}() needs a number`, source, values, i);
  }
  return values as number[];
}

export function numbersIn(run: Run, name: string, source: unknown, pick?: Callback): number[] {
  return expectNumbers(run, name, source, valuesIn(run, source, pick));
}

/** The numbers in a call like `sum(a, b, list)`, where each argument is a number or many. */
export function numbersAmong(run: Run, name: string, args: readonly unknown[]): number[] {
  run.spend(args.length);
  return args.flatMap((value, i) => {
    if (typeof value === "number") return value;
    if (isTree(value)) return numbersIn(run, name, value);
    return refuseArgument(run, `argument ${i + 1} of ${name}()`, "a number or an array", value);
  });
}

/** The callback that a field's path stands for. */
export function fieldPicker(run: Run, keys: readonly Key[]): Callback {
  return (row) => {
    run.spend(keys.length);
    const value = readPath(row, keys);
    if (value !== ABSENT) return value;
    spendOnLookup(run, row);
    return undefined;
  };
}

/** An argument that may be a callback or a field's path, as a callback. */
export function toPick(run: Run, pick: unknown): Callback | undefined {
  if (pick === undefined || typeof pick === "function") return pick as Callback | undefined;
  if (typeof pick !== "string") refuseArgument(run, '"pick"', 'like r => r.x, or "x"', pick);
  run.spend(pick.length);
  return fieldPicker(run, parsePath(pick));
}
