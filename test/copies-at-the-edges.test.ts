// Where forks, clones, undo, configs and async rules meet.
import { batch, computed, effect, signal } from "@preact/signals-core";
import {
  asyncRule,
  check,
  clone,
  createHistory,
  dataset,
  diff,
  flock,
  fork,
  keyOf,
  parentOf,
  restore,
  ruleset,
  settled,
  snapshot,
  subscribe,
  table,
  transaction,
} from "flock-signals";
import { filter, groupBy, sum } from "flock-signals/aggregate";
import { config, freeze, merge, origins } from "flock-signals/config";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { collected } from "../packages/core/test/helpers.ts";
import { codeOf } from "./errors.ts";

const names = (rows) => rows.map(({ name }) => name).join("");
const named = (text) => [...text].map((name) => ({ name }));
const problems = (node) => check(node).map(({ path, error }) => [path, error.code]);

function rollBack(model, change) {
  const fails = () => {
    change();
    throw new RangeError("abandoned");
  };
  expect(() => transaction(model, fails)).toThrow(RangeError);
}

describe.each([
  ["clone", clone],
  ["fork", fork],
])("a %s", (_, copy) => {
  test("sums its own rows through a view that a rule names by a variable", () => {
    const model = flock({
      sales: [1, 2, 4].map((amount) => ({ amount, paid: false })),
      unpaid: filter("sales", (sale) => !sale.paid),
      byState: groupBy("sales", "paid"),
    });
    model.owed = sum(model.unpaid, "amount");
    model.owedByGroup = sum(model.byState.false, "amount");
    model.stored = model.unpaid;
    const first = copy(model);
    first.sales[0].paid = true;
    const second = copy(first);
    second.sales[1].amount = 20;
    expect([model, first, second].map((it) => [it.owed, it.owedByGroup, it.stored.length])).toEqual(
      [
        [7, 7, 3],
        [6, 6, 2],
        [24, 24, 2],
      ],
    );
  });

  test("has its own rows in a Set, a Map and a closure", () => {
    const model = flock({ rows: [{ n: 1 }, { n: 2 }] });
    const row = model.rows[1];
    Object.assign(model, {
      picked: new Set([row]),
      weights: new Map([[row, 10]]),
      byName: new Map([["b", row]]),
      chosen: () => row,
      total: (self) => self.rows.reduce((all, it) => all + (self.picked.has(it) ? it.n : 0), 0),
      weighed: (self) => self.weights.get(self.chosen) * self.byName.get("b").n,
    });
    const other = copy(model);
    expect(diff(model, other)).toEqual([]);
    other.chosen.n = 5;
    expect([other.total, other.weighed, model.total, model.weighed]).toEqual([5, 50, 2, 20]);
  });

  test("finds its own row by the original's", () => {
    const model = flock({ rows: named("ab") });
    const row = model.rows[1];
    model.found = (self) => [self.rows.indexOf(row), self.rows.includes(row)];
    expect(copy(model).found).toEqual([1, true]);
  });

  test("has its own dates and typed arrays", () => {
    const model = flock({ when: new Date(0), bytes: new Uint8Array(1) });
    const other = copy(model);
    other.when.setUTCDate(9);
    other.bytes[0] = 9;
    expect([model, other].map((it) => [it.when.getUTCDate(), it.bytes[0]])).toEqual([
      [1, 0],
      [9, 9],
    ]);
  });

  test("does not lend its values to an effect or a computed on the original", () => {
    const started = signal(0);
    const model = flock({ n: 1 });
    const outside = computed(() => model.n);
    model.viaComputed = () => outside.value;
    model.job = asyncRule(async () => (started.value = model.n));
    const seen = [];
    const stop = effect(() => void seen.push([started.value, model.n]));
    const other = Object.assign(copy(model), { n: 5 });
    expect([other.viaComputed, other.job.status, outside.value]).toEqual([1, "pending", 1]);
    model.n = 2;
    stop();
    expect(seen).toEqual([
      [0, 1],
      [5, 1],
      [5, 2],
    ]);
  });
});

