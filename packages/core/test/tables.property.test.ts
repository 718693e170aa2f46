// Random edits to two tables and a plain list, compared with plain rows and plain arithmetic.
import fc from "fast-check";
import {
  applyPatches,
  batch,
  clone,
  createHistory,
  dataset,
  flock,
  fork,
  onPatches,
  previous,
  reconcile,
  ref,
  restore,
  ruleset,
  snapshot,
  subscribe,
  table,
  transaction,
  update,
} from "flock-signals";
import { expect, test } from "vitest";

const define = () =>
  flock({
    rate: 2,
    left: table([{ id: -1, n: 1 }], {
      n: 0,
      value: (row, root) => row.n * root.rate,
      running: (row) => (previous(row)?.running ?? 0) + row.value,
    }),
    right: table([{ id: -2, n: 2 }], { n: 0, value: (row) => -row.n - 1 }),
    made: table(ref("left"), { more: (row) => row.value + 1 }),
  });

function expected({ rate, left, right }) {
  let running = 0;
  const rows = left.map((row) => {
    running += row.n * rate;
    return { ...row, value: row.n * rate, running };
  });
  return {
    rate,
    left: rows,
    right: right.map((row) => ({ ...row, value: -row.n - 1 })),
    made: rows.map((row) => ({ ...row, more: row.value + 1 })),
  };
}

const other = { left: "right", right: "left" };
const viaJson = (value) => JSON.parse(JSON.stringify(value));

/** Each edit works on the plain data too, where `live` is false. */
const edits = {
  rate: (root, { n }) => (root.rate = n),
  edit: (root, { side, at, n }) => root[side][at] && (root[side][at].n = n),
  insert: (root, { side, at, id }, live) =>
    root[side].splice(at, 0, live ? { id, value: 9 } : { id, n: 0 }),
  remove: (root, { side, at }) => root[side].splice(at, 1),
  reverse: (root, { side }) => root[side].reverse(),
  filter: (root, { side, n }) => (root[side] = root[side].filter((row) => row.n !== n)),
  spread: (root, { side, n }) => (root[side] = root[side].map((row) => ({ ...row, n }))),
  json: (root, { side }) => (root[side] = viaJson(root[side])),
  move: (root, { side, at }) => root[other[side]].push(...root[side].splice(at, 1)),
  addThenRemove(root, { side, at }) {
    root[other[side]].unshift(...root[side].slice(at, at + 1));
    root[side].splice(at, 1);
  },
  swap: (root) => ([root.left, root.right] = [root.right, root.left]),
  reconcile(root, { side, id, n }, live) {
    const rows = [...viaJson(root[side]).slice(1).reverse(), { id, n }];
    if (live) reconcile(root[side], rows);
    else root[side] = rows;
  },
  update(root, { side, id, n }, live) {
    const recipe = (draft) => void draft[side].unshift({ id, n });
    if (live) update(root, recipe);
    else recipe(root);
  },
};

const edit = fc.record({
  kind: fc.constantFrom(...Object.keys(edits)),
  side: fc.constantFrom("left", "right"),
  at: fc.nat(2),
  n: fc.nat(3),
  fails: fc.nat(5).map((n) => n === 0),
});

test.each([
  ["a model", (model) => model],
  ["a clone", clone],
  ["a fork", fork],
])("the tables of %s equal plain arithmetic, through patches, rollbacks and undo", (_, copyOf) => {
  fc.assert(
    fc.property(
      fc.array(edit, { minLength: 4, maxLength: 12 }),
      fc.boolean(),
      (script, isWatched) => {
        const model = copyOf(define());
        const plain = dataset(model);
        const states = [expected(plain)];
        const history = createHistory(model);
        const mirror = define();
        onPatches(model, (patches) => applyPatches(mirror, viaJson(patches)));
        if (isWatched) subscribe(model, () => {});
        script.forEach((step, id) => {
          const apply = (root, live) => edits[step.kind](root, { ...step, id }, live);
          if (step.fails) {
            const fail = () => {
              apply(model, true);
              throw new Error("no");
            };
            expect(() => transaction(model, fail)).toThrow("no");
          } else {
            batch(() => apply(model, true));
            apply(plain, false);
          }
          expect(snapshot(model)).toEqual(expected(plain));
          expect(snapshot(mirror)).toEqual(expected(plain));
        });
        expect(snapshot(restore(dataset(model), ruleset(define())))).toEqual(expected(plain));
        while (history.undo());
        expect(snapshot(model)).toEqual(states[0]);
        while (history.redo());
        expect(snapshot(model)).toEqual(expected(plain));
      },
    ),
  );
});
