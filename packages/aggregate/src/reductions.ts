import type { Key, Rule } from "@flock-signals/core";
import { madeBy } from "@flock-signals/core/rules";
import { expectFunction, refuse, toPicker } from "./arguments.ts";
import { reductionRule } from "./reduction-rule.ts";
import { relationRule } from "./relation-rule.ts";
import { pickFrom } from "./relations/pick.ts";
import { type Reducer, reduce } from "./relations/reduce.ts";
import type {
  AggregateRule,
  FieldOf,
  KeyOf,
  RowCallback,
  RowOf,
  Settled,
  Source,
} from "./types.ts";
import { wrongType } from "./wrong-type.ts";

const same = <T>(value: T): T => value;
const add = (left: number, right: number): number => left + right;

/** A reduction of numbers. */
function numeric<T>(
  caller: string,
  source: unknown,
  given: unknown,
  reducer: Omit<Reducer<T>, "lift"> & { lift(value: number): T },
): Rule<unknown> {
  const picker = given === undefined ? [] : toPicker(caller, "pick", given);
  const needs = `${caller}() needs a number`;
  return reductionRule(caller, source, picker, (numbers) =>
    reduce(numbers, {
      ...(reducer as Reducer<T>),
      notANumber: (value, item) => wrongType(needs, numbers.items.locate(item), picker, value),
    }),
  );
}

/**
 * A rule for the total of a source's numbers, or 0 if it is empty. `pick` gives a row's number: it
 * is a callback, or the path of a field.
 *
 * @example
 * const cart = flock({ items: [{ price: 3 }, { price: 4 }], total: sum("items", "price") });
 * cart.items.push({ price: 5 });
 * cart.total; // => 12
 */
export function sum<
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
): AggregateRule<number, Self, Root>;
export function sum(source: unknown, pick?: unknown): unknown {
  // Adding 0 turns a total of -0 into 0, as starting from 0 would.
  const rule = numeric<number>("sum", source, pick, {
    lift: same,
    combine: add,
    finish: (total) => total + 0,
    empty: 0,
  });
  return madeBy("sum", [source, pick], rule);
}

/**
 * A rule for the average of a source's numbers, or `undefined` if it is empty.
 *
 * @example
 * flock({ marks: [2, 4, 9], average: mean("marks") }).average; // => 5
 */
export function mean<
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
export function mean(source: unknown, pick?: unknown): unknown {
  const rule = numeric<{ total: number; rows: number }>("mean", source, pick, {
    lift: (total) => ({ total, rows: 1 }),
    combine: (left, right) => ({ total: left.total + right.total, rows: left.rows + right.rows }),
    finish: ({ total, rows }) => (total + 0) / rows,
  });
  return madeBy("mean", [source, pick], rule);
}

/**
 * A rule for how many rows pass a test or, without one, for the source's length or number of keys.
 *
 * @example
 * flock({ marks: [2, 4, 9], passed: count("marks", (mark: number) => mark > 3) }).passed; // => 2
 */
export function count<
  Rows = string,
  Item = unknown,
  K extends Key = number,
  Self = object,
  Root = object,
  P extends string = string,
  F extends string = string,
>(
  source: Source<Rows, Self, Root, P>,
  test?: FieldOf<Rows, Self, P, F> | RowCallback<RowOf<Rows, Item>, KeyOf<Rows, K>, Self, unknown>,
): AggregateRule<number, Self, Root>;
export function count(source: unknown, test?: unknown): unknown {
  if (test === undefined) return relationRule("count", source, (rows) => () => rows.size());
  const picker = toPicker("count", "test", test);
  const rule = reductionRule("count", source, picker, (verdicts) =>
    reduce<number>(verdicts, {
      lift: (passed) => (passed ? 1 : 0),
      combine: add,
      empty: 0,
    }),
  );
  return madeBy("count", [source, test], rule);
}

/** How {@link fold} reduces its rows. */
export interface Folding<Item, T, K = number, Self = object> {
  /** Turns a row into a value. Without it, the rows are the values. */
  readonly map?: RowCallback<Item, K, Self, T> | undefined;
  /** Joins two neighbouring values. It must be associative, and must change neither. */
  readonly combine: (left: T, right: T) => T;
  /** The result when there are no rows. */
  readonly empty: T;
}

/**
 * A rule for any associative reduction, in the order of the rows.
 *
 * @example
 * const sign = flock({
 *   words: ["to", "let"],
 *   text: fold("words", { map: (word: string) => word.toUpperCase(), combine: (a, b) => `${a} ${b}`, empty: "" }),
 * });
 * sign.text; // => "TO LET"
 */
export function fold<
  T,
  Rows = string,
  Item = unknown,
  K extends Key = number,
  Self = object,
  Root = object,
>(
  source: Source<Rows, Self, Root>,
  folding: Folding<RowOf<Rows, Item>, T, KeyOf<Rows, K>, Self>,
): AggregateRule<Settled<T>, Self, Root>;
export function fold(source: unknown, folding: Folding<never, unknown, never, never>): unknown {
  if (typeof folding !== "object" || folding === null) {
    refuse("fold", "{ map, combine, empty } after its source", folding);
  }
  const { map, empty } = folding;
  const combine = expectFunction("fold", "combine", folding.combine);
  const picker = map === undefined ? [] : toPicker("fold", "map", map);
  const rule = relationRule("fold", source, (rows) =>
    reduce(pickFrom(rows, picker), { lift: same, combine, combineReads: true, empty }),
  );
  return madeBy("fold", [source, folding], rule);
}
