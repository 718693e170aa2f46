// A watched aggregate takes shortcuts that an unwatched one does not. These tests mix the two with
// everything that could catch a shortcut out: batches, failures, deep graphs and other people's signals.
import { depthLimits } from "@flock-signals/core/internal";
import { computed, signal } from "@preact/signals-core";
import fc from "fast-check";
import {
  batch,
  createHistory,
  effect,
  explain,
  flock,
  subscribe,
  transaction,
} from "flock-signals";
import { count, filter, fold, groupBy, indexBy, sortBy, sum } from "flock-signals/aggregate";
import { afterEach, describe, expect, test } from "vitest";
import { counter, errorOf, range, total } from "./helpers.ts";

const { numRuns, seed } = fc.readConfigureGlobal();
const NAMES = range(12).map((i) => `g${i}`);
const FAILS = "fails";

const usualLimits = { ...depthLimits };
afterEach(() => Object.assign(depthLimits, usualLimits));

/** Half of the rows are in one group, so that its tree has branches. */
const nameOf = (n) => NAMES[n % 2 ? 0 : (n >> 1) % NAMES.length];

function attempt(read) {
  try {
    return read();
  } catch (error) {
    if (error.code !== "type-mismatch") throw error;
    return FAILS;
  }
}

function build(size) {
  return flock({
    rows: range(size).map((i) => ({ g: nameOf(i), v: i % 17 })),
    all: sum("rows", "v"),
    called: sum("rows", (row) => row.v),
    byField: groupBy("rows", "g", (rows) => sum(rows, "v")),
    kept: filter("rows", (row) => row.v !== 3),
    byCallback: groupBy(
      "kept",
      (row) => row.g,
      (rows) => sum(rows, (row) => row.v),
    ),
    nested: groupBy("rows", "g", (rows) => groupBy(rows, "v", (inner) => count(inner, "v"))),
    top: sortBy("rows", "v", { descending: true, limit: 1 }),
  });
}

const READERS = [
  (model) => [() => model.all, () => model.called, () => model.top[0]?.v],
  (model) => NAMES.map((name) => () => model.byField[name]),
  (model) => NAMES.map((name) => () => model.byCallback[name]),
  (model) => NAMES.map((name) => () => model.nested[name]?.[5]),
];

function answers(rows) {
  const values = (list) => list.map((row) => row.v);
  const sumOf = (list) => (list.some((row) => row.v === "bad") ? FAILS : total(values(list)));
  const isUngroupable = (list) => list.some((row) => typeof row.g === "object");
  function byName(list, summarize) {
    const groups = NAMES.map((name) => list.filter((row) => row.g === name));
    return groups.map((group) => (isUngroupable(list) ? FAILS : group[0] && summarize(group)));
  }
  const greatest = sumOf(rows) === FAILS ? FAILS : Math.max(...values(rows));
  return [
    [sumOf(rows), sumOf(rows), greatest],
    byName(rows, sumOf),
    byName(
      rows.filter((row) => row.v !== 3),
      sumOf,
    ),
    byName(rows, (group) => group.filter((row) => row.v === 5).length || undefined),
  ];
}

const EDITS = {
  value: (rows, i, n) => (rows[i].v = n % 17),
  move: (rows, i, n) => (rows[i].g = nameOf(n)),
  both: (rows, i, n) => (rows[i] = { g: nameOf(n), v: n % 17 }),
  push: (rows, _i, n) => rows.push({ g: nameOf(n), v: n % 17 }),
  pop: (rows) => rows.pop(),
  remove: (rows, i) => rows.splice(i, 1),
  twice: (rows, i) => rows.push(rows[i]),
  badValue: (rows, _i, n) => (rows[1].v = n % 2 ? "bad" : 1),
  badName: (rows, _i, n) => (rows[2].g = n % 2 ? {} : "g1"),
};

