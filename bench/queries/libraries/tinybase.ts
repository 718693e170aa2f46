import {
  createIndexes,
  createMetrics,
  createQueries,
  createStore,
  type Store,
  type Table,
} from "tinybase";
import { type Library, type LiveQuery, noteTotal } from "../workloads.ts";

function toTable(rows: readonly { id: number }[]): Table {
  return Object.fromEntries(rows.map(({ id, ...cells }) => [id, cells]));
}

function live(store: Store, told: () => unknown): LiveQuery {
  return {
    setOrder: (id, field, value) => store.setCell("orders", `${id}`, field, value),
    setRate: (id, rate) => store.setCell("customers", `${id}`, "rate", rate),
    batch: (edits) => store.transaction(edits),
    told,
  };
}

const library: Library = {
  sum({ orders }) {
    const store = createStore().setTable("orders", toTable(orders));
    const metrics = createMetrics(store).setMetricDefinition("total", "orders", "sum", "amount");
    let told = metrics.getMetric("total");
    metrics.addMetricListener("total", (_metrics, _id, total) => {
      told = total;
    });
    return live(store, () => told);
  },

  groupedSum({ orders }) {
    const store = createStore().setTable("orders", toTable(orders));
    const queries = createQueries(store).setQueryDefinition(
      "totals",
      "orders",
      ({ select, group }) => {
        select("region");
        select("amount");
        group("amount", "sum").as("total");
      },
    );
    const told = new Map<string, unknown>();
    const regionOf = new Map<string, string>();
    function note(id: string): void {
      if (!regionOf.has(id))
        regionOf.set(id, queries.getResultCell("totals", id, "region") as string);
      const total = queries.getResultCell("totals", id, "total");
      noteTotal(told, regionOf.get(id)!, total);
      // The id of a group that has gone is used again.
      if (total === undefined) regionOf.delete(id);
    }
    queries.getResultRowIds("totals").forEach(note);
    queries.addResultRowListener("totals", null, (_queries, _query, id) => note(id));
    return live(store, () => told);
  },

  topTen({ orders }) {
    const store = createStore().setTable("orders", toTable(orders));
    const descending = (a: unknown, b: unknown): number => (b as number) - (a as number);
    const indexes = createIndexes(store);
    indexes.setIndexDefinition("ranked", "orders", () => "all", "amount", undefined, descending);
    const firstTen = (): string[] => indexes.getSliceRowIds("ranked", "all").slice(0, 10);
    let told = firstTen();
    indexes.addSliceRowIdsListener("ranked", "all", () => {
      told = firstTen();
    });
    return live(store, () => told.map((id) => store.getCell("orders", id, "amount")));
  },

  join({ orders, customers }) {
    const store = createStore().setTables({
      orders: toTable(orders.map((order) => ({ ...order, customer: `${order.customer}` }))),
      customers: toTable(customers),
    });
    const queries = createQueries(store).setQueryDefinition(
      "values",
      "orders",
      ({ select, join }) => {
        select((cell) => (cell("amount") as number) * (cell("customers", "rate") as number)).as(
          "value",
        );
        join("customers", "customer");
      },
    );
    // The listener keeps the total, which spares the library an aggregate.
    let told = 0;
    for (const id of queries.getResultRowIds("values")) {
      told += queries.getResultCell("values", id, "value") as number;
    }
    queries.addResultCellListener(
      "values",
      null,
      "value",
      (_queries, _query, _row, _cell, now, before) => {
        told += (now as number) - (before as number);
      },
    );
    return live(store, () => told);
  },
};

export default library;
