import type { Command } from "commander";
import { examples, repeated, wholeNumber } from "../options.ts";
import { duration, durationFromZero, withTaskOptions } from "./sweep/options.ts";

export function registerSweep(program: Command): void {
  const command = program
    .command("sweep")
    .description("run a task for every config of a sweep, skipping the runs that are done")
    .usage("<config> --task <module> [options] [--config.key=value ...]")
    .argument("<arguments...>", "the config file, and flags such as --config.lr=0.1 to override it")
    .allowUnknownOption();
  withTaskOptions(command)
    .option("--dir <folder>", "where runs are stored", "runs")
    .option(
      "--sweep <key=values>",
      "also sweep a key, as in lr=0.1,0.01 or 'lr=log(1e-4,0.1,4)' (repeatable)",
      repeated,
    )
    .option("--samples <count>", "run this many random points, not the whole grid", wholeNumber(1))
    .option("--seed <number>", "picks the points of --samples (default: 0)", wholeNumber(0))
    .option(
      "--workers <count>",
      "runs at once (default: one per core; 1 for a command)",
      wholeNumber(1),
    )
    .option("--timeout <time>", "fail a run after this long, as in 90s, 5m or 2h", duration)
    .option(
      "--grace <time>",
      "how long a stopped run has to save its state (default: 1s)",
      durationFromZero,
    )
    .option("--retries <count>", "try a failed run again this often", wholeNumber(0))
    .option("--force", "also redo the runs that are done")
    .option("--strict", "make every warning about the config an error")
    .option("--dry-run", "list and count the runs, and run none")
    .option("-y, --yes", "go ahead with a sweep of over 1,000 runs")
    .option("--cache-dir <folder>", "where cached values are kept (default: .cache in --dir)")
    .option("--redis <url>", "hand the runs to `flock-signals worker` processes")
    .addHelpText(
      "after",
      examples(
        "sweep train.yaml --task train.ts --dir runs",
        "sweep train.yaml --task train.ts --sweep seed=1,2,3 --config.lr=0.1 --dry-run",
        "sweep train.yaml --command 'python train.py' --workers 2 --timeout 2h",
        "sweep train.yaml --command 'python train.py --lr {config.lr}' --sweep 'lr=log(1e-4,0.1)' --samples 20",
      ),
    )
    .action(async (args, options) => (await import("./sweep/run.ts")).run(args, options, command));
}
