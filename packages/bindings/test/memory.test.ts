import { flock, snapshot } from "flock-signals";
import { toStore } from "flock-signals/svelte";
import { expect, test } from "vitest";

const ROWS = 500;

function create() {
  const cost = (row, root) => row.qty * root.price;
  return flock({ price: 1, rows: Array.from({ length: ROWS }, () => ({ qty: 1, cost })) });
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
