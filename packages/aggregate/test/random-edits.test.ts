import fc from "fast-check";
import { batch, flock, fork, snapshot, subscribe, transaction } from "flock-signals";
import {
  aggregate,
  column,
  count,
  filter,
  fold,
  groupBy,
  indexBy,
  max,
  mean,
  min,
  scan,
  sortBy,
  sum,
} from "flock-signals/aggregate";
import { describe, expect, test } from "vitest";
import { counter, range, total } from "./helpers.ts";

const { numRuns, seed } = fc.readConfigureGlobal();
const options = { numRuns: Math.ceil(numRuns / 5) };
const small = fc.integer({ min: -9, max: 30 });
const at = fc.nat(1000);
/** Sizes on both sides of those at which the tree gains a level. */
const size = fc.oneof({ arbitrary: fc.nat(20), weight: 3 }, fc.integer({ min: 250, max: 262 }));

const edit = fc.oneof(
  fc.tuple(fc.constantFrom("edit", "replace", "push", "unshift", "insert"), at, small),
  fc.tuple(fc.constantFrom("remove", "pop", "swap", "sort", "reverse", "copy", "cut"), at, small),
);
const steps = fc.array(
  fc.record({ edits: fc.array(edit, { minLength: 1, maxLength: 3 }), undone: fc.boolean() }),
  { maxLength: 10 },
);

const NODES = { make: (v) => ({ v }), value: (row) => row.v };
const NUMBERS = { make: (v) => v, value: (row) => row };

function editList(holder, { make, value }, [kind, position, v]) {
  const { rows } = holder;
  const i = position % Math.max(rows.length, 1);
  const j = Math.abs(v) % Math.max(rows.length, 1);
  if (kind === "push") rows.push(make(v));
  else if (kind === "unshift") rows.unshift(make(v));
  else if (kind === "insert" || rows.length === 0) rows.splice(i, 0, make(v));
  else if (kind === "edit" && typeof rows[i] === "object") rows[i].v = v;
  else if (kind === "edit" || kind === "replace") rows[i] = make(v);
  else if (kind === "remove") rows.splice(i, 1);
  else if (kind === "pop") rows.pop();
  else if (kind === "swap") [rows[i], rows[j]] = [rows[j], rows[i]];
  else if (kind === "sort") rows.sort((a, b) => value(a) - value(b));
  else if (kind === "reverse") rows.reverse();
  else if (kind === "copy") holder.rows = [...rows];
  else rows.length = i;
}

/** Edits an object as a list of entries, so that keys come, go and change places. */
function editRecord(holder, shape, step) {
  const [kind, position, v] = step;
  const keys = Object.keys(holder.rows);
  const key = keys[position % keys.length] ?? "first";
  if (kind === "edit" && typeof holder.rows[key] === "object") holder.rows[key].v = v;
  else if (["edit", "replace"].includes(kind)) holder.rows[key] = shape.make(v);
  else if (["push", "unshift"].includes(kind)) holder.rows[`k${position}`] = shape.make(v);
  else if (kind === "insert") holder.rows[position] = shape.make(v);
  else if (["remove", "pop", "cut"].includes(kind)) delete holder.rows[key];
  else holder.rows = Object.fromEntries(Object.entries(holder.rows).reverse());
}

function rules(source, value) {
  const isOdd = (row) => value(row) % 2 !== 0;
  return {
    sum: sum(source, value),
    mean: mean(source, value),
    min: min(source, value),
    max: max(source, value),
    size: count(source),
    odd: count(source, isOdd),
    text: fold(source, { map: (row) => `${value(row)},`, combine: (a, b) => a + b, empty: "" }),
    doubled: column(source, (row) => value(row) * 2),
    labels: column(source, (row, key) => `${key}=${value(row)}`),
    running: scan(source, (previous, row) => previous + value(row), 0),
    kept: filter(source, isOdd),
    shortKeys: filter(source, (_, key) => `${key}`.length % 2),
    groups: groupBy(source, (row) => `g${value(row) % 3}`),
    totals: groupBy(source, value, (rows) => sum(rows, value)),
    keptDoubled: column("kept", (row) => value(row) * 2),
    keptRunning: scan("keptDoubled", (previous, n) => previous + n, 0),
    keptTotal: sum("keptDoubled"),
    regrouped: groupBy(
      "kept",
      (row) => value(row) > 9,
      (rows) => groupBy(rows, value, (inner) => inner.length),
    ),
    peak: max("running"),
    grandTotal: sum("totals"),
    sorted: sortBy(source, (row) => value(row) % 5),
    top: sortBy("kept", value, { descending: true, limit: 3 }),
    topTotal: sum("top", value),
    resorted: sortBy("sorted", isOdd),
    rankedGroups: groupBy(source, isOdd, (rows) => sortBy(rows, value, { limit: 2 })),
    byKey: indexBy(source, (_, key) => `at${key}`),
    optionalKeys: column(source, (row, key = "none") => `${key}=${value(row)}`),
  };
}

