// Live maps and sets are edited at random beside the built-in ones.
import fc from "fast-check";
import {
  applyPatches,
  clone,
  createHistory,
  dataset,
  flock,
  fork,
  liveMap,
  liveSet,
  onPatches,
  reconcile,
  restore,
  ruleset,
  snapshot,
  subscribe,
  transaction,
  update,
} from "flock-signals";
import { enableMapSet, enablePatches, applyPatches as immerApply } from "immer";
import { describe, expect, test } from "vitest";

enableMapSet();
enablePatches();

const SEED = 17;
const KEYS = [
  ...["a", "b", "", "7", "(7)", "size", "__proto__", "constructor", "a.b", "null", "(#1) key"],
  ...[7, 2, 0, -0, -1, 1.5, Number.NaN, 7n, true, null, undefined],
  ...[{ id: 1 }, [1], new Date(0), Symbol("key"), () => 1],
];
const key = fc.nat(KEYS.length - 1).map((index) => KEYS[index]);
const value = fc.constantFrom(1, 2, "x", -0, Number.NaN, null, undefined);
const edit = fc.oneof(
  { weight: 6, arbitrary: fc.tuple(fc.constant("put"), key, value) },
  { weight: 4, arbitrary: fc.tuple(fc.constant("delete"), key) },
  fc.tuple(fc.constant("clear")),
);
/** Each inner list is made as one change. */
const changes = fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), { maxLength: 12 });
const start = fc.array(fc.tuple(key, value), { maxLength: 5 });

function apply(collection, [name, key, value]) {
  if (name !== "put") return collection[name](key);
  return (
    (collection instanceof Set ? collection.add(key) : collection.set(key, value)) === collection
  );
}

/** Keys by their place in `KEYS`, so that a copy of an object does not pass for it. */
const listed = (collection) =>
  [...collection.entries()].map(([key, value]) => [
    KEYS.findIndex((it) => Object.is(it, key)),
    collection instanceof Set || value,
  ]);
const sorted = (collection) => listed(collection).sort(([a], [b]) => a - b);

describe.each([
  ["liveMap", (pairs) => liveMap(pairs), Map, (pairs) => new Map(pairs)],
  [
    "liveSet",
    (pairs) => liveSet(pairs.map(([it]) => it)),
    Set,
    (pairs) => new Set(pairs.map(([it]) => it)),
  ],
])(`%s, with the seed ${SEED}`, (_, live, Plain, plain) => {
  const holds = (check) =>
    fc.assert(
      fc.property(start, changes, (pairs, steps) => {
        check(flock({ it: live(pairs) }), plain(pairs), steps);
      }),
      { seed: SEED, numRuns: 80 },
    );
  const change = (model, expected, edits) =>
    transaction(model, () => {
      for (const it of edits) expect(apply(model.it, it)).toBe(apply(expected, it));
    });

  test.each([
    ["itself", (model) => model],
    ["its clone", clone],
    ["its fork", fork],
  ])(
    "%s answers as the built-in one does, and tells only the readers of what changed",
    (_, copyOf) =>
      holds((original, expected, steps) => {
        const [model, before] = [copyOf(original), listed(expected)];
        const answer = (it, key) => [it.has(key), it.get?.(key)];
        const runs = KEYS.map(() => 0);
        const readers = flock(KEYS.map((key, i) => () => ++runs[i] && answer(model.it, key)));
        subscribe(readers, () => {});
        let size = model.it.size;
        subscribe(
          model,
          (it) => it.it.size,
          (now) => (size = now),
        );
        for (const it of steps.flat()) {
          const [answers, counts] = [KEYS.map((key) => answer(expected, key)), [...runs]];
          expect(apply(model.it, it)).toBe(apply(expected, it));
          expect(listed(model.it)).toEqual(listed(expected));
          expect(listed(snapshot(model).it)).toEqual(listed(expected));
          expect(size).toBe(expected.size);
          expect([...readers]).toEqual(KEYS.map((key) => answer(expected, key)));
          const isUntouched = (i) =>
            ![it[1]].includes(KEYS[i]) && answers[i][0] === expected.has(KEYS[i]);
          expect(runs.filter((count, i) => isUntouched(i) && count > counts[i])).toEqual([]);
        }
        if (model !== original) expect(listed(original.it)).toEqual(before);
      }),
  );

  test("an iterator meets what is added and removed under it as the built-in one does", () =>
    holds((model, expected, steps) => {
      const iterators = [model.it.keys(), expected.keys()];
      for (const edits of steps) {
        const [ours, theirs] = iterators.map((it) => it.next());
        expect(ours).toEqual(theirs);
        change(model, expected, edits);
      }
    }));

  test("undo, redo and a rollback restore the keys in their order", () =>
    holds((model, expected, steps) => {
      const history = createHistory(model);
      const first = listed(expected);
      for (const edits of steps) {
        const before = snapshot(model);
        const failing = () => {
          change(model, new Plain(expected), edits);
          snapshot(model);
          throw new RangeError();
        };
        expect(() => transaction(model, failing)).toThrow(RangeError);
        expect(snapshot(model)).toBe(before);
        expect([listed(model.it), model.it.size]).toEqual([listed(expected), expected.size]);
        change(model, expected, edits);
      }
      while (history.undo());
      expect([listed(model.it), model.it.size]).toEqual([first, first.length]);
      while (history.redo());
      expect(listed(model.it)).toEqual(listed(expected));
    }));

  test("patches replay on a model and in immer, and their inverses take them back", () =>
    holds((model, expected, steps) => {
      const [replica, first] = [clone(model), sorted(expected)];
      const inverses = [];
      let data = dataset(model);
      onPatches(model, (patches, inverse) => {
        applyPatches(replica, patches);
        data = immerApply(data, patches);
        inverses.unshift(...inverse);
      });
      for (const edits of steps) {
        change(model, expected, edits);
        expect(listed(replica.it)).toEqual(listed(expected));
        // immer copies the objects in a patch, and leaves a key that returns in its old place.
        expect(data.it.size).toBe(expected.size);
        for (const key of expected.keys())
          if (Object(key) !== key) expect(data.it.has(key)).toBe(true);
      }
      applyPatches(replica, inverses);
      expect(sorted(replica.it)).toEqual(first);
    }));

  test("reconcile, update and restore arrive at the same contents", () =>
    holds((model, expected, steps) => {
      const [other, collection] = [clone(model), model.it];
      for (const edits of steps) {
        for (const it of edits) apply(expected, it);
        reconcile(model, { it: expected });
        expect(listed(model.it)).toEqual(listed(expected));
        update(other, (draft) => {
          for (const it of edits) apply(draft.it, it);
        });
        expect(sorted(other.it)).toEqual(sorted(expected));
      }
      expect(model.it).toBe(collection);
      const restored = restore(dataset(model), ruleset(model));
      expect(listed(restored.it)).toEqual(listed(expected));
      restored.it.clear();
      expect([restored.it.size, model.it.size]).toEqual([0, expected.size]);
    }));
});
