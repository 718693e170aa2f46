import { cachedIn } from "../store/cache.ts";
import { checkpointIn } from "../store/run-folder.ts";
import type { RunContext, RunFunction } from "../types.ts";
import {
  type Attempt,
  appendOutput,
  type Executor,
  type Product,
  toHistoryRow,
  toProduct,
} from "./attempt.ts";
import { contained, installTraps } from "./contain.ts";

/** Calls a task in this process. Once the attempt is aborted, it has the grace period to end. */
export async function invoke(
  task: RunFunction,
  attempt: Omit<Attempt, "floats">,
  echo: boolean,
): Promise<Product> {
  const { config, dir, slot, signal } = attempt;
  const context: RunContext = {
    dir,
    get checkpointDir() {
      return checkpointIn(dir);
    },
    slot,
    signal,
    cached: cachedIn(attempt.cache),
    log(step, values) {
      const row = toHistoryRow(step, values);
      contained(undefined, () => attempt.log(row));
    },
  };
  signal.throwIfAborted();
  let grace: NodeJS.Timeout | undefined;
  let onAbort: () => void;
  const output = await new Promise((resolve, fail) => {
    onAbort = () => {
      grace = setTimeout(fail, attempt.grace);
    };
    signal.addEventListener("abort", onAbort);
    const print = (chunk: string | Uint8Array): void => appendOutput(dir, chunk);
    attempt.started();
    contained({ print, echo, fail }, async () => task(config, context)).then(resolve, fail);
  }).finally(() => {
    signal.removeEventListener("abort", onAbort);
    clearTimeout(grace);
    // What a task returns after it was told to stop is not the result of a whole run.
    signal.throwIfAborted();
  });
  return toProduct(output, dir);
}

export function functionExecutor(task: RunFunction): Executor {
  const removeTraps = installTraps();
  return {
    run: (attempt) => invoke(task, attempt, true),
    close: async () => removeTraps(),
  };
}
