import { computed, signal } from "@preact/signals-core";
import fc from "fast-check";
import { batch, effect, flock, signalOf, snapshot, subscribe } from "flock-signals";
import { describe, expect, onTestFinished, test } from "vitest";
import { chain, errorOf } from "./helpers.ts";

const N = 100_000;

describe.each([false, true])("a chain of 100,000 rules, watched: %s", (watched) => {
  function watch(last) {
    const told = [];
    const onError = (error) => told.push(error.code);
    if (watched) onTestFinished(subscribe(last, "value", (value) => told.push(value), { onError }));
    return (...expected) => expect(told).toEqual(watched ? expected : []);
  }

  test("starts each rule at most twice when cold, and once when warm", () => {
    const { model, last, work } = chain(N, 0);
    const expectTold = watch(last);
    expect(last.value).toBe(N);
    expect(work().most).toBeLessThanOrEqual(2);
    model.rows[0].value = 5;
    expect(last.value).toBe(N + 5);
    expect(work()).toEqual({ most: 1, total: N });
    model.other = 1;
    expect(last.value).toBe(N + 5);
    expect(work().total).toBe(0);
    model.rows[N - 10].value = 0;
    expect(last.value).toBe(10);
    expect(work().total).toBe(10);
    expectTold(N + 5, 10);
  });

  test("runs each rule once when all read an input before the row above", () => {
    const { model, last, work } = chain(N, 0, (read, root) => root.rate + read(), { rate: 1 });
    const expectTold = watch(last);
    expect(last.value).toBe(N);
    work();
    for (const rate of [2, 3]) {
      model.rate = rate;
      expect(last.value).toBe(rate * N);
      expect(work()).toEqual({ most: 1, total: N });
    }
    expectTold(2 * N, 3 * N);
  });

  test("follows adopted signals at its head and in its middle, also inside a batch", () => {
    const [head, bonus] = [signal(0), signal(0)];
    const step = (read, root, i) => read() + 1 + (i === N / 2 ? root.bonus : 0);
    const { last } = chain(N, head, step, { bonus: computed(() => bonus.value * 2) });
    const expectTold = watch(last);
    expect(last.value).toBe(N);
    head.value = 1;
    expect(last.value).toBe(N + 1);
    batch(() => {
      bonus.value = 5;
      expect(last.value).toBe(N + 11);
    });
    expectTold(N + 1, N + 11);
  });

  test("follows another model's data", () => {
    const source = flock({ start: 0 });
    const { last } = chain(N, () => source.start);
    const expectTold = watch(last);
    expect(last.value).toBe(N);
    source.start = 7;
    expect(last.value).toBe(N + 7);
    expectTold(N + 7);
  });

  test("is right although its rules catch errors", () => {
    const { model, last } = chain(
      N,
      0,
      (read, root) => {
        try {
          return read() + 1;
        } catch {
          return root.fallback;
        }
      },
      { fallback: () => -N },
    );
    const expectTold = watch(last);
    expect(last.value).toBe(N);
    model.rows[0].value = () => {
      throw new Error("broken");
    };
    expect(last.value).toBe(-1);
    expectTold(-1);
  });

  test.each(["cold", "warm"])("names a %s cycle through all of it, and heals", (when) => {
    const head = (_, root) => (root.loop ? root.rows[N].value : 0);
    const { model, last } = chain(N, head, undefined, { loop: when === "cold" });
    const expectTold = watch(last);
    if (when === "warm") expect(last.value).toBe(N);
    model.loop = true;
    const error = errorOf(() => last.value);
    expect(error.code).toBe("cycle");
    expect(error.message).toContain("rows[100000].value -> rows[99999].value");
    expect(error.message.length).toBeLessThan(1000);
    expect(errorOf(() => model.rows[500].value).code).toBe("cycle");
    model.other = 1;
    model.loop = false;
    expect(last.value).toBe(N);
    expectTold(...(when === "warm" ? ["cycle"] : []), N);
  });
});

test("a chain built by reading each row in turn can be watched, updated and unwatched", () => {
  const { model, last, work } = chain(N, 0);
  for (const row of model.rows) row.value;
  expect(work()).toEqual({ most: 1, total: N });
  const told = [];
  const stop = subscribe(last, "value", (value) => told.push(value));
  model.rows[0].value = 1;
  stop();
  model.rows[0].value = 2;
  expect(told).toEqual([N + 1]);
  expect(snapshot(model).rows[N].value).toBe(N + 2);
});

test("a running balance over 10,000 rows is right before and after an edit to row 0", () => {
  const rows = Array.from({ length: 10_000 }, (_, i) => ({
    amount: i,
    balance: (self, root) => (i === 0 ? 0 : root.rows[i - 1].balance) + self.amount,
  }));
  const model = flock({ rows });
  expect(model.rows[9999].balance).toBe(49_995_000);
  model.rows[0].amount = 10;
  expect(model.rows[9999].balance).toBe(49_995_010);
});

describe("a chain that forms link by link, from its end", () => {
  const length = 20_000;
  const linked = (extra) => (read, _root, _i, self) => (self.on ? read() + extra : 0);

  test.each([0, 1])("stays off the stack when each link adds %i", (extra) => {
    const { model, last } = chain(length, 0, linked(extra));
    for (const row of model.rows) row.value;
    for (let i = length; i > 0; i--) {
      model.rows[i].on = true;
      model.rows[i].value;
    }
    let seen;
    onTestFinished(
      effect(() => {
        seen = last.value;
      }),
    );
    model.rows[0].value = 3;
    expect(seen).toBe(3 + extra * length);
  });

  test("stays off the stack when long warm pieces are joined at once", () => {
    const { model, last } = chain(length, 0, linked(1));
    const joints = (i) => i % 500 === 1;
    model.rows.forEach((row, i) => Object.assign(row, { on: !joints(i) }).value);
    for (const row of model.rows) row.on = true;
    expect(last.value).toBe(length);
  });
});

