import { createRequire } from "node:module";
import { computed, signal } from "@preact/signals-core";
import {
  batch,
  check,
  constant,
  effect,
  FlockError,
  flock,
  get,
  isRule,
  lookup,
  ref,
  snapshot,
  subscribe,
  untracked,
} from "flock-signals";
import { describe, expect, test } from "vitest";
import { counted, errorOf } from "./helpers.ts";

describe("a rule", () => {
  test("runs when read, and again only when something that it read has changed", () => {
    const pick = counted((self) => (self.flag ? self.a : self.b));
    const model = flock({ flag: true, a: 1, b: 2, pick });
    expect(pick.runs).toBe(0);
    expect([model.pick, model.pick, pick.runs]).toEqual([1, 1, 1]);
    model.b = 3;
    model.a = 1;
    expect([model.pick, pick.runs]).toEqual([1, 1]);
    model.flag = false;
    expect([model.pick, pick.runs]).toEqual([3, 2]);
  });

  test("may be declared before what it reads", () => {
    expect(flock({ c: (self) => self.b + 1, b: (self) => self.a * 2, a: 3 }).c).toBe(7);
  });

  test("gets its node as `this` and `self`, and the root", () => {
    const model = flock({
      inner: {
        all(self, root) {
          return [this, self, root];
        },
      },
    });
    const [that, self, root] = model.inner.all;
    expect([that === model.inner, self === model.inner, root === model]).toEqual([
      true,
      true,
      true,
    ]);
  });

  test("returns its result as it is", () => {
    const result = { a: () => 1 };
    expect(flock({ made: () => result }).made).toBe(result);
  });

  test("and a value replace each other, and no neighbour runs for it", () => {
    const neighbour = counted((self) => self.a);
    const model = flock({ a: 1, b: 2, neighbour, c: (self) => self.b * 10 });
    const told = [];
    subscribe(model, (now) => told.push(now.c));
    model.b = (self) => self.a + 5;
    expect(isRule(model, "b")).toBe(true);
    model.b = 7;
    expect([told, isRule(model, "b"), neighbour.runs]).toEqual([[60, 70], false, 1]);
  });

  test("does not run when a move leaves -0 at the index that it reads", () => {
    const middle = counted((self) => self.list[1]);
    const model = flock({ list: [1, -0, 2], middle });
    subscribe(model, "middle", () => {});
    model.list.reverse();
    model.list.splice(0, 1, -0, -0);
    expect([model.middle, middle.runs]).toEqual([-0, 1]);
    model.list[1] = 0;
    expect([model.middle, middle.runs]).toEqual([0, 2]);
  });

  test("tells NaN from other values, and 0 from -0, as Object.is does", () => {
    const reader = counted((self) => 1 / self.same);
    const model = flock({
      a: Number.NaN,
      n: 0,
      same: (self) => (self.n >= 0 ? self.a : 1),
      reader,
    });
    model.reader;
    model.a = Number.NaN;
    model.n = 1;
    expect([model.reader, reader.runs]).toEqual([Number.NaN, 1]);
    model.a = 0;
    expect(model.reader).toBe(Infinity);
    model.a = -0;
    expect(model.reader).toBe(-Infinity);
  });

  test("that asks whether a key exists does not depend on its value or on other keys", () => {
    const asks = counted((self) => ["x" in self.bag, Object.hasOwn(self.bag, "y"), self.bag.z]);
    const lists = counted((self) => Object.keys(self.bag));
    const model = flock({ bag: { x: 1, y: 1 }, asks, lists });
    effect(() => void [model.asks, model.lists]);
    model.bag.x = 2;
    model.bag.y = () => 2;
    model.bag.other = 1;
    expect([asks.runs, lists.runs]).toEqual([1, 2]);
    delete model.bag.y;
    expect(model.asks).toEqual([true, false, undefined]);
  });

  test("that skips rows untracked depends on those that it goes on to read", () => {
    const model = flock({
      rows: Array.from({ length: 100 }, (_, i) => i),
      get later() {
        const rows = this.rows.values();
        untracked(() => {
          for (let i = 0; i < 50; i++) rows.next();
        });
        return rows.next().value;
      },
    });
    expect(model.later).toBe(50);
    model.rows[50] = -1;
    expect(model.later).toBe(-1);
  });

  test("cannot write, even untracked", () => {
    const model = flock({
      a: 1,
      rows: [],
      set: (self) => untracked(() => self.a++),
      push: (self) => self.rows.push(1),
    });
    expect(errorOf(() => model.set)).toMatchObject({ code: "write-in-rule", path: "a" });
    expect(errorOf(() => model.push).message).toContain("the rule push");
    expect([model.a, model.rows.length]).toEqual([1, 0]);
  });
});