test("ten thousand generations of clones keep none between the first and the last", async () => {
  const first = flock({ rows: [{ n: 0 }], read: () => first.rows[0].n });
  let model = clone(first);
  const second = new WeakRef(model);
  for (let i = 0; i < 10_000; i++) {
    model = clone(model);
    model.rows[0].n++;
  }
  expect([await collected(second), model.read, first.read]).toEqual([true, 10_000, 0]);
});

test("restored rules read the new model through the old one's variable", () => {
  const model = flock({
    v: 1,
    inner: { n: 1 },
    rows: table([{ n: 1 }], { scaled: (row) => row.n * model.v }),
  });
  const { inner } = model;
  model.r = () => model.v + inner.n;
  const restored = restore({ v: 38, inner: { n: 2 }, rows: [{ n: 2 }] }, ruleset(model));
  const again = restore({ ...dataset(restored), v: 3 }, ruleset(restored));
  expect([model, restored, again].map((it) => [it.r, it.rows[0].scaled])).toEqual([
    [2, 1],
    [40, 76],
    [5, 6],
  ]);
});

describe("when both sides of a fork write", () => {
  test("a redo lists no row twice", () => {
    const model = flock({ rows: named("abc") });
    const whatIf = fork(model);
    const history = createHistory(whatIf);
    whatIf.rows.reverse();
    history.undo();
    model.rows.unshift({ name: "z" });
    expect(names(whatIf.rows)).toBe("zabc");
    history.redo();
    expect(names(whatIf.rows)).toBe("cba");
    history.undo();
    expect(names(whatIf.rows)).toBe("zabc");
  });

  test("undo and redo reach an index that is hidden while the original's list is short", () => {
    const model = flock({ list: [1, 2] });
    const whatIf = fork(model);
    const history = createHistory(whatIf);
    for (const n of [10, 20]) whatIf.list[1] = n;
    const seen = ["undo", "undo", "redo", "redo", "undo"].map((direction) => {
      model.list.pop();
      history[direction]();
      model.list.push(2);
      return whatIf.list[1];
    });
    expect(seen).toEqual([10, 2, 10, 20, 10]);
  });

  test("a rollback that makes a generated row anew tells no subscriber", () => {
    const model = flock({ rows: [{ n: 1 }], made: table((self) => self.rows, { one: () => 1 }) });
    const told = [];
    subscribe(model, (now) => told.push(now));
    rollBack(model, () => [model.rows.pop(), snapshot(model)]);
    expect(told).toEqual([]);
  });

  test("check names the edits that the original has replaced", () => {
    const model = flock({ optim: { inner: { lr: 1 } }, list: [1, 2] });
    const whatIf = fork(model);
    whatIf.optim.inner.lr = 2;
    whatIf.list[0] = 5;
    expect(problems(whatIf)).toEqual([]);
    Object.assign(model, { optim: { inner: { lr: 3 } }, list: [3, 4] });
    expect(problems(whatIf)).toEqual([
      ["optim", "conflict"],
      ["list", "conflict"],
    ]);
    whatIf.optim.inner.lr = 2;
    whatIf.list[0] = 5;
    expect(problems(whatIf)).toEqual([]);
  });

  test("check names a list whose edited rows the original has replaced by copies", () => {
    const model = flock({ rows: [{ n: 1 }], box: { inner: { n: 1 } } });
    const whatIf = fork(model);
    whatIf.rows[0].n = whatIf.box.inner.n = 2;
    Object.assign(model, { rows: [...model.rows], box: { ...model.box } });
    expect([problems(whatIf), whatIf.rows[0].n, whatIf.box.inner.n]).toEqual([[], 2, 2]);
    model.rows = model.rows.map((row) => ({ ...row }));
    for (const it of [whatIf, fork(whatIf)]) expect(problems(it)).toEqual([["rows", "conflict"]]);
  });

  test("check names a row that has got the columns of another table", () => {
    const model = flock({
      sold: table([{ n: 1 }], { value: (row) => row.n }),
      returned: table([], { value: (row) => -row.n }),
    });
    const whatIf = fork(model);
    whatIf.sold.push({ n: 2 });
    whatIf.returned.push({ n: 3 });
    model.returned.push(model.sold.pop());
    expect(problems(whatIf)).toEqual([["sold[0]", "conflict"]]);
    whatIf.sold[0] = { ...whatIf.sold[0] };
    expect([problems(whatIf), whatIf.sold[0].value]).toEqual([[], 1]);
  });

  test("a row that both have moved is where it can still be found", () => {
    const row = { where: (self) => `${keyOf(parentOf(self))}[${keyOf(self)}]` };
    const model = flock({ todo: [row], doing: [], done: [] });
    const whatIf = fork(model);
    whatIf.doing.push(whatIf.todo.pop());
    model.done.push(model.todo.pop());
    expect(whatIf.done[0].where).toBe("doing[0]");
    expect(problems(whatIf)).toEqual([["done[0]", "conflict"]]);
    whatIf.doing.pop();
    expect(problems(whatIf)).toEqual([]);
    expect(whatIf.done[0].where).toBe("done[0]");
    whatIf.todo.push(whatIf.done[0]);
    model.done.pop();
    expect(whatIf.todo[0].where).toBe("todo[0]");
  });
});

