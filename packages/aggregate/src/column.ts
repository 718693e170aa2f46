import type { Key, Rule } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import type { Derived } from "@flock-signals/core/rules";
import { madeBy } from "@flock-signals/core/rules";
import { expectFunction, fieldOf, toPicker } from "./arguments.ts";
import { relationRule } from "./relation-rule.ts";
import { PerKey } from "./relations/per-key.ts";
import { Projection, project } from "./relations/projection.ts";
import type { Relation } from "./relations/relation.ts";
import type {
  AggregateRule,
  Collection,
  FieldOf,
  KeyOf,
  RowCallback,
  RowOf,
  Settled,
  Source,
} from "./types.ts";

/**
 * A rule for a read-only node with one calculated value for each row, now and later. An array gives
 * an array, and an object an object with the same keys.
 *
 * @example
 * const shop = flock({ prices: [3, 4], doubled: column("prices", (price: number) => price * 2) });
 * shop.prices.push(5);
 * [...shop.doubled]; // => [6, 8, 10]
 */
export function column<
  T,
  Rows = string,
  Item = unknown,
  K extends Key = number,
  Self = object,
  Root = object,
  P extends string = string,
  F extends string = string,
>(
  source: Source<Rows, Self, Root, P>,
  calculate: FieldOf<Rows, Self, P, F> | RowCallback<RowOf<Rows, Item>, KeyOf<Rows, K>, Self, T>,
): AggregateRule<Collection<KeyOf<Rows, K>, Settled<T>>, Self, Root>;
export function column(source: unknown, calculate: unknown): unknown {
  const picker = toPicker("column", "callback", calculate);
  const callback = typeof picker === "function" ? picker : (row: unknown) => fieldOf(row, picker);
  const rule = relationRule("column", source, (rows) => {
    const results = project(rows, callback, true);
    return () => results.view();
  });
  return madeBy("column", [source, calculate], rule);
}

/** Gives the key before a key. A row depends on that answer only, not on the order of all keys. */
function keyBefore(rows: Relation): (key: Key) => Key | undefined {
  if (rows.isList) return (key) => (key === 0 ? undefined : (key as number) - 1);
  const { site } = rows;
  const all: Derived<Map<Key, Key | undefined>> = site.derive(
    () => new Map(answers.keepOnly(rows.keys()).map((key, i, keys) => [key, keys[i - 1]])),
  );
  const answers = new PerKey((key) => site.derive(() => all.read().get(key)));
  return (key) => answers.get(key).read();
}

type Step = (this: object, previous: unknown, row: unknown, key: Key, self: object) => unknown;

/**
 * A rule for a read-only node of running values, one for each row. The first row's `previous` is
 * `initial`, which may be a rule.
 *
 * @example
 * const account = flock({ moves: [5, -2], balances: scan("moves", (balance, move: number) => balance + move, 100) });
 * [...account.balances]; // => [105, 103]
 */
export function scan<
  T,
  Rows = string,
  Item = unknown,
  K extends Key = number,
  Self = object,
  Root = object,
>(
  source: Source<Rows, Self, Root>,
  step: (this: Self, previous: T, row: RowOf<Rows, Item>, key: KeyOf<Rows, K>, self: Self) => T,
  initial: T | Rule<T, Self, Root>,
): AggregateRule<Collection<KeyOf<Rows, K>, T>, Self, Root>;
export function scan(source: unknown, step: unknown, initial: unknown): unknown {
  const callback = expectFunction("scan", "callback", step) as Step;
  const rule = relationRule("scan", source, (rows) => {
    const { site } = rows;
    const before = keyBefore(rows);
    const start = site.derive(() => site.evaluate(initial));
    function previous(key: Key): unknown {
      for (let at = before(key); at !== undefined; at = before(at)) {
        const value = results.valueAt(at);
        if (value !== ABSENT) return value;
      }
      return start.read();
    }
    const calculate = (row: unknown, key: Key): unknown =>
      callback.call(site.self, previous(key), row, key, site.self);
    const results: Projection = new Projection({ source: rows, isColumn: true, calculate }, true);
    return () => results.view();
  });
  return madeBy("scan", [source, step, initial], rule);
}
