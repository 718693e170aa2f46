import { batch, flock, get, subscribe } from "flock-signals";
import { groupBy, indexBy, sortBy, sum } from "flock-signals/aggregate";
import {
  type Customer,
  type Library,
  type LiveQuery,
  noteTotal,
  type Order,
} from "../workloads.ts";

interface Model {
  orders: Order[];
  customers?: Customer[];
}

function live({ orders, customers }: Model, told: () => unknown): LiveQuery {
  return {
    setOrder(id, field, value) {
      (orders[id] as Record<typeof field, unknown>)[field] = value;
    },
    setRate(id, rate) {
      customers![id]!.rate = rate;
    },
    batch,
    told,
  };
}

function watchResult(model: Model & { result: unknown }): () => unknown {
  let told: unknown;
  subscribe(model, "result", (now) => {
    told = now;
  });
  told = model.result;
  return () => told;
}

const library: Library = {
  sum({ orders }) {
    const model = flock({ orders, result: sum("orders", "amount") });
    return live(model, watchResult(model));
  },

  groupedSum({ orders, regions }) {
    const model = flock({
      orders,
      totals: groupBy("orders", "region", (rows) => sum(rows, "amount")),
    });
    const told = new Map<string, unknown>();
    for (const region of regions) {
      subscribe(model.totals, [region], (total) => noteTotal(told, region, total));
      noteTotal(told, region, get(model.totals, [region], undefined));
    }
    return live(model, () => told);
  },

  topTen({ orders }) {
    const model = flock({
      orders,
      result: sortBy("orders", "amount", { descending: true, limit: 10 }),
    });
    const told = watchResult(model);
    return live(model, () => (told() as Order[]).map((order) => order.amount));
  },

  join({ orders, customers }) {
    const model: Model & { byId: Readonly<Record<string, Customer>>; result: number } = flock({
      orders,
      customers,
      byId: indexBy("customers", (customer: Customer) => customer.id),
      result: sum("orders", (order: Order) => order.amount * model.byId[order.customer]!.rate),
    });
    return live(model, watchResult(model));
  },
};

export default library;
