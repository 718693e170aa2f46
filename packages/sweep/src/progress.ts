import { reasonOf } from "./errors.ts";
import type { HistoryRow, Progress, RunInfo, RunResult, SweepEvent } from "./types.ts";

/** Counts a sweep's runs and tells `onProgress`. */
export class Tracker {
  private done: number;
  private failed = 0;
  private skipped: number;
  private firstStart: number | undefined;
  private hasWarned = false;

  constructor(
    private readonly total: number,
    private readonly doneBefore: number,
    private readonly listener: ((progress: Progress) => unknown) | undefined,
  ) {
    this.done = this.skipped = doneBefore;
    this.tell({ type: "plan" });
  }

  start({ id, task, name, config }: RunInfo): void {
    this.firstStart ??= performance.now();
    this.tell({ type: "start", run: { id, task, name, config } });
  }

  log({ id, task, name, config }: RunInfo, { step, ...values }: HistoryRow): void {
    this.tell({ type: "log", run: { id, task, name, config }, step, values });
  }

  /** A run that another launch has done counts as skipped, so that no run is claimed twice. */
  finish(run: RunResult, isOwn: boolean): void {
    const isSkipped = !isOwn && run.status === "done";
    if (run.status === "done") this.done++;
    else this.failed++;
    if (isSkipped) this.skipped++;
    this.tell({ type: isSkipped ? "skip" : "finish", run });
  }

  private secondsLeft(): number | undefined {
    const ended = this.done + this.failed - this.doneBefore;
    if (ended === 0 || this.firstStart === undefined) return undefined;
    const secondsEach = (performance.now() - this.firstStart) / 1000 / ended;
    return secondsEach * (this.total - this.done - this.failed);
  }

  private tell(event: SweepEvent): void {
    const { listener, total, done, failed, skipped } = this;
    if (!listener) return;
    const progress = { ...event, total, done, failed, skipped, secondsLeft: this.secondsLeft() };
    // A tracker that is down must not cost any runs.
    (async () => listener(progress))().catch((error) => {
      if (!this.hasWarned) process.emitWarning(`onProgress threw: ${reasonOf(error)}`);
      this.hasWarned = true;
    });
  }
}
