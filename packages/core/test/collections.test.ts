import { inspect } from "node:util";
import {
  applyPatches,
  clone,
  createHistory,
  dataset,
  explain,
  flock,
  fork,
  get,
  liveMap,
  liveSet,
  lookup,
  onPatches,
  patch,
  reconcile,
  restore,
  ruleset,
  snapshot,
  subscribe,
  table,
  update,
} from "flock-signals";
import { expect, test } from "vitest";
import { collected, errorOf } from "./helpers.ts";

const item = (count) => ({ count, worth: (self, root) => self.count * root.price });
const shop = () =>
  flock({
    price: 2,
    stock: liveMap([
      ["tea", item(1)],
      [7, item(3)],
    ]),
    total: (self) => [...self.stock.values()].reduce((total, it) => total + it.worth, 0),
  });

test("a map's values are nodes, with rules that see the model", () => {
  const model = shop();
  const before = snapshot(model);
  model.stock.get("tea").count = 5;
  model.stock.set("jam", item(1));
  expect(model.total).toBe(18);
  expect(snapshot(model).stock.get(7)).toBe(before.stock.get(7));
  expect(before.stock.get("tea")).toEqual({ count: 1, worth: 2 });
  expect(dataset(model).stock.get(7)).toEqual({ count: 3 });
  expect(errorOf(() => before.stock.delete(7)).code).toBe("read-only");
  expect(restore({ ...dataset(model), price: 1 }, ruleset(model)).total).toBe(9);
});

test("paths lead through a map", () => {
  const model = shop();
  const seen = [];
  subscribe(model, "stock[7].worth", (worth) => seen.push(worth));
  patch(model, "stock.7.count", 4);
  patch(model, "stock.7", item(5));
  model.stock.delete(7);
  patch(model, "stock[7]", item(6));
  expect(seen).toEqual([8, 10, undefined, 12]);
  expect(errorOf(() => get(model, "stock.tee")).message).toContain('"tea"');
  const { path, dependsOn } = explain(model, "stock[7].worth");
  expect(get(model, path)).toBe(12);
  expect(dependsOn.map((it) => get(model, it.path))).toEqual([6, 2]);
});

test("an explanation names the keys that a rule asked for", () => {
  const model = flock({ tags: liveSet(["a", "b"]), hasA: (self) => self.tags.has("a") });
  expect(explain(model, "hasA").dependsOn.map(({ path }) => path)).toEqual(["tags.a"]);
});

test("patches have a map's keys in their paths, and a set's items as their values", () => {
  const model = flock({ ...dataset(shop()), picked: liveSet([1]) });
  model.stock = liveMap(model.stock);
  const log = [];
  onPatches(model, (patches) => log.push(...patches));
  model.stock.get(7).count++;
  model.picked.delete(1);
  expect(log).toEqual([
    { op: "replace", path: ["stock", 7, "count"], value: 4 },
    { op: "remove", path: ["picked", 1], value: 1 },
  ]);
  expect(errorOf(() => applyPatches(model, [log[1]])).code).toBe("unknown-key");
});

test("a history can leave out a path through a map", () => {
  const model = shop();
  const history = createHistory(model, { exclude: ["stock[7]"] });
  model.stock.get(7).count++;
  expect(history.canUndo).toBe(false);
  model.stock.get("tea").count++;
  expect(history.canUndo).toBe(true);
});

test("reconcile and update keep a map's nodes and their rules", () => {
  const model = shop();
  const tea = model.stock.get("tea");
  reconcile(
    model.stock,
    new Map([
      [7, { count: 1 }],
      ["tea", { count: 2 }],
    ]),
  );
  update(model, (draft) => void draft.stock.get("tea").count++);
  expect(model.stock.get("tea")).toBe(tea);
  expect([model.total, [...model.stock.keys()]]).toEqual([8, [7, "tea"]]);
  expect(errorOf(() => reconcile(model.stock, {})).message).toContain("takes a Map");
});

test("a key stays live when a plain collection is assigned to it", () => {
  const model = flock({ picked: liveSet([1]) });
  model.picked = new Set([2]);
  model.picked.add(3);
  expect([...model.picked]).toEqual([2, 3]);
});

test.each([
  ["clone", clone],
  ["fork", fork],
])("in a %s, rows that are items or keys are the copy's own", (_, copyOf) => {
  const model = flock({ rows: [{ n: 1 }, { n: 2 }], picked: liveSet(), notes: liveMap() });
  model.picked.add(model.rows[0]);
  model.notes.set(model.rows[0], "first");
  const copy = copyOf(model);
  const [first, second] = copy.rows;
  expect([copy.picked.has(first), copy.notes.get(first)]).toEqual([true, "first"]);
  copy.picked.add(first).add(second).delete(first);
  expect([...copy.picked].map((row) => row === second)).toEqual([true]);
  expect([...model.picked].map((row) => row === model.rows[0])).toEqual([true]);
});

test("a fork follows the keys that it has not written", () => {
  const model = shop();
  const copy = fork(model);
  copy.stock.delete("tea");
  expect(copy.total).toBe(6);
  model.stock.set("jam", item(2));
  expect([copy.total, copy.stock.size, model.total]).toEqual([10, 2, 12]);
});

test("each row of a table gets a default collection of its own", () => {
  const model = flock({
    rows: table([{}, { tags: new Set(["b"]) }], {
      tags: liveSet(["a"]),
      meta: { seen: liveMap() },
    }),
  });
  const [first, second] = model.rows;
  first.tags.add("c");
  second.tags.add("d");
  first.meta.seen.set(1, 1);
  expect([[...first.tags], [...second.tags], second.meta.seen.size]).toEqual([
    ["a", "c"],
    ["b", "d"],
    0,
  ]);
});

test("a live map serves lookup, and prints as a Map", () => {
  const prices = liveMap([["tea", 2]]);
  const model = flock({ name: "tea", price: lookup("name", prices) });
  expect(model.price).toBe(2);
  prices.set("tea", 3);
  expect(model.price).toBe(3);
  expect(inspect(prices)).toBe("Map(1) { 'tea' => 3 }");
  expect(prices).toEqual(new Map([["tea", 3]]));
});

test("misuse is told its cure", () => {
  const model = flock({ plain: new Set(), live: liveMap(), bad: (self) => self.live.set(1, 1) });
  expect(errorOf(() => model.plain.add(1)).message).toContain("liveSet()");
  expect(errorOf(() => (model.live.tea = 1)).message).toContain("set(key, value)");
  expect(errorOf(() => liveMap({ tea: 1 })).message).toContain("Object.entries");
  expect(errorOf(() => model.bad).code).toBe("write-in-rule");
});

test("a key that has been deleted can be collected", async () => {
  const model = flock({ notes: liveMap(), count: (self) => self.notes.size });
  subscribe(model, "count", () => {});
  const reference = (() => {
    const key = {};
    model.notes.set(key, 1).delete(key);
    return new WeakRef(key);
  })();
  expect(await collected(reference)).toBe(true);
});
