import { signal } from "@preact/signals-core";
import { asyncRule, flock } from "flock-signals";
import { sum } from "flock-signals/aggregate";
import { goalSeek, sensitivity, vary } from "flock-signals/analysis";
import { expect, test } from "vitest";
import { errorOf } from "../../../test/errors.ts";

const ANALYSES = [
  ["vary", (m) => vary(m, { fee: [1, 2, 3, 4, 5, 6, 7, 8, 9] }, ["net"])],
  ["sensitivity", (m) => sensitivity(m, "net", { inputs: ["fee", "rows[0].p", "rows[1].p"] })],
  ["goalSeek", (m) => goalSeek(m, { input: "fee", output: "net", target: -1e6 })],
];

function shop(pick) {
  const rows = Array.from({ length: 400 }, () => ({ p: 1 }));
  return flock({ fee: 1, rows, total: sum("rows", pick), net: (it) => it.total - it.fee ** 3 });
}

test.each(ANALYSES)("%s checks no row that a trial leaves alone", (_, analyse) => {
  // An unwatched reader looks at the version of each source after every write.
  const probe = signal(0);
  const version = Object.keys(probe).find((key) => key === "i" || key === "_version");
  let looks = 0;
  Object.defineProperty(probe, version, { get: () => ++looks && 0 });
  analyse(shop((row) => row.p + probe.value));
  const once = looks;
  looks = 0;
  expect(shop((row) => row.p + probe.value).net).toBe(399);
  expect(once).toBeLessThan(3 * looks);
});

test.each([
  ...ANALYSES,
  ["a failure", (m) => errorOf(() => goalSeek(m, { input: "fee", output: "total", target: 0 }))],
])("%s leaves nothing watched", (_, analyse) => {
  const events = [];
  const rate = signal(1, {
    watched: () => events.push("watched"),
    unwatched: () => events.push("unwatched"),
  });
  analyse(shop((row) => row.p * rate.value));
  expect(events).toEqual(["watched", "unwatched"]);
});

test("an output, and an async rule that it reads, run once for each trial", () => {
  const runs = { output: 0, request: 0 };
  const m = flock({
    a: 1,
    b: 2,
    quote: asyncRule(async (it) => ++runs.request + it.a + it.b),
    out: (it) => ++runs.output && it.quote && it.a * it.b,
  });
  sensitivity(m, "out", { inputs: ["a", "b"] });
  expect(runs).toEqual({ output: 5, request: 5 });
  vary(m, { a: [1, 2], b: [3, 4] }, ["out"]);
  expect(runs).toEqual({ output: 9, request: 9 });
});
