import type { WorkerEvent } from "@flock-signals/sweep/internal";
import type { Command } from "commander";
import { interruptible } from "../interrupt.ts";
import { examples, wholeNumber } from "../options.ts";
import {
  duration,
  durationFromZero,
  type TaskOptions,
  taskOf,
  withTaskOptions,
} from "./sweep/options.ts";

interface Options extends TaskOptions {
  readonly redis: string;
  readonly workers?: number;
  readonly lease?: number;
  readonly grace?: number;
}

function describe(event: WorkerEvent): string {
  if (event.type === "ready") return `Waiting for runs of "${event.task}" from ${event.address}`;
  if (event.type === "trouble") return `Redis: ${event.reason}`;
  if (event.type === "start") return `started: ${event.name}`;
  if (event.type === "refuse") return `refused: ${event.name}: ${event.reason}`;
  const { status, error, seconds } = event.outcome;
  return `${status}: ${event.name}: ${error ?? `${seconds} s`}`;
}

export function registerWorker(program: Command): void {
  const command = program
    .command("worker")
    .description("perform the runs that `sweep --redis` queues for one task, until stopped")
    .requiredOption("--redis <url>", "the Redis server, as in redis://HOST:PORT");
  withTaskOptions(command)
    .option("--workers <count>", "runs at once (default: 1)", wholeNumber(1))
    .option(
      "--lease <time>",
      "silence after which this worker's runs go to others (default: 10s)",
      duration,
    )
    .option(
      "--grace <time>",
      "how long a stopped run has to save its state (default: as its sweep says)",
      durationFromZero,
    )
    .addHelpText("after", examples("worker --redis redis://HOST:PORT --task train.ts"))
    .action(async (options: Options) => {
      const task = taskOf(options, command);
      const { printable, runWorker } = await import("@flock-signals/sweep/internal");
      const onEvent = (event: WorkerEvent): void =>
        void process.stdout.write(`${printable(describe(event))}\n`);
      await interruptible((signal) => runWorker(task, { ...options, signal, onEvent }));
    });
}