describe.each([
  ["shallow", {}],
  ["deep", { recursion: 3, nesting: 4, propagation: 2 }],
])(`in a %s graph (seed ${seed})`, (_, limits) => {
  test("every watcher sees just the results of whole changes", () => {
    Object.assign(depthLimits, limits);
    const kind = fc.constantFrom(
      ...Object.keys(EDITS),
      "value",
      "value",
      "move",
      "move",
      "move",
      "move",
    );
    const step = fc.record({
      edits: fc.array(fc.tuple(kind, fc.nat(), fc.nat()), { minLength: 1, maxLength: 4 }),
      how: fc.constantFrom("alone", "alone", "batch", "batch and read"),
      toggles: fc.nat(4 * READERS.length),
    });
    const steps = fc.array(step, { minLength: 8, maxLength: 16 });
    const property = fc.property(fc.constantFrom(70, 120, 254), steps, (size, steps) => {
      const model = build(size);
      const plain = range(size).map((i) => ({ g: nameOf(i), v: i % 17 }));
      const cells = READERS.map((make) => make(model).map((read) => computed(() => attempt(read))));
      let expected = answers(plain);
      const wrong = [];
      function watch(at) {
        const seen = [];
        const stops = cells[at].map((cell, i) =>
          effect(() => {
            // Reading a row too makes the effect run before any router, if the order allows it.
            model.rows[i].g;
            seen[i] = cell.value;
            if (seen[i] !== expected[at][i]) wrong.push([at, i, seen[i]]);
          }),
        );
        return { seen, stop: () => stops.forEach((stop) => stop()) };
      }
      const watchers = cells.map((_, at) => watch(at));
      const readAll = () => cells.map((list) => list.map((cell) => cell.value));
      for (const { edits, how, toggles } of steps) {
        function editAll() {
          for (const [kind, position, n] of edits) {
            const i = position % (n % 3 ? plain.length : NAMES.length);
            if (plain.length < 20 && ["pop", "remove"].includes(kind)) continue;
            EDITS[kind](plain, i, n);
            expected = answers(plain);
            EDITS[kind](model.rows, i, n);
            if (how === "batch and read") expect(readAll()).toEqual(expected);
          }
        }
        if (how === "alone") editAll();
        else batch(editAll);
        for (const [at, watcher] of watchers.entries()) {
          if (watcher) expect(watcher.seen).toEqual(expected[at]);
        }
        if (toggles < watchers.length) {
          watchers[toggles] = watchers[toggles] ? watchers[toggles].stop() : watch(toggles);
        }
        if (toggles % 2) expect(readAll()).toEqual(expected);
      }
      expect(wrong).toEqual([]);
    });
    fc.assert(property, { numRuns: Math.ceil(numRuns / 5) });
  });
});

