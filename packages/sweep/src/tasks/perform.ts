import { mkdirSync } from "node:fs";
import { inspect } from "node:util";
import { reasonOf } from "../errors.ts";
import { type CacheStore, openSession } from "../store/cache.ts";
import { clearAttempt, type Outcome } from "../store/run-folder.ts";
import type { HistoryRow } from "../types.ts";
import { type Attempt, AttemptFailure, appendOutput, type Executor } from "./attempt.ts";

const DEFAULT_GRACE_MS = 1000;

/** One run, as the machine that performs it sees it. */
export interface Assignment extends Pick<Attempt, "config" | "floats" | "dir" | "slot"> {
  readonly timeout: number | undefined;
  readonly grace: number | undefined;
  readonly retries: number;
  readonly cache: CacheStore;
  /** Abandons the run, which then has no outcome. */
  readonly signal: AbortSignal;
  onLog(row: HistoryRow): void;
  /** Hears why an attempt failed, and may throw to abandon the run. */
  onFailure?(error: unknown): void;
}

export function failure(error: string, known: Partial<Outcome> = {}): Outcome {
  const { attempts = 1, seconds = 0, history = [] } = known;
  return { status: "failed", error, attempts, seconds, history, metrics: {}, artifacts: [] };
}

async function attemptOnce(
  executor: Executor,
  run: Assignment,
  attempts: number,
): Promise<Outcome> {
  const { config, floats, dir, slot, timeout, grace = DEFAULT_GRACE_MS } = run;
  const controller = new AbortController();
  const { signal } = controller;
  const history: HistoryRow[] = [];
  let start = performance.now();
  let hasEnded = false;
  let timer: NodeJS.Timeout | undefined;
  const abandon = (): void => controller.abort(run.signal.reason);
  const timeOut = (): void =>
    controller.abort(new AttemptFailure(`the run timed out after ${timeout! / 1000} s.`));
  const seconds = (): number => Math.round(performance.now() - start) / 1000;
  run.signal.throwIfAborted();
  run.signal.addEventListener("abort", abandon);
  try {
    const product = await executor.run({
      ...{ config, floats, dir, slot, grace, signal },
      cache: openSession(run.cache, signal),
      started() {
        start = performance.now();
        if (timeout !== undefined) timer = setTimeout(timeOut, timeout);
      },
      log(row) {
        if (hasEnded) return;
        history.push(row);
        run.onLog(row);
      },
    });
    return { status: "done", ...product, history, attempts, seconds: seconds() };
  } catch (error) {
    run.signal.throwIfAborted();
    run.onFailure?.(error);
    const details = error instanceof AttemptFailure ? "" : `${inspect(error)}\n`;
    appendOutput(dir, `${details}Attempt ${attempts} failed: ${reasonOf(error)}\n`);
    return failure(reasonOf(error), { history, attempts, seconds: seconds() });
  } finally {
    hasEnded = true;
    clearTimeout(timer);
    run.signal.removeEventListener("abort", abandon);
    controller.abort("the run has ended.");
  }
}

/** Tries a run until it succeeds or has no retries left. Rejects only if it is abandoned. */
export async function perform(executor: Executor, run: Assignment): Promise<Outcome> {
  for (let attempts = 1; ; attempts++) {
    const outcome = await attemptOnce(executor, run, attempts);
    if (outcome.status === "done" || attempts > run.retries) return outcome;
    mkdirSync(run.dir, { recursive: true });
    clearAttempt(run.dir);
  }
}
