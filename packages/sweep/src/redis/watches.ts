// Follows the queue's events, for the runs that a coordinator is waiting for.
import { FlockError } from "@flock-signals/core";
import type { QueueEvents } from "bullmq";
import type { Launch } from "../backend.ts";
import type { PlannedRun } from "../plan.ts";
import { decode } from "../store/json.ts";
import type { HistoryRow } from "../types.ts";
import type { LogBatch } from "./protocol.ts";

/** A run that is in the queue. */
export class Watch {
  /** Whether the job in the queue is one whose result would count, so that its progress is passed on. */
  isFollowed = false;
  private hasStarted = false;
  /** How many of its `log` calls have been passed on. */
  private logged = 0;
  private hasNews = false;
  private wake: (() => void) | undefined;

  constructor(
    readonly run: PlannedRun,
    private readonly tracker: Launch["tracker"],
  ) {}

  noteStart(): void {
    if (!this.hasStarted) this.tracker.start(this.run);
    this.hasStarted = true;
  }

  passOnLogs(from: number, rows: readonly HistoryRow[]): void {
    if (from > this.logged) return;
    this.noteStart();
    for (const row of rows.slice(this.logged - from)) this.tracker.log(this.run, row);
    this.logged = Math.max(this.logged, from + rows.length);
  }

  notify(): void {
    this.hasNews = true;
    this.wake?.();
  }

  /** Waits until something has happened to the job since the last call. */
  async news(): Promise<void> {
    if (!this.hasNews) await new Promise<void>((resolve) => (this.wake = resolve));
    this.hasNews = false;
  }
}

/** Passes each event on to the watch of its job. */
export function follow(
  events: QueueEvents,
  watches: ReadonlyMap<string, Watch>,
  launch: Launch,
): void {
  events.on("error", () => {});
  events.on("active", ({ jobId }) => {
    if (watches.get(jobId)?.isFollowed) watches.get(jobId)!.noteStart();
  });
  events.on("progress", ({ jobId, data }) => {
    const { from, rows, warning } = data as LogBatch;
    const watch = watches.get(jobId);
    if (watch && warning) launch.warn(new FlockError("io", warning));
    else if (watch?.isFollowed) watch.passOnLogs(from, decode(rows) as HistoryRow[]);
  });
  const notify = ({ jobId }: { jobId: string }): void => watches.get(jobId)?.notify();
  events.on("completed", notify).on("failed", notify).on("removed", notify);
}
