// Where a node meets code that was written for plain objects and arrays.
import { createModel, Signal, signal } from "@preact/signals-core";
import fc from "fast-check";
import {
  clone,
  createHistory,
  dataset,
  effect,
  Flock,
  flock,
  fork,
  liveMap,
  restore,
  ruleset,
  snapshot,
  table,
} from "flock-signals";
import { expect, onTestFinished, test } from "vitest";

test.each([
  ["a clone", clone],
  ["a fork", fork],
  ["a clone of a fork of a clone", (model) => clone(fork(clone(model)))],
  ["a restored model", (model) => restore(dataset(model), ruleset(model))],
])("%s finds a row by the object that it was built from", (_, copy) => {
  const [a, b] = [{ name: "a" }, { name: "b" }];
  const model = flock({ rows: [a, b], lines: table([a, b], { size: (row) => row.name.length }) });
  for (const rows of Object.values(copy(model))) {
    expect([rows.includes(b), rows.lastIndexOf(b)]).toEqual([true, 1]);
    rows.splice(rows.indexOf(a), 1);
    expect(rows.map((row) => row.name)).toEqual(["b"]);
  }
  expect(model.rows).toHaveLength(2);
});

test("searching from an index, either way, gives what it does in a plain array", () => {
  const items = [{ n: 1 }, { n: 2 }, "text", 7];
  const starts = fc.array(
    fc.constantFrom(-9, -2, -1, -0.5, 0, 1, 2.5, "3", 9, undefined, Infinity),
    {
      maxLength: 1,
    },
  );
  const item = fc.constantFrom(...items);
  const method = fc.constantFrom("indexOf", "lastIndexOf", "includes");
  fc.assert(
    fc.property(fc.array(item), method, item, starts, (plain, name, wanted, start) => {
      expect(flock(plain)[name](wanted, ...start)).toBe(plain[name](wanted, ...start));
    }),
    { examples: [[[items[0], items[1], items[0]], "lastIndexOf", items[0], []]] },
  );
});

class Counter extends Flock {
  a = 1;
}

test.each([
  ["an object", () => flock({ a: 1 }), "a"],
  ["an array", () => flock([1]), 0],
  ["an instance", () => new Counter(), "a"],
  ["a fork", () => fork(flock({ a: 1 })), "a"],
  ["a live map", () => liveMap([["a", 1]]), "a"],
])("a write to what inherits from %s stays out of it", (_, make, key) => {
  const node = make();
  const before = snapshot(node);
  const child = Object.create(node);
  child[key] = 2;
  child.other = 3;
  expect(Object.entries(child)).toEqual([
    [`${key}`, 2],
    ["other", 3],
  ]);
  expect(snapshot(node)).toBe(before);
});

test("an inherited setter is called on the object that was written", () => {
  const model = flock({
    cents: 100,
    get euros() {
      return this.cents / 100;
    },
    set euros(value) {
      this.cents = value * 100;
    },
  });
  const child = Object.create(model);
  child.euros = 3;
  expect([{ ...child }, model.cents]).toEqual([{ cents: 300 }, 100]);
});

test("a signal is adopted although Preact's React bindings have marked it as an element", () => {
  const value = Symbol.for("react.transitional.element");
  Object.defineProperty(Signal.prototype, "$$typeof", { value, configurable: true });
  onTestFinished(() => delete Signal.prototype.$$typeof);
  const element = { $$typeof: value, props: {} };
  const model = flock({ qty: signal(1), element });
  expect(model.qty).toBe(1);
  expect(model.element).toBe(element);
});

test("a history works after signals-core's createModel has wrapped its methods", () => {
  const Editor = createModel(() => {
    const doc = flock({ text: "a" });
    return { doc, history: createHistory(doc) };
  });
  const { doc, history } = new Editor();
  doc.text = "b";
  expect([history.undo(), doc.text, history.canRedo]).toEqual([true, "a", true]);
  history.ignore(() => (doc.text = "c"));
  expect([doc.text, history.canUndo]).toEqual(["c", false]);
});

test("createModel may return a history or an instance itself, and dispose of it", () => {
  const doc = flock({ text: "a" });
  const history = new (createModel(() => createHistory(doc)))();
  doc.text = "b";
  expect([history.undo(), doc.text]).toEqual([true, "a"]);
  let runs = 0;
  const counter = new (createModel(() => {
    const made = new Counter();
    effect(() => void (runs += made.a));
    return made;
  }))();
  counter[Symbol.dispose]();
  counter.a = 5;
  expect([runs, snapshot(counter)]).toEqual([1, { a: 5 }]);
});
