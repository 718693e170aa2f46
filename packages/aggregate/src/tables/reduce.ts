import { ABSENT } from "@flock-signals/core/internal";
import type { Derived } from "@flock-signals/core/rules";
import { Block, Calculated, open, perBlock, type Row, type Table } from "./table.ts";

export interface Reducer<T> {
  /** Turns a row's value into a total. */
  readonly lift: (value: unknown, row: Row) => T;
  readonly combine: (left: T, right: T) => T;
  /** Turns the total of all rows into the result. */
  readonly finish?: (total: T) => unknown;
  /** The result if there are no rows. */
  readonly empty?: unknown;
}

/** Gives a function that reduces a table, keeping a subtotal for each block. */
export function reduce<T>(
  table: Table,
  { lift, combine, finish, empty }: Reducer<T>,
): () => unknown {
  type Total = T | typeof ABSENT;

  const subtotalOf: (block: Block) => Derived<Total> = perBlock((block) => {
    // An edit's time goes into fetching memory, so the items' cells are looked up once, not each run.
    let items: readonly (Row | Block)[] | undefined;
    let subtotals: (Derived<Total> | undefined)[] | undefined;
    let cells: (Derived<Row> | undefined)[] | undefined;

    function totalAt(index: number): Total {
      const subtotal = subtotals?.[index];
      if (subtotal) return subtotal.read();
      const row = items![index];
      const cell = cells?.[index];
      const value = open(cell ? cell.read() : row);
      return value === ABSENT ? ABSENT : lift(value, row);
    }

    return table.site.derive(() => {
      const current = block.items();
      if (current !== items) {
        items = current;
        subtotals = pickFrom(items, Block.is, subtotalOf);
        cells = pickFrom(items, Calculated.is, (row) => row.cell);
      }
      let total: Total = ABSENT;
      for (let index = 0; index < current.length; index++) {
        const next = totalAt(index);
        if (next !== ABSENT) total = total === ABSENT ? next : combine(total, next);
      }
      return total;
    });
  });

  return () => {
    const total = subtotalOf(table.root()).read();
    return total === ABSENT ? empty : finish ? finish(total) : total;
  };
}

/** What `pick` gives for each item of one kind, at that item's index. Nothing if there is none. */
function pickFrom<Kind, T>(
  items: readonly unknown[],
  isKind: (item: unknown) => item is Kind,
  pick: (item: Kind) => T,
): (T | undefined)[] | undefined {
  if (!items.some(isKind)) return undefined;
  return items.map((item) => (isKind(item) ? pick(item) : undefined));
}
