import { limitAllFormulas } from "@flock-signals/formula/internal";
import { check, flock } from "flock-signals";
import { formula, warnings } from "flock-signals/formula";
import { afterEach, expect, test } from "vitest";

afterEach(() => limitAllFormulas(Infinity));

function counted(source) {
  const calls = { count: 0 };
  const rule = formula(`seen(${source})`, { functions: { seen: (n) => (++calls.count ? n : 0) } });
  return { calls, m: flock({ rows: Array.from({ length: 50 }, () => ({ rule })) }) };
}

test("past the overall limit, no more work is done and there is one error", () => {
  const { m, calls } = counted("range(1000).length");
  limitAllFormulas(10_500);
  const problems = check(m);
  expect([problems.length, new Set(problems.map(({ error }) => error)).size]).toEqual([40, 1]);
  expect([warnings(m), calls.count]).toEqual([[], 10]);
});

test("looking for warnings takes none of the model's steps, and is limited too", () => {
  const { m, calls } = counted("range(1000).length");
  limitAllFormulas(10_500);
  expect([warnings(m), calls.count]).toEqual([[], 10]);
  expect(check(m).length).toBe(40);
});
