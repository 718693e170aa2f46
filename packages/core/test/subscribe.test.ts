import { Signal } from "@preact/signals-core";
import { batch, flock, signalOf, snapshot, subscribe, transaction } from "flock-signals";
import { expect, test } from "vitest";
import { counted, errorOf } from "./helpers.ts";

function watch(node, path, options) {
  const told = [];
  told.stop = subscribe(node, path, (...both) => told.push(both), options);
  Object.defineProperty(told, "stop", { enumerable: false });
  return told;
}

test("a listener hears the value and the one before, once for each change, until it stops", () => {
  const model = flock({
    a: 1,
    left: (self) => self.a + 1,
    right: (self) => self.a * 2,
    sum: (self) => self.left + self.right,
  });
  const told = watch(model, "sum");
  model.a = 2;
  batch(() => {
    model.a = 3;
    model.a = 4;
    expect(told).toHaveLength(1);
  });
  told.stop();
  model.a = 5;
  expect(told).toEqual([
    [7, 4],
    [13, 7],
  ]);
});

test("a missing key is told when it comes and when it goes", () => {
  const model = flock({});
  const told = watch(model, "a.b");
  model.a = { b: 1 };
  delete model.a.b;
  expect(told).toEqual([
    [1, undefined],
    [undefined, 1],
  ]);
});

test("nothing is told of NaN over NaN, of a write taken back, or of an equal result", () => {
  const model = flock({
    nan: Number.NaN,
    list: [Number.NaN],
    n: 1,
    sign: (self) => ({ positive: self.n > 0 }),
  });
  const told = ["nan", "list", "sign"].map((path) => watch(model, path));
  model.nan = Number.NaN;
  model.list[0] = Number.NaN;
  model.n = 2;
  batch(() => model.list.push(1) && model.list.pop());
  expect(told.flat()).toEqual([]);
});

test("a rule that gives rows is watched deeply", () => {
  const model = flock({
    rows: [{ n: 1 }, { n: 5 }],
    big: (self) => self.rows.filter((row) => row.n > 2),
  });
  const told = watch(model, "big");
  model.rows[1].label = "x";
  expect(told).toEqual([[[{ n: 5, label: "x" }], [{ n: 5 }]]]);
});

test("a listener may read and write without depending on it", () => {
  const model = flock({ a: 1, b: 1, c: 0 });
  let calls = 0;
  subscribe(model, "a", () => (model.c = model.b + ++calls));
  model.a = 2;
  model.b = 5;
  expect([model.c, calls]).toEqual([2, 1]);
});

test("a listener that throws stops no other, and its error reaches the writer or onError", () => {
  const model = flock({ a: 1 });
  const caught = [];
  const fail = () => {
    throw new Error("listener");
  };
  const before = watch(model, "a");
  subscribe(model, "a", fail);
  subscribe(model, "a", fail, { onError: (error) => caught.push(error.message) });
  const after = watch(model, "a");
  for (const value of [2, 3]) expect(() => (model.a = value)).toThrow("listener");
  expect([model.a, before.length, after.length, caught]).toEqual([
    3,
    2,
    2,
    ["listener", "listener"],
  ]);
});

test("a failing rule reaches the writer or onError, and its healing is told", () => {
  const model = flock({ text: "a", size: (self) => self.text.length });
  const codes = [];
  const guarded = watch(model, "size", { onError: (error) => codes.push(error.code) });
  watch(model, "size");
  expect(errorOf(() => (model.text = null)).path).toBe("size");
  const late = watch(model, "size");
  model.text = "b";
  expect([codes, guarded, late]).toEqual([["rule-failed"], [[1, 1]], [[1, undefined]]]);
});

test("signalOf is a real, lazy signal", () => {
  const twice = counted((self) => self.a * 2);
  const model = flock({ a: 1, twice });
  const [one, all] = [signalOf(model, "twice"), signalOf(model)];
  expect([one instanceof Signal, twice.runs]).toEqual([true, 0]);
  model.a = 2;
  expect(one.value).toBe(4);
  expect(all.value).toBe(snapshot(model));
});

test("the snapshot of a long array follows edits, holes and changes of length", () => {
  const plain = Array.from({ length: 400 }, (_, n) => ({ n }));
  const list = flock(plain);
  const edits = [
    (rows) => rows[300].n++,
    (rows) => delete rows[128],
    (rows) => rows.fill(null, 250, 260).fill(undefined, 126, 128),
    (rows) => rows.shift(),
    (rows) => (rows.length = 256),
    (rows) => rows.push(1),
  ];
  for (const edit of edits) {
    for (const rows of [plain, list]) edit(rows);
    expect(snapshot(list)).toStrictEqual(plain);
  }
});

test("a snapshot is deeply frozen, and unchanged branches keep their identity", () => {
  const result = { list: [1] };
  const model = flock({ rows: [{ n: 1 }, { n: 2 }], other: { made: () => result } });
  const first = snapshot(model);
  expect([first, first.rows, first.rows[0], first.other.made.list].every(Object.isFrozen)).toBe(
    true,
  );
  expect([Object.isFrozen(result), snapshot(model) === first]).toEqual([false, true]);
  model.rows[0].n = 3;
  model.rows.reverse();
  const second = snapshot(model);
  expect([second.other === first.other, second.rows[0] === first.rows[1], first.rows[0].n]).toEqual(
    [true, true, 1],
  );
});

test("a listener that never stops changing what it watches is a cycle that names the key", () => {
  const model = flock({ counter: { n: 0 } });
  const stop = subscribe(model.counter, "n", () => model.counter.n++);
  expect(errorOf(() => (model.counter.n = 1))).toMatchObject({ code: "cycle", path: "counter.n" });
  stop();
  model.counter.n = 0;
  expect(snapshot(model)).toEqual({ counter: { n: 0 } });
});

test("a long array's snapshot outlives a rolled-back truncation, holes and all", () => {
  const rows = Array.from({ length: 1000 }, (_, n) => n);
  delete rows[700];
  const model = flock(rows);
  const before = snapshot(model);
  const abandon = () => {
    model.length = 1;
    throw new RangeError(`${snapshot(model)}`);
  };
  expect(() => transaction(model, abandon)).toThrow(RangeError);
  expect(snapshot(model)).toBe(before);
  expect(before).toStrictEqual(rows);
});

test("a selector is watched like a rule, and its result is compared as a snapshot", () => {
  const model = flock({ rows: [{ n: 1, done: false }], other: 0 });
  const [seen, errors] = [[], []];
  let runs = 0;
  const select = ({ rows }) => ++runs && rows.filter((row) => row.n.valueOf() > 0);
  const stop = subscribe(model, select, (now, before) => seen.push([before.length, now]), {
    onError: (error) => errors.push(error.code),
  });
  model.other = 1;
  expect(runs).toBe(1);
  model.rows.push({ n: 0, done: false });
  model.rows[0].done = true;
  model.rows[1].n = null;
  stop();
  model.rows.pop();
  expect(seen).toEqual([[1, [{ n: 1, done: true }]]]);
  expect(errors).toEqual(["rule-failed"]);
});
