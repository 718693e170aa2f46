import {
  action,
  clone,
  createHistory,
  dataset,
  flock,
  fork,
  isRule,
  restore,
  ruleset,
  snapshot,
  subscribe,
} from "flock-signals";
import { describe, expect, test } from "vitest";
import { errorOf } from "./helpers.ts";

function thermometer() {
  const model = flock({
    c: 0,
    log: [],
    get k() {
      return this.c + 273;
    },
    set k(k) {
      model.c = k - 273;
      this.log.push(k);
    },
    warm: action(function (by) {
      this.c += by;
      return model.log.push(by);
    }),
  });
  return model;
}

describe.each([
  ["a setter", (model) => (model.k = 280)],
  ["an action", ({ warm }) => warm(7)],
])("%s", (_, use) => {
  test("makes one change", () => {
    const model = thermometer();
    const history = createHistory(model);
    const told = [];
    subscribe(model, (now) => told.push(now.k));
    use(model);
    history.undo();
    expect([told, isRule(model, "k"), model.log.length]).toEqual([[280, 273], true, 0]);
  });

  test.each([clone, fork, (model) => fork(clone(model))])("acts on a copy", (copyOf) => {
    const model = thermometer();
    const copy = copyOf(model);
    use(copy);
    expect([copy.k, copy.log.length, model.k, model.log.length]).toEqual([280, 1, 273, 0]);
  });
});

test("an action is left out of keys, snapshots and data, and is among the rules", () => {
  const model = thermometer();
  expect([Object.keys(model), Object.keys(snapshot(model))]).toEqual(
    Array(2).fill(["c", "log", "k"]),
  );
  expect([Object.keys(dataset(model)), isRule(model, "warm")]).toEqual([["c", "log"], false]);
  const restored = restore({ c: 1, log: [] }, ruleset(model));
  restored.warm(1);
  expect([restored.c, restored.log.length, model.log.length]).toEqual([2, 1, 0]);
  expect(model.warm).toBe(model.warm);
});

test.each([(model) => model, fork])("an action and data replace each other", (copyOf) => {
  const model = copyOf(flock({ onConfirm: null }));
  const told = [];
  subscribe(model, (now) => told.push(Object.keys(now)));
  model.onConfirm = action(() => "called");
  expect(model.onConfirm()).toBe("called");
  model.onConfirm = null;
  expect(told).toEqual([[], ["onConfirm"]]);
});

test("a method that is no action is told to become one", () => {
  const model = flock({
    todos: [],
    add(todo) {
      this.todos.push(todo);
    },
  });
  expect(errorOf(() => model.add("a")).message).toContain("action()");
});
