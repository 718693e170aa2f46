// Takes one run from being queued to being on disk.
//
// A run's job has the same id in every launch into one folder, and stays in Redis until the run is
// on disk. So a coordinator that starts again finds what is queued, running or finished, and adds
// none of it twice. Any coordinator may record a job that has ended, under the run's lock, and the
// record says which launch the job was from. Each then learns from the folder whether it is served.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { FlockError } from "@flock-signals/core";
import type { Job, Queue } from "bullmq";
import type { Ended, Launch } from "../backend.ts";
import { reasonOf } from "../errors.ts";
import type { PlannedRun } from "../plan.ts";
import { encode } from "../store/json.ts";
import { lock, locksIn } from "../store/lock.ts";
import {
  beginRun,
  CHECKPOINT,
  commitRun,
  type Outcome,
  readRun,
  type StoredRun,
} from "../store/run-folder.ts";
import { failure } from "../tasks/perform.ts";
import type { KnownTask } from "../tasks/task.ts";
import {
  type Bundle,
  checkpointOf,
  fetchBundle,
  hasCheckpoint,
  outcomeIn,
  sendBundle,
  unbundle,
} from "./bundle.ts";
import { type Connection, unlessAborted } from "./connection.ts";
import { unusable } from "./faults.ts";
import { type Fingerprint, fingerprintOf } from "./fingerprint.ts";
import {
  checkpointKey,
  JOB_FORMAT,
  type JobData,
  KEEP_SECONDS,
  MOST_WORKERS_LOST,
  type Receipt,
  resultKey,
} from "./protocol.ts";
import type { Watch } from "./watches.ts";

/** A run whose result vanishes from Redis this often would be redone for ever. */
const MOST_RESULTS_LOST = 3;

type RunJob = Job<JobData, Receipt>;

