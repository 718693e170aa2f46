import { join } from "node:path";
import type { FlockError } from "@flock-signals/core";
import type { PlannedRun } from "./plan.ts";
import type { Tracker } from "./progress.ts";
import { folderCache } from "./store/cache.ts";
import { holdWhileBusy, locksIn, tryLock } from "./store/lock.ts";
import { beginRun, commitRun, readRun } from "./store/run-folder.ts";
import { perform } from "./tasks/perform.ts";
import { provenanceOf } from "./tasks/provenance.ts";
import type { KnownTask } from "./tasks/task.ts";
import type { HistoryRow, RunResult } from "./types.ts";

/** What all runs of one launch share. */
export interface Launch {
  readonly id: string;
  readonly dir: string;
  readonly timeout: number | undefined;
  readonly grace: number | undefined;
  readonly retries: number;
  readonly force: boolean;
  readonly signal: AbortSignal;
  readonly tracker: Tracker;
  warn(warning: FlockError): void;
}

export interface Ended {
  readonly result: RunResult;
  /** False if another launch into the same folder recorded it. */
  readonly isOwn: boolean;
}

/** Where runs are performed: on this machine, or through Redis. */
export interface Backend {
  /** How many runs it takes at once. Each comes with a slot, a number below this that no other has. */
  readonly capacity: number;
  /** Performs a run and records it in its folder. Gives nothing while another launch is at it. */
  run(run: PlannedRun, slot: number): Promise<Ended | undefined>;
  close(): Promise<void>;
}

export async function localBackend(
  launch: Launch,
  task: KnownTask,
  workers: number,
  cacheDir: string,
): Promise<Backend> {
  const { timeout, grace, retries, force, signal, tracker } = launch;
  const [provenance, executor] = await Promise.all([
    provenanceOf(task.folder),
    task.start(workers),
  ]);
  const cache = folderCache(cacheDir);
  const locks = locksIn(launch.dir);
  // A function may keep this thread busy for hours.
  const stopHolding = task.isInProcess ? holdWhileBusy([locks, locksIn(cacheDir)]) : undefined;

  function doneElsewhere(dir: string): Ended | undefined {
    const result = readRun(dir)?.result;
    return result?.status === "done" ? { result, isOwn: false } : undefined;
  }

  async function run(planned: PlannedRun, slot: number): Promise<Ended | undefined> {
    const { id, config, floats } = planned;
    const dir = join(launch.dir, id);
    let lock = tryLock(locks, id);
    if (!lock) return undefined;
    try {
      const existing = force ? undefined : doneElsewhere(dir);
      if (existing) return existing;
      beginRun(dir, planned.configYaml(), !force);
      tracker.start(planned);
      const onLog = (row: HistoryRow): void => tracker.log(planned, row);
      const assignment = {
        config,
        floats,
        dir,
        slot,
        timeout,
        grace,
        retries,
        cache,
        signal,
        onLog,
      };
      const outcome = await perform(executor, assignment);
      // Another launch may have taken over while this one was suspended. Its result stands.
      if (!lock.isHeld()) {
        lock.release();
        lock = tryLock(locks, id);
        if (!lock) return undefined;
        const theirs = doneElsewhere(dir);
        if (theirs) return theirs;
      }
      commitRun(dir, planned, { ...outcome, ...provenance }, launch.id);
      return { result: readRun(dir)!.result, isOwn: true };
    } finally {
      lock?.release();
    }
  }
  return { capacity: workers, run, close: () => executor.close().finally(stopHolding) };
}
