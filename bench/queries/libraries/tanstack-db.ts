import {
  BasicIndex,
  BTreeIndex,
  type Collection,
  createCollection,
  createLiveQueryCollection,
  eq,
  localOnlyCollectionOptions,
  multiply,
  sum,
} from "@tanstack/db";
import {
  type Customer,
  type Library,
  type LiveQuery,
  noteTotal,
  type Order,
} from "../workloads.ts";

function collectionOf<Row extends { id: number }>(rows: Row[]): Collection<Row, number> {
  // A collection keeps the objects that it is given.
  const initialData = rows.map((row) => ({ ...row }));
  return createCollection(
    localOnlyCollectionOptions({ getKey: (row: Row) => row.id, initialData }),
  );
}

function live(
  told: () => unknown,
  orders: Collection<Order, number>,
  customers?: Collection<Customer, number>,
): LiveQuery {
  return {
    setOrder: (id, field, value) =>
      orders.update(id, (order) => {
        (order as Record<typeof field, unknown>)[field] = value;
      }),
    setRate: (id, rate) =>
      customers!.update(id, (customer) => {
        customer.rate = rate;
      }),
    // Each update is a transaction already, and a batch here has only one.
    batch: (edits) => edits(),
    told,
  };
}

const FROM_THE_START = { includeInitialState: true };

const library: Library = {
  sum(data) {
    const orders = collectionOf(data.orders);
    const query = createLiveQueryCollection((q) =>
      q.from({ order: orders }).select(({ order }) => ({ total: sum(order.amount) })),
    );
    let told: unknown;
    query.subscribeChanges(() => {
      told = query.toArray[0]?.total;
    }, FROM_THE_START);
    return live(() => told, orders);
  },

  groupedSum(data) {
    const orders = collectionOf(data.orders);
    const query = createLiveQueryCollection((q) =>
      q
        .from({ order: orders })
        .groupBy(({ order }) => order.region)
        .select(({ order }) => ({ region: order.region, total: sum(order.amount) })),
    );
    const told = new Map<string, unknown>();
    query.subscribeChanges((changes) => {
      for (const { type, value } of changes) {
        noteTotal(told, value.region, type === "delete" ? undefined : value.total);
      }
    }, FROM_THE_START);
    return live(() => told, orders);
  },

  topTen(data) {
    const orders = collectionOf(data.orders);
    orders.createIndex((order) => order.amount, { indexType: BTreeIndex });
    const query = createLiveQueryCollection((q) =>
      q
        .from({ order: orders })
        .orderBy(({ order }) => order.amount, "desc")
        .limit(10),
    );
    let told: Order[] = [];
    query.subscribeChanges(() => {
      told = query.toArray;
    }, FROM_THE_START);
    return live(() => told.map((order) => order.amount), orders);
  },

  join(data) {
    const [orders, customers] = [collectionOf(data.orders), collectionOf(data.customers)];
    orders.createIndex((order) => order.customer, { indexType: BasicIndex });
    customers.createIndex((customer) => customer.id, { indexType: BasicIndex });
    const query = createLiveQueryCollection((q) =>
      q
        .from({ order: orders })
        .innerJoin({ customer: customers }, ({ order, customer }) =>
          eq(order.customer, customer.id),
        )
        .select(({ order, customer }) => ({ value: multiply(order.amount, customer.rate) })),
    );
    // The listener keeps the total, which spares the library an aggregate.
    let told = 0;
    query.subscribeChanges((changes) => {
      for (const { type, value, previousValue } of changes) {
        told += type === "delete" ? -value.value : value.value - (previousValue?.value ?? 0);
      }
    }, FROM_THE_START);
    return live(() => told, orders, customers);
  },
};

export default library;
