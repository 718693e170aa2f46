import type { Model, Read, RowsIn } from "../tree/types.ts";

// biome-ignore lint/suspicious/noExplicitAny: a column cannot be typed by its own table, nor by the model
type Unknowable = any;

type IsSame<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** A getter without a setter shows as a read-only property. */
type IsRule<Columns, K extends keyof Columns> =
  IsSame<Pick<Columns, K>, Readonly<Pick<Columns, K>>> extends true
    ? true
    : Columns[K] extends (...args: never[]) => unknown
      ? true
      : false;

type RuleKeys<Columns> = {
  [K in keyof Columns]-?: IsRule<Columns, K> extends true ? K : never;
}[keyof Columns];

type Flat<T> = { [K in keyof T]: T[K] } & {};

/** A row of a table: its data, the defaults, and the read-only columns. */
export type Row<Data, Columns> = Flat<
  Model<Omit<Data, keyof Columns>> &
    Model<Omit<Columns, RuleKeys<Columns>>> &
    Readonly<Model<Pick<Columns, RuleKeys<Columns>>>>
>;

type DataFor<Value> =
  RowsIn<Value> extends [infer Rows]
    ? Rows extends TableRows<infer _, infer Data>
      ? readonly Data[]
      : Rows
    : Value;

/** What a table takes as a new row: the data, in which the defaults are optional. */
export type RowData<Data, Columns> = Flat<
  Omit<Data, keyof Columns> & {
    -readonly [K in keyof Columns]?: K extends RuleKeys<Columns> ? unknown : DataFor<Columns[K]>;
  }
>;

/** An array of rows, to which new rows are added as their data alone. */
export interface TableRows<Full, Data> extends Array<Full> {
  push(...rows: (Full | Data)[]): number;
  unshift(...rows: (Full | Data)[]): number;
  splice(start: number, deleteCount?: number, ...rows: (Full | Data)[]): Full[];
}

/** The columns as they are written: each function is given the row and the root. */
export type ColumnsFor<Data, Columns> = Columns & {
  readonly [key: string]:
    | ((row: Data & Record<string, Unknowable>, root: Unknowable) => unknown)
    | object
    | string
    | number
    | boolean
    | bigint
    | null
    | undefined;
} & ThisType<Data & { [K in keyof Columns]: Read<Columns[K]> }>;

/** The data of the row that is generated for an item. */
export type ItemData<Item> = Item extends readonly unknown[] | Date
  ? { value: Item }
  : Item extends object
    ? Item
    : { value: Item };

/** The rule that gives a generated table its rows. */
export type RowsRule<Result> = (this: Unknowable, self: Unknowable, root: Unknowable) => Result;

export type GeneratedRows<Result, Columns> = readonly Readonly<
  Row<GeneratedData<Result>, Columns>
>[];

export type GeneratedData<Result> = Result extends readonly (infer Item)[]
  ? ItemData<Item>
  : Record<never, never>;
