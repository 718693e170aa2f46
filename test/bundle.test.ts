import { expect, test } from "vitest";
import { bundle } from "../bench/bundle.ts";

const BUDGET = 15_000;
const basics = bundle("flock, subscribe, snapshot", "flock-signals");

test("the basics stay within their budget, signals-core included", () => {
  expect(basics.gzipped).toBeLessThanOrEqual(BUDGET);
});

test.each([
  ["update", "[Immer]"],
  ["transaction", "a transaction cannot wait"],
  ["onPatches", "onPatches() needs"],
  ["createHistory", "canRedo"],
  ["fork", "followKey"],
  ["explain", "dependsOn"],
  ["Flock", "this is a getter"],
  ["liveMap", "cannot be assigned here"],
  ["asyncRule", "AbortController"],
])("%s is bundled only when it is imported", (name, trace) => {
  expect(bundle(name, "flock-signals").code).toContain(trace);
  expect(basics.code).not.toContain(trace);
});

test("only update brings immer", () => {
  expect(
    bundle("transaction, onPatches, applyPatches, createHistory", "flock-signals").code,
  ).not.toContain("immer-");
  expect(bundle("update", "flock-signals").code).toContain("immer-");
});

test("persist brings no parser, no compiler and no immer", () => {
  const { code } = bundle("persist", "flock-signals/persist");
  const others = [bundle("fromYaml", "flock-signals/serialize"), bundle("update", "flock-signals")];
  for (const trace of ["tag:yaml.org", "ecmaVersion", "immer-"]) {
    expect(others.some((other) => other.code.includes(trace))).toBe(true);
    expect(code).not.toContain(trace);
  }
});

test("a bundled binding still knows the old results of a rule", async () => {
  const { code } = bundle('flock } from "flock-signals"; export { toStore', "flock-signals/svelte");
  const { flock, toStore } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  const model = flock({ qty: 1, cost: (self) => self.qty * 2 });
  const draft = { qty: 1, cost: 2 };
  for (const qty of [2, 3]) toStore(model).set({ ...draft, qty });
  expect(model.cost).toBe(6);
});
