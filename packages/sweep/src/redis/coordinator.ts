// A run's job has the same id in every launch into one folder, and stays in Redis until the run is
// on disk. So a coordinator that starts again finds what is queued, running or finished, and adds
// none of it twice.
import { randomBytes } from "node:crypto";
import { setMaxListeners } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { FlockError } from "@flock-signals/core";
import type { Job } from "bullmq";
import { type Backend, type Launch, record } from "../backend.ts";
import { ioError } from "../errors.ts";
import type { PlannedRun } from "../plan.ts";
import { decode, encode } from "../store/json.ts";
import { lock } from "../store/lock.ts";
import { readRun } from "../store/run-folder.ts";
import { failure } from "../tasks/perform.ts";
import type { HistoryRow, RunResult } from "../types.ts";
import { fetchBundle, unbundle } from "./bundle.ts";
import { briefly, connect, unlessAborted } from "./connection.ts";
import {
  type JobData,
  KEEP_SECONDS,
  type LogBatch,
  PREFIX,
  queueName,
  type Receipt,
} from "./protocol.ts";

/** How many runs are in the queue at once. */
const WINDOW = 1000;
/** Events can be missed, and a server that restarts can lose jobs, so each job is also looked at. */
const LOOK_EVERY_MS = 5000;
const GIVE_UP_MS = 30_000;

type RunJob = Job<JobData, Receipt>;

/** A run that is in the queue. */
interface Watch {
  readonly run: PlannedRun;
  hasStarted: boolean;
  /** How many of its `log` calls have been passed on. */
  logged: number;
  hasNews: boolean;
  wake?: () => void;
}

/** The folder's identity in Redis, kept as the name of an empty file. */
async function scopeOf({ dir, signal }: Launch): Promise<string> {
  const unlock = await lock(join(dir, ".locks"), "scope", signal);
  try {
    const known = readdirSync(dir).find((name) => name.startsWith(".redis-"));
    const name = known ?? `.redis-${randomBytes(8).toString("hex")}`;
    if (!known) writeFileSync(join(dir, name), "");
    return name.slice(".redis-".length);
  } finally {
    unlock();
  }
}

function whyLost(job: RunJob | undefined): string {
  const reason = job?.failedReason ?? "its job is gone";
  return reason.includes("stalled")
    ? "every worker that took the run died before it ended."
    : `the worker could not perform the run: ${reason}`;
}