describe("a fork of a config", () => {
  test.each([true, false])("has the switches from when it was made (read first: %s)", (isRead) => {
    const cfg = config({ optim: { lr: 0.1 }, data: { size: 1 } });
    freeze(cfg.data);
    const whatIf = fork(cfg);
    if (isRead) snapshot(whatIf);
    freeze(cfg.optim);
    whatIf.optim.lr = 0.2;
    expect([whatIf.optim.lr, codeOf(() => (whatIf.data.size = 2))]).toEqual([0.2, "frozen"]);
  });

  test("follows the origins of the keys that it follows", () => {
    const cfg = config({ a: 1, b: 1 });
    const whatIf = fork(cfg);
    whatIf.b = 5;
    merge(cfg, { a: 2, b: 2 }, { source: "tuning" });
    const sources = (it) => ["a", "b"].map((key) => origins(it, key).at(-1).source);
    expect([sources(whatIf), sources(clone(whatIf))]).toEqual([
      ["tuning", "assignment"],
      ["tuning", "assignment"],
    ]);
  });

  test("that the original puts in breach of its schema says so, and takes other writes", () => {
    const range = z
      .object({ low: z.number(), high: z.number() })
      .refine(({ low, high }) => low <= high, { path: ["high"], message: "below low" });
    const schema = z.object({ range, size: z.number().min(0) });
    const cfg = config({ range: { low: 0, high: 10 }, size: 1 }, { schema });
    const whatIf = fork(cfg);
    whatIf.range.high = 5;
    cfg.range.low = 8;
    whatIf.size = 2;
    expect([problems(cfg), problems(whatIf), problems(whatIf.range)]).toEqual([
      [],
      [["range.high", "type-mismatch"]],
      [["high", "type-mismatch"]],
    ]);
    expect(codeOf(() => (whatIf.size = -1))).toBe("type-mismatch");
    expect(codeOf(() => (whatIf.range.high = 6))).toBe("type-mismatch");
    whatIf.range.high = 9;
    expect([problems(whatIf), whatIf.size]).toEqual([[], 2]);
  });
});

describe("an undo inside a batch", () => {
  function withListeners() {
    const model = flock({ n: 0, copy: 0 });
    const relay = signal(0);
    const history = createHistory(model);
    subscribe(model, "n", (n) => (model.copy = n + 10));
    for (const n of [1, 2]) model.n = n;
    subscribe(model, "n", (n) => (relay.value = n));
    effect(() => {
      if (relay.value) model.late = relay.value;
    });
    return { model, history };
  }

  test("keeps the future, however many rounds its listeners write in", () => {
    const { model, history } = withListeners();
    batch(() => history.undo());
    expect([model.n, model.late, history.canRedo]).toEqual([1, 1, true]);
    batch(() => history.undo());
    expect([model.n, history.canUndo]).toEqual([0, false]);
    batch(() => [history.redo(), history.redo()]);
    expect([model.n, history.canRedo]).toEqual([2, false]);
    model.other = 1;
    history.undo();
    expect([model.n, model.other]).toEqual([2, undefined]);
  });

  test("does not swallow the batch's next write", () => {
    const { model, history } = withListeners();
    batch(() => {
      history.undo();
      model.other = 1;
    });
    expect([history.canRedo, model.other]).toEqual([false, 1]);
  });
});

