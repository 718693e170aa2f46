import { hostname } from "node:os";
import { FlockError } from "@flock-signals/core";
import type { Job } from "bullmq";
import { reasonOf } from "../errors.ts";
import { allowManyListeners } from "../listeners.ts";
import { checkOptions } from "../options.ts";
import { type Provenance, remove } from "../store/run-folder.ts";
import { type Executor, LoadFailure } from "../tasks/attempt.ts";
import { provenanceOf } from "../tasks/provenance.ts";
import { type KnownTask, toKnownTask } from "../tasks/task.ts";
import type { Task } from "../types.ts";
import { briefly, connect } from "./connection.ts";
import { explained } from "./faults.ts";
import { differences, fingerprintOf } from "./fingerprint.ts";
import { makeRunFolder, performJob, type WorkerEvent, type Workplace } from "./job.ts";
import { leaseOptions, releaseLapsedLeases } from "./leases.ts";
import {
  JOB_FORMAT,
  type JobData,
  type LogBatch,
  MOST_WORKERS_LOST,
  PREFIX,
  queueName,
  type Receipt,
  resultKey,
} from "./protocol.ts";

const DEFAULT_LEASE_MS = 10_000;

export interface WorkerOptions {
  readonly redis: string;
  readonly taskName?: string | undefined;
  readonly workers?: number | undefined;
  /** Milliseconds of silence after which this worker counts as dead, and its runs go to others. */
  readonly lease?: number | undefined;
  /** Takes the place of each sweep's own grace period. */
  readonly grace?: number | undefined;
  /** Hands the runs in progress back to the queue, and ends the worker. */
  readonly signal: AbortSignal;
  onEvent(event: WorkerEvent): void;
}

/** The worker cannot give a launch what it asks for, though it may serve others. */
class Refusal extends Error {}

/** Gives the function that makes sure that a job gets the code that its launch means. */
function codeKeeper(task: KnownTask, executor: Executor): (data: JobData) => Promise<Provenance> {
  let loaded: { code: string; launches: Set<string>; provenance: Promise<Provenance> } | undefined;
  return ({ format, launch = "", code: theirs = {} }) => {
    if (format > JOB_FORMAT)
      throw new Refusal("it has an older release of flock-signals. Upgrade it.");
    // A module that is loaded stays as it is, so it may be edited while its sweep runs.
    if (launch && executor.reload && loaded?.launches.has(launch)) return loaded.provenance;
    const ours = fingerprintOf(task.sources);
    const stale = differences(ours, theirs);
    if (stale.length > 0) {
      const cure = "Give both the same code, or stop that worker, and run the sweep again.";
      throw new Refusal(
        `its copy of ${stale.join(", ")} differs from the one that the sweep began with. ${cure}`,
      );
    }
    const code = JSON.stringify(ours);
    const launches = code === loaded?.code ? loaded.launches : new Set<string>();
    if (!launches.has(launch)) {
      // No list of files covers all that a task loads, so each new launch gets new processes.
      executor.reload?.();
      loaded = { code, launches: launches.add(launch), provenance: provenanceOf(task.folder) };
    }
    return loaded!.provenance;
  };
}

/**
 * Performs the runs that coordinators queue for one task, until the signal aborts. Rejects if this
 * machine turns out to be unfit for any run.
 */
export async function runWorker(task: Task, options: WorkerOptions): Promise<void> {
  const { taskName, workers = 1, grace, onEvent } = options;
  checkOptions({ redis: options.redis, taskName, workers, grace });
  const lease = Math.ceil(options.lease ?? DEFAULT_LEASE_MS);
  const known = toKnownTask(task, taskName);
  remove(makeRunFolder());
  const connection = await connect(options.redis);
  const { redis, bullmq, address } = connection;
  const executor = await known.start(workers).catch((error) => {
    redis.disconnect();
    throw error;
  });
  const self = `the worker on ${hostname()} (process ${process.pid})`;
  const unfit = new AbortController();
  const signal = AbortSignal.any([options.signal, unfit.signal]);
  allowManyListeners(signal);

  let lastTrouble: string | undefined;
  function tell(event: WorkerEvent): void {
    if (event.type !== "trouble" || event.reason !== lastTrouble) onEvent(event);
    lastTrouble = event.type === "trouble" ? event.reason : undefined;
  }
  const place: Workplace = { connection, executor, lease, grace, signal, onEvent: tell };
  const prepare = codeKeeper(known, executor);
  const busySlots = new Set<number>();
  /** By the key of the result. A job that was lost and queued again may come here while it still runs. */
  const running = new Map<string, Promise<Receipt>>();

  async function perform(job: Job<JobData>): Promise<Receipt> {
    let slot = 0;
    while (busySlots.has(slot)) slot++;
    busySlots.add(slot);
    try {
      return await performJob(place, job, slot, await prepare(job.data));
    } finally {
      busySlots.delete(slot);
    }
  }

  function refuse(job: Job<JobData>, reason: string): Receipt {
    const refusal = `${self} refused the run: ${reason}`;
    tell({ type: "refuse", name: job.data.name, reason });
    // A coordinator of 0.1 knows no refusals, but shows this.
    if (job.data.format === 1) throw new Error(refusal);
    return { key: resultKey(job), status: "failed", refusal };
  }

  async function take(job: Job<JobData>, token?: string): Promise<Receipt> {
    const key = resultKey(job);
    const work = running.get(key) ?? perform(job).finally(() => running.delete(key));
    running.set(key, work);
    try {
      return await work;
    } catch (error) {
      if (error instanceof Refusal || error instanceof LoadFailure)
        return refuse(job, error.message);
      // A run's own failure is an outcome. Whatever is thrown here would fail the next run too.
      if (!signal.aborted) {
        const warning = `${self} has stopped taking runs: ${reasonOf(explained(error, address))}`;
        unfit.abort(new FlockError("io", warning));
        await job.updateProgress({ from: 0, rows: [], warning } satisfies LogBatch).catch(() => {});
      }
      await job.moveToWait(token);
      throw new bullmq.WaitingError();
    }
  }

  const worker = new bullmq.Worker<JobData, Receipt>(queueName(known.name), take, {
    ...leaseOptions(lease),
    connection: redis,
    prefix: PREFIX,
    concurrency: workers,
    maxStalledCount: MOST_WORKERS_LOST - 1,
    runRetryDelay: 1000,
  });
  const stopReleasing = releaseLapsedLeases(redis, worker);
  redis.on("ready", () => (lastTrouble = undefined));
  worker.on("error", (error) => {
    if (!signal.aborted) tell({ type: "trouble", reason: reasonOf(explained(error, address)) });
  });
  tell({ type: "ready", task: known.name, address });

  if (!signal.aborted) await new Promise((resolve) => signal.addEventListener("abort", resolve));
  stopReleasing();
  const closed = worker.close();
  // The runs have their grace period, however long that is. Redis has only a moment.
  await Promise.allSettled(running.values());
  await briefly(closed);
  await executor.close();
  redis.disconnect();
  unfit.signal.throwIfAborted();
}
