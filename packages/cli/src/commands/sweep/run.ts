import { nearest } from "@flock-signals/core/internal";
import { parseFlags } from "@flock-signals/node";
import { runSweep } from "@flock-signals/sweep";
import {
  addSweeps,
  earlierResult,
  printable,
  refuse,
  runsOf,
  Space,
  toKnownTask,
} from "@flock-signals/sweep/internal";
import type { Command } from "commander";
import { interruptible } from "../../interrupt.ts";
import { printWarning } from "../../terminal.ts";
import { type GivenTask, type TaskOptions, taskOf } from "./options.ts";
import { ProgressBar, timeText } from "./progress-bar.ts";

/** A sweep with more runs than this needs `--yes`. */
const UNCONFIRMED_RUNS = 1000;
/** Conditions make runs countable only one by one. */
const COUNTED_RUNS = 20_000;

interface Options extends TaskOptions {
  readonly dir: string;
  readonly sweep?: string[];
  readonly workers?: number;
  readonly timeout?: number;
  readonly grace?: number;
  readonly samples?: number;
  readonly seed?: number;
  readonly strict?: boolean;
  readonly retries?: number;
  readonly force?: boolean;
  readonly dryRun?: boolean;
  readonly yes?: boolean;
  readonly cacheDir?: string;
  readonly redis?: string;
}

function runsText(count: number): string {
  return `${count.toLocaleString("en")} ${count === 1 ? "run" : "runs"}`;
}

/** How many runs there are, if that is more than may start unconfirmed. */
function sizeIfLarge(space: Space): string | undefined {
  const count = space.count(COUNTED_RUNS);
  if (count === undefined) return `over ${runsText(COUNTED_RUNS)}`;
  return count > UNCONFIRMED_RUNS ? runsText(count) : undefined;
}

async function loadConfig(args: string[], options: Options, command: Command): Promise<object> {
  const [file, ...flags] = args as [string, ...string[]];
  const unknown = (word: string): never => {
    // The value of a mistyped flag may be a secret.
    const name = word.startsWith("-") ? word.split("=")[0]! : word;
    const guess = nearest(
      name,
      command.options.map((option) => option.long!),
    );
    const cure = guess
      ? `Did you mean ${guess}?`
      : "Name the config file first, and override it with --config.key=value.";
    return command.error(`error: unknown argument '${name}'. ${cure}`);
  };
  if (file.startsWith("-") && !file.startsWith("--config=")) unknown(file);
  const { config, rest } = await parseFlags(
    [file.startsWith("-") ? file : `--config=${file}`, ...flags],
    { strict: options.strict, onWarning: printWarning },
  );
  if (rest.length > 0) unknown(rest[0]!);
  return addSweeps(config, options.sweep ?? []);
}

function listRuns(space: Space, task: GivenTask | undefined, options: Options): void {
  const known = task ? toKnownTask(task, options.taskName) : { name: "task", isInProcess: true };
  const size = options.yes ? undefined : sizeIfLarge(space);
  let [count, done] = [0, 0];
  for (const { id, name } of runsOf(space, known)) {
    if (size && count === UNCONFIRMED_RUNS) break;
    const isDone = task && earlierResult(options.dir, id, options.force ?? false) !== undefined;
    count++;
    if (isDone) done++;
    const columns = task ? [isDone ? "done" : "todo", id, name] : [name];
    process.stdout.write(`${printable(columns.join("  "))}\n`);
  }
  const summary = size
    ? `${size}, of which the first ${count.toLocaleString("en")} are listed. Add --yes to list all, or to run them.`
    : runsText(count) + (task ? `: ${count - done} to do, ${done} done` : "");
  process.stdout.write(`${summary}\n`);
}

async function launch(task: GivenTask, cfg: object, options: Options): Promise<void> {
  const { dir, taskName, workers, timeout, grace, retries, force, cacheDir, redis, samples, seed } =
    options;
  const bar = new ProgressBar(process.stderr);
  const start = performance.now();
  const hint = `No worker has taken a run yet. Start one with: flock-signals worker --redis URL and the same ${options.task ? "--task" : "--command"}`;
  let waiting: NodeJS.Timeout | undefined;
  const interrupted = await interruptible(async (signal) => {
    await runSweep(task, cfg as Record<string, unknown>, {
      ...{ dir, taskName, workers, timeout, retries, force, cacheDir, redis, signal },
      ...{ grace, samples, seed },
      onWarning: ({ message }) => bar.note(`warning: ${message}`),
      onProgress(progress) {
        clearTimeout(waiting);
        if (progress.type === "plan" && redis) waiting = setTimeout(() => bar.note(hint), 5000);
        bar.update(progress);
      },
    }).finally(() => {
      clearTimeout(waiting);
      bar.erase();
    });
  });
  const { total = 0, done = 0, failed = 0, skipped = 0 } = bar.latest ?? {};
  const counts = `${done - skipped} done, ${failed} failed, ${skipped} skipped`;
  const time = timeText((performance.now() - start) / 1000);
  process.stdout.write(`${runsText(total)}: ${counts}, in ${time}. Results are in ${dir}\n`);
  if (interrupted) bar.note("Stopped. Run the same command to go on.");
  process.exitCode = interrupted ?? (failed > 0 ? 1 : 0);
}

export async function run(args: string[], options: Options, command: Command): Promise<void> {
  const isTaskGiven = options.task !== undefined || options.command !== undefined;
  const task = options.dryRun && !isTaskGiven ? undefined : taskOf(options, command);
  const cfg = await loadConfig(args, options, command);
  if (options.dryRun || task === undefined) return listRuns(new Space(cfg, options), task, options);
  const size = options.yes ? undefined : sizeIfLarge(new Space(cfg, options));
  if (size)
    refuse(`this sweep has ${size}. Add --yes to start more than ${runsText(UNCONFIRMED_RUNS)}.`);
  await launch(task, cfg, options);
}
