// Everyday operations, each at a size that can be scaled.
import {
  applyPatches,
  asyncRule,
  batch,
  check,
  clone,
  createHistory,
  dataset,
  effect,
  explain,
  Flock,
  flock,
  fork,
  liveMap,
  liveSet,
  onPatches,
  ready,
  reconcile,
  ref,
  settled,
  snapshot,
  subscribe,
  table,
  transaction,
  update,
} from "flock-signals";
import { filter, groupBy, sortBy, sum } from "flock-signals/aggregate";
import { sensitivity, vary } from "flock-signals/analysis";
import { formula } from "flock-signals/formula";
import { fromCsv, fromYaml, toCsv, toYaml } from "flock-signals/serialize";
import { times } from "../engines/library.ts";
import { expectSame, scatter } from "../engines/workloads.ts";

export interface Job {
  readonly title: string;
  /** The usual size. */
  readonly size: number;
  /** How many times the work the job itself needs at ten times that size. */
  readonly needs: 1 | 10;
  /** By default it is time. Memory is what stays of the run. */
  readonly measures?: "memory";
  /** Builds the model, and gives what is to be measured, which checks its own result. */
  prepare(size: number): () => unknown;
}

// biome-ignore lint/suspicious/noExplicitAny: the jobs use models whose shapes change as they run
type Loose = any;

const model = (definition: object): Loose => flock(definition);
const rows = (size: number) => times(size, (id) => ({ id, p: 1 }));
const byKey = (size: number, value: (i: number) => unknown): object =>
  Object.fromEntries(times(size, (i) => [`k${i}`, value(i)]));
const ignore = (): void => {};

function repeat(count: number, step: (index: number) => void): void {
  for (let index = 0; index < count; index++) step(index);
}

/** A list of rows with a column, under a watched sum. */
function shop(size: number, more: object = {}): Loose {
  const made = model({
    rate: 2,
    other: 0,
    rows: table(rows(size), { net: (row: Loose, root: Loose) => row.p * root.rate }),
    total: sum("rows", "net"),
    ...more,
  });
  subscribe(made, "total", ignore);
  return made;
}

/** Rows that a second list holds too. */
function heldTwice(size: number): Loose {
  const made = model({ rows: rows(size), shown: [] });
  made.shown = [...made.rows];
  return made;
}

/** The same number of edits, whatever the size. */
function edits(made: Loose, size: number): void {
  repeat(2000, (turn) => made.rows[scatter(turn, size)].p++);
}

function job(title: string, size: number, needs: 1 | 10, prepare: Job["prepare"]): Job {
  return { title, size, needs, prepare };
}

function memoryJob(title: string, size: number, needs: 1 | 10, prepare: Job["prepare"]): Job {
  return { title, size, needs, prepare, measures: "memory" };
}

const building: Job[] = [
  job("build a table and watch its sum", 2000, 10, (n) => () => expectSame(shop(n).total, 2 * n)),
  job("build instances of a class", 2000, 10, (n) => {
    class Line extends Flock {
      p = 1;
      get net(): number {
        return this.p * 2;
      }
    }
    return () => expectSame(model({ rows: times(n, () => new Line()) }).rows.at(-1).net, 2);
  }),
  job("write YAML and read it back", 300, 10, (n) => {
    const made = model({ rows: rows(n) });
    return () => expectSame((fromYaml(toYaml(made)) as Loose).rows.length, n);
  }),
  job("write CSV and read it back", 2000, 10, (n) => {
    const made = model(rows(n));
    return () => expectSame(fromCsv(toCsv(made)).length, n);
  }),
  job("`snapshot`, `dataset` and `check`", 1000, 10, (n) => {
    const made = shop(n);
    return () => expectSame([snapshot(made), dataset(made), ...check(made)].length, 2);
  }),
  job("`explain` a sum", 200, 10, (n) => {
    const made = shop(n);
    return () => expectSame(explain(made, "total").value, 2 * n);
  }),
];

