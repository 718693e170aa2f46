import { signal } from "@preact/signals-core";
import { check, clone, diff, flock, fork, ref, snapshot, subscribe } from "flock-signals";
import { column, sum } from "flock-signals/aggregate";
import { formula } from "flock-signals/formula";
import { describe, expect, test } from "vitest";
import { chain, counted, errorOf } from "./helpers.ts";

function shop() {
  const model = flock({
    rate: 2,
    rows: [1, 2, 3].map((n) => ({
      n,
      get cost() {
        return this.n * model.rate;
      },
    })),
    total: sum("rows", (row) => row.cost),
    scaled: column("rows", (row) => row.n * model.rate),
  });
  return model;
}

describe.each([
  ["clone", clone],
  ["fork", fork],
])("a %s", (_, copy) => {
  test("keeps its own writes, and its rules read it through the original's variable", () => {
    const model = shop();
    const first = copy(model);
    first.rate = 10;
    const second = copy(first);
    second.rows[0].n = 5;
    expect([second, first, model].map((it) => [it.total, it.scaled[0]])).toEqual([
      [100, 50],
      [60, 10],
      [12, 2],
    ]);
  });

  test("does not redirect rules added later, so they can compare", () => {
    const model = shop();
    const other = copy(model);
    other.rate = 3;
    other.gain = (self) => self.total - model.total;
    expect(other.gain).toBe(6);
  });

  test("of a subtree still reads what was around it", () => {
    const model = flock({
      rate: 2,
      part: {
        n: 1,
        byRoot: (self, root) => self.n * root.rate,
        byName: ref("rate"),
        byVariable: () => model.part.n,
      },
    });
    const part = copy(model.part);
    part.n = 5;
    model.rate = 3;
    expect([snapshot(part), model.part.n]).toEqual([
      { n: 5, byRoot: 15, byName: 3, byVariable: 5 },
      1,
    ]);
  });

  test("keeps a node stored twice as one, and leaves signals and other models alone", () => {
    const [rate, outside] = [signal(1), flock({ shared: { n: 1 } })];
    const model = flock({ rate, list: [rate], rows: [{ n: 1 }], shared: outside.shared });
    model.best = model.rows[0];
    const other = copy(model);
    other.best.n = 2;
    other.rate = 2;
    other.list.push(0);
    other.list[0] = 2;
    other.shared.n = 2;
    expect([other.rows[0].n, model.best.n, rate.value, outside.shared.n]).toEqual([2, 1, 1, 1]);
  });

  test("of a 20,000-deep chain works", () => {
    const other = copy(chain(20_000, 0).model);
    expect(other.rows[20_000].value).toBe(20_000);
    other.rows[0].value = 1;
    expect(other.rows[20_000].value).toBe(20_001);
  });
});

test("a clone does not follow its original", () => {
  const model = shop();
  const other = clone(model);
  model.rate = 100;
  model.rows.pop();
  expect(other.total).toBe(12);
});

