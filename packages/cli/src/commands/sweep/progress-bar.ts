import { join, relative } from "node:path";
import type { Progress } from "@flock-signals/sweep";
import { printable } from "@flock-signals/sweep/internal";

const BAR_WIDTH = 20;
const REDRAW_MS = 100;
/** Where output is not a terminal, each drawing is a line that stays. */
const NEW_LINE_MS = 5000;

export function timeText(seconds: number): string {
  const whole = Math.ceil(seconds);
  if (whole < 60) return `${whole}s`;
  const minutes = Math.floor(whole / 60);
  return minutes < 60
    ? `${minutes}m ${whole % 60}s`
    : `${Math.floor(minutes / 60)}h ${minutes % 60}m`;
}

function barText({ total, done, failed, secondsLeft }: Progress): string {
  const ended = done + failed;
  const filled = "#".repeat(Math.floor((ended / total) * BAR_WIDTH));
  const parts = [`[${filled.padEnd(BAR_WIDTH, "-")}] ${ended}/${total}`];
  if (failed > 0) parts.push(`${failed} failed`);
  if (secondsLeft !== undefined && ended < total) parts.push(`${timeText(secondsLeft)} left`);
  return parts.join(", ");
}

/** Shows a sweep's progress, and each failure as it happens. */
export class ProgressBar {
  latest: Progress | undefined;
  private drawnAt = -Infinity;
  private nextDrawing: NodeJS.Timeout | undefined;

  constructor(private readonly stream: NodeJS.WriteStream) {}

  update(progress: Progress): void {
    this.latest = progress;
    if (progress.type === "finish" && progress.run.status === "failed") {
      const { name, error, output, dir } = progress.run;
      const more = output ? ` (see ${relative(".", join(dir, "output.log"))})` : "";
      this.note(`failed: ${name}: ${error!.split("\n")[0]}${more}`);
    }
    const hasMoved = progress.type === "finish" || progress.type === "skip";
    if (progress.type === "log" || (!this.stream.isTTY && !hasMoved)) return;
    const wait = this.drawnAt + (this.stream.isTTY ? REDRAW_MS : NEW_LINE_MS) - performance.now();
    if (wait <= 0) this.draw();
    else this.nextDrawing ??= setTimeout(() => this.draw(), wait).unref();
  }

  /** Prints a line above the bar. */
  note(line: string): void {
    this.erase();
    this.stream.write(`${printable(line)}\n`);
  }

  erase(): void {
    clearTimeout(this.nextDrawing);
    this.nextDrawing = undefined;
    if (this.stream.isTTY) this.stream.write("\r\x1b[K");
  }

  private draw(): void {
    this.erase();
    this.drawnAt = performance.now();
    const text = barText(this.latest!);
    const width = (this.stream.columns || 80) - 1;
    this.stream.write(this.stream.isTTY ? text.slice(0, width) : `${text}\n`);
  }
}
