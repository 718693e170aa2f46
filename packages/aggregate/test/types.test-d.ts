import { flock } from "flock-signals";
import {
  aggregate,
  column,
  count,
  filter,
  fold,
  groupBy,
  indexBy,
  max,
  mean,
  min,
  scan,
  sortBy,
  sum,
} from "flock-signals/aggregate";
import { expectTypeOf } from "vitest";

interface Sale {
  city: string;
  amount: number;
}
interface Stats {
  might: number;
  wits?: number;
}

// With a path, an annotation types the row, and the callback types the result.
const inferred = flock({
  sales: [] as Sale[],
  total: sum("sales", (sale: Sale) => sale.amount),
  average: mean("sales", "amount"),
  large: count("sales", (sale: Sale) => sale.amount > 9),
  cities: column("sales", (sale: Sale) => sale.city),
  byName: column("stock", (units: number, name: string) => `${name} ${units}`),
  balances: scan("sales", (balance, sale: Sale) => balance + sale.amount, 0),
  kept: filter("sales", (sale: Sale) => sale.amount > 9),
  groups: groupBy("sales", (sale: Sale) => sale.city),
  totals: groupBy(
    "sales",
    (sale: Sale) => sale.city,
    (sales) => sum(sales, (sale) => sale.amount),
  ),
  top: sortBy("sales", (sale: Sale) => sale.amount, { descending: true, limit: 3 }),
  byCity: indexBy("sales", (sale: Sale) => sale.city),
  text: fold("sales", { map: (sale: Sale) => sale.city, combine: (a, b) => a + b, empty: "" }),
  merged: aggregate("maps", (values: number[]) => values.join()),
  added: aggregate(["a", "b"], sum),
  listed: aggregate([{ a: 1 }, { b: 2 }], (values) => Math.max(...values)),
  get half() {
    return this.total / 2 + this.cities.length;
  },
});
expectTypeOf(inferred.total).toEqualTypeOf<number>();
expectTypeOf(inferred.average).toEqualTypeOf<number | undefined>();
expectTypeOf(inferred.large).toEqualTypeOf<number>();
expectTypeOf(inferred.cities).toEqualTypeOf<readonly string[]>();
expectTypeOf(inferred.byName).toEqualTypeOf<Readonly<Record<string, string>>>();
expectTypeOf(inferred.balances).toEqualTypeOf<readonly number[]>();
expectTypeOf(inferred.kept).toEqualTypeOf<readonly Sale[]>();
expectTypeOf(inferred.groups).toEqualTypeOf<Readonly<Record<string, readonly Sale[]>>>();
expectTypeOf(inferred.totals).toEqualTypeOf<Readonly<Record<string, number>>>();
expectTypeOf(inferred.top).toEqualTypeOf<readonly Sale[]>();
expectTypeOf(inferred.byCity).toEqualTypeOf<Readonly<Record<string, Sale>>>();
expectTypeOf(inferred.text).toEqualTypeOf<string>();
expectTypeOf(inferred.merged).toEqualTypeOf<Readonly<Record<string, string>>>();
expectTypeOf(inferred.added).toEqualTypeOf<Readonly<Record<string, number>>>();
expectTypeOf(inferred.listed).toEqualTypeOf<Readonly<Record<string, number>>>();
expectTypeOf(inferred.half).toEqualTypeOf<number>();
column("sales", (row) => expectTypeOf(row).toBeUnknown());
// @ts-expect-error: a view is read-only
inferred.cities[0] = "Oslo";
// @ts-expect-error: a sum needs numbers
sum("sales", (sale: Sale) => sale.city);
// @ts-expect-error: an object cannot name a group
groupBy("sales", (sale: Sale) => sale);
// @ts-expect-error: objects have no order
sortBy("sales", (sale: Sale) => sale);
// @ts-expect-error: every row needs a key
indexBy("sales", (stats: Stats) => stats.wits);

