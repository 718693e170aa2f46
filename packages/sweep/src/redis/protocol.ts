// What a coordinator and its workers share in Redis. A job carries a config and never says what to
// run: a worker listens to the queue of its own task, and to no other.
import { FlockError } from "@flock-signals/core";
import { safeName, sha256 } from "../store/artifacts.ts";

export const PREFIX = "flock-signals";

/** The most that one run's files, or one cached value, may hold. */
export const MOST_BYTES = 64 * 1024 * 1024;

/** How long Redis keeps cached values, and results that no coordinator has collected. */
export const KEEP_SECONDS = 7 * 24 * 60 * 60;

export interface JobData {
  readonly format: 1;
  /** Stands for the coordinator's folder. Sweeps into different folders share nothing. */
  readonly scope: string;
  readonly name: string;
  /** Encoded. */
  readonly config: unknown;
  readonly timeout: number | undefined;
  readonly retries: number;
}

/** A job's progress: encoded history rows, the first of which is its `from`th. */
export interface LogBatch {
  readonly from: number;
  readonly rows: unknown[];
}

/** What a job returns. Its files wait in a hash under `key`, because events carry this too. */
export interface Receipt {
  readonly key: string;
  readonly status: "done" | "failed";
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