describe("an async rule", () => {
  const edits = {
    "a number": (model) => model.n++,
    "a list": (model) => model.ids.push(3),
    "a rule that gives an object": (model) => (model.word = "b"),
  };

  describe.each([
    ["a model", (it) => it],
    ["a fork", fork],
  ])("in %s", (_, copy) => {
    test.each(Object.keys(edits))(
      "says nothing when a change to %s is rolled back",
      async (name) => {
        const signals = [];
        const model = copy(
          flock({
            n: 1,
            ids: [1, 2],
            word: "a",
            query: (self) => ({ words: [self.word] }),
            answer: asyncRule(async (self, _, { signal }) => {
              signals.push(signal);
              return `${self.n} ${self.ids.map(String)} ${self.query.words}`;
            }),
          }),
        );
        const heard = [];
        subscribe(model, "answer", ({ status, value }) => heard.push([status, value]));
        // The first time, the run is still pending.
        for (let i = 0; i < 2; i++) {
          rollBack(model, () => [edits[name](model), model.answer]);
          await settled(model);
        }
        expect(heard).toEqual([["ready", "1 1,2 a"]]);
        expect(signals.map(({ aborted }) => aborted)).toEqual([false, true, true]);
      },
    );
  });

  test("in a fork goes on when the original's list shrinks and is rolled back", async () => {
    const model = flock({ ids: [1, 2], last: asyncRule(async (self) => self.ids[1]) });
    const whatIf = fork(model);
    await settled(whatIf);
    rollBack(model, () => [model.ids.pop(), whatIf.last]);
    expect(whatIf.last).toMatchObject({ status: "ready", value: 2 });
  });

  test("starts again if a transaction that failed has written an outside signal", async () => {
    const outside = signal(1);
    const model = flock({ n: 1, answer: asyncRule(async (self) => self.n + outside.value) });
    await settled(model);
    rollBack(model, () => [model.n++, outside.value++, model.answer]);
    await settled(model);
    expect(model.answer.value).toBe(3);
  });

  test("is waited for behind an adopted computed that has been read", async () => {
    const other = flock({ slow: asyncRule(() => new Promise((done) => setTimeout(done, 5, 42))) });
    const value = computed(() => other.slow.value);
    expect(value.value).toBeUndefined();
    const model = flock({ value });
    await settled(model);
    expect(model.value).toBe(42);
  });

  test.each([true, false])("lets its abort listener write (watched: %s)", (isWatched) => {
    const model = flock({
      n: 1,
      aborts: 0,
      answer: asyncRule((self, _, { signal }) => {
        signal.addEventListener("abort", () => self.aborts++);
        return new Promise(() => self.n);
      }),
    });
    if (isWatched) subscribe(model, () => {});
    snapshot(model);
    model.n = 2;
    expect([model.answer.status, model.aborts, snapshot(model).aborts]).toEqual(["pending", 1, 1]);
  });
});

test("a redo deletes a fork's key even while the original lacks it", () => {
  const model = flock({ stock: { tea: 1 } });
  const whatIf = fork(model);
  const history = createHistory(whatIf);
  delete whatIf.stock.tea;
  history.undo();
  delete model.stock.tea;
  history.redo();
  model.stock.tea = 2;
  expect(snapshot(whatIf)).toEqual({ stock: {} });
  history.undo();
  expect(snapshot(whatIf)).toEqual({ stock: { tea: 2 } });
});
