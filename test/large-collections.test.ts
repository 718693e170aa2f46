// Large objects and long lists keep indexes that small ones do without. Each property edits one at
// random, also in batches and failing transactions, and compares it with a plain twin.
import fc from "fast-check";
import {
  applyPatches,
  batch,
  createHistory,
  dataset,
  effect,
  flock,
  fork,
  keyOf,
  liveSet,
  onPatches,
  parentOf,
  previous,
  reconcile,
  snapshot,
  table,
  transaction,
} from "flock-signals";
import { sum } from "flock-signals/aggregate";
import { expect, test } from "vitest";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const total = (numbers) => numbers.reduce((a, b) => a + b, 0);
const small = fc.nat(70);

/** Groups of edits, each made one by one, in a batch, or in a transaction that fails. */
const stepsOf = (edit) =>
  fc.array(
    fc.record({
      how: fc.constantFrom("plain", "batch", "failing"),
      edits: fc.array(edit, { minLength: 1, maxLength: 4 }),
      peek: fc.option(small),
    }),
    { maxLength: 12, size: "max" },
  );

/** Makes a step's edits in the model, with a read after each if it has one. Says whether they stay. */
function perform(model, { how, edits, peek }, apply, read) {
  function run() {
    for (const edit of edits) {
      apply(edit);
      if (peek !== null) read(peek);
    }
  }
  if (how === "plain") run();
  else if (how === "batch") batch(run);
  else expect(() => transaction(model, () => [run(), JSON.parse("")])).toThrow(SyntaxError);
  return how !== "failing";
}

/** Gives what an effect last saw. */
function watched(read) {
  let seen;
  effect(() => void (seen = read()));
  return () => seen;
}

test("a large object keeps the order of its keys, and tells those who look for one", () => {
  const key = fc.oneof(
    small.map((n) => `k${n}`),
    small.map(String),
  );
  const apply = (rows, [name, n]) => (n > 40 ? delete rows[name] : (rows[name] = { n }));
  fc.assert(
    fc.property(fc.constantFrom(30, 62), stepsOf(fc.tuple(key, small)), (size, steps) => {
      const plain = Object.fromEntries(times(size, (n) => [`k${n}`, { n }]));
      const first = Object.entries(plain);
      const model = flock({
        rows: table(plain, { before: (row) => previous(row)?.n ?? -1 }),
        total: sum("rows", "n"),
        weighted: sum("rows", (row, name) => row.before * name.length),
      });
      const [copy, history] = [fork(model), createHistory(model)];
      const names = steps.flatMap((step) => step.edits.map(([name]) => name));
      const found = names.map((name) => watched(() => model.rows[name]?.n));
      const totals = [model, copy].map((it) => watched(() => [it.total, it.weighted]));
      function compare(entries) {
        const weighted = entries.map(([name], i) => (entries[i - 1]?.[1].n ?? -1) * name.length);
        const wanted = [total(entries.map(([, row]) => row.n)), total(weighted)];
        expect(totals.map((seen) => seen())).toEqual([wanted, wanted]);
        expect(Object.entries(dataset(model.rows))).toEqual(entries);
        expect(found.map((seen) => seen())).toEqual(names.map((it) => new Map(entries).get(it)?.n));
      }
      for (const step of steps) {
        const stays = perform(
          model,
          step,
          (edit) => apply(model.rows, edit),
          () => model.weighted,
        );
        if (stays) for (const edit of step.edits) apply(plain, edit);
        compare(Object.entries(plain));
      }
      while (history.undo());
      compare(first);
      while (history.redo());
      compare(Object.entries(plain));
    }),
  );
});

const LIST_EDITS = {
  push: (list, item) => list.push(item),
  pop: (list) => list.pop(),
  shift: (list) => list.shift(),
  unshift: (list, item) => list.unshift(item),
  remove: (list, _, at) => list.splice(at, 1 + (at % 2)),
  insert: (list, item, at) => list.splice(at, 0, item),
  replace: (list, item, at) => at < list.length && (list[at] = item),
  reverse: (list) => list.reverse(),
};
const listEdit = fc.tuple(fc.constantFrom(...Object.keys(LIST_EDITS)), small, small);

/** `item` makes an item of a number. */
function editList(list, [kind, at, n], item) {
  LIST_EDITS[kind](list, item(n), at % (list.length + 1));
}

