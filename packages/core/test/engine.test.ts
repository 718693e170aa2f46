// What a model costs when nobody should notice it, counted in the refreshes that signals-core makes.
import assert from "node:assert";
import { Computed, computed, signal } from "@preact/signals-core";
import { createHistory, effect, flock, signalOf, subscribe, transaction } from "flock-signals";
import { groupBy, sum } from "flock-signals/aggregate";
import { describe, expect, onTestFinished, test } from "vitest";
import { chain, collected, errorOf } from "./helpers.ts";

/** The value of each computed that is refreshed during `work`, as @preact/signals-debug sees it. */
function refreshesDuring(work) {
  const values = [];
  const { h } = Computed.prototype;
  Computed.prototype.h = function () {
    const result = h.call(this);
    values.push(this.v);
    return result;
  };
  try {
    work();
  } finally {
    Computed.prototype.h = h;
  }
  return values;
}

test("a debugger of signals sees a rule's value", () => {
  const model = flock({ a: 20, b: (self) => self.a + 1 });
  expect(refreshesDuring(() => model.b)).toEqual([21]);
});

test("a watched deep chain is not looked at for a write that does not concern it", () => {
  const { model, last } = chain(5000, 0);
  onTestFinished(subscribe(last, "value", () => {}));
  const other = flock({ a: 1, b: (self) => self.a * 2 });
  subscribe(other, "b", () => {});
  expect(refreshesDuring(() => model.other++)).toEqual([]);
  expect(refreshesDuring(() => other.a++)).toEqual([4]);
});

test("a history records its own model only, also after a transaction on another", () => {
  const [kept, other] = [flock({ a: 1 }), flock({ a: 1, b: 2, c: 3 })];
  const history = createHistory(kept);
  transaction(other, () => delete other.a);
  other.a = 4;
  expect(history.canUndo).toBe(false);
  expect(() =>
    transaction(other, () => {
      delete other.c;
      throw new Error("no");
    }),
  ).toThrow("no");
  expect(Object.keys(other)).toEqual(["b", "c", "a"]);
});

describe("the words of signals-core's own error", () => {
  const cause = new Error("Cycle detected");
  const fails = () => {
    throw cause;
  };

  test("are an ordinary failure when a rule throws them", () => {
    expect(errorOf(() => flock({ fails }).fails)).toMatchObject({ code: "rule-failed", cause });
    expect(errorOf(() => signalOf(flock({ fails }), "fails").value).code).toBe("rule-failed");
  });

  test("pass unchanged when a listener throws them", () => {
    const model = flock({ a: 1 });
    subscribe(model, "a", fails);
    expect(() => model.a++).toThrow(cause);
  });
});

test("a watched cycle through someone else's computed heals", () => {
  const flag = signal(false);
  const outside = computed(() => (flag.value ? model.a : 5));
  const model = flock({ a: () => outside.value + 1 });
  const told = [];
  subscribe(model, "a", (now) => told.push(now), { onError: (error) => told.push(error.code) });
  effect(() => {
    try {
      outside.value;
    } catch {}
  });
  flag.value = true;
  flag.value = false;
  expect(told).toEqual(["cycle", 6]);
});

test("a cycle heals when the rule of a member is replaced", () => {
  const model = flock({ a: (self) => self.b, b: (self) => self.c, c: (self) => self.a + 1 });
  expect(errorOf(() => model.a).message).toContain("a -> b -> c -> a");
  model.b = () => 1;
  expect(model.c).toBe(2);
});

test("a failing assertion shows the user's keys and values", () => {
  const model = flock({ rows: [{ price: 3, total: (self) => self.price * 2 }] });
  let message = "";
  try {
    assert.deepStrictEqual(model.rows, [{ price: 3, total: 7 }]);
  } catch (error) {
    ({ message } = error);
  }
  expect(message).toMatch(/price: 3[\s\S]*total: 6/);
  expect(message).not.toMatch(/slots|extras|proxy/);
});

describe("a large total that nobody watches", () => {
  const size = 20_000;
  const rows = () => Array.from({ length: size }, (_, i) => ({ amount: 1, kind: `k${i % 2}` }));

  /** Edits and reads a few times, and gives the refreshes of the last time. */
  function costOfEdit(model, read = () => model.total) {
    let refreshes = [];
    for (let turn = 0; turn < 5; turn++) {
      const before = read();
      model.rows[turn * 1000].amount++;
      refreshes = refreshesDuring(() => expect(read()).toBeGreaterThan(before));
    }
    return refreshes.length;
  }

  test("checks only the rows near an edit", () => {
    expect(costOfEdit(flock({ rows: rows(), total: sum("rows", "amount") }))).toBeLessThan(50);
  });

  test("does so under a group too", () => {
    const totalOf = (group) => sum(group, "amount");
    const model = flock({ rows: rows(), kinds: groupBy("rows", "kind", totalOf) });
    expect(costOfEdit(model, () => model.kinds.k0)).toBeLessThan(100);
  });

  const rate = signal(1);
  const kept = flock({ rate: 1, rows: [] });
  const reading = (factor) => ({
    rows: rows(),
    total: sum("rows", (row) => row.amount * factor()),
  });

  test.each([
    ["nothing else", () => reading(() => 1)],
    ["an outside signal", () => reading(() => rate.value)],
    ["another model", () => reading(() => kept.rate)],
  ])("is collected with its model when it reads %s", async (_, define) => {
    const dropped = (() => {
      const model = flock(define());
      costOfEdit(model);
      return new WeakRef(model);
    })();
    expect(await collected(dropped)).toBe(true);
  });

  test.each([
    [
      "a row begins to read an outside signal",
      (model) => (model.rows[7].amount = () => rate.value),
    ],
    ["a row has moved to another model", (model) => kept.rows.push(model.rows.pop())],
  ])("is collected with its model after %s", async (name, change) => {
    const dropped = (() => {
      const model = flock(reading(() => 1));
      costOfEdit(model);
      change(model);
      if (name.includes("signal")) expect(model.total).toBe(size + 5);
      return new WeakRef(model);
    })();
    expect(await collected(dropped)).toBe(true);
  });

  test("does not tell an outside signal that it is watched", () => {
    const told = [];
    const factor = signal(1, { watched: () => told.push("watched") });
    costOfEdit(flock(reading(() => factor.value)));
    expect(told).toEqual([]);
  });
});
