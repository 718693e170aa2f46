import { flock, snapshot, subscribe } from "flock-signals";
import {
  aggregate,
  column,
  filter,
  groupBy,
  indexBy,
  scan,
  sortBy,
  sum,
} from "flock-signals/aggregate";
import { describe, expect, test } from "vitest";
import { range, rowsOf } from "./helpers.ts";

/** How many of the weak references still point to something after a few collections. */
async function survivors(references) {
  for (let round = 0; round < 4; round++) {
    await new Promise((resolve) => setTimeout(resolve));
    globalThis.gc();
  }
  return references.filter((reference) => reference.deref()).length;
}

const rules = () => ({
  total: sum("rows", (row) => row.v),
  same: column("rows", (row) => row),
  keyed: column("rows", (row, _key) => row),
  running: scan("rows", (_, row) => row, null),
  kept: filter("rows", () => true),
  groups: groupBy("rows", "v"),
  first: groupBy(
    "kept",
    (row) => row.v % 2,
    (rows) => rows[0],
  ),
  sorted: sortBy("rows", "v"),
  top: sortBy("rows", (row) => row.v, { descending: true, limit: 3 }),
  index: indexBy("rows", "v"),
  merged: aggregate("rows", sum),
});

function removeFromList(model) {
  const removed = [...model.rows.splice(20), model.rows.shift()];
  return removed.map((row) => new WeakRef(row));
}

function removeFromRecord(model) {
  const removed = Object.entries(model.rows).slice(20);
  for (const [key] of removed.slice(0, 5)) delete model.rows[key];
  return removed.slice(0, 5).map(([, row]) => new WeakRef(row));
}

describe.each(["watched", "unwatched"])("%s", (mode) => {
  test.each([
    ["an array", rowsOf(300), removeFromList],
    ["an object", { ...rowsOf(40) }, removeFromRecord],
  ])("rows removed from %s are collected", async (_, rows, remove) => {
    const model = flock({ rows, ...rules() });
    if (mode === "watched") subscribe(model, () => {});
    snapshot(model);
    const references = remove(model);
    snapshot(model);
    expect(await survivors(references)).toBe(0);
    expect(Object.keys(model.kept)).toHaveLength(Object.keys(model.rows).length);
  });
});

test("results for numbers that have left do not pile up", async () => {
  const references = [];
  function box(x) {
    const boxed = { x };
    references.push(new WeakRef(boxed));
    return boxed;
  }
  const model = flock({ xs: range(10), boxes: column("xs", box), total: sum("boxes", "x") });
  subscribe(model, "total", () => {});
  for (const x of range(1000)) model.xs[3] = x;
  expect(await survivors(references)).toBeLessThanOrEqual(21);
  model.xs.length = 0;
  expect(await survivors(references)).toBe(0);
  expect(model.total).toBe(0);
});

test("a bad row is collected once it has been removed", async () => {
  const model = flock({ rows: [{ v: 1 }, { v: "2" }], total: sum("rows", (row) => row.v) });
  subscribe(model, "total", () => {});
  expect(await survivors([new WeakRef(model.rows.pop())])).toBe(0);
  expect(model.total).toBe(1);
});

test("a rule that is replaced lets go of its results", async () => {
  const model = flock({ rows: rowsOf(3), boxes: column("rows", (row) => ({ row })) });
  const references = model.boxes.map((box) => new WeakRef(box));
  model.boxes = 0;
  expect(model.boxes).toBe(0);
  expect(await survivors(references)).toBe(0);
  expect(model.rows).toHaveLength(3);
});