const lists: Job[] = [
  job("2,000 edits under a watched sum", 2000, 1, (n) => {
    const made = shop(n);
    return () => [edits(made, n), expectSame(made.total, 2 * (n + 2000))];
  }),
  job("2,000 edits under a watched filter, group and top ten", 2000, 1, (n) => {
    const made = shop(n, {
      large: sum(filter("rows", (row: Loose) => row.p > 1) as Loose, "p"),
      groups: groupBy(
        "rows",
        (row: Loose) => row.id % 10,
        (group) => sum(group, "p"),
      ),
      best: sortBy("rows", "p", { descending: true, limit: 10 }),
    });
    for (const key of ["large", "groups", "best"]) subscribe(made, key, ignore);
    return () => [edits(made, n), expectSame(made.best.length, 10)];
  }),
  job("change an input that every row reads", 2000, 10, (n) => {
    const made = shop(n);
    return () => [repeat(5, () => made.rate++), expectSame(made.total, 7 * n)];
  }),
  job("push rows under a watched sum, then pop them", 1000, 10, (n) => {
    const made = shop(0);
    return () => {
      repeat(n, (id) => made.rows.push({ id, p: 1 }));
      expectSame(made.total, 2 * n);
      repeat(n, () => made.rows.pop());
    };
  }),
  job("sort a table under a watched sum", 2000, 10, (n) => {
    const made = shop(n);
    return () => {
      made.rows.sort((a: Loose, b: Loose) => b.id - a.id);
      expectSame(made.rows[0].id, n - 1);
    };
  }),
  job("loop over a list by index, then `shift` every row", 1000, 10, (n) => {
    const made = model({ rows: rows(n), loop: (self: Loose) => repeat(n, (i) => self.rows[i]) });
    made.loop;
    return () => repeat(n, (id) => expectSame(made.rows.shift().id, id));
  }),
  job("pop rows that a second list holds", 1000, 10, (n) => {
    const made = heldTwice(n);
    return () => [repeat(n, () => made.rows.pop()), expectSame(made.shown.length, n)];
  }),
  job("shift rows from two lists that hold them", 1000, 10, (n) => {
    const made = heldTwice(n);
    return () => repeat(n, () => expectSame(made.rows.shift(), made.shown.shift()));
  }),
  job("edit such rows under `onPatches`", 1000, 10, (n) => {
    const made = heldTwice(n);
    let count = 0;
    onPatches(made, (patches) => (count += patches.length));
    return () => [repeat(n, (i) => made.rows[i].p++), expectSame(count, 2 * n)];
  }),
  job("push rows to the source of a generated table with a watched sum", 500, 10, (n) => {
    const made = model({
      items: [],
      rows: table((self: Loose) => self.items, { net: (row: Loose) => row.p * 2 }),
      total: sum("rows", "net"),
    });
    subscribe(made, "total", ignore);
    return () => [repeat(n, () => made.items.push({ p: 1 })), expectSame(made.total, 2 * n)];
  }),
];

function addRowsByKey(n: number, source: string): () => unknown {
  const made = model({ rate: 2, rows: table({}, { net: formula(source) }) });
  return () =>
    repeat(n, (i) => {
      made.rows[`k${i}`] = { p: 1 };
      subscribe(made.rows[`k${i}`], "net", ignore);
      expectSame(made.rows[`k${i}`].net, 2);
    });
}

const objects: Job[] = [
  job("add watched rows that read an outer name to a table by key", 500, 10, (n) =>
    addRowsByKey(n, "p * rate"),
  ),
  job("the same, where each reads the `previous` row", 500, 10, (n) =>
    addRowsByKey(n, "p + (previous?.p ?? 1)"),
  ),
  job("add keys to an object under a watched sum", 500, 10, (n) => {
    const made = model({ bag: {}, total: sum("bag"), twice: sum("bag", (it: number) => 2 * it) });
    for (const key of ["total", "twice"]) subscribe(made, key, ignore);
    return () => [repeat(n, (i) => (made.bag[`k${i}`] = 1)), expectSame(made.twice, 2 * n)];
  }),
  job("add watched references to one object", 500, 10, (n) => {
    const made = model({ rate: 2 });
    return () =>
      repeat(n, (i) => {
        made[`k${i}`] = ref("rate");
        effect(() => expectSame(made[`k${i}`], 2));
      });
  }),
  job("fill a live map whose size is watched", 1000, 10, (n) => {
    const map = liveMap<number, object>();
    effect(() => void map.size);
    return () => [repeat(n, (i) => map.set(i, { p: 1 })), expectSame(map.size, n)];
  }),
  job("200 deletions from a live map, in a transaction", 2000, 1, (n) => {
    const map = liveMap(times(n, (i) => [i, i] as const));
    return () => transaction(map, () => repeat(200, (i) => expectSame(map.delete(i), true)));
  }),
  job("200 deletions from an object, each undone", 2000, 1, (n) => {
    const made = model(byKey(n, (i) => i));
    const history = createHistory(made);
    return () => repeat(200, (i) => [delete made[`k${i}`], expectSame(history.undo(), true)]);
  }),
];

