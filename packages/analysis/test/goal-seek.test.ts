import { readFileSync } from "node:fs";
import fc from "fast-check";
import { createHistory, effect, flock, snapshot, subscribe } from "flock-signals";
import { goalSeek, NoSolutionError } from "flock-signals/analysis";
import { config, freeze } from "flock-signals/config";
import { fromYaml } from "flock-signals/serialize";
import { describe, expect, test, vi } from "vitest";

const MORTGAGE = readFileSync(
  new URL("../../../examples/mortgage/mortgage.yaml", import.meta.url),
  "utf8",
);

/** Seeks on `y = f(x)`. Gives the solution or the error, and the values that were tried. */
function seek(f, x, target, options = {}) {
  const tried = [];
  const model = flock({ x, y: (self) => (tried.push(self.x) ? f(self.x) : 0) });
  try {
    return { ...goalSeek(model, { input: "x", output: "y", target, ...options }), tried };
  } catch (error) {
    return { error, tried };
  }
}

function failing() {
  throw new Error("not here");
}

describe("the mortgage", () => {
  test.each([
    ["rate", "payment", 1000, 4.387_087],
    ["rate", "payment", 5000, 29.995_9],
    ["rate", "totalInterest", 100_000, 2.91],
    ["principal", "payment", 1000, 166_791.6],
    ["months", "payment", 2000, 138.976],
    ["months", "payment", 10_000, 21.125],
  ])("%s for a %s of %d takes at most 30 evaluations", (input, output, target, expected) => {
    let evaluations = 0;
    const loan = flock(fromYaml(MORTGAGE));
    loan.counted = (self) => {
      evaluations++;
      return self[output];
    };
    const { value, result } = goalSeek(loan, { input, output: "counted", target });
    expect(value / expected).toBeCloseTo(1, 2);
    expect(result).toBeCloseTo(target, 6);
    expect(evaluations).toBeLessThanOrEqual(30);
    loan[input] = value;
    expect(loan[output]).toBeCloseTo(result, 6);
  });

  test.each(["rate", "principal", "months"])("any payment by %s takes at most 30", (input) => {
    let evaluations = 0;
    const loan = flock(fromYaml(MORTGAGE));
    loan.counted = (self) => {
      evaluations++;
      return self.payment;
    };
    const counts = Array.from({ length: 300 }, (_, step) => {
      evaluations = 0;
      goalSeek(loan, { input, output: "counted", target: 1010 + step ** 2 / 3 });
      return evaluations;
    });
    expect(Math.max(...counts)).toBeLessThanOrEqual(30);
  });

  test("its subscribers, its history and a surrounding effect see nothing", () => {
    const loan = flock(fromYaml(MORTGAGE));
    const [before, history, listener] = [snapshot(loan), createHistory(loan), vi.fn()];
    subscribe(loan, listener);
    const run = vi.fn(() => void goalSeek(loan, { input: "rate", output: "payment", target: 900 }));
    const stop = effect(run);
    expect(snapshot(loan)).toBe(before);
    expect([history.canUndo, listener.mock.calls.length]).toEqual([false, 0]);
    loan.months = 240;
    expect(run).toHaveBeenCalledTimes(1);
    stop();
  });
});

test.each([
  ["a far, level curve", (x) => Math.atan(x - 10), 0, 0, 10],
  ["a flat stretch", (x) => Math.max(0, x - 50_000) * 0.2, 0, 1000, 55_000],
  ["a flat stretch above", (x) => Math.min(x, 3), 1000, 2, 2],
  ["a huge answer", (x) => x / 1e6, 1, 1e6, 1e12],
  ["a tiny answer", (x) => Math.log(x), 1, -40, Math.exp(-40)],
  ["a tiny target", (x) => x * 1e-15, 1, 3e-15, 3],
  ["a start that fails", (x) => (x < 20 ? failing() : x * 2), 1, 41, 20.5],
  ["an answer beside NaN", (x) => Math.sqrt(x - 3), 50, 0.01, 3.0001],
  ["a gap that fails", (x) => (x > 4 && x < 6 ? failing() : x), 1, 6.01, 6.01],
  ["an answer beyond a pole", (x) => 1 / (x - 2), 1, 4, 2.25],
  ["a curve that only touches", (x) => (x - Math.PI) ** 2, 10, 0, Math.PI],
  ["two answers close together", (x) => (x - 7.3) ** 2, 100, 1e-4, 7.3],
  ["a target of zero", (x) => 1e6 * x ** 3 - 2e6, 5, 0, Math.cbrt(2)],
  ["the nearer of two answers", (x) => x * x, -1, 100, -10],
  ["a result that is rounded", (x) => Math.round(x * 314.15) / 100, 1, 1000, 318.32],
])("copes with %s", (_, f, start, target, expected) => {
  const { value, result, error } = seek(f, start, target);
  expect(error).toBeUndefined();
  expect(value / expected).toBeCloseTo(1, 2);
  expect(result).toBe(f(value));
  expect(Math.abs(result - target)).toBeLessThanOrEqual(1e-8 * (Math.abs(target) || 1));
});

