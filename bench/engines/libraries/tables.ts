// The same models as tables, whose columns are formulas or getters.
import { flock, previous, subscribe, table } from "flock-signals";
import { formula } from "flock-signals/formula";
import { type Library, type Row, times, type Value } from "../library.ts";

type Tables = Pick<Library, "chain" | "fan" | "table" | "watch">;

interface Inputs {
  source: number;
}

/** The columns of each model. */
interface Columns {
  chain(model: () => Inputs): object;
  fan(model: () => Inputs): object;
  table: object;
}

function modelOf<Rows>(
  rows: object[],
  columns: (model: () => Inputs) => object,
): Inputs & { rows: Rows } {
  const model = flock({
    source: 0,
    rows: table(rows, columns(() => model) as never),
  } as object) as Inputs & { rows: Rows };
  return model;
}

function withColumns(columns: Columns): Tables {
  return {
    watch: (node, key, listener) =>
      subscribe(node as Record<string, number>, key as string, listener as () => void),
    chain(length) {
      const model = modelOf<Value[]>(
        times(length, () => ({})),
        columns.chain,
      );
      const head = {
        get value() {
          return model.source;
        },
        set value(value) {
          model.source = value;
        },
      };
      return { rows: [head, ...model.rows] };
    },
    fan: (width) =>
      modelOf<Value[]>(
        times(width, (offset) => ({ offset })),
        columns.fan,
      ),
    table: (size) =>
      modelOf<Row[]>(
        times(size, (price) => ({ price, qty: 2 })),
        () => columns.table,
      ) as never,
  };
}

export const formulas: Tables = withColumns({
  chain: () => ({ value: formula("(previous?.value ?? source) + 1") }),
  fan: () => ({ value: formula("source + offset") }),
  table: { total: formula("price * qty") },
});

export const getters: Tables = withColumns({
  chain: (model) => ({
    get value(): number {
      return (previous(this as Value)?.value ?? model().source) + 1;
    },
  }),
  fan: (model) => ({
    get value(): number {
      return model().source + (this as unknown as { offset: number }).offset;
    },
  }),
  table: {
    get total(): number {
      return (this as Row).price * (this as Row).qty;
    },
  },
});