function naive(collection, value) {
  const isList = Array.isArray(collection);
  const shaped = (pairs) => (isList ? pairs.map(([, v]) => v) : Object.fromEntries(pairs));
  const entries = isList ? [...collection.entries()] : Object.entries(collection);
  const mapped = (pairs, convert) => shaped(pairs.map(([key, row]) => [key, convert(row, key)]));
  const running = (pairs, factor, sum = 0) => mapped(pairs, (row) => (sum += value(row) * factor));
  function grouped(rows, keyOf, summary = (group) => group) {
    const groups = {};
    for (const row of rows) (groups[keyOf(row)] ??= []).push(row);
    return Object.fromEntries(Object.entries(groups).map(([key, group]) => [key, summary(group)]));
  }
  const rows = Object.values(collection);
  const numbers = rows.map(value);
  const unlessEmpty = (result) => (rows.length > 0 ? result : undefined);
  const kept = entries.filter(([, row]) => value(row) % 2 !== 0);
  const keptRows = kept.map(([, row]) => row);
  const sorted = (list, keyOf) => list.toSorted((a, b) => keyOf(a) - keyOf(b));
  const isOdd = (row) => value(row) % 2 !== 0;
  const byRemainder = sorted(rows, (row) => value(row) % 5);
  const top = sorted(keptRows, (row) => -value(row)).slice(0, 3);
  return {
    sum: total(numbers),
    mean: unlessEmpty(total(numbers) / rows.length),
    min: unlessEmpty(Math.min(...numbers)),
    max: unlessEmpty(Math.max(...numbers)),
    size: rows.length,
    odd: kept.length,
    text: numbers.map((n) => `${n},`).join(""),
    doubled: mapped(entries, (row) => value(row) * 2),
    labels: mapped(entries, (row, key) => `${key}=${value(row)}`),
    running: running(entries, 1),
    kept: shaped(kept),
    shortKeys: shaped(entries.filter(([key]) => `${key}`.length % 2)),
    groups: grouped(rows, (row) => `g${value(row) % 3}`),
    totals: grouped(rows, value, (group) => total(group.map(value))),
    keptDoubled: mapped(kept, (row) => value(row) * 2),
    keptRunning: running(kept, 2),
    keptTotal: total(keptRows.map(value)) * 2,
    regrouped: grouped(
      keptRows,
      (row) => value(row) > 9,
      (group) => grouped(group, value, (inner) => inner.length),
    ),
    peak: unlessEmpty(Math.max(...Object.values(running(entries, 1)))),
    grandTotal: total(numbers),
    sorted: byRemainder,
    top,
    topTotal: total(top.map(value)),
    resorted: sorted(byRemainder, isOdd),
    rankedGroups: grouped(rows, isOdd, (group) => sorted(group, value).slice(0, 2)),
    byKey: Object.fromEntries(entries.map(([key, row]) => [`at${key}`, row])),
    optionalKeys: mapped(entries, (row, key) => `${key}=${value(row)}`),
  };
}

function rollBack(model, change) {
  const stop = new Error("stop");
  const attempt = () => {
    change();
    snapshot(model);
    throw stop;
  };
  expect(() => transaction(model, attempt)).toThrow(stop);
}

const copyOf = (self) => (Array.isArray(self.rows) ? [...self.rows] : { ...self.rows });