test("the readers of a long list's indexes follow it, watched or not", () => {
  fc.assert(
    fc.property(stepsOf(listEdit), (steps) => {
      const plain = times(60, (n) => n % 7);
      const model = flock({ list: plain, at: times(70, (i) => (_, root) => root.list[i]) });
      const seen = times(7, (i) => watched(() => model.at[10 * i]));
      for (const step of steps) {
        const stays = perform(
          model,
          step,
          (edit) => editList(model.list, edit, Number),
          (i) => model.at[i],
        );
        if (stays) for (const edit of step.edits) editList(plain, edit, Number);
        expect(seen.map((it) => it())).toEqual(times(7, (i) => plain[10 * i]));
        expect([...model.at]).toEqual(times(70, (i) => plain[i]));
      }
    }),
  );
});

test.each([
  ["a model", (model) => model],
  ["a fork", fork],
])(
  "in %s, a row that two lists hold is found in each, for its owner and its patches",
  (_, open) => {
    fc.assert(
      fc.property(stepsOf(fc.tuple(fc.constantFrom("a", "b"), listEdit)), (steps) => {
        const original = flock({ a: times(40, (n) => ({ n })), b: [] });
        original.b = original.a.filter((row) => row.n % 3 > 0);
        const model = open(original);
        const rows = [...model.a];
        const replica = flock(dataset(model));
        onPatches(model, (patches) => applyPatches(replica, JSON.parse(JSON.stringify(patches))));
        for (const step of steps) {
          const edit = ([name, it]) => editList(model[name], it, (n) => rows[n % rows.length]);
          perform(model, step, edit, (n) => keyOf(rows[n % rows.length]));
          for (const row of new Set([...model.a, ...model.b])) {
            expect(parentOf(row)[keyOf(row)]).toBe(row);
            row.n++;
          }
          expect(snapshot(replica)).toEqual(snapshot(model));
        }
      }),
      { numRuns: Number(process.env.RUNS ?? 30) },
    );
  },
);

test.each([
  ["rows", (n) => ({ value: n }), (item) => item.value],
  ["numbers", (n) => n % 5, (item) => item],
])("a table that is generated from a stored list of %s follows it", (_, item, numberIn) => {
  fc.assert(
    fc.property(fc.constantFrom(3, 40), fc.nat(3), stepsOf(listEdit), (size, watchers, steps) => {
      const plain = times(size, item);
      const model = flock({
        items: plain,
        rows: table((self) => self.items, {
          running: (row) => row.value + (previous(row)?.running ?? 0),
          place: (row) => keyOf(row),
        }),
        total: sum("rows", "running"),
        listed: (self) => self.rows.map((row) => [row.place, row.running]),
      });
      const history = createHistory(model);
      const seen = ["total", "listed"].map((key, i) =>
        watchers & (1 << i) ? watched(() => model[key]) : () => model[key],
      );
      function compare(items, at) {
        const running = items.map((_, i) => total(items.slice(0, i + 1).map(numberIn)));
        expect(model.rows[at]?.running).toBe(running[at]);
        expect(seen.map((it) => it())).toEqual([total(running), running.map((n, i) => [i, n])]);
      }
      for (const step of steps) {
        const read = (i) => (i % 4 ? model.rows[i % (size + 1)]?.running : model.total);
        const stays = perform(model, step, (edit) => editList(model.items, edit, item), read);
        if (stays) for (const edit of step.edits) editList(plain, edit, item);
        compare(plain, (step.peek ?? 0) % (size + 1));
      }
      while (history.undo());
      compare(times(size, item), size - 1);
    }),
  );
});

test("a generated row follows its item, whichever index is read first", () => {
  let runs = 0;
  const model = flock({
    items: [{ n: 1 }, { n: 2 }],
    rows: table((self) => self.items, { twice: (row) => ++runs && row.n * 2 }),
  });
  const last = model.rows[1];
  expect(last.twice).toBe(4);
  model.items.unshift({ n: 0 });
  expect(model.rows[2]).toBe(last);
  expect([last.twice, keyOf(last), runs]).toEqual([4, 2, 1]);
});

test("reconcile finds the objects of a live set by their contents, whatever stands under their rules", () => {
  const model = flock({
    rows: times(50, (n) => ({ at: { n }, twice: (row) => row.at.n * 2 })),
    chosen: liveSet(),
  });
  const kept = { tags: ["a"], on: new Date(0) };
  for (const item of [...model.rows, kept]) model.chosen.add(item);
  const copies = [structuredClone(kept), ...times(49, (n) => ({ twice: -1, at: { n: 49 - n } }))];
  reconcile(model.chosen, new Set(copies));
  const wanted = [kept, ...model.rows.slice(1).reverse()];
  expect([...model.chosen].map((item) => wanted.indexOf(item))).toEqual([...wanted.keys()]);
});
