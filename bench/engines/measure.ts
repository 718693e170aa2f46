import { type ChildProcess, fork, spawnSync } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { median } from "../figures.ts";
import type { Answer, LibraryName } from "./runner.ts";

/** What a library takes in a typical round; `"fails"` if it threw or was wrong; nothing if it has no part. */
export type Figures = Partial<Record<LibraryName, number | "fails">>;

const WARM_UP_ROUNDS = 4;
const ROUNDS = 7;
const folder = join(import.meta.dirname, "../../.cache/bench");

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

async function ask(child: ChildProcess): Promise<Answer> {
  child.send("round");
  const died = new AbortController();
  const abort = (): void => died.abort();
  child.once("exit", abort);
  try {
    return (await once(child, "message", { signal: died.signal }))[0];
  } catch {
    return { failure: "the process ended" };
  } finally {
    child.off("exit", abort);
  }
}

async function start(args: string[], core: number): Promise<ChildProcess> {
  const child = fork(join(folder, "runner.js"), args, {
    env: { ...process.env, NODE_ENV: "production" },
    execArgv: ["--expose-gc"],
    // MobX prints the stack overflows that it meets.
    silent: true,
  });
  child.stderr!.resume();
  await once(child, "message");
  // A virtual machine's cores differ in speed, and a process tends to stay on one. So where there is
  // a `taskset`, all libraries get the same core. Their helper threads stay free.
  spawnSync("taskset", ["--cpu-list", "--pid", `${core}`, `${child.pid}`]);
  return child;
}

/**
 * Gives each library a process, and lets them take turns, so that a slow spell hits all alike.
 * What the optimizer and the collector do differs between processes, so each is launched anew.
 */
export async function measure(
  workload: string,
  size: number,
  libraries: readonly LibraryName[],
  launches: number,
): Promise<Figures> {
  const figures: Figures = {};
  const measured = new Map(libraries.map((name) => [name, [] as number[]]));
  const [warmUps, rounds] = workload === "memory" ? [1, 1] : [WARM_UP_ROUNDS, ROUNDS];
  for (let launch = 0; launch < launches; launch++) {
    const children = new Map<LibraryName, ChildProcess>();
    for (const name of measured.keys())
      children.set(name, await start([name, workload, `${size}`], launch % availableParallelism()));
    for (let round = -warmUps; round < rounds; round++) {
      for (const [name, values] of measured) {
        const answer = await ask(children.get(name)!);
        if (!("measured" in answer)) measured.delete(name);
        else if (round >= 0) values.push(answer.measured);
        if (!("failure" in answer)) continue;
        if (name === "flock-signals") throw new Error(`${workload}: ${answer.failure}`);
        figures[name] = "fails";
      }
    }
    for (const child of children.values()) child.kill();
  }
  // The machine has a fast state and a slow one, and two plain medians may fall in different states.
  const ours = measured.get("flock-signals")!;
  for (const [name, values] of measured)
    figures[name] = median(ours) * median(values.map((value, round) => value / ours[round]!));
  return figures;
}