describe.each([
  ["an array of nodes", NODES, editList],
  ["an array of numbers", NUMBERS, editList],
  ["an object of nodes", NODES, editRecord],
  ["an object of numbers", NUMBERS, editRecord],
])(`%s (seed ${seed})`, (_, shape, apply) => {
  function initial(length) {
    const rows = range(length).map((i) => shape.make((i * 7) % 23));
    if (apply === editList) return rows;
    return Object.fromEntries(rows.slice(0, 40).map((row, i) => [`k${i}`, row]));
  }

  test("every result equals plain map, filter and reduce, in key order too", () => {
    const source = fc.constantFrom("rows", copyOf);
    const mode = fc.constantFrom("watched", "unwatched", "forked");
    const property = fc.property(size, steps, source, mode, (length, steps, source, mode) => {
      const plain = { rows: initial(length) };
      const original = flock({
        rows: initial(length),
        out: rules(source === "rows" ? source : (_, root) => source(root), shape.value),
      });
      const model = mode === "forked" ? fork(original) : original;
      let told = mode === "watched" && snapshot(model.out);
      if (told) subscribe(model, "out", (now) => (told = now));
      for (const { edits, undone } of [{ edits: [], undone: false }, ...steps]) {
        const change = () => edits.forEach((step) => apply(model, shape, step));
        if (undone) rollBack(model, change);
        else batch(change);
        if (!undone) for (const step of edits) apply(plain, shape, step);
        const expected = JSON.stringify(naive(plain.rows, shape.value));
        expect(JSON.stringify(told || snapshot(model.out))).toBe(expected);
      }
      // A snapshot makes one pass over a view. This reads it key by key.
      expect(JSON.stringify(model.out)).toBe(JSON.stringify(snapshot(model.out)));
    });
    fc.assert(property, options);
  });

  test("a callback runs only for a row that is new or edited", () => {
    const property = fc.property(size, fc.array(edit), fc.boolean(), (length, edits, watched) => {
      const [first, second] = [counter(), counter()];
      const pick = (row) => first.note(shape.value(row));
      const model = flock({
        rows: initial(length),
        out: {
          sum: sum("rows", pick),
          column: column("rows", (row) => ({ n: pick(row) })),
          filter: filter("rows", (row) => pick(row) > 9),
          groups: groupBy("rows", (row) => pick(row) % 3),
          sorted: sortBy("rows", pick),
          overColumn: sum("column", (cell) => second.note(cell.n)),
        },
      });
      if (watched) subscribe(model, "out", () => {});
      const state = () => new Map(Object.values(model.rows).map((row) => [row, shape.value(row)]));
      snapshot(model);
      for (const step of edits) {
        const before = state();
        first.take();
        second.take();
        batch(() => apply(model, shape, step));
        snapshot(model);
        const fresh = [...state()].filter(([row, v]) => before.get(row) !== v).length;
        // A number that has been seen before may still have its result.
        const compare = shape === NODES ? "toBe" : "toBeLessThanOrEqual";
        expect(first.take())[compare](5 * fresh);
        expect(second.take())[compare](fresh);
      }
    });
    fc.assert(property, options);
  });
});

test(`a sum has the bits of a fresh one, whatever the edits before (seed ${seed})`, () => {
  const wild = fc.oneof(fc.double(), fc.double({ min: -1e6, max: 1e6, noNaN: true }));
  const edits = fc.array(fc.tuple(edit, wild), { maxLength: 30 });
  const build = (rows) => flock({ rows, sum: sum("rows"), mean: mean("rows"), max: max("rows") });
  const property = fc.property(size, edits, (length, edits) => {
    const model = build(range(length).map((i) => i / 7));
    subscribe(model, () => {});
    for (const [step, n] of edits) editList(model, { ...NUMBERS, make: () => n }, step);
    expect(snapshot(model)).toEqual(snapshot(build([...model.rows])));
  });
  fc.assert(property, options);
});

test(`aggregate reduces each key, and again only if its values change (seed ${seed})`, () => {
  const key = fc.constantFrom("a", "b", "c", "7", "__proto__", "length");
  const kinds = fc.constantFrom("set", "set", "delete", "add", "remove", "reverse");
  const property = fc.property(fc.array(fc.tuple(kinds, at, key, small)), (edits) => {
    const ran = [];
    const model = flock({
      maps: [{ a: 1 }],
      joined: aggregate("maps", (values, key) => ran.push(key) && values.join()),
    });
    let before = new Map(Object.entries(snapshot(model.joined)));
    subscribe(model, "joined", () => {});
    for (const [kind, position, key, v] of edits) {
      ran.length = 0;
      const { maps } = model;
      const i = position % maps.length;
      if (kind === "add" || maps.length === 0) maps.unshift({ [key]: v });
      else if (kind === "set") maps[i][key] = v;
      else if (kind === "delete") delete maps[i][key];
      else if (kind === "remove") maps.splice(i, 1);
      else maps.reverse();
      const expected = new Map();
      for (const [key, v] of maps.flatMap(Object.entries)) {
        expected.set(key, expected.has(key) ? `${expected.get(key)},${v}` : `${v}`);
      }
      expect(new Map(Object.entries(model.joined))).toEqual(expected);
      const changed = [...expected.keys()].filter((key) => expected.get(key) !== before.get(key));
      expect(ran.sort()).toEqual(changed.sort());
      before = expected;
    }
  });
  fc.assert(property);
});
