// The model that the machine edits: how it is defined, how it is edited, and what it should then give.
import {
  asyncRule,
  Flock,
  flock,
  keyOf,
  liveMap,
  liveSet,
  parentOf,
  previous,
  ready,
  ref,
  table,
} from "flock-signals";
import { count, filter, groupBy, scan, sortBy, sum } from "flock-signals/aggregate";
import { config } from "flock-signals/config";
import { formula } from "flock-signals/formula";
import { PlainModel } from "./plain.ts";

export const SIDES = ["todo", "done"];
const otherThan = (side) => SIDES.find((it) => it !== side);
const total = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** `later` gives a promise of its argument, which the machine keeps when it sees fit. */
export function createShop(start: number[], later) {
  const initial = new Map();
  const plain = new PlainModel(initial);
  const rows = start.map((n) => ({ id: plain.create({ n }), n }));
  const fields = {
    rate: 1,
    bonus: 0,
    cash: 0,
    stock0: plain.create({ n: 1 }),
    picked: [],
    best: undefined,
    todo: plain.create({ items: rows.map(({ id }) => id) }),
    done: plain.create({ items: [] }),
  };
  for (const [key, value] of Object.entries(fields)) initial.set(`root.${key}`, value);

  // Several rules name `live` and not their own node, so a copy has to redirect them.
  const columns = {
    cost: formula("n * rate"),
    gross: (row) => row.n + live.settings.doubled,
    where: (row) => `${keyOf(parentOf(row))}.${keyOf(row)}`,
    before: (row) => previous(row)?.id,
  };
  class Till extends Flock {
    cash = 0;
    get worth() {
      return this.cash * live.rate;
    }
    pay(n) {
      live.till.cash = this.cash + n;
    }
  }
  const live = flock({
    rate: 1,
    settings: config({ bonus: 0, doubled: formula("bonus * 2") }),
    todo: table(rows, columns),
    done: table([], columns),
    best: undefined,
    picked: new Set(),
    starred: liveSet(),
    stock: liveMap([[0, { n: 1 }]]),
    till: new Till(),
    odds: filter("todo", (row) => row.n % 2 === 1),
    ranked: sortBy("done", "n"),
    labels: table(ref("done"), { label: (row) => `${row.id}:${row.n * live.rate}` }),
    out: {
      cost: sum("todo", "cost"),
      gross: formula("sum(done, row => row.gross)"),
      odd: count("odds"),
      oddSum: () => total(live.odds.map((row) => row.n)),
      ranks: (_, root) => root.ranked.map((row) => row.n),
      labels: (_, root) => root.labels.map((row) => row.label),
      running: scan("todo", (before, row) => before + row.n * live.rate, 0),
      groups: groupBy("todo", "n", (group) => sum(group, "cost")),
      picked: (_, root) => root.todo.filter((row) => live.picked.has(row)).map((row) => row.id),
      best: (_, root) => root.best?.n,
      starred: () => live.todo.filter((row) => live.starred.has(row)).map((row) => row.id),
      stock: () => Object.fromEntries([...live.stock].map(([key, item]) => [key, item.n])),
      worth: ref("till.worth"),
    },
    quote: asyncRule((self) => later(live.rate + total(self.todo.map((row) => row.n)))),
    offer: asyncRule((self) => later(ready(self.quote) + self.settings.bonus)),
  });
  return { live, plain };
}

export function expectedOf(plain: PlainModel) {
  const [rate, bonus, picked, best] = ["rate", "bonus", "picked", "best"].map((key) =>
    plain.get("root", key),
  );
  const nOf = (id) => plain.get(id, "n");
  const [todo, done] = SIDES.map((side) => plain.rows(side).map(nOf));
  const odds = todo.filter((n) => n % 2);
  const out = {
    cost: total(todo) * rate,
    gross: total(done.map((n) => n + bonus * 2)),
    odd: odds.length,
    oddSum: total(odds),
    ranks: done.toSorted((a, b) => a - b),
    labels: plain.rows("done").map((id) => `${id}:${nOf(id) * rate}`),
    running: todo.map((_, i) => total(todo.slice(0, i + 1)) * rate),
    groups: Object.fromEntries(todo.map((n) => [n, total(todo.filter((it) => it === n)) * rate])),
    picked: plain.rows("todo").filter((id) => picked.includes(id)),
    best: best && nOf(best),
    starred: plain.rows("todo").filter((id) => plain.get(id, "isStarred")),
    stock: Object.fromEntries(
      [0, 1, 2].flatMap((key) => {
        const id = plain.get("root", `stock${key}`);
        return id ? [[key, nOf(id)]] : [];
      }),
    ),
    worth: plain.get("root", "cash") * rate,
  };
  return { out, quote: rate + total(todo), offer: rate + total(todo) + bonus };
}

