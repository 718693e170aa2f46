// How a worker performs one job, and gets its result to Redis.
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Job } from "bullmq";
import { reasonOf } from "../errors.ts";
import { decode, encode } from "../store/json.ts";
import { type Outcome, type Provenance, remove } from "../store/run-folder.ts";
import { type Executor, LoadFailure, MachineFailure } from "../tasks/attempt.ts";
import { perform } from "../tasks/perform.ts";
import type { HistoryRow, Values } from "../types.ts";
import {
  type Bundle,
  checkpointOf,
  fetchBundle,
  fetchOutcome,
  outcomeIn,
  sendBundle,
  toBundle,
  unbundle,
  withoutFiles,
} from "./bundle.ts";
import { redisCache } from "./cache.ts";
import { briefly, type Connection, unlessAborted } from "./connection.ts";
import { explained, isOutOfMemory, probe } from "./faults.ts";
import { checkpointKey, type JobData, type LogBatch, type Receipt, resultKey } from "./protocol.ts";

const LOG_BATCH_MS = 100;
const RESEND_MS = 1000;
const HAND_OVER_MS = 30_000;
/** Coordinators free memory as they collect results, so files are given up only after this many refusals. */
const TRIES_WITH_FILES = 3;

export type WorkerEvent =
  | { readonly type: "ready"; readonly task: string; readonly address: string }
  | { readonly type: "start"; readonly name: string }
  | { readonly type: "finish"; readonly name: string; readonly outcome: Outcome }
  | { readonly type: "refuse"; readonly name: string; readonly reason: string }
  | { readonly type: "trouble"; readonly reason: string };

/** What a worker brings to each of its jobs. */
export interface Workplace {
  readonly connection: Connection;
  readonly executor: Executor;
  readonly lease: number;
  readonly grace: number | undefined;
  readonly signal: AbortSignal;
  onEvent(event: WorkerEvent): void;
}

/** A new temporary folder, which is known to take files. */
export function makeRunFolder(): string {
  try {
    const dir = mkdtempSync(join(tmpdir(), "flock-run-"));
    try {
      writeFileSync(join(dir, "probe"), "probe");
      remove(join(dir, "probe"));
    } catch (error) {
      remove(dir);
      throw error;
    }
    return dir;
  } catch (error) {
    const cure = "Restore it, or name another in TMPDIR.";
    throw new MachineFailure(
      `cannot write to the temporary folder ${tmpdir()} (${reasonOf(error)}). ${cure}`,
    );
  }
}

/** Throws if a failure is no fault of the run's, so that it is not recorded against it. */
function blameMachine(error: unknown): void {
  if (error instanceof MachineFailure || error instanceof LoadFailure) throw error;
  remove(makeRunFolder());
}

/** Sends `log` calls as the job's progress, in batches, since a task may log thousands a second. */
function logSender(job: Job): { add(row: HistoryRow): void; flush(): void } {
  let batch: LogBatch = { from: 0, rows: [] };
  let timer: NodeJS.Timeout | undefined;
  function flush(): void {
    clearTimeout(timer);
    if (batch.rows.length === 0) return;
    // The history also comes with the result, so a batch that is lost is only late.
    job.updateProgress(batch).catch(() => {});
    batch = { from: batch.from + batch.rows.length, rows: [] };
  }
  return {
    add(row) {
      if (batch.rows.push(encode(row)) === 1) timer = setTimeout(flush, LOG_BATCH_MS);
    },
    flush,
  };
}

/** Sends a result, for as long as it takes: the run may have cost hours. Gives what was sent. */
async function deliver(
  place: Workplace,
  key: string,
  dir: string,
  outcome: Outcome,
): Promise<Outcome> {
  const {
    connection: { redis, address },
    signal,
  } = place;
  let bundle: Bundle = toBundle(dir, outcome);
  let refusals = 0;
  for (let isRetry = false; ; isRetry = true) {
    let isSending = false;
    try {
      // While even a small write is refused, the files are not to blame, and are kept until there is room.
      if (isRetry) await probe(redis);
      isSending = true;
      // A worker that was taken for dead may have finished the same run. The first result stands.
      if (!(await redis.exists(key))) await sendBundle(redis, key, bundle);
      return outcomeIn(bundle)!;
    } catch (error) {
      const reason = reasonOf(explained(error, address));
      place.onEvent({ type: "trouble", reason });
      if (isSending && isOutOfMemory(error) && ++refusals >= TRIES_WITH_FILES) {
        bundle = withoutFiles(dir, outcome, reason);
      }
      await sleep(RESEND_MS, undefined, { signal });
    }
  }
}

/** Leaves a stopped run's checkpoint for the worker that takes the run next. */
async function handOver(
  { connection, onEvent }: Workplace,
  key: string,
  dir: string,
): Promise<void> {
  try {
    const checkpoint = checkpointOf(dir);
    if (checkpoint.size > 0)
      await unlessAborted(
        sendBundle(connection.redis, key, checkpoint),
        AbortSignal.timeout(HAND_OVER_MS),
      );
  } catch (error) {
    const reason = reasonOf(explained(error, connection.address));
    onEvent({ type: "trouble", reason: `a checkpoint was not handed over: ${reason}` });
  }
}

/** Rejects if the worker is stopped, or if the fault is the worker's and not the run's. */
export async function performJob(
  place: Workplace,
  job: Job<JobData>,
  slot: number,
  provenance: Provenance,
): Promise<Receipt> {
  const { connection, executor, lease, signal, onEvent } = place;
  const { scope, name, timeout, retries, floats = [] } = job.data;
  const [key, savedKey] = [resultKey(job), checkpointKey(job.id!, job.data)];
  const [earlier, checkpoint] = await unlessAborted(
    Promise.all([fetchOutcome(connection.redis, key), fetchBundle(connection.redis, savedKey)]),
    signal,
  );
  if (earlier) return { key, status: earlier.status };
  const dir = makeRunFolder();
  const logs = logSender(job);
  try {
    unbundle(checkpoint, dir);
    onEvent({ type: "start", name });
    const performed = await perform(executor, {
      ...{ dir, slot, floats, timeout, retries, signal },
      config: decode(job.data.config) as Values,
      grace: place.grace ?? job.data.grace,
      cache: redisCache(connection, scope, lease),
      onLog: logs.add,
      onFailure: blameMachine,
    }).finally(logs.flush);
    // The task may have removed the folder that it was given.
    mkdirSync(dir, { recursive: true });
    const delivery = deliver(place, key, dir, { ...performed, ...provenance });
    const outcome = await unlessAborted(delivery, signal).catch(async (error) => {
      await briefly(delivery);
      throw error;
    });
    onEvent({ type: "finish", name, outcome });
    return { key, status: outcome.status };
  } catch (error) {
    await handOver(place, savedKey, dir);
    throw error;
  } finally {
    remove(dir);
  }
}
