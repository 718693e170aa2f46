// The job that each shortcut is there for. This file is run with a job's name, and prints its time.
import { flock, subscribe, table } from "flock-signals";
import { groupBy, sum } from "flock-signals/aggregate";
import { formula } from "flock-signals/formula";
import { fromYaml } from "flock-signals/serialize";
import { times } from "../engines/library.ts";
import { expectSame, type Operation, scatter } from "../engines/workloads.ts";
import { median } from "../figures.ts";

const ROWS = 50_000;
const GROUPS = 1000;
const ROUND_MS = 100;

function editUnderSum(isWatched: boolean): Operation {
  const model = flock({ rows: times(ROWS, () => ({ n: 0 })), total: sum("rows", "n") });
  if (isWatched) subscribe(model, "total", () => {});
  return (turn) => {
    model.rows[scatter(turn, ROWS)]!.n++;
    expectSame(model.total, turn);
  };
}

export const jobs = {
  outerNames(): Operation {
    const rows = table(
      times(10_000, (qty) => ({ qty })),
      { net: formula<number>("qty * price * tax.rate") },
    );
    const model = flock({ price: 0, tax: { rate: 2 }, rows });
    for (const row of model.rows) subscribe(row, "net", () => {});
    return (turn) => {
      model.price = turn;
      expectSame(model.rows[1]!.net, 2 * turn);
    };
  },
  writes(): Operation {
    const rows = [...flock(times(1000, () => ({ n: 0 })))];
    return (turn) => {
      for (const row of rows) row.n = turn;
      expectSame(rows[0]!.n, turn);
    };
  },
  watchedSum: () => editUnderSum(true),
  unwatchedSum: () => editUnderSum(false),
  regroup(): Operation {
    const model = flock({
      rows: times(ROWS, (i) => ({ n: 1, group: `g${i % GROUPS}` })),
      totals: groupBy("rows", "group", (rows) => sum(rows, "n")),
    });
    let total = ROWS;
    for (const group of Object.keys(model.totals))
      subscribe(model.totals, [group], (now, before) => (total += (now ?? 0) - (before ?? 0)));
    return (turn) => {
      model.rows[scatter(turn, ROWS)]!.group = `g${turn % GROUPS}`;
      expectSame(total, ROWS);
    };
  },
  readYaml(): Operation {
    const lines = times(10_000, (i) => `  - { name: item${i}, price: ${i}.5, qty: 2 }\n`);
    const text = `rows:\n${lines.join("")}`;
    return () => expectSame((fromYaml(text) as { rows: unknown[] }).rows.length, lines.length);
  },
};

const run = jobs[process.argv[2] as keyof typeof jobs]();
let turn = 0;

function nanoseconds(): number {
  const [start, first] = [performance.now(), turn];
  do run(++turn);
  while (performance.now() - start < ROUND_MS);
  return ((performance.now() - start) * 1e6) / (turn - first);
}

console.log(median(times(9, nanoseconds).slice(4)));
