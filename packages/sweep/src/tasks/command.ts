// Any program as a task. No shell stands in between.
import type { ChildProcess } from "node:child_process";
import { closeSync, openSync, writeFileSync } from "node:fs";
import { join } from "node:path";
// Node refuses to start a `.cmd` or `.bat` file by itself. This quotes each argument for one.
import spawn from "cross-spawn";
import { codeOf, reasonOf } from "../errors.ts";
import { checkpointIn, OUTPUT } from "../store/run-folder.ts";
import {
  type Attempt,
  AttemptFailure,
  describeExit,
  type Executor,
  MachineFailure,
} from "./attempt.ts";
import {
  configPathsIn,
  fillIn,
  type Placeholders,
  toJsonText,
  withFloats,
} from "./command-input.ts";
import { collect, MetricsFile } from "./command-output.ts";
import { endTree, isWindows, ownTree, stopTree } from "./process-tree.ts";
import { type Reaper, startReaper } from "./reaper.ts";

function start([program, ...args]: readonly string[], known: Placeholders): ChildProcess {
  const output = openSync(join(known.dir, OUTPUT), "a");
  try {
    return spawn(program!, args, {
      ...ownTree(),
      stdio: ["ignore", output, output],
      env: {
        PYTHONUNBUFFERED: "1",
        ...process.env,
        FLOCK_CONFIG: known.config,
        FLOCK_RESULT: known.result,
        FLOCK_DIR: known.dir,
        FLOCK_METRICS: known["run.metrics"],
        FLOCK_CHECKPOINT: known["run.checkpoint"],
        FLOCK_SLOT: known["run.slot"],
      },
    });
  } catch (error) {
    throw new AttemptFailure(`cannot start ${program}: ${reasonOf(error)}`);
  } finally {
    closeSync(output);
  }
}

/** Waits for a command to end, or stops it. `isFixed` says that all runs start the same program. */
async function supervise(
  child: ChildProcess,
  program: string,
  isFixed: boolean,
  attempt: Attempt,
  reaper: Reaper,
): Promise<void> {
  const ended = new Promise<void>((resolve, reject) => {
    child.on("error", (error) => {
      const why = codeOf(error) === "ENOENT" ? "there is no such program" : reasonOf(error);
      reject(new (isFixed ? MachineFailure : AttemptFailure)(`cannot start ${program}: ${why}.`));
    });
    child.on("exit", (code, signal) => {
      if (code === 0) resolve();
      else reject(new AttemptFailure(`the command ${describeExit(code, signal)}.`));
    });
  });
  if (child.pid === undefined) return ended;

  let stopped: Promise<void> | undefined;
  // Windows has no signal that asks a program to end, so there is nothing to wait for.
  const stop = (): void => {
    stopped = stopTree(child, isWindows() ? 0 : attempt.grace);
  };
  reaper.add(child.pid);
  attempt.signal.addEventListener("abort", stop);
  attempt.started();
  await ended.finally(async () => {
    attempt.signal.removeEventListener("abort", stop);
    await (stopped ?? endTree(child));
    reaper.delete(child.pid!);
    if (stopped) attempt.signal.throwIfAborted();
  });
}

export function commandExecutor(words: readonly string[]): Executor {
  const reaper = startReaper();
  // A script that takes its values as arguments need know nothing of sweeps, or of their results.
  const needsResult = configPathsIn(words).length === 0;
  return {
    async run(attempt) {
      const { dir, signal } = attempt;
      signal.throwIfAborted();
      const known: Placeholders = {
        dir,
        config: join(dir, "input.json"),
        result: join(dir, "output.json"),
        "run.metrics": join(dir, "flock-metrics.jsonl"),
        "run.checkpoint": checkpointIn(dir),
        "run.slot": `${attempt.slot}`,
      };
      const config = withFloats(attempt.config, attempt.floats);
      const line = fillIn(words, config, known);
      writeFileSync(known.config, `${toJsonText(config, 2)}\n`);
      const child = start(line, known);
      const metrics = new MetricsFile(known["run.metrics"], attempt);
      await supervise(child, line[0]!, line[0] === words[0], attempt, reaper).finally(() =>
        metrics.close(),
      );
      return collect(known.result, metrics, attempt, needsResult);
    },
    close: async () => reaper.close(),
  };
}
