import { signal } from "@preact/signals-core";
import { clone, createHistory, effect, flock, fork, snapshot, subscribe } from "flock-signals";
import { expect, test } from "vitest";
import { chain, collected } from "./helpers.ts";

const table = () =>
  flock({
    rate: 2,
    rows: [1, 2, 3].map((n) => ({ n, total: (self, root) => self.n * root.rate })),
    sum: (self) => self.rows.reduce((sum, row) => sum + row.total, 0),
  });

test("a row that is still held is not collected, so these tests can fail", async () => {
  const model = table();
  expect(await collected(new WeakRef(model.rows[0]))).toBe(false);
  expect(model.sum).toBe(12);
});

test.each([
  ["pop", (model) => void model.rows.pop()],
  ["filter", (model) => void (model.rows = model.rows.filter((row) => row.n < 3))],
  ["an index write", (model) => void (model.rows[2] = { total: 0 })],
])("a row removed by %s from a watched model is collected", async (_, remove) => {
  const model = table();
  subscribe(model, () => {});
  const row = new WeakRef(model.rows[2]);
  remove(model);
  expect(await collected(row)).toBe(true);
  expect(model.sum).toBe(6);
});

test("an ended subscription lets go of its listener", async () => {
  const model = table();
  const listener = (() => {
    const listen = () => {};
    subscribe(model, "sum", listen)();
    return new WeakRef(listen);
  })();
  expect(await collected(listener)).toBe(true);
  expect(model.sum).toBe(12);
});

test("a dropped model is collected, though it read, linked, adopted, cloned or forked what stays", async () => {
  const [kept, rate] = [table(), signal(1)];
  const dropped = (() => {
    const copies = [
      flock({ rate, row: kept.rows[0], sum: () => kept.sum }),
      clone(kept),
      fork(kept),
      chain(2000, rate).model,
    ];
    for (const copy of copies) subscribe(copy, () => {})();
    createHistory(copies[1]);
    return copies.map((copy) => new WeakRef(copy));
  })();
  expect(await collected(...dropped)).toBe(true);
  expect([kept.sum, rate.value]).toEqual([12, 1]);
});

test("a history lets go of what falls past its limit", async () => {
  const model = table();
  const history = createHistory(model, { limit: 1 });
  const row = new WeakRef(model.rows.pop());
  model.rate = 3;
  expect(await collected(row)).toBe(true);
  history.dispose();
});

test("keys once looked for, added or replaced leave nothing behind", () => {
  const model = flock({ bag: {}, key: "", rows: [{}], found: (self) => self.bag[self.key] });
  effect(() => void model.found);
  function heapAfter(rounds, prefix) {
    for (let i = 0; i < rounds; i++) {
      model.key = `${prefix}${i}`;
      model.bag[model.key] = i;
      delete model.bag[model.key];
      model.rows = [...model.rows];
    }
    snapshot(model);
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  }
  const before = heapAfter(2000, "warm");
  expect((heapAfter(30_000, "key") - before) / 30_000).toBeLessThan(30);
});

test("a fork lets go of the rows that it has edited, once the original has removed them", async () => {
  const model = flock({ list: [], byKey: {} });
  const copy = fork(model);
  const edited = Array.from({ length: 200 }, (_, i) => {
    model.list.push({ n: 1 });
    model.byKey[`k${i}`] = { n: 1 };
    const rows = [copy.list[0], copy.byKey[`k${i}`]];
    for (const row of rows) row.n = 2;
    model.list.pop();
    delete model.byKey[`k${i}`];
    return rows.map((row) => new WeakRef(row));
  });
  expect(await collected(...edited.slice(0, 100).flat())).toBe(true);
  expect(snapshot(copy)).toEqual({ list: [], byKey: {} });
});