// In a shape, a function types the source, and so the row and the key.
interface Shop {
  sales: Sale[];
  stock: Record<string, number>;
  stats: Stats[];
  base: Stats;
  total: number;
  labels: Readonly<Record<string, string>>;
  balances: readonly number[];
  totals: Readonly<Record<string, number>>;
  top: readonly Sale[];
  byCity: Readonly<Record<string, Sale>>;
  best: Readonly<Record<string, number>>;
  both: Readonly<Record<string, number>>;
}
flock<Shop>({
  sales: [],
  stock: {},
  stats: [],
  base: { might: 1 },
  total: sum(
    (shop) => shop.sales,
    (sale, index) => sale.amount * index,
  ),
  labels: column(
    (shop) => shop.stock,
    (units, name, shop) => name.repeat(units + shop.total),
  ),
  balances: scan(
    (shop) => shop.sales,
    (balance, sale) => balance + sale.amount,
    (shop) => shop.total,
  ),
  totals: groupBy(
    (shop) => shop.sales,
    (sale) => sale.city,
    (sales) => sales.length,
  ),
  top: sortBy(
    (shop) => shop.sales,
    (sale) => sale.amount,
    { limit: (shop) => shop.total },
  ),
  byCity: indexBy((shop) => shop.sales, "city"),
  best: aggregate(
    (shop) => shop.stats,
    (values) => Math.max(...values),
  ),
  both: aggregate([(shop) => shop.base, "stock", { luck: 1 }], (values: number[]) => values.length),
});
sum(
  (shop: Shop) => shop.sales,
  // @ts-expect-error: the rows have no such field
  (sale) => sale.price,
);

// In a shape, a field that no row has is an error.
interface Tasks {
  rows: { done: boolean; cost?: number; owner: { name: string } }[];
  byName: Record<string, Sale>;
  n: number;
}
declare const field: string;
const given = { rows: [], byName: {} };
flock<Tasks>({ ...given, n: count("rows", "done") });
flock<Tasks>({ ...given, n: sum("rows", "cost") });
flock<Tasks>({ ...given, n: count("rows", "owner.name") });
flock<Tasks>({ ...given, n: count("rows", field) });
flock<Tasks>({ ...given, n: count("aKeyFurtherUp", "anything") });
// @ts-expect-error: a mistyped field
flock<Tasks>({ ...given, n: count("rows", "dnoe") });
// @ts-expect-error: a mistyped path
flock<Tasks>({ ...given, n: count("rows", "owner.nmae") });
// @ts-expect-error: in an object of rows
flock<Tasks>({ ...given, n: sum("byName", "amonut") });
// @ts-expect-error: in rows that a function gives
sum((shop: Shop) => shop.sales, "amonut");

export function totalOf<T extends Sale>(sales: T[], key: keyof T & string): unknown {
  return [sum(sales, "amount"), sum(sales, key), sum(() => sales, field)];
}

// `min` and `max` give a date where the types show one, and a number everywhere else.
interface Log {
  rows: { at: Date; due?: Date; size: number; loose: ReturnType<typeof JSON.parse> }[];
  last: Date | undefined;
}
declare const log: Log["rows"];
const extremes = flock({
  byField: max(log, "at"),
  byOptionalField: max(log, "due"),
  byCallback: min(log, (row) => row.at),
  byAnnotation: max("rows", (row: { at: Date }) => row.at),
  ofDates: min([new Date()]),
  ofField: max(log, "size"),
  ofCallback: min(log, (row, index) => row.size * index),
  ofAnyField: max(log, "loose"),
  ofAnyCallback: max(log, (row) => row.loose),
  ofPath: max("rows", "size"),
  ofNumbers: min([1, 2]),
  ofNothing: min([]),
});
type Extremes = typeof extremes;
expectTypeOf<
  Extremes[`by${"Field" | "OptionalField" | "Callback" | "Annotation"}` | "ofDates"]
>().toEqualTypeOf<Date | undefined>();
expectTypeOf<Extremes[Exclude<keyof Extremes, `by${string}` | "ofDates">]>().toEqualTypeOf<
  number | undefined
>();
flock<Log>({ rows: [], last: max("rows", "at") });
flock<Log>({
  rows: [],
  last: min(
    (self) => self.rows,
    (row) => row.at,
  ),
});
// @ts-expect-error: these are numbers
flock<Log>({ rows: [], last: max("rows", "size") });
// @ts-expect-error: a mistyped field
max(log, "att");
// @ts-expect-error: text has no greatest
max(log, (row) => `${row.size}`);

export function largestOf<T extends Sale>(sales: T[]): number | undefined {
  return flock({ largest: max(sales, "amount") }).largest;
}