describe("a fork", () => {
  test("is one of ten scenarios, each following the base where it has not written", () => {
    const model = shop();
    const scenarios = Array.from({ length: 10 }, (_, rate) => Object.assign(fork(model), { rate }));
    const told = scenarios.map(() => []);
    scenarios.forEach((it, i) => subscribe(it, "total", (now) => told[i].push(now)));
    model.rate = 50;
    model.rows.push({ n: 4, cost: (self, root) => self.n * root.rate });
    expect(told).toEqual(scenarios.map((_, rate) => (rate ? [rate * 10] : [])));
  });

  test("keeps a write of the value that was there, and keys that it added or deleted", () => {
    const model = flock({ a: 1, b: 1, c: 1 });
    const whatIf = fork(model);
    whatIf.a = 1;
    whatIf.own = 1;
    delete whatIf.b;
    Object.assign(model, { a: 2, b: 2, own: 2, added: 2 });
    delete model.c;
    expect(snapshot(whatIf)).toEqual({ a: 1, own: 1, added: 2 });
  });

  test("keeps an edit with its row, and a written index at its index, when the base's array moves", () => {
    const model = flock({
      rows: [{ n: 1 }, { n: 2, bad: (self) => self.no.key }],
      list: [1, 2, 3],
    });
    const whatIf = fork(model);
    whatIf.rows[1].n = 20;
    whatIf.list[1] = 20;
    model.rows.reverse();
    model.list.unshift(0);
    expect([whatIf.rows.map(({ n }) => n), [...whatIf.list]]).toEqual([
      [20, 1],
      [0, 20, 2, 3],
    ]);
    expect(errorOf(() => whatIf.rows[0].bad).path).toBe("rows[0].bad");
    model.list.length = 1;
    expect([[...whatIf.list], whatIf.list[1]]).toEqual([[0], undefined]);
  });

  test("that changes a list keeps its own list, whose rows still follow", () => {
    const model = shop();
    const whatIf = fork(model);
    whatIf.rows.shift();
    model.rows[1].n = 20;
    model.rows.pop();
    expect(whatIf.rows.map(({ n }) => n)).toEqual([20, 3]);
  });

  test("keeps a list that it has changed when the original assigns another", () => {
    const model = flock({ rows: [1, 2].map((n) => ({ n, bad: (self) => self.no.key })) });
    const whatIf = fork(model);
    whatIf.rows.reverse()[0].n = 20;
    model.rows = [...model.rows];
    expect(whatIf.rows.map((row) => [row.n, errorOf(() => row.bad).path])).toEqual([
      [20, "rows[0].bad"],
      [1, "rows[1].bad"],
    ]);
  });

  test("knows where its rows are when it and its original both replace the list", () => {
    const model = flock({ rows: [1, 0].map((n) => ({ n, place: formula("index") })) });
    const whatIf = fork(model);
    whatIf.rows = [...whatIf.rows];
    expect(whatIf.rows[1].place).toBe(1);
    model.rows = model.rows.toReversed();
    whatIf.rows = whatIf.rows.filter(({ n }) => n === 0);
    model.rows.unshift({ n: 2 });
    expect(whatIf.rows[0].place).toBe(0);
  });

  test("finds a row again that it wrote over, once the original moves it", () => {
    const model = flock({ rows: [0, 1].map((n) => ({ n, place: formula("index") })) });
    const whatIf = fork(model);
    const first = whatIf.rows[0];
    whatIf.rows[0] = { n: 9 };
    expect(first.place).toBe(0);
    model.rows.reverse();
    expect([whatIf.rows.indexOf(first), first.place]).toEqual([1, 1]);
  });

  test("of a fork, a hundred times over, follows the first model", () => {
    const model = shop();
    let last = model;
    for (let i = 0; i < 100; i++) last = fork(last);
    last.rows.shift();
    model.rate = 3;
    expect(last.total).toBe(15);
  });

  test("runs only the rules that are read in it", () => {
    const twice = counted((self) => self.n * 2);
    const whatIf = fork(flock({ rows: Array.from({ length: 1000 }, (_, n) => ({ n, twice })) }));
    whatIf.rows[7].n = 1;
    expect([whatIf.rows[7].twice, twice.runs]).toEqual([2, 1]);
  });
});

test("diff lists differing values, results, missing keys and failures", () => {
  const model = flock({
    a: 1,
    nan: Number.NaN,
    when: new Date(0),
    list: [1],
    gone: { x: 1 },
    size: (self) => self.gone.x,
  });
  const other = fork(model);
  Object.assign(other, { a: 2, when: new Date(0) });
  other.list.push(5);
  delete other.gone;
  expect(diff(model, other)).toEqual([
    { path: "a", before: 1, after: 2 },
    { path: "list[1]", before: undefined, after: 5 },
    { path: "gone", before: { x: 1 }, after: undefined },
    { path: "size", before: 1, after: errorOf(() => other.size) },
  ]);
  expect([diff(other, clone(other)), diff(snapshot(model), model)]).toEqual([[], []]);
});

test("a fork's lost edit is reported although the original had removed its node for a while", () => {
  const model = flock({ part: { n: 1 }, rows: [{ n: 1 }] });
  const copy = fork(model);
  copy.part.n = copy.rows[0].n = 2;
  const { part, rows } = model;
  delete model.part;
  expect(copy.part).toBeUndefined();
  model.part = part;
  Object.assign(model, { part: { n: 3 }, rows: [{ n: 3 }] });
  rows.length = 0;
  expect(
    check(copy)
      .map(({ path }) => path)
      .sort(),
  ).toEqual(["part", "rows"]);
});
