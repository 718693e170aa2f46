import type { Key, Rule } from "@flock-signals/core";
import { fail } from "@flock-signals/core/internal";
import { madeBy } from "@flock-signals/core/rules";
import { describe, expectOptions, toPicker } from "./arguments.ts";
import { relationRule } from "./relation-rule.ts";
import { passingRows } from "./relations/filtered.ts";
import { pickFrom } from "./relations/pick.ts";
import { type Ordering, Sorted } from "./relations/sorted.ts";
import type {
  AggregateRule,
  Collection,
  FieldOf,
  KeyOf,
  RowCallback,
  RowOf,
  Source,
} from "./types.ts";

/**
 * A rule for a read-only node of the rows that pass a test, in their order. They are the source's
 * own rows, so a row that is a node can still be edited.
 *
 * @example
 * const list = flock({ sizes: [1, 5], large: filter("sizes", (size: number) => size > 3) });
 * list.sizes[0] = 8;
 * [...list.large]; // => [8, 5]
 */
export function filter<
  Rows = string,
  Item = unknown,
  K extends Key = number,
  Self = object,
  Root = object,
  P extends string = string,
  F extends string = string,
>(
  source: Source<Rows, Self, Root, P>,
  test: FieldOf<Rows, Self, P, F> | RowCallback<RowOf<Rows, Item>, KeyOf<Rows, K>, Self, unknown>,
): AggregateRule<Collection<KeyOf<Rows, K>, RowOf<Rows, Item>>, Self, Root>;
export function filter(source: unknown, test: unknown): unknown {
  const picker = toPicker("filter", "test", test);
  const rule = relationRule("filter", source, (rows) => {
    const passing = passingRows(pickFrom(rows, picker));
    return () => passing.view();
  });
  return madeBy("filter", [source, test], rule);
}

/** What {@link sortBy} can order. `null` and `undefined` are missing values. */
type Sortable = number | bigint | string | boolean | Date | null | undefined;

/** Options of {@link sortBy}. Each may be a rule, so that it follows the model. */
export interface SortOptions<Self = object, Root = object> {
  /** Puts the greatest first. Ties keep their order, and missing values still come last. */
  readonly descending?: boolean | Rule<boolean, Self, Root> | undefined;
  /** How many rows to keep. By default, all. */
  readonly limit?: number | Rule<number, Self, Root> | undefined;
}

function toOrdering(
  path: () => string,
  descending: unknown = false,
  limit: unknown = Infinity,
): Ordering {
  if (typeof descending !== "boolean") {
    fail(
      "bad-argument",
      path(),
      `sortBy() takes true or false for descending, not ${describe(descending)}.`,
    );
  }
  if (typeof limit !== "number" || limit < 0 || Math.floor(limit) !== limit) {
    fail(
      "bad-argument",
      path(),
      `sortBy() takes a whole number from 0 up as its limit, not ${describe(limit)}.`,
    );
  }
  return { descending, limit };
}

/**
 * A rule for a read-only array of the source's own rows, in the order of their keys. Ties keep the
 * order of the source, and rows whose key is `null` or `undefined` come last.
 *
 * @example
 * const game = flock({
 *   players: [{ name: "Ada", score: 7 }, { name: "Bo", score: 9 }, { name: "Cy", score: 4 }],
 *   best: sortBy("players", (player: { name: string; score: number }) => player.score, { descending: true, limit: 2 }),
 * });
 * game.players[2].score = 8;
 * game.best.map((player) => player.name); // => ["Bo", "Cy"]
 */
export function sortBy<
  Rows = string,
  Item = unknown,
  K extends Key = number,
  Self = object,
  Root = object,
  P extends string = string,
  F extends string = string,
>(
  source: Source<Rows, Self, Root, P>,
  keyOf: FieldOf<Rows, Self, P, F> | RowCallback<RowOf<Rows, Item>, KeyOf<Rows, K>, Self, Sortable>,
  options?: SortOptions<Self, Root>,
): AggregateRule<readonly RowOf<Rows, Item>[], Self, Root>;
export function sortBy(source: unknown, keyOf: unknown, options: unknown = {}): unknown {
  const picker = toPicker("sortBy", "key", keyOf);
  const { descending, limit } = expectOptions("sortBy", ["descending", "limit"], options);
  const given = [descending, limit];
  // What is not a rule can be refused at once.
  toOrdering(
    () => "",
    ...given.map((option) => (typeof option === "function" ? undefined : option)),
  );
  const rule = relationRule("sortBy", source, (rows) => {
    const { site } = rows;
    const ordering = site.derive(() =>
      toOrdering(() => site.path(), ...given.map((option) => site.evaluate(option))),
    );
    const sorted = new Sorted(pickFrom(rows, picker), ordering);
    return () => {
      // A bad key fails the rule itself, where `check` reports it once.
      sorted.size();
      return sorted.view();
    };
  });
  return madeBy("sortBy", [source, keyOf, options], rule);
}
