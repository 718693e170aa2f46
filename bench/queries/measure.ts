import { type ChildProcess, fork, spawnSync } from "node:child_process";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { median } from "../figures.ts";
import type { LibraryName, Request } from "./runner.ts";

/** Times are in nanoseconds, and memory is in bytes a row. */
export interface Figures {
  readonly build: number;
  readonly memory: number;
  readonly edit: number;
}

const WARM_UP_ROUNDS = 12;
const ROUNDS = 9;
const folder = join(import.meta.dirname, "../../.cache/bench-queries");

/** Compiles the runner, leaving every library, this one too, to be loaded as its users load it. */
export function buildRunner(): void {
  buildSync({
    entryPoints: [join(import.meta.dirname, "runner.ts")],
    outdir: folder,
    bundle: true,
    splitting: true,
    format: "esm",
    packages: "external",
    tsconfigRaw: {},
  });
}

function nextMessage(child: ChildProcess): Promise<number> {
  return new Promise((resolve, reject) => {
    const ended = (): void => reject(new Error(`${child.spawnargs.slice(-4).join(" ")} failed.`));
    child.once("exit", ended).once("message", (message) => {
      child.off("exit", ended);
      resolve(message as number);
    });
  });
}

function ask(child: ChildProcess, request: Request): Promise<number> {
  child.send(request);
  return nextMessage(child);
}

/**
 * Gives each library a process for each size, and lets them all take turns, so that a slow spell hits
 * all alike. The result has a list for each size.
 */
export async function measure(
  libraries: readonly LibraryName[],
  workload: string,
  sizes: readonly number[],
  groups: number,
): Promise<Figures[][]> {
  const runs: { child: ChildProcess; build: number; memory: number; edits: number[] }[] = [];
  try {
    for (const [rows, name] of sizes.flatMap((it) =>
      libraries.map((name) => [it, name] as const),
    )) {
      const child = fork(join(folder, "runner.js"), [name, workload, `${rows}`, `${groups}`], {
        execArgv: ["--expose-gc", "--max-old-space-size=6144"],
      });
      await nextMessage(child);
      // A virtual machine's cores differ in speed, so all libraries get the same one.
      spawnSync("taskset", ["--cpu-list", "--pid", "0", `${child.pid}`]);
      const build = await ask(child, "build");
      runs.push({ child, build, memory: await ask(child, "memory"), edits: [] });
    }
    for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      for (const { child, edits } of runs) {
        const time = await ask(child, "edit");
        if (round >= 0) edits.push(time);
        await ask(child, "check");
      }
    }
    const all = runs.map(({ build, memory, edits }) => ({ build, memory, edit: median(edits) }));
    return sizes.map(() => all.splice(0, libraries.length));
  } finally {
    for (const { child } of runs) child.kill();
  }
}
