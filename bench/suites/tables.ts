// What a table's row keeps in memory, and how `reconcile` grows with the data.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { flock, reconcile, subscribe, table as tableOf } from "flock-signals";
import { expectSame } from "../engines/workloads.ts";
import { duration, median, rounded, table } from "../figures.ts";

const ROWS = 10_000;
const ROUNDS = 9;

setFlagsFromString("--expose-gc");
const collect: () => void = runInNewContext("gc");

function heap(): number {
  for (let i = 0; i < 3; i++) collect();
  return process.memoryUsage().heapUsed;
}

const data = (size: number) => Array.from({ length: size }, (_, id) => ({ id, price: id, qty: 2 }));

/** The bytes that a row keeps once its rule has been read. */
function bytesPerRow(build: () => readonly { total: number }[]): number {
  const rounds = Array.from({ length: 3 }, () => {
    const before = heap();
    const rows = build();
    for (const row of rows) row.total;
    return (heap() - before) / rows.length;
  });
  return median(rounds);
}

function reconcileOneChange(size: number): { time: number; runs: number } {
  let runs = 0;
  const total = (row: { price: number; qty: number }): number => {
    runs++;
    return row.price * row.qty;
  };
  const rows = flock(tableOf(data(size), { total }));
  subscribe(rows, () => {});
  const fresh = data(size);
  const times = Array.from({ length: ROUNDS }, (_, round) => {
    fresh[round]!.price = -1;
    runs = 0;
    const start = performance.now();
    reconcile(rows, fresh);
    const time = (performance.now() - start) * 1e6;
    expectSame(rows[round]!.total, -2);
    return time;
  });
  return { time: median(times), runs };
}

export default async function tables(): Promise<string> {
  const inTable = bytesPerRow(() =>
    flock(
      tableOf(data(ROWS), {
        get total(): number {
          return this.price * this.qty;
        },
      }),
    ),
  );
  const withGetter = bytesPerRow(() =>
    flock(
      data(ROWS).map(({ id, price, qty }) => ({
        id,
        price,
        qty,
        get total(): number {
          return this.price * this.qty;
        },
      })),
    ),
  );
  const sizes = [ROWS, 10 * ROWS].map((size) => ({ size, ...reconcileOneChange(size) }));
  return [
    table(
      ["A row of three values and a rule", "Memory", "Against its own getter"],
      [
        ["in a table", `${Math.round(inTable)} B`, `${rounded(inTable / withGetter)}×`],
        ["with its own getter", `${Math.round(withGetter)} B`, ""],
      ],
    ),
    table(
      ["`reconcile` with one row changed", "Time", "Per row", "Rules run"],
      sizes.map(({ size, time, runs }) => [
        `${size.toLocaleString("en-US")} rows`,
        duration(time),
        duration(time / size),
        `${runs}`,
      ]),
    ),
  ].join("\n\n");
}