describe("a failure", () => {
  test("is the same error twice from one run, stays local, and heals", () => {
    const cause = new RangeError("too small");
    const root = counted((self) => {
      if (self.n < 0) throw cause;
      return Math.sqrt(self.n);
    });
    const model = flock({ part: { n: -1, root }, twice: (self) => self.part.root * 2, fine: 1 });
    const error = errorOf(() => model.part.root);
    expect(error).toMatchObject({
      code: "rule-failed",
      path: "part.root",
      cause,
      message: "part.root: too small",
    });
    expect(errorOf(() => model.twice)).toBe(error);
    expect([root.runs, model.fine]).toEqual([1, 1]);
    expect(check(model)).toEqual([
      { path: "part.root", error },
      { path: "twice", error },
    ]);
    expect(snapshot(model, { errors: "record" })).toEqual({
      part: { n: -1, root: error },
      twice: error,
      fine: 1,
    });
    model.part.n = 4;
    expect([model.twice, check(model)]).toEqual([4, []]);
  });

  test.each([undefined, null, "text", Object.create(null), Symbol("s")])(
    "may be any thrown value",
    (thrown) => {
      const model = flock({
        a() {
          throw thrown;
        },
      });
      expect(errorOf(() => model.a).cause).toBe(thrown);
    },
  );

  test("that is a FlockError passes unchanged", () => {
    const own = new FlockError("required", "set me", { path: "x" });
    expect(
      errorOf(
        () =>
          flock({
            a() {
              throw own;
            },
          }).a,
      ),
    ).toBe(own);
  });

  test("names where its row is now", () => {
    const model = flock({ rows: [{}, { bad: (self) => self.no.key }] });
    const row = model.rows[1];
    expect(errorOf(() => row.bad).path).toBe("rows[1].bad");
    model.rows.shift();
    expect(errorOf(() => row.bad).path).toBe("rows[0].bad");
  });
});

describe("a cycle", () => {
  test.each(["a", "b"])("names its path and heals, when %s is read first afterwards", (first) => {
    const model = flock({
      flag: true,
      a: (self) => (self.flag ? self.b : 1),
      b: (self) => self.a + 1,
    });
    const error = errorOf(() => model.a);
    expect(error.code).toBe("cycle");
    expect(error.message).toContain("a -> b -> a");
    model.flag = false;
    model[first];
    expect([model.a, model.b]).toEqual([1, 2]);
  });

  test("of one rule names it", () => {
    expect(errorOf(() => flock({ x: { a: (self) => self.a } }).x.a).message).toContain(
      "x.a -> x.a",
    );
  });

  test("heals through a signal that a rule closes over, and is quiet until then", () => {
    const flag = signal(true);
    const a = counted((self) => (flag.value ? self.b : 1));
    const model = flock({ other: 0, a, b: (self) => self.a + 1 });
    errorOf(() => model.a);
    const told = [];
    subscribe(model, "b", (now) => told.push(now), { onError: (error) => told.push(error.code) });
    const { runs } = a;
    model.other = 1;
    expect(a.runs).toBe(runs);
    flag.value = false;
    expect(told).toEqual([2]);
  });

  test("through someone else's computed heals too", () => {
    const outside = computed(() => (model.flag ? model.a : 5));
    const model = flock({ flag: true, a: () => outside.value + 1 });
    expect(errorOf(() => outside.value).code).toBe("cycle");
    model.flag = false;
    expect(model.a).toBe(6);
  });
});

