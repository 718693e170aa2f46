import type { Key } from "@flock-signals/core";
import { expectFunction, toCallback } from "./arguments.ts";
import type { Site } from "./site.ts";
import { mapRows, tableRule } from "./table-rule.ts";
import { Groups } from "./tables/groups.ts";
import { RecordTable } from "./tables/record.ts";
import { toRow } from "./tables/results.ts";
import { passingRows } from "./tables/subset.ts";
import { CellRow } from "./tables/table.ts";
import { createView } from "./tables/view.ts";
import type {
  AggregateRule,
  Collection,
  GroupKey,
  KeyOf,
  RowCallback,
  RowOf,
  Settled,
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
>(
  source: Source<Rows, Self, Root>,
  test: string | RowCallback<RowOf<Rows, Item>, KeyOf<Rows, K>, Self, unknown>,
): AggregateRule<Collection<KeyOf<Rows, K>, RowOf<Rows, Item>>, Self, Root>;
export function filter(source: unknown, test: unknown): unknown {
  const callback = toCallback("filter", "test", test);
  return tableRule("filter", source, (rows) => {
    const passing = passingRows(mapRows(rows, callback));
    return () => passing.view();
  });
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
>(
  source: Source<Rows, Self, Root>,
  keyOf: string | RowCallback<RowOf<Rows, Item>, KeyOf<Rows, K>, Self, GroupKey>,
  summary?: (rows: readonly RowOf<Rows, Item>[], key: string) => T,
): AggregateRule<Collection<string, Settled<NoInfer<T>>>, Self, Root>;
export function groupBy(source: unknown, keyOf: unknown, summary?: unknown): unknown {
  const callback = toCallback("groupBy", "key", keyOf);
  const summarize =
    summary === undefined ? undefined : (expectFunction("groupBy", "summary", summary) as Summary);
  return tableRule("groupBy", source, (rows) => {
    const groups = new Groups(mapRows(rows, callback));
    function groupAt(name: string, site: Site): unknown {
      const group = createView(groups.rowsOf(name), site);
      if (!summarize) return group;
      return new CellRow(site.derive(() => toRow(site, summarize.call(group, group, name))));
    }
    const table = new RecordTable(rows.site, () => groups.keys(), groupAt);
    return () => table.view();
  });
}