export class Collector {
  private readonly code: Fingerprint;
  private readonly resultsLost = new Map<string, number>();
  private lastTurn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly launch: Launch,
    task: KnownTask,
    private readonly connection: Connection,
    private readonly queue: Queue<JobData, Receipt>,
    private readonly scope: string,
  ) {
    this.code = fingerprintOf(task.sources);
  }

  jobIdOf(run: PlannedRun): string {
    return `${this.scope}-${run.id}`;
  }

  async collect(watch: Watch): Promise<Ended> {
    const { run } = watch;
    const { id, force, signal } = this.launch;
    /** The launches whose word on this run is final, even if it is a failure. */
    const awaited = new Set<string | undefined>([id]);
    const serves = (stored: StoredRun | undefined): stored is StoredRun =>
      stored !== undefined &&
      ((!force && stored.result.status === "done") ||
        (stored.launch !== undefined && awaited.has(stored.launch)));
    for (;;) {
      const job = await this.queue.getJob(this.jobIdOf(run));
      signal.throwIfAborted();
      if (job && !job.finishedOn) {
        // What was queued before a forced launch may be running the old code.
        if (!force) awaited.add(job.data.launch);
        watch.isFollowed = awaited.has(job.data.launch);
        await watch.news();
        continue;
      }
      const recorded = job && (await this.inTurn(() => this.settle(run)));
      const stored = recorded ?? readRun(this.folderOf(run));
      if (serves(stored)) return { result: stored.result, isOwn: force || recorded !== undefined };
      if (job) continue;
      watch.isFollowed = true;
      await this.enqueue(run);
      await watch.news();
    }
  }

  private folderOf(run: PlannedRun): string {
    return join(this.launch.dir, run.id);
  }

  /** One run's files are in memory at a time, although all may have ended while we were away. */
  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const turn = this.lastTurn.then(work);
    this.lastTurn = turn;
    return turn;
  }

  private async enqueue(run: PlannedRun): Promise<void> {
    const { id: launch, force, timeout, grace, retries } = this.launch;
    const jobId = this.jobIdOf(run);
    const data: JobData = {
      ...{ format: JOB_FORMAT, scope: this.scope, launch, force, code: this.code },
      ...{ name: run.name, config: encode(run.config), timeout, grace, retries },
      floats: run.floats,
    };
    if (!force && existsSync(join(this.folderOf(run), CHECKPOINT))) {
      await this.inTurn(() => this.sendCheckpoint(run, checkpointKey(jobId, data)));
    }
    const keep = { age: KEEP_SECONDS };
    this.launch.signal.throwIfAborted();
    await this.queue.add(run.id, data, { jobId, removeOnComplete: keep, removeOnFail: keep });
  }

  private async sendCheckpoint(run: PlannedRun, key: string): Promise<void> {
    const { redis } = this.connection;
    let checkpoint: Bundle;
    try {
      checkpoint = checkpointOf(this.folderOf(run));
    } catch (error) {
      this.launch.warn(
        new FlockError("limit", `${run.name} begins without its checkpoint: ${reasonOf(error)}`),
      );
      return;
    }
    // One that a stopped worker has left there is newer.
    if (checkpoint.size > 0 && !(await redis.exists(key))) await sendBundle(redis, key, checkpoint);
  }

  /** Moves a job that has ended out of Redis. Gives the run, if that has put it on disk. */
  private async settle(run: PlannedRun): Promise<StoredRun | undefined> {
    const { redis } = this.connection;
    const { signal } = this.launch;
    const held = await lock(locksIn(this.launch.dir), run.id, signal);
    try {
      // Another coordinator may have been here first.
      const job = await unlessAborted(this.queue.getJob(this.jobIdOf(run)), signal);
      if (!job?.finishedOn) return undefined;
      const key = job.returnvalue?.key ?? resultKey(job);
      const bundle = await unlessAborted(fetchBundle(redis, key), signal);
      const sent = outcomeIn(bundle);
      const outcome = sent ?? this.withoutResult(run, job);
      const stored = outcome && this.record(run, job, bundle, outcome);
      const spent = sent ? [key, checkpointKey(job.id!, job.data)] : [key];
      await unlessAborted(Promise.all([this.queue.remove(job.id!), redis.del(...spent)]), signal);
      return stored;
    } finally {
      held.release();
    }
  }

  /** The outcome of a job that has left none, or nothing if the run is to be queued again. */
  private withoutResult(run: PlannedRun, job: RunJob): Outcome | undefined {
    const { returnvalue, failedReason, stalledCounter, data } = job;
    if (!returnvalue && stalledCounter >= MOST_WORKERS_LOST) {
      return failure("every worker that took the run died before it ended.");
    }
    if (data.launch !== this.launch.id) return undefined;
    if (returnvalue?.refusal) throw new FlockError("io", returnvalue.refusal);
    if (!returnvalue) {
      const cure =
        "Install the same release of flock-signals for the sweep and all its workers, and restart them.";
      throw new FlockError("io", `a worker could not take the run: ${failedReason} ${cure}`);
    }
    const lost = (this.resultsLost.get(run.id) ?? 0) + 1;
    this.resultsLost.set(run.id, lost);
    if (lost < MOST_RESULTS_LOST) return undefined;
    const why =
      "it drops results before they are collected. Set its maxmemory-policy to noeviction.";
    throw unusable(this.connection.address, why);
  }

  /** Writes a run's folder, unless what is there stands: only a forced job replaces a run that is done. */
  private record(
    run: PlannedRun,
    { data }: RunJob,
    bundle: Bundle,
    outcome: Outcome,
  ): StoredRun | undefined {
    const dir = this.folderOf(run);
    const earlier = readRun(dir);
    const isRepeat = data.launch !== undefined && earlier?.launch === data.launch;
    if (isRepeat || (earlier?.result.status === "done" && !data.force)) return undefined;
    beginRun(dir, run.configYaml(), !data.force && !hasCheckpoint(bundle));
    const stray = unbundle(bundle, dir);
    const reason = `the worker sent a file, ${stray}, that is outside the run's folder.`;
    commitRun(dir, run, stray === undefined ? outcome : failure(reason), data.launch);
    return readRun(dir);
  }
}
