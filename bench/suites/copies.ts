import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { clone, flock, fork, table as tableOf } from "flock-signals";
import { times } from "../engines/library.ts";
import { expectSame } from "../engines/workloads.ts";
import { duration, median, rounded, table } from "../figures.ts";

const ROWS = 100_000;
const ROUNDS = 11;
const GENERATIONS = [100, 1000, 10_000];
const READS = 20_000;

function forkAndClone(): string {
  const model = flock({
    rows: tableOf(
      times(ROWS, (price) => ({ price, qty: 2 })),
      { total: (row) => row.price * row.qty },
    ),
  });

  function time(copy: typeof fork, round: number): number {
    const start = performance.now();
    const row = copy(model).rows[ROWS / 2 + round]!;
    row.price = round;
    expectSame(row.total, 2 * round);
    return (performance.now() - start) * 1e6;
  }

  const rounds = times(ROUNDS, (round) => [time(fork, round), time(clone, round)] as const);
  const [forked, cloned] = [median(rounds.map(([it]) => it)), median(rounds.map(([, it]) => it))];
  return table(
    ["Copy a table of 100,000 rows, edit one and read it", "Time", "Of the clone's"],
    [
      ["`fork`", duration(forked), `${rounded((100 * forked) / cloned)}%`],
      ["`clone`", duration(cloned), ""],
    ],
  );
}

/** Each clone is made from the last, and its rule names the first model by a variable. */
function generations(): string {
  const first: { rate: number; rows: { n: number }[]; cost: number } = flock({
    rate: 0,
    rows: times(100, (n) => ({ n })),
    get cost(): number {
      return first.rate * first.rows[1]!.n;
    },
  });
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc") as () => void;
  let model = first;
  let made = 0;

  function timeReads(): number {
    const start = performance.now();
    for (let rate = 0; rate < READS; rate++) {
      model.rate = rate;
      expectSame(model.cost, rate);
    }
    return ((performance.now() - start) * 1e6) / READS;
  }

  const rows = GENERATIONS.map((count) => {
    for (; made < count; made++) model = clone(model);
    const time = median(times(5, timeReads));
    collect();
    const heap = `${rounded(process.memoryUsage().heapUsed / 1e6)} MB`;
    return [count.toLocaleString("en"), heap, duration(time)];
  });
  return table(["Generations of clones, 100 rows each", "Heap", "A write and a read"], rows);
}

export default async function copies(): Promise<string> {
  const chain = generations();
  return `${forkAndClone()}\n\n${chain}`;
}
