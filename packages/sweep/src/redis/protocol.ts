// What a coordinator and its workers share in Redis. A job carries a config and never says what to
// run: a worker listens to the queue of its own task, and to no other.
import { FlockError, type Key } from "@flock-signals/core";
import type { Job } from "bullmq";
import { safeName, sha256 } from "../store/artifacts.ts";
import type { Fingerprint } from "./fingerprint.ts";

export const PREFIX = "flock-signals";

/** The most that one run's files, or one cached value, may hold. */
export const MOST_BYTES = 64 * 1024 * 1024;

/** How long Redis keeps cached values, and results that no coordinator has collected. */
export const KEEP_SECONDS = 7 * 24 * 60 * 60;

/** Release 0.1 has format 1. Its workers refuse any other, and ours take both. */
export const JOB_FORMAT = 2;

/** A run that has taken this many workers with it is failed, so that it takes no more. */
export const MOST_WORKERS_LOST = 3;

/** What is optional here is missing from format 1. */
export interface JobData {
  readonly format: number;
  /** Stands for the coordinator's folder. Sweeps into different folders share nothing. */
  readonly scope: string;
  /** The id of the launch that queued the job. */
  readonly launch?: string;
  readonly force?: boolean;
  /** The task's code, as the coordinator has it. */
  readonly code?: Fingerprint;
  readonly name: string;
  /** Encoded. */
  readonly config: unknown;
  readonly floats?: readonly (readonly Key[])[];
  readonly timeout: number | undefined;
  readonly grace?: number | undefined;
  readonly retries: number;
}

/** A job's progress: encoded history rows, the first of which is its `from`th. */
export interface LogBatch {
  readonly from: number;
  readonly rows: unknown[];
  /** Something that the coordinator's user should hear. */
  readonly warning?: string;
}

/** What a job returns. Its files wait in a hash under `key`, because events carry this too. */
export interface Receipt {
  readonly key: string;
  readonly status: "done" | "failed";
  /** Why the worker would not perform the run. Nothing is under `key` then. */
  readonly refusal?: string;
}

type JobIdentity = Pick<Job<JobData>, "id" | "data" | "timestamp">;

/**
 * Where a job's result waits. It follows from the job, so a result is found again whatever has
 * become of the job meanwhile, and one launch's result is never taken for another's.
 */
export function resultKey({ id, data, timestamp }: JobIdentity): string {
  return `${PREFIX}:result:${id}:${data.launch ?? timestamp}`;
}

/** Where a run's checkpoint waits for the next worker. A forced launch starts without one. */
export function checkpointKey(jobId: string, { force, launch }: JobData): string {
  return `${PREFIX}:checkpoint:${jobId}${force ? `:${launch}` : ""}`;
}

export function queueName(task: string): string {
  return `${safeName(task, 40)}-${sha256(task).slice(0, 8)}`;
}

export function checkSize(what: string, bytes: number): void {
  if (bytes <= MOST_BYTES) return;
  const megabytes = (size: number): string => `${Math.ceil(size / 1024 / 1024)} MB`;
  throw new FlockError(
    "limit",
    `${what} came to ${megabytes(bytes)}, and ${megabytes(MOST_BYTES)} is the most that goes through Redis. Store large files elsewhere and return where they are.`,
  );
}
