// What it costs to write an altered copy of a long list through a binding, beside `reconcile`.
import { flock, reconcile, snapshot, subscribe, table } from "flock-signals";
import { toStore } from "flock-signals/svelte";
import { duration, table as markdown, median, rounded } from "../figures.ts";

const ROWS = 10_000;

interface Row {
  id: number;
  qty: number;
}

const cost = (row: Row): number => row.qty * 2;
const data = (): Row[] => Array.from({ length: ROWS }, (_, id) => ({ id, qty: 1 }));

const LISTS: Record<string, () => unknown> = {
  "a table": () => table(data(), { cost }),
  "a rule in each row": () => data().map((row) => ({ ...row, cost })),
};

function timed(work: () => void): number {
  const start = performance.now();
  work();
  return (performance.now() - start) * 1e6;
}

export default async function bindings(): Promise<string> {
  const lines = Object.entries(LISTS).map(([name, list]) => {
    const model = flock({ rows: list() }) as { rows: Row[] };
    subscribe(model, () => {});
    const store = toStore(model, "rows");
    const altered = (at: number): Row[] =>
      snapshot(model.rows).map((row, i) => (i === at ? { ...row, qty: row.qty + 1 } : row));
    const [own, other]: number[][] = [[], []];
    for (let round = 0; round < 21; round++) {
      own!.push(timed(() => store.set(altered(round))));
      other!.push(timed(() => reconcile(model.rows, altered(round))));
    }
    const [write, base] = [median(own!), median(other!)];
    return [name, duration(write), duration(base), rounded(write / base)];
  });
  return markdown(["One of 10,000 rows altered", "A binding", "reconcile", "Ratio"], lines);
}