test("a grid that is wide as well as deep runs each rule once for an edit", () => {
  const [width, height] = [30, 1300];
  let runs = 0;
  const cell = (i, j) => (_, root) => {
    runs++;
    return i === 0 ? root.x : (root.grid[i - 1][j] + root.grid[i - 1][(j + 1) % width]) / 2;
  };
  const grid = Array.from({ length: height }, (_, i) =>
    Array.from({ length: width }, (_, j) => cell(i, j)),
  );
  const model = flock({ x: 1, grid });
  expect([...model.grid.at(-1)]).toEqual(Array(width).fill(1));
  runs = 0;
  model.x = 2;
  expect([[...model.grid.at(-1)], runs]).toEqual([Array(width).fill(2), width * height]);
});

test("5,000 models, each adopting a signal of the one before, follow the first", () => {
  const first = flock({ value: 0 });
  let last = first;
  for (let i = 0; i < 5000; i++)
    last = flock({ before: signalOf(last, "value"), value: (self) => self.before + 1 });
  expect(last.value).toBe(5000);
  first.value = 1;
  expect(last.value).toBe(5001);
});

test("a signal that a rule closes over is tracked through any number of levels", () => {
  const outside = signal(0);
  const { last } = chain(5000, () => outside.value);
  expect(last.value).toBe(5000);
  outside.value = 1;
  expect(last.value).toBe(5001);
  const watched = signalOf(last, "value");
  const told = [];
  watched.subscribe((value) => told.push(value));
  outside.value = 2;
  expect(told).toEqual([5001, 5002]);
});

test("deep chains that are rewired at random agree with plain arithmetic", () => {
  const size = 3000;
  const index = fc.nat(size - 1);
  const step = fc.oneof(
    fc.record({ row: index, from: fc.integer({ min: -1, max: size - 1 }) }),
    fc.record({ row: index, restore: fc.constant(true) }),
    fc.record({ row: index, amount: fc.nat(2) }),
    fc.record({ watch: index }),
  );
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.array(step, { minLength: 1, maxLength: 3 }), index), {
        minLength: 6,
        maxLength: 12,
      }),
      (rounds) => {
        const plain = Array.from({ length: size }, (_, i) => ({ from: i - 1, amount: 0 }));
        const value = (self, root) => self.amount + (self.from < 0 ? 0 : root[self.from].value);
        const model = flock(plain.map((row) => ({ ...row, value })));
        function expected(start) {
          let sum = 0;
          for (let i = start, steps = 0; i >= 0; i = plain[i].from) {
            if (++steps > size) return "cycle";
            sum += plain[i].amount;
          }
          return sum;
        }
        const heard = new Map();
        const stops = [];
        for (const [steps, probe] of rounds) {
          batch(() => {
            for (const { row, watch, restore, ...fields } of steps) {
              if (watch !== undefined) {
                heard.set(watch, expected(watch));
                const onError = (error) => heard.set(watch, error.code);
                stops.push(
                  subscribe(model[watch], "value", (now) => heard.set(watch, now), { onError }),
                );
              } else {
                for (const rows of [plain, model])
                  Object.assign(rows[row], restore ? { from: row - 1 } : fields);
              }
            }
          });
          for (const [row, last] of heard) expect(last).toBe(expected(row));
          for (const row of [probe, size - 1]) {
            if (expected(row) === "cycle")
              expect(errorOf(() => model[row].value).code).toBe("cycle");
            else expect(model[row].value).toBe(expected(row));
          }
        }
        for (const stop of stops) stop();
      },
    ),
    { numRuns: fc.readConfigureGlobal().numRuns / 4 },
  );
});

test("a deep chain that turns round is no cycle, although its old edges would close one", () => {
  const size = 1000;
  const value = (i) => (_, root) => {
    const from = root.forwards ? i - 1 : i + 1;
    return from < 0 || from >= size ? 0 : root.rows[from] + 1;
  };
  const model = flock({ forwards: true, rows: Array.from({ length: size }, (_, i) => value(i)) });
  expect(model.rows[size - 1]).toBe(size - 1);
  model.forwards = false;
  expect(model.rows[500]).toBe(499);
  expect([...model.rows]).toEqual(Array.from({ length: size }, (_, i) => size - 1 - i));
});

test("a rule deep in a chain may build and read a deep model of its own", () => {
  const { last } = chain(500, () => chain(500, 0).last.value);
  expect(last.value).toBe(1000);
});

test("a chain may pass through other people's computeds", () => {
  const head = signal(0);
  let last = head;
  for (let i = 0; i < 3000; i++) {
    const before = last;
    const model = flock({ value: () => before.value + 1 });
    last = computed(() => model.value);
  }
  expect(last.value).toBe(3000);
  const told = [];
  onTestFinished(last.subscribe((value) => told.push(value)));
  head.value = 1;
  expect(told).toEqual([3000, 3001]);
});

test("data that replaces a rule deep in a chain does not run what that rule read", () => {
  let runs = 0;
  const { model, last } = chain(1000, 0);
  model.input = 1;
  model.costly = (self) => {
    runs++;
    return self.input;
  };
  model.rows[0].value = () => model.costly;
  expect(last.value).toBe(1001);
  model.input = 2;
  model.rows[0].value = 5;
  runs = 0;
  expect(last.value).toBe(1005);
  expect(runs).toBe(0);
});
