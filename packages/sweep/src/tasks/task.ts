import { availableParallelism } from "node:os";
import { dirname, parse, resolve } from "node:path";
import { fileURLToPath, URL as NodeUrl } from "node:url";
import { isPlainObject } from "@flock-signals/core/internal";
import { refuse, show } from "../errors.ts";
import type { RunFunction, Values } from "../types.ts";
import type { Executor } from "./attempt.ts";
import { configPathsIn, valueAt } from "./command-input.ts";
import { toWords } from "./command-line.ts";
import { functionExecutor } from "./function.ts";

/** Under jsdom these are two classes. */
const isUrl = (value: unknown): value is URL => value instanceof URL || value instanceof NodeUrl;

/** A task of any kind, checked. */
export interface KnownTask {
  readonly name: string;
  readonly isInProcess: boolean;
  readonly defaultWorkers: number;
  /** The folder that the task's code is in, as far as is known. */
  readonly folder: string;
  /** The paths that may hold the task's code: its module, or the words of its command. */
  readonly sources: readonly string[];
  /** Only for a command: throws if its arguments name a key that a run's config lacks. */
  readonly checkConfig?: ((config: Values) => void) | undefined;
  start(workers: number): Promise<Executor>;
}

function recognize(task: unknown): KnownTask {
  if (typeof task === "function") {
    const start = async (): Promise<Executor> => functionExecutor(task as RunFunction);
    return {
      name: task.name || "task",
      isInProcess: true,
      defaultWorkers: 1,
      folder: resolve(),
      sources: [],
      start,
    };
  }
  if (isUrl(task) || (typeof task === "string" && task)) {
    const file = `${task}`.startsWith("file:") ? fileURLToPath(task) : resolve(`${task}`);
    return {
      name: parse(file).name,
      isInProcess: false,
      defaultWorkers: availableParallelism(),
      folder: dirname(file),
      sources: [file],
      start: async (workers) => (await import("./module.ts")).moduleExecutor(file, workers),
    };
  }
  if (isPlainObject(task) && "command" in task) {
    const words = toWords(task.command);
    const start = async (): Promise<Executor> =>
      (await import("./command.ts")).commandExecutor(words);
    const paths = configPathsIn(words);
    const checkConfig = (config: Values): void =>
      paths.forEach((path) => void valueAt(config, path));
    const name = words.map((word) => (/^[^\s'"]+$/.test(word) ? word : JSON.stringify(word)));
    return {
      name: name.join(" "),
      isInProcess: false,
      defaultWorkers: 1,
      folder: resolve(),
      sources: words,
      checkConfig,
      start,
    };
  }
  refuse(`a task is a function, the path of a module, or { command }, not ${show(task)}.`);
}

export function toKnownTask(task: unknown, name: string | undefined): KnownTask {
  const known = recognize(task);
  return { ...known, name: name ?? known.name };
}
