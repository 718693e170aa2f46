// `min` and `max`, which take dates as well as numbers.

import type { FlockError, Key, Rule } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import { madeBy } from "@flock-signals/core/rules";
import { type Picker, toPicker } from "./arguments.ts";
import { reductionRule } from "./reduction-rule.ts";
import { rowsBelow } from "./relations/block.ts";
import type { Picked } from "./relations/pick.ts";
import { reduce } from "./relations/reduce.ts";
import { nameOf } from "./relations/row.ts";
import type {
  AggregateRule,
  FieldOf,
  IfDate,
  KeyOf,
  PickedField,
  RowCallback,
  RowOf,
  Source,
} from "./types.ts";
import { wrongType } from "./wrong-type.ts";

export type Extreme = "min" | "max";

/** The earlier or the later of two dates. An invalid one wins, as NaN does among numbers. */
export function pickDate(name: Extreme, a: Date, b: Date): Date {
  return Object.is(Math[name](a.getTime(), b.getTime()), a.getTime()) ? a : b;
}

/** The subtotal of rows that are neither all numbers nor all dates. */
const MIXED = Symbol();

function kindOf(value: unknown): "number" | "date" | undefined {
  if (typeof value === "number") return "number";
  return value instanceof Date ? "date" : undefined;
}

/** Blames the first row that is unlike the first number or date. A subtotal cannot know which. */
function blame(name: Extreme, { items, valueIn }: Picked, picker: Picker): FlockError {
  const rows = rowsBelow(items.root())
    .map((item) => ({ item, value: valueIn(item) }))
    .filter(({ value }) => value !== ABSENT);
  const model = rows.find(({ value }) => kindOf(value));
  const kind = model && kindOf(model.value);
  const { item, value } = rows.find((row) => !kind || kindOf(row.value) !== kind)!;
  const location = items.locate(item);
  const needs = model
    ? `a ${kind} for ${nameOf(location)}, as in ${nameOf(items.locate(model.item))}`
    : "a number or a date";
  return wrongType(`${name}() needs ${needs}`, location, picker, value);
}

function extreme(name: Extreme, source: unknown, pick: unknown): Rule<unknown> {
  const picker = pick === undefined ? [] : toPicker(name, "pick", pick);
  const ofNumbers = Math[name];
  const rule = reductionRule(name, source, picker, (picked) =>
    reduce<unknown>(picked, {
      lift: (value) => (kindOf(value) ? value : MIXED),
      combine(a, b) {
        if (typeof a === "number" && typeof b === "number") return ofNumbers(a, b);
        return a instanceof Date && b instanceof Date ? pickDate(name, a, b) : MIXED;
      },
      finish(result) {
        if (result === MIXED) throw blame(name, picked, picker);
        return result;
      },
    }),
  );
  return madeBy(name, [source, pick], rule);
}

/**
 * A rule for the earliest of a source's dates, or `undefined` if it is empty.
 *
 * @example
 * const log = [{ at: new Date(2) }, { at: new Date(1) }];
 * flock({ earliest: min(log, "at") }).earliest; // => new Date(1)
 */
export function min<
  Rows = string,
  Self = object,
  Root = object,
  P extends string = string,
  F extends string = never,
>(
  this: IfDate<PickedField<Rows, Self, P, F>>,
  source: Source<Rows, Self, Root, P>,
  field?: F,
): AggregateRule<Date | undefined, Self, Root>;
/** A rule for the earliest of the dates that a callback gives. */
export function min<
  Rows = string,
  Item = unknown,
  K extends Key = number,
  Self = object,
  Root = object,
  P extends string = string,
  Value extends Date = Date,
>(
  this: IfDate<Value>,
  source: Source<Rows, Self, Root, P>,
  pick: RowCallback<RowOf<Rows, Item>, KeyOf<Rows, K>, Self, Value>,
): AggregateRule<Date | undefined, Self, Root>;
/**
 * A rule for the least of a source's numbers, or `undefined` if it is empty.
 *
 * @example
 * flock({ marks: [2, 4, 9], worst: min("marks") }).worst; // => 2
 */
export function min<
  Rows = string,
  Item = unknown,
  K extends Key = number,
  Self = object,
  Root = object,
  P extends string = string,
  F extends string = string,
>(
  source: Source<Rows, Self, Root, P>,
  pick?: FieldOf<Rows, Self, P, F> | RowCallback<RowOf<Rows, Item>, KeyOf<Rows, K>, Self, number>,
): AggregateRule<number | undefined, Self, Root>;
export function min(source: unknown, pick?: unknown): unknown {
  return extreme("min", source, pick);
}

/**
 * A rule for the latest of a source's dates, or `undefined` if it is empty.
 *
 * @example
 * const log = [{ at: new Date(2) }, { at: new Date(1) }];
 * flock({ latest: max(log, "at") }).latest; // => new Date(2)
 */
export function max<
  Rows = string,
  Self = object,
  Root = object,
  P extends string = string,
  F extends string = never,
>(
  this: IfDate<PickedField<Rows, Self, P, F>>,
  source: Source<Rows, Self, Root, P>,
  field?: F,
): AggregateRule<Date | undefined, Self, Root>;
/** A rule for the latest of the dates that a callback gives. */
export function max<
  Rows = string,
  Item = unknown,
  K extends Key = number,
  Self = object,
  Root = object,
  P extends string = string,
  Value extends Date = Date,
>(
  this: IfDate<Value>,
  source: Source<Rows, Self, Root, P>,
  pick: RowCallback<RowOf<Rows, Item>, KeyOf<Rows, K>, Self, Value>,
): AggregateRule<Date | undefined, Self, Root>;
/**
 * A rule for the greatest of a source's numbers, or `undefined` if it is empty.
 *
 * @example
 * flock({ marks: [2, 4, 9], best: max("marks") }).best; // => 9
 */
export function max<
  Rows = string,
  Item = unknown,
  K extends Key = number,
  Self = object,
  Root = object,
  P extends string = string,
  F extends string = string,
>(
  source: Source<Rows, Self, Root, P>,
  pick?: FieldOf<Rows, Self, P, F> | RowCallback<RowOf<Rows, Item>, KeyOf<Rows, K>, Self, number>,
): AggregateRule<number | undefined, Self, Root>;
export function max(source: unknown, pick?: unknown): unknown {
  return extreme("max", source, pick);
}