const newRow = (plain, n) => ({ id: plain.create({ n }), n });

/** An edit that is the same call on the live list and on the list of ids. */
const inPlace = (change) => (live, plain, step) => {
  change(live[step.side], step, (row) => row.n);
  plain.changeList(step.side, (ids) => change(ids, step, (id) => plain.get(id, "n")));
};

/** Each makes one edit to a live model and to its plain twin. */
export const edits = {
  rate(live, plain, { n }) {
    live.rate = n;
    plain.set("root", "rate", n);
  },
  bonus(live, plain, { n }) {
    if (plain.isFrozen) return;
    live.settings.bonus = n;
    plain.set("root", "bonus", n);
  },
  cell(live, plain, { side, at, n }) {
    if (at >= plain.rows(side).length) return;
    live[side][at].n = n;
    plain.set(plain.rows(side)[at], "n", n);
  },
  throughView(live, plain, { at, n }) {
    const id = plain.rows("todo").filter((it) => plain.get(it, "n") % 2)[at];
    if (!id) return;
    live.odds[at].n = n;
    plain.set(id, "n", n);
  },
  item(live, plain, { side, at, n }) {
    if (at >= plain.rows(side).length) return;
    const row = newRow(plain, n);
    live[side][at] = row;
    plain.setItem(side, at, row.id);
  },
  insert(live, plain, { side, at, n }) {
    const row = newRow(plain, n);
    live[side].splice(at, 0, row);
    plain.changeList(side, (ids) => ids.splice(at, 0, row.id));
  },
  remove: inPlace((rows, { at }) => rows.splice(at, 1)),
  reverse: inPlace((rows) => rows.reverse()),
  sort: inPlace((rows, _, nOf) => rows.sort((a, b) => nOf(a) - nOf(b))),
  move(live, plain, { side, at }) {
    const moved = plain.rows(side).slice(at, at + 1);
    live[otherThan(side)].push(...live[side].splice(at, 1));
    plain.changeList(side, (ids) => ids.splice(at, 1));
    plain.changeList(otherThan(side), (ids) => ids.push(...moved));
  },
  filter(live, plain, { side, n }) {
    live[side] = live[side].filter((row) => row.n !== n);
    const items = plain.rows(side).filter((id) => plain.get(id, "n") !== n);
    plain.set("root", side, plain.create({ items }));
  },
  pick(live, plain, { side, at }) {
    live.picked = new Set(live[side].slice(at, at + 2));
    plain.set("root", "picked", plain.rows(side).slice(at, at + 2));
  },
  star(live, plain, { side, at }) {
    const id = plain.rows(side)[at];
    if (!id) return;
    const isStarred = plain.get(id, "isStarred");
    live.starred[isStarred ? "delete" : "add"](live[side][at]);
    plain.set(id, "isStarred", !isStarred);
  },
  stock(live, plain, { at, n }) {
    const id = plain.get("root", `stock${at}`);
    if (!id) {
      live.stock.set(at, { n });
      plain.set("root", `stock${at}`, plain.create({ n }));
    } else if (n === 0) {
      live.stock.delete(at);
      plain.set("root", `stock${at}`, undefined);
    } else {
      live.stock.get(at).n = n;
      plain.set(id, "n", n);
    }
  },
  pay(live, plain, { n }) {
    live.till.pay(n);
    plain.set("root", "cash", plain.get("root", "cash") + n);
  },
  link(live, plain, { side, at }) {
    live.best = live[side][at];
    plain.set("root", "best", plain.rows(side)[at]);
  },
};
