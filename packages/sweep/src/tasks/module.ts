// Module tasks run in processes, not threads: a crash in native code or running out of memory then
// ends one run, and not the sweep. Each slot has its own, which knows its slot before it loads the task.
import { statSync } from "node:fs";
import { FlockError } from "@flock-signals/core";
import { reasonOf } from "../errors.ts";
import type { Executor } from "./attempt.ts";
import { startReaper } from "./reaper.ts";
import { TaskProcess } from "./task-process.ts";

/** Starts `size` workers. Rejects if the module cannot be loaded. */
export async function moduleExecutor(module: string, size: number): Promise<Executor> {
  if (!statSync(module, { throwIfNoEntry: false })?.isFile()) {
    throw new FlockError("io", `cannot load the task: there is no file ${module}.`);
  }
  const reaper = startReaper();
  const slots = Array.from({ length: size }, (_, slot) => new TaskProcess(module, slot, reaper));
  let outdated = new Set<TaskProcess>();

  async function close(): Promise<void> {
    await Promise.all(slots.map((worker) => worker.stop()));
    reaper.close();
  }

  try {
    await Promise.all(slots.map((worker) => worker.loaded));
  } catch (error) {
    await close();
    throw new FlockError("bad-argument", reasonOf(error));
  }
  return {
    async run(attempt) {
      const { slot, signal } = attempt;
      if (outdated.has(slots[slot]!) || !slots[slot]!.isUsable) {
        // The old process must first let go of what it holds, such as the slot's GPU.
        await slots[slot]!.stop();
        signal.throwIfAborted();
        slots[slot] = new TaskProcess(module, slot, reaper);
      }
      return slots[slot]!.run(attempt);
    },
    reload() {
      outdated = new Set(slots);
    },
    close,
  };
}
