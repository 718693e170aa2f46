import { flock, isRule, snapshot } from "flock-signals";
import { toStore } from "flock-signals/svelte";
import { expect, test } from "vitest";

const ROWS = 500;

function create() {
  const cost = (row) => row.qty * model.price;
  const model = flock({ price: 1, rows: Array.from({ length: ROWS }, () => ({ qty: 1, cost })) });
  return model;
}

/** The bytes that each row gains from 200 edits, with a snapshot after each. */
function growthOf(model) {
  function heapAfter(edits) {
    for (let i = 0; i < edits; i++) {
      model.price++;
      snapshot(model);
    }
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  }
  const before = heapAfter(20);
  return (heapAfter(200) - before) / ROWS;
}

test("only a model that a binding shows remembers the results of its rules", () => {
  const shown = create();
  toStore(shown, "rows");
  expect(growthOf(shown)).toBeGreaterThan(1000);
  expect(growthOf(create())).toBeLessThan(300);
});

test("a copy of the last snapshot from before the binding was made leaves the rules in place", () => {
  const model = create();
  const draft = structuredClone(snapshot(model.rows));
  model.price = 5;
  draft[0].qty = 2;
  toStore(model, "rows").set(draft);
  expect([model.rows[0].cost, model.rows[1].cost]).toEqual([10, 5]);
});

test.each([
  ["a rule gives", (other) => [flock({ open: () => other }), "open.rows"]],
  ["it links to", (other) => [flock({ rows: other.rows }), "rows"]],
  [
    "it is stored in later",
    (other) => {
      toStore(other);
      flock({ other });
      return [other, "rows"];
    },
  ],
])("a binding knows the old results of another model that %s", (_, reach) => {
  const model = create();
  const store = toStore(...reach(model));
  store.subscribe(() => {});
  const draft = structuredClone(snapshot(model.rows));
  for (const price of [2, 3, 5]) model.price = price;
  draft[0].qty = 2;
  store.set(draft);
  expect([0, 1].map((index) => isRule(model.rows[index], "cost"))).toEqual([true, true]);
});
