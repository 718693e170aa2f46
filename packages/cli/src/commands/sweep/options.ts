// What the sweep and worker commands have in common.
import { type Command, InvalidArgumentError, Option } from "commander";

const MILLISECONDS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

export type GivenTask = string | { readonly command: string };

export interface TaskOptions {
  readonly task?: string;
  readonly command?: string;
  readonly taskName?: string;
}

/** Milliseconds from text such as `90`, which is seconds, or `500ms`, `90s`, `5m` and `2h`. */
export function durationFromZero(text: string): number {
  const [, amount, unit = "s"] = /^(\d*\.?\d+)(ms|s|m|h)?$/.exec(text) ?? [];
  if (!amount) throw new InvalidArgumentError("Give a time such as 90s, 5m or 2h.");
  return Number(amount) * MILLISECONDS[unit as keyof typeof MILLISECONDS];
}

export function duration(text: string): number {
  const milliseconds = durationFromZero(text);
  if (milliseconds === 0) throw new InvalidArgumentError("Give a time such as 90s, 5m or 2h.");
  return milliseconds;
}

export function withTaskOptions(command: Command): Command {
  return command
    .addOption(new Option("--task <module>", "a module that exports run").conflicts("command"))
    .option(
      "--command <line>",
      "a program that takes {config.key} arguments, or reads $FLOCK_CONFIG and writes $FLOCK_RESULT",
    )
    .option("--task-name <name>", "default: the module's file name, or the command");
}

export function taskOf(options: TaskOptions, command: Command): GivenTask {
  if (options.command !== undefined) return { command: options.command };
  return options.task ?? command.error("error: say what to run, with --task or --command");
}
