import { randomUUID } from "node:crypto";
import { join, resolve } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { FlockError, type Model } from "@flock-signals/core";
import { type Backend, type Launch, localBackend } from "./backend.ts";
import { ioError } from "./errors.ts";
import { allowManyListeners } from "./listeners.ts";
import { checkOptions } from "./options.ts";
import { type PlannedRun, planRuns } from "./plan.ts";
import { Tracker } from "./progress.ts";
import { Space } from "./space/expand.ts";
import { backOff } from "./store/lock.ts";
import { withDistinctNames } from "./store/results.ts";
import { readRun } from "./store/run-folder.ts";
import { type KnownTask, toKnownTask } from "./tasks/task.ts";
import type { RunResult, RunSweepOptions, Task } from "./types.ts";

/** The result that a folder already has for a run, if the run need not be done again. */
export function earlierResult(dir: string, id: string, force: boolean): RunResult | undefined {
  const stored = readRun(join(dir, id));
  if (stored?.isNewer) throw new FlockError("io", stored.result.error!);
  return !force && stored?.result.status === "done" ? stored.result : undefined;
}

function printWarning({ message }: FlockError): void {
  console.warn(`warning: ${message}`);
}

async function openBackend(
  launch: Launch,
  task: KnownTask,
  options: RunSweepOptions,
  runs: number,
): Promise<Backend> {
  if (options.redis !== undefined) {
    const { redisBackend } = await import("./redis/coordinator.ts");
    return redisBackend(launch, task, options.redis);
  }
  const workers = Math.min(options.workers ?? task.defaultWorkers, runs);
  const cacheDir = resolve(options.cacheDir ?? join(launch.dir, ".cache"));
  return localBackend(launch, task, workers, cacheDir);
}

async function launchSweep(
  task: Task,
  cfg: object,
  options: RunSweepOptions,
): Promise<RunResult[]> {
  checkOptions(options);
  options.signal?.throwIfAborted();
  const { timeout, grace, retries = 0, force = false, onWarning: warn = printWarning } = options;
  const dir = resolve(options.dir ?? "runs");
  const known = toKnownTask(task, options.taskName);
  const isInProcess = known.isInProcess && options.redis === undefined;
  const runs = planRuns(new Space(cfg, options), { ...known, isInProcess }, warn);
  const results = runs.map((run) => earlierResult(dir, run.id, force));
  const pending = runs.filter((run) => !results[run.position]);
  const tracker = new Tracker(runs.length, runs.length - pending.length, options.onProgress);
  if (pending.length === 0) return withDistinctNames(results as RunResult[]);

  // A run's failure is a result. Anything else, such as a full disk, stops the other runs too.
  const stop = new AbortController();
  const { signal } = stop;
  allowManyListeners(signal);
  const launch: Launch = {
    id: randomUUID(),
    dir,
    timeout,
    grace,
    retries,
    force,
    signal,
    tracker,
    warn,
  };
  const backend = await openBackend(launch, known, options, pending.length);
  const onAbort = (): void => stop.abort(options.signal?.reason);
  options.signal?.addEventListener("abort", onAbort);
  if (options.signal?.aborted) onAbort();

  const passedOver = new Set<PlannedRun>();
  let next = 0;
  async function work(slot: number): Promise<void> {
    for (let tries = 0; next < pending.length; ) {
      const run = pending[next++]!;
      signal.throwIfAborted();
      const ended = await backend.run(run, slot);
      if (ended) {
        results[run.position] = ended.result;
        tracker.finish(ended.result, ended.isOwn);
        tries = 0;
      } else {
        // Another launch has it. It is looked at again after the rest, in case that launch has died.
        pending.push(run);
        if (passedOver.has(run)) await backOff(tries++);
        passedOver.add(run);
      }
      // Quick function tasks never wait, and would keep timers and Ctrl-C from being heard.
      await nextTurn();
    }
  }
  const lanes = Array.from({ length: Math.min(backend.capacity, pending.length) }, (_, slot) =>
    work(slot).catch((error) => stop.abort(ioError(`record runs in ${dir}`, error))),
  );
  await Promise.all(lanes);
  options.signal?.removeEventListener("abort", onAbort);
  await backend.close();
  signal.throwIfAborted();
  return withDistinctNames(results as RunResult[]);
}

/**
 * Runs a task for each config of a sweep, stores each run in a folder of its own, and resolves to
 * the results in the sweep's order. Runs that are done already are skipped. A run that fails is a
 * result like any other.
 *
 * @example
 * const cfg = config({ x: sweep([1, 2, 3]) });
 * const results = await runSweep(({ x }) => ({ metrics: { y: 2 * x } }), cfg, { dir: "doubles" });
 * results.map((run) => [run.name, run.metrics.y]); // => [["x=1", 2], ["x=2", 4], ["x=3", 6]]
 */
export function runSweep<Config extends object, Metrics = Record<string, number>>(
  task: Task<NoInfer<Model<Config>>, Metrics>,
  cfg: Config,
  options?: NoInfer<RunSweepOptions<Model<Config>, Metrics>>,
): Promise<RunResult<Model<Config>, Metrics>[]>;
export function runSweep(task: unknown, cfg: object, options: unknown = {}): Promise<unknown> {
  return launchSweep(task as Task, cfg, options as RunSweepOptions);
}