describe("with many groups watched", () => {
  function watched(keyOf) {
    const model = flock({
      rows: range(200).map((i) => ({ g: `g${i % 20}`, v: 1 })),
      sizes: groupBy("rows", keyOf, (rows) => sum(rows, "v")),
    });
    const told = [];
    const stops = range(21).map((i) =>
      subscribe(model, `sizes.g${i}`, (now) => told.push([i, now])),
    );
    return { model, told, stop: () => stops.forEach((stop) => stop()) };
  }

  test("a key that a batch changes twice is calculated once, at its end", () => {
    const runs = counter();
    const { model, told } = watched((row) => runs.note(row.g));
    runs.take();
    batch(() => {
      model.rows[0].g = "g1";
      model.rows[0].g = "g20";
      expect(runs.take()).toBe(0);
    });
    expect([runs.take(), told.sort()]).toEqual([
      1,
      [
        [0, 9],
        [20, 1],
      ],
    ]);
  });

  test("a batch that moves rows by a field runs no rule before its end", () => {
    const runs = counter();
    const { model, told } = watched("g");
    model.rows[2].home = "g2";
    model.rows[2].g = (row) => runs.note(row.home);
    runs.take();
    batch(() => {
      model.rows[0].g = "g1";
      model.rows[2].home = "g5";
      model.rows[3].g = () => runs.note("g20");
      model.rows[2].home = "g20";
      expect([runs.take(), told]).toEqual([0, []]);
    });
    expect(runs.take()).toBe(2);
    expect(Object.fromEntries(told)).toEqual({ 0: 9, 1: 11, 2: 9, 3: 9, 20: 2 });
  });

  test("moves that a transaction takes back, few or many, tell nobody", () => {
    const { model, told } = watched("g");
    for (const moves of [1, 40]) {
      const moveAndFail = () => {
        for (const i of range(moves)) model.rows[i].g = "g20";
        expect(model.sizes.g20).toBe(moves);
        throw new Error("Taken back");
      };
      expect(() => transaction(model, moveAndFail)).toThrow("Taken back");
      expect([told, model.sizes.g0, model.sizes.g20]).toEqual([[], 10, undefined]);
    }
  });

  test("a signal from outside, a listener and an undo all move rows", () => {
    const moved = signal("g0");
    const { model, told } = watched((row) => (row.g === "g0" ? moved.value : row.g));
    moved.value = "g20";
    expect(told.splice(0).sort()).toEqual([
      [0, undefined],
      [20, 10],
    ]);
    const history = createHistory(model);
    subscribe(model, "rows[1].g", (g) => g === "g2" && (model.rows[3].g = "g2"));
    model.rows[1].g = "g2";
    expect(Object.fromEntries(told.splice(0))).toEqual({ 1: 9, 2: 12, 3: 9 });
    history.undo();
    expect(Object.fromEntries(told)).toEqual({ 1: 10, 2: 10, 3: 10 });
  });

  test("nothing runs once the watchers have gone, until it is read", () => {
    const runs = counter();
    const { model, stop } = watched((row) => runs.note(row.g));
    stop();
    for (const i of range(5)) {
      runs.take();
      model.rows[i].g = "g20";
      expect([runs.take(), model.sizes.g20, runs.take()]).toEqual([0, i + 1, 1]);
    }
  });

  test("explain lists a group's rows after a move, and leaves it live", () => {
    const { model, told } = watched("g");
    model.rows[0].g = "g1";
    const paths = explain(model, "sizes.g1").dependsOn.map(({ path }) => path);
    expect(paths.filter((path) => path.endsWith(".v"))).toHaveLength(11);
    model.rows[0].v = 5;
    model.rows[1].g = "g0";
    expect(Object.fromEntries(told)).toEqual({ 0: 10, 1: 14 });
  });
});

test("a row that closes a cycle under a watched sum is named, and heals", () => {
  const model = flock({
    loop: false,
    rows: range(40).map((i) => ({ v: i === 33 ? (_, root) => (root.loop ? root.total : 1) : 1 })),
    total: sum("rows", "v"),
  });
  const told = [];
  subscribe(model, "total", (now) => told.push(now), { onError: (error) => told.push(error.code) });
  model.loop = true;
  expect(errorOf(() => model.total).message).toContain("total -> rows[33].v -> total");
  model.loop = false;
  expect(told).toEqual(["cycle", 40]);
});

test("a watched field may become a rule, go missing and come back", () => {
  const model = flock({ rows: range(40).map(() => ({ v: 1, w: 5 })), total: sum("rows", "v") });
  const told = [];
  subscribe(model, "total", (now) => told.push(now), { onError: (error) => told.push(error.path) });
  const row = model.rows[20];
  row.v = (self) => self.w;
  row.w = 6;
  delete row.v;
  row.v = 2;
  expect(told).toEqual([44, 45, "rows[20].v", 41]);
});

test("a watched fold follows what its combine reads", () => {
  const model = flock({
    gap: "",
    rows: range(20).map(() => ({ v: "a" })),
    text: fold("rows", {
      map: "v",
      combine: (a, b) => (a.endsWith("b") ? a + model.gap + b : a + b),
      empty: "",
    }),
  });
  subscribe(model, "text", () => {});
  model.rows[0].v = "b";
  model.gap = "-";
  expect(model.text.slice(0, 3)).toBe("b-a");
});

test("a watched lookup of many keys fails while two rows share one, and heals", () => {
  const model = flock({ rows: range(20).map((id) => ({ id })), byId: indexBy("rows", "id") });
  const told = new Map();
  for (const id of range(21)) {
    subscribe(model, `byId.${id}.id`, (now) => told.set(id, now), {
      onError: () => told.set(id, FAILS),
    });
  }
  model.rows[0].id = 1;
  expect([...told.values()]).toEqual(Array(21).fill(FAILS));
  model.rows[0].id = 20;
  expect([told.get(0), told.get(1), told.get(20)]).toEqual([undefined, 1, 20]);
});