const changes: Job[] = [
  job("`reconcile` a table", 1000, 10, (n) => {
    const [made, data] = [shop(n), rows(n).reverse()];
    return () => [reconcile(made.rows, data), expectSame(made.rows[0].id, n - 1)];
  }),
  job("`reconcile` a live set of objects", 500, 10, (n) => {
    const items = () => times(n, (i) => ({ at: { i } }));
    const [set, data] = [liveSet(items()), new Set(items().reverse())];
    const [first] = set;
    return () => [reconcile(set, data), expectSame(set.has(first!), true)];
  }),
  job("`update` every row", 1000, 10, (n) => {
    const made = shop(n);
    return () => [
      update(made, (draft: Loose) => repeat(n, (i) => draft.rows[i].p++)),
      expectSame(made.total, 4 * n),
    ];
  }),
  job("2,000 edits, replayed as patches and undone", 2000, 1, (n) => {
    const [made, replica] = [shop(n), shop(n)];
    const history = createHistory(made);
    onPatches(made, (patches) => applyPatches(replica, patches));
    return () => {
      edits(made, n);
      while (history.undo());
      expectSame(replica.total, 2 * n);
    };
  }),
  job("edit every row in one batch, and undo it", 1000, 10, (n) => {
    const made = shop(n);
    const history = createHistory(made);
    return () => {
      batch(() => repeat(n, (i) => made.rows[i].p++));
      history.undo();
      expectSame(made.total, 2 * n);
    };
  }),
  job("`settled` on a chain of async rules", 200, 10, (n) => {
    const link = (i: number) =>
      asyncRule(async (self: Loose) => i && ready<number>(self[`k${i - 1}`]) + 1);
    const made = model(byKey(n, link));
    return async () => [await settled(made), expectSame(made[`k${n - 1}`].value, n - 1)];
  }),
];

const copies: Job[] = [
  job("`clone` a table and read its sum", 1000, 10, (n) => {
    const made = shop(n);
    return () => expectSame(clone(made).total, 2 * n);
  }),
  job("200 forks, each with a row edited and read", 2000, 1, (n) => {
    const made = shop(n);
    return () =>
      repeat(200, (i) => {
        const row = fork(made).rows[i];
        row.p = 3;
        expectSame(row.net, 6);
      });
  }),
  job("`sensitivity` of a sum", 100, 10, (n) => {
    const made = model({ rows: times(n, () => ({ p: 1 })), total: sum("rows", "p") });
    return () => expectSame(sensitivity(made, "total").length, n);
  }),
  job("`vary` an input that the sum does not read, 5,000 times", 100, 1, (n) => {
    const made = shop(n, { result: (self: Loose) => self.total + self.other });
    const other = times(5000, (i) => i);
    return () => expectSame(vary(made, { other }, "result")[1]!.result, 2 * n + 1);
  }),
];

function editAndSnapshot(made: Loose, count: number): Loose {
  repeat(count, () => [made.rate++, snapshot(made)]);
  return made;
}

const memory: Job[] = [
  memoryJob('a column `p / sum(lines, "p")`', 200, 10, (n) => () => {
    const made = model({ lines: table(rows(n), { share: formula('p / sum(lines, "p")') }) });
    expectSame(snapshot<Loose>(made).lines[0].share, 1 / n);
    return made;
  }),
  memoryJob("a column `sum(sales, s => s.id == id ? s.p : 0)`", 100, 10, (n) => () => {
    const sold = formula("sum(sales, s => s.id == id ? s.p : 0)");
    const made = model({ sales: rows(n), products: table(rows(n), { sold }) });
    expectSame(snapshot<Loose>(made).products[0].sold, 1);
    return made;
  }),
  memoryJob(
    "a fork edits a row that the original then removes, over and over",
    1000,
    1,
    (n) => () => {
      const made = model({ rows: rows(1000), named: {} });
      const copy = fork(made);
      snapshot(copy);
      repeat(n, (i) => {
        made.rows.push({ p: 1 });
        made.named[`k${i}`] = { p: 1 };
        copy.rows.at(-1).p = copy.named[`k${i}`].p = 2;
        made.rows.pop();
        delete made.named[`k${i}`];
      });
      return copy;
    },
  ),
  memoryJob(
    "edit and snapshot 1,000 rows over and over, with a binding imported",
    20,
    1,
    (n) => async () => {
      await import("flock-signals/svelte");
      const net = (row: Loose, root: Loose): number => row.p * root.rate;
      return editAndSnapshot(model({ rate: 1, rows: times(1000, () => ({ p: 1, net })) }), n);
    },
  ),
];

export const jobs: readonly Job[] = [
  ...building,
  ...lists,
  ...objects,
  ...changes,
  ...copies,
  ...memory,
];
