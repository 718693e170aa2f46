import type { Key } from "@flock-signals/core";
import { madeBy } from "@flock-signals/core/rules";
import { describe, expectFunction, toPicker } from "./arguments.ts";
import { ChangeFeed } from "./indexes/change-feed.ts";
import { Partition } from "./indexes/partition.ts";
import { entryAt } from "./indexes/trie.ts";
import { relationRule } from "./relation-rule.ts";
import { Group, Grouped, Index } from "./relations/grouped.ts";
import { pickFrom } from "./relations/pick.ts";
import { CellRow, errorAt, nameOf, type Row, toRow } from "./relations/row.ts";
import { createView } from "./relations/view.ts";
import type {
  AggregateRule,
  Collection,
  FieldOf,
  GroupKey,
  KeyOf,
  RowCallback,
  RowOf,
  Settled,
  Source,
} from "./types.ts";

function canBeName(value: unknown): boolean {
  return Object(value) !== value && typeof value !== "symbol";
}

function whyNoGroupName(key: unknown): string | undefined {
  if (canBeName(key)) return undefined;
  return `a group is named by text, a number or a boolean, not by ${describe(key)}.`;
}

function whyNoIndexKey(key: unknown): string | undefined {
  const isMissing = key === undefined || key === null || Number.isNaN(key);
  if (canBeName(key) && !isMissing) return undefined;
  const cure = isMissing
    ? "Check the name of the field, or filter out the rows that have no key."
    : "Convert it in a callback.";
  return `indexBy() needs text, a number or a boolean as a key, not ${describe(key)}. ${cure}`;
}

type Summary = (this: object, rows: object, key: string) => unknown;

/**
 * A rule for a read-only object with a key for each group. It holds the group's rows as an array or,
 * with `summary`, what that makes of them. A summary may return `sum(rows)` or any rule like it.
 *
 * @example
 * const shop = flock({
 *   sales: [{ city: "Oslo", amount: 2 }, { city: "Rome", amount: 3 }, { city: "Oslo", amount: 4 }],
 *   byCity: groupBy("sales", "city", (rows) => sum(rows, "amount")),
 * });
 * snapshot(shop.byCity); // => { Oslo: 6, Rome: 3 }
 */
export function groupBy<
  Rows = string,
  Item = unknown,
  T = readonly RowOf<Rows, Item>[],
  K extends Key = number,
  Self = object,
  Root = object,
  P extends string = string,
  F extends string = string,
>(
  source: Source<Rows, Self, Root, P>,
  keyOf: FieldOf<Rows, Self, P, F> | RowCallback<RowOf<Rows, Item>, KeyOf<Rows, K>, Self, GroupKey>,
  summary?: (rows: readonly RowOf<Rows, Item>[], key: string) => T,
): AggregateRule<Collection<string, Settled<NoInfer<T>>>, Self, Root>;
export function groupBy(source: unknown, keyOf: unknown, summary?: unknown): unknown {
  const picker = toPicker("groupBy", "key", keyOf);
  const summarize =
    summary === undefined ? undefined : (expectFunction("groupBy", "summary", summary) as Summary);
  const rule = relationRule("groupBy", source, (rows) => {
    function makeRow(name: string): Row {
      const site = rows.site.inside(groups.view(), name);
      const group = createView(new Group(rows, partition.rowsOf(name)), site);
      if (!summarize) return group;
      return new CellRow(site.derive(() => toRow(site, summarize.call(group, group, name))));
    }
    const names = new ChangeFeed(pickFrom(rows, picker), { whyNot: whyNoGroupName, toKey: String });
    const partition = new Partition(rows.site, names, makeRow);
    const groups = new Grouped(partition);
    return () => groups.view();
  });
  return madeBy("groupBy", [source, keyOf, summary], rule);
}

/**
 * A rule for a read-only object of the source's own rows by key, for lookups and joins. A key that
 * two rows share is an error that names both.
 *
 * @example
 * const shop = flock({
 *   products: [{ id: "tea", price: 3 }, { id: "jam", price: 4 }],
 *   byId: indexBy("products", (product: { id: string; price: number }) => product.id),
 * });
 * shop.products.push({ id: "oil", price: 9 });
 * shop.byId.oil?.price; // => 9
 */
export function indexBy<
  Rows = string,
  Item = unknown,
  K extends Key = number,
  Self = object,
  Root = object,
  P extends string = string,
  F extends string = string,
>(
  source: Source<Rows, Self, Root, P>,
  keyOf:
    | FieldOf<Rows, Self, P, F>
    | RowCallback<RowOf<Rows, Item>, KeyOf<Rows, K>, Self, NonNullable<GroupKey>>,
): AggregateRule<Collection<string, RowOf<Rows, Item>>, Self, Root>;
export function indexBy(source: unknown, keyOf: unknown): unknown {
  const picker = toPicker("indexBy", "key", keyOf);
  const rule = relationRule("indexBy", source, (rows) => {
    const keys = new ChangeFeed(pickFrom(rows, picker), { whyNot: whyNoIndexKey, toKey: String });
    const partition = new Partition(rows.site, keys);
    function refuseDuplicates(): void {
      const duplicates = partition.duplicates();
      if (!duplicates) return;
      const [first, second] = [entryAt(duplicates, 0)!, entryAt(duplicates, 1)!];
      const both = `${nameOf(keys.locate(first))} and ${nameOf(keys.locate(second))}`;
      const reason = `indexBy() needs a different key for each row, but ${both} both have ${JSON.stringify(first.key)}. Change one, or use groupBy().`;
      throw errorAt("type-mismatch", keys.locate(second), reason);
    }
    const unique = rows.site.derive(refuseDuplicates);
    const index = new Index(partition, rows, unique);
    return () => {
      unique.read();
      return index.view();
    };
  });
  return madeBy("indexBy", [source, keyOf], rule);
}