describe("an adopted signal", () => {
  test("is read and written through, until a rule takes its place", () => {
    const rate = signal(1);
    const model = flock({ rate, twice: (self) => self.rate * 2 });
    rate.value = 2;
    expect(model.twice).toBe(4);
    model.rate = 3;
    expect([rate.value, model.twice]).toEqual([3, 6]);
    model.rate = () => 10;
    expect([rate.value, model.twice]).toEqual([3, 20]);
  });

  test("that is a computed refuses writes", () => {
    const model = flock({ one: computed(() => 1) });
    expect(errorOf(() => (model.one = 2))).toMatchObject({ code: "read-only", path: "one" });
  });

  test("from a second copy of signals-core is refused, since its changes would go unseen", () => {
    const stranger = createRequire(import.meta.url)("@preact/signals-core").signal(1);
    expect(errorOf(() => flock({ stranger })).message).toContain("second copy");
  });

  test("keeps its options, and is told when a model starts and stops watching it", () => {
    const told = [];
    const options = {
      name: "rate",
      watched: () => told.push("watched"),
      unwatched: () => told.push("unwatched"),
    };
    const rate = signal(2, options);
    const double = computed(() => rate.value * 2, options);
    const model = flock({ double, total: (self) => self.double * 10 });
    const stop = subscribe(model, "total", (total) => told.push(total));
    rate.value = 3;
    stop();
    expect(told).toEqual(["watched", "watched", 60, "unwatched", "unwatched"]);
    expect([rate.name, double.name]).toEqual(["rate", "rate"]);
  });

  test("joins a batch", () => {
    const rate = signal(1);
    const model = flock({ rate, n: 1, total: (self) => self.rate * self.n });
    const told = [];
    subscribe(model, "total", (now) => told.push(now));
    batch(() => {
      rate.value = 2;
      model.n = 3;
    });
    expect(told).toEqual([6]);
  });
});

describe("ref and lookup", () => {
  test("find a name in the nearest node that has it, but not the rule itself", () => {
    const model = flock({
      size: 1,
      group: { rows: [{ size: ref("size"), deep: ref("group.rows[0].size") }] },
    });
    const [row] = model.group.rows;
    expect([row.size, row.deep]).toEqual([1, 1]);
    model.group.size = 2;
    expect(row.size).toBe(2);
    delete model.group.size;
    expect(row.size).toBe(1);
  });

  test("give a fallback, or suggest a name, and heal", () => {
    const model = flock({ price: 1, a: ref("prize"), b: ref("prize.net", 7) });
    expect(errorOf(() => model.a)).toMatchObject({
      code: "unknown-key",
      path: "a",
      message: expect.stringContaining('"price"'),
    });
    expect(model.b).toBe(7);
    model.prize = { net: 3 };
    expect(model.b).toBe(3);
  });

  test("look in objects, Maps and live tables, and never in a prototype", () => {
    const table = flock({ x: 1 });
    const model = flock({
      key: "x",
      live: lookup("key", table),
      map: lookup("key", new Map([["x", 5]])),
      plain: lookup("key", {}),
    });
    table.x = 2;
    expect([model.live, model.map]).toEqual([2, 5]);
    model.key = "constructor";
    expect(check(model).map(({ error }) => error.code)).toEqual(Array(3).fill("unknown-key"));
  });
});

test("a constant, a date, an instance and a typed array are kept as they are", () => {
  const kept = {
    plain: { a: 1 },
    call: () => 1,
    date: new Date(),
    url: new URL("a:b"),
    bytes: new Uint8Array(2),
  };
  const model = flock({ ...kept, plain: constant(kept.plain), call: constant(kept.call) });
  for (const key of Object.keys(kept)) {
    expect(get(model, key)).toBe(kept[key]);
    expect(snapshot(model)[key]).toBe(kept[key]);
  }
  expect(Object.isFrozen(kept.plain)).toBe(false);
});

test("a Map or a Set is a copy that refuses changes", () => {
  const map = new Map([["a", 1]]);
  const model = flock({ map, set: new Set([1]) });
  map.set("b", 2);
  expect(model.map).toStrictEqual(new Map([["a", 1]]));
  expect(errorOf(() => model.set.add(2))).toMatchObject({
    code: "read-only",
    path: "set",
    message: expect.stringContaining("Assign a new one"),
  });
});