export async function redisBackend(launch: Launch, task: string, url: string): Promise<Backend> {
  const { tracker, timeout, retries } = launch;
  const { redis, bullmq, address } = await connect(url);
  const scope = await scopeOf(launch).catch((error) => {
    redis.disconnect();
    throw ioError(`record runs in ${launch.dir}`, error);
  });
  const options = { connection: redis, prefix: PREFIX };
  const queue = new bullmq.Queue<JobData, Receipt>(queueName(task), options).on("error", () => {});
  const [last] = await redis.xrevrange(queue.toKey("events"), "+", "-", "COUNT", 1);
  const events = new bullmq.QueueEvents(queue.name, { ...options, lastEventId: last?.[0] ?? "0" });
  const watches = new Map<string, Watch>();

  const lost = new AbortController();
  const signal = AbortSignal.any([launch.signal, lost.signal]);
  setMaxListeners(0, signal);
  // Counted in rounds, so that time which this machine spends asleep is not held against Redis.
  let silentRounds = 0;
  const patrol = setInterval(() => {
    if (silentRounds++ * LOOK_EVERY_MS >= GIVE_UP_MS) {
      const reason = `Redis at ${address} has not answered for ${GIVE_UP_MS / 1000} s. Run the sweep again when it is back.`;
      lost.abort(new FlockError("io", reason));
    }
    redis.ping().then(
      () => (silentRounds = 0),
      () => {},
    );
    for (const id of watches.keys()) notify(id);
  }, LOOK_EVERY_MS);

  function notify(jobId: string): void {
    const watch = watches.get(jobId);
    if (watch) watch.hasNews = true;
    watch?.wake?.();
  }

  function noteStart(watch: Watch | undefined): void {
    if (!watch || watch.hasStarted) return;
    watch.hasStarted = true;
    tracker.start(watch.run);
  }

  function passOnLogs(watch: Watch | undefined, from: number, rows: readonly HistoryRow[]): void {
    if (!watch || from > watch.logged) return;
    noteStart(watch);
    for (const row of rows.slice(watch.logged - from)) tracker.log(watch.run, row);
    watch.logged = Math.max(watch.logged, from + rows.length);
  }

  events.on("error", () => {});
  events.on("active", ({ jobId }) => noteStart(watches.get(jobId)));
  events.on("progress", ({ jobId, data }) => {
    const { from, rows } = data as LogBatch;
    passOnLogs(watches.get(jobId), from, decode(rows) as HistoryRow[]);
  });
  events.on("completed", ({ jobId }) => notify(jobId));
  events.on("failed", ({ jobId }) => notify(jobId));

  async function discard(job: RunJob): Promise<void> {
    await queue.remove(job.id!);
    if (job.returnvalue) await redis.del(job.returnvalue.key);
  }

  /** The job once it has ended, or nothing if another launch has recorded the run. */
  async function awaitEnd(jobId: string, watch: Watch): Promise<RunJob | undefined> {
    const { id, name, config } = watch.run;
    const keep = { age: KEEP_SECONDS };
    for (let isFirstLook = true; ; isFirstLook = false) {
      watch.hasNews = false;
      const job = await queue.getJob(jobId);
      signal.throwIfAborted();
      if (job?.finishedOn) {
        // What ended for an earlier launch is redone in the same cases as a run on disk.
        if (!isFirstLook || (!launch.force && job.returnvalue?.status === "done")) return job;
        await discard(job);
        continue;
      }
      if (!job) {
        if (!launch.force && readRun(join(launch.dir, id))?.result.status === "done")
          return undefined;
        const data: JobData = { format: 1, scope, name, config: encode(config), timeout, retries };
        await queue.add(id, data, { jobId, removeOnComplete: keep, removeOnFail: keep });
      }
      if (!watch.hasNews) await new Promise<void>((resolve) => (watch.wake = resolve));
    }
  }

  async function store(run: PlannedRun, job: RunJob | undefined): Promise<RunResult> {
    const bundle = job?.returnvalue && (await fetchBundle(redis, job.returnvalue.key));
    const result = await record(launch, run, (dir) =>
      bundle ? unbundle(bundle, dir) : failure(whyLost(job)),
    );
    if (job) await discard(job);
    return result;
  }

  let lastStore: Promise<unknown> = Promise.resolve();
  async function collect(jobId: string, watch: Watch): Promise<RunResult> {
    const job = await awaitEnd(jobId, watch);
    // One run's files are in memory at a time, although all may have ended while we were away.
    const stored = lastStore.then(() => store(watch.run, job));
    lastStore = stored;
    return stored;
  }

  return {
    capacity: WINDOW,
    async run(run) {
      const jobId = `${scope}-${run.id}`;
      const watch: Watch = { run, hasStarted: false, logged: 0, hasNews: false };
      watches.set(jobId, watch);
      const result = await unlessAborted(collect(jobId, watch), signal);
      passOnLogs(watch, 0, result.history);
      watches.delete(jobId);
      return result;
    },
    async close() {
      clearInterval(patrol);
      // A sweep that is stopped withdraws what no worker has taken. The rest is collected next time.
      const withdraw = async (jobId: string): Promise<unknown> =>
        (await queue.getJobState(jobId)) === "waiting" && queue.remove(jobId);
      if (redis.status === "ready") await briefly(Promise.all([...watches.keys()].map(withdraw)));
      await briefly(Promise.all([events.close(), queue.close()]));
      redis.disconnect();
    },
  };
}