test.each([
  ["a jump", (x) => (x < 5 ? 0 : 10), 3, /jumps past the target where x is 5\./],
  ["a jump between slopes", (x) => (x < 5 ? x : x + 0.001), 5.0005, /jumps past/],
  ["a small jump in a large result", (x) => 1e9 + Math.floor(x), 1e9 + 4.5, /jumps past/],
  ["a pole", (x) => 1 / (x - Math.PI), 0, /jumps past the target where x is 3.14159/],
  ["a curve that never arrives", (x) => 1 / (1 + x * x), 0, /The closest is/],
  ["a floor above the target", (x) => (x - 4) ** 2 + 1, 0, /closest is 1/],
  ["an output that ignores the input", () => 7, 8, /did not change with x at all/],
  ["an output that always fails", failing, 8, /failed at every value tried: y: not here/],
])("%s is no solution", (_, f, target, message) => {
  const { error, tried } = seek(f, 1, target);
  expect(error).toBeInstanceOf(NoSolutionError);
  expect(error).toMatchObject({ code: "no-solution", path: "y" });
  expect(error.message).toMatch(message);
  expect(tried.length).toBeLessThanOrEqual(500);
});

describe("whole numbers", () => {
  const strict = (n) => new Array(n).length * 7;

  test("are found out from a model that fails at fractions", () => {
    expect(seek(strict, 3, 7 * 123)).toMatchObject({ value: 123, result: 861 });
    const { error } = seek(strict, 3, 100);
    expect(error.closest).toEqual({ value: 14, result: 98 });
    expect(error.message).toContain("It goes from 98 at 14 to 105 at 15.");
  });

  test("are preferred where a rule rounds its input", () => {
    expect(seek((x) => Math.floor(x) * 10, 1, 170).value).toBe(17);
  });

  test("are all that is tried on request", () => {
    const { error, tried } = seek((x) => x * 2, 1, 7, { integer: true });
    expect(error.closest).toEqual({ value: 3, result: 6 });
    expect(tried.every(Number.isInteger)).toBe(true);
  });

  test("are kept to in a config's integer field", () => {
    const cfg = config(fromYaml("n: !placeholder integer\ncost: !rule n * 3"));
    cfg.n = 2;
    expect(goalSeek(cfg, { input: "n", output: "cost", target: 51 }).value).toBe(17);
  });
});

test("a range picks the answer, and is never left", () => {
  const { value, tried } = seek((x) => x * x, 1, 100, { between: [-50, 5] });
  expect(value).toBe(-10);
  expect(tried.filter((x) => x < -50 || x > 5)).toEqual([]);
  expect(seek((x) => x, 1, 9, { between: [0, 5] }).error.closest).toEqual({ value: 5, result: 5 });
  const spike = (x) => Math.max(0, 3 - Math.abs(x - 71));
  expect(seek(spike, 1, 2, { between: [0, 100] }).result).toBeCloseTo(2, 9);
});

test("the effort is bounded, and a tolerance is honoured", () => {
  const { error, tried } = seek(Math.sin, 1, 2, { maxEvaluations: 20 });
  expect(error.message).toContain("used up its evaluations");
  expect(tried.length).toBeLessThanOrEqual(20);
  expect(seek(Math.floor, 1, 4.4, { tolerance: 0.5 }).result).toBe(4);
});

test("the search stops where the model reaches one of its limits", () => {
  const text = "n: 10\ntotal: !rule sum(range(n))";
  const model = flock(fromYaml(text, { limits: { formulaSteps: 1000 } }));
  expect(() => goalSeek(model, { input: "n", output: "total", target: -5 })).toThrow(
    /too large to try beyond/,
  );
});

test.each([
  [{ input: "rat" }, "unknown-key", /Did you mean "rate"/],
  [{ output: "cots" }, "unknown-key", /Did you mean "cost"/],
  [{ input: "name" }, "type-mismatch", /name: the input must be a finite number/],
  [{ output: "name" }, "type-mismatch", /name: the output must be/],
  [{ target: "5" }, "bad-argument", /target/],
  [{ between: [1] }, "bad-argument", /two different numbers/],
  [{ between: [0.2, 0.8], integer: true }, "bad-argument", /no whole number/],
])("%o is refused", (change, code, message) => {
  const model = flock({ rate: 1, name: "a", cost: (self) => self.rate });
  expect(() => goalSeek(model, { input: "rate", output: "cost", target: 5, ...change })).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});

test("a frozen config says so", () => {
  const cfg = config({ a: 1, b: (self) => self.a });
  freeze(cfg);
  expect(() => goalSeek(cfg, { input: "a", output: "b", target: 2 })).toThrow(
    expect.objectContaining({ code: "frozen" }),
  );
});

test("a rising curve with a jump is solved exactly when it reaches the target", () => {
  const number = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);
  fc.assert(
    fc.property(
      fc.record({
        start: number(-1000, 1000),
        answer: number(-1000, 1000),
        step: number(-1000, 1000),
        slope: number(1, 50),
        cubic: number(0, 2),
      }),
      ({ start, answer, step, slope, cubic }) => {
        const smooth = (x) => slope * x + cubic * x ** 3;
        const f = (x) => smooth(x) + (x >= step ? 1000 : 0);
        expect(seek(f, start, f(answer)).value).toBeCloseTo(answer, 6);
        expect(seek(f, start, smooth(step) + 500).error?.code).toBe("no-solution");
      },
    ),
  );
});
