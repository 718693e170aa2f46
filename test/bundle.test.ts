import { expect, test } from "vitest";
import { bundle } from "../bench/bundle.ts";

/** Less than MobX takes. */
const BUDGET = 12_000;
const basics = bundle("flock, subscribe, snapshot", "flock-signals");

test("the basics stay within their budget, signals-core included", () => {
  expect(basics.gzipped).toBeLessThanOrEqual(BUDGET);
});

test.each([
  ["update", "[Immer]"],
  ["transaction", "a transaction cannot wait"],
  ["onPatches", "onPatches() needs"],
  ["createHistory", "canRedo"],
  ["fork", "whereabouts"],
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
