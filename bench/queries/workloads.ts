// What every library is asked to do, and the answers worked out in plain JavaScript.

export interface Order {
  id: number;
  customer: number;
  region: string;
  amount: number;
}

export interface Customer {
  id: number;
  rate: number;
}

export interface Data {
  readonly orders: Order[];
  readonly customers: Customer[];
  readonly regions: string[];
}

/** A library's copy of the data, with one query that is being watched. */
export interface LiveQuery {
  setOrder(id: number, field: "amount" | "region", value: number | string): void;
  setRate(id: number, rate: number): void;
  /** Makes the edits of a function one change. */
  batch(edits: () => void): void;
  /** What the watchers were last told. */
  told(): unknown;
}

export interface Library {
  /** The total of all amounts. */
  sum(data: Data): LiveQuery;
  /** A `Map` of each region's total. Every region is watched. */
  groupedSum(data: Data): LiveQuery;
  /** The ten largest amounts. */
  topTen(data: Data): LiveQuery;
  /** The total of each amount times its customer's rate. */
  join(data: Data): LiveQuery;
}

export interface Workload {
  readonly title: string;
  readonly query: keyof Library;
  /** Makes one edit to both the plain data and the library's. */
  edit(data: Data, live: LiveQuery, random: Random): void;
}

/** Gives a whole number below a limit. */
export type Random = (limit: number) => number;

export const CUSTOMERS = 1000;
const LARGEST_AMOUNT = 1_000_000;

export function seededRandom(seed: number): Random {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

/** Whole numbers, so that every library's total is exact and can be compared. */
export function createData(rows: number, groups: number): Data {
  const random = seededRandom(1);
  const regions = Array.from({ length: groups }, (_, index) => `region${index}`);
  return {
    regions,
    customers: Array.from({ length: CUSTOMERS }, (_, id) => ({ id, rate: 1 + random(9) })),
    orders: Array.from({ length: rows }, (_, id) => ({
      id,
      customer: random(CUSTOMERS),
      region: regions[random(groups)]!,
      amount: 1 + random(LARGEST_AMOUNT),
    })),
  };
}

function editAmount({ orders }: Data, live: LiveQuery, random: Random): void {
  const order = orders[random(orders.length)]!;
  order.amount = 1 + random(LARGEST_AMOUNT);
  live.setOrder(order.id, "amount", order.amount);
}

function editRegion({ orders, regions }: Data, live: LiveQuery, random: Random): void {
  const order = orders[random(orders.length)]!;
  order.region = regions[random(regions.length)]!;
  live.setOrder(order.id, "region", order.region);
}

function editRegionInBatch(data: Data, live: LiveQuery, random: Random): void {
  live.batch(() => editRegion(data, live, random));
}

let record = LARGEST_AMOUNT;

function beatTheRecord({ orders }: Data, live: LiveQuery, random: Random): void {
  const order = orders[random(orders.length)]!;
  order.amount = ++record;
  live.setOrder(order.id, "amount", order.amount);
}

function editRate({ customers }: Data, live: LiveQuery, random: Random): void {
  const customer = customers[random(customers.length)]!;
  customer.rate = (customer.rate % 9) + 1;
  live.setRate(customer.id, customer.rate);
}

export const WORKLOADS: Readonly<Record<string, Workload>> = {
  sum: { title: "under a sum", query: "sum", edit: editAmount },
  grouped: { title: "under a grouped sum", query: "groupedSum", edit: editAmount },
  regroup: { title: "to a row's group", query: "groupedSum", edit: editRegion },
  batched: { title: "to a row's group, in a batch", query: "groupedSum", edit: editRegionInBatch },
  top: { title: "under a top ten", query: "topTen", edit: editAmount },
  enter: { title: "into the top ten", query: "topTen", edit: beatTheRecord },
  join: { title: "to a join's small side, per row affected", query: "join", edit: editRate },
};

export const ANSWERS: Readonly<Record<keyof Library, (data: Data) => unknown>> = {
  sum: ({ orders }) => orders.reduce((total, order) => total + order.amount, 0),
  groupedSum({ orders }) {
    const totals = new Map<string, number>();
    for (const { region, amount } of orders) totals.set(region, (totals.get(region) ?? 0) + amount);
    return totals;
  },
  topTen: ({ orders }) => [
    ...Float64Array.from(orders, (order) => order.amount)
      .sort()
      .slice(-10)
      .reverse(),
  ],
  join: ({ orders, customers }) =>
    orders.reduce((total, order) => total + order.amount * customers[order.customer]!.rate, 0),
};

/** Notes a group's total as its watcher is told it. A group with no rows has none. */
export function noteTotal(totals: Map<string, unknown>, region: string, total: unknown): void {
  if (total === undefined) totals.delete(region);
  else totals.set(region, total);
}
