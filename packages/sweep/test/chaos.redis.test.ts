import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { loadResults, runSweep, sweep } from "flock-signals/sweep";
import { expect, test } from "vitest";
import { durableCluster } from "./cluster.ts";
import { taskModule, until } from "./helpers.ts";

const RUNS = 200;
const { seed } = fc.readConfigureGlobal();

test(`${RUNS} runs are each recorded once and right, whatever is killed meanwhile (seed ${seed})`, async () => {
  const { redis, worker, restart, dir, path, lines } = await durableCluster({
    "task.mjs": taskModule(`
      const attempt = process.pid + ":" + config.x;
      note("started", attempt);
      log(0, { x: config.x });
      await sleep(20 + (config.x * 37) % 60);
      return { metrics: { y: config.x ** 2, attempt }, artifacts: { attempt } };`),
  });
  const startWorker = () => worker("--task", "task.mjs");
  const workers = await Promise.all([startWorker(), startWorker(), startWorker()]);

  const recorded = [];
  const onProgress = (event) => event.type === "finish" && recorded.push(event.run.config.x);
  const xs = [...Array(RUNS).keys()];
  const launch = () => runSweep(path("task.mjs"), { x: sweep(xs) }, { dir, redis, onProgress });
  const launches = Promise.all([launch(), launch()]);

  // Each fault comes once so many runs are on disk, so the seed means the same on any machine.
  const fault = fc.record({ after: fc.nat(25), victim: fc.nat(2), away: fc.nat(1500) });
  const kinds = ["worker", "redis", "worker", "worker", "redis", "worker"];
  for (const [index, { after, victim, away }] of fc
    .sample(fc.noBias(fault), kinds.length)
    .entries()) {
    await until(() => recorded.length >= 5 + index * 28 + after);
    if (kinds[index] === "redis") {
      await restart(() => sleep(away));
    } else {
      workers[victim].child.kill("SIGKILL");
      workers[victim] = await startWorker();
    }
  }

  const [first, second] = await launches;
  const results = await loadResults(dir);
  expect(results.map((run) => [run.status, run.metrics.y, run.history])).toEqual(
    xs.map((x) => ["done", x ** 2, [{ step: 0, x }]]),
  );
  expect(recorded.toSorted((a, b) => a - b)).toEqual(xs);
  expect(readdirSync(dir).filter((name) => name[0] !== ".")).toHaveLength(RUNS);
  // Both coordinators gave the very attempt that is on disk, whose files are its own.
  const attempts = results.map((run) => readFileSync(join(run.dir, "artifacts/attempt"), "utf8"));
  for (const each of [first, second, results])
    expect(each.map((run) => run.metrics.attempt)).toEqual(attempts);
  // Only a run whose worker was killed is begun again.
  expect(lines("started").length).toBeLessThanOrEqual(RUNS + 4);
});
