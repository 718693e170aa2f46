// One library on one workload, in a process of its own. It measures a round whenever it is asked to.
import type { Library } from "./library.ts";
import { type Operation, workloads } from "./workloads.ts";

export type Answer = { measured: number } | { failure: string } | { absent: true };

const ROUND_MS = 60;

const loaders = {
  "flock-signals": () => import("./libraries/flock-signals.ts"),
  "0.2": async () => {
    const { libraryOn } = await import("./libraries/flock-signals.ts");
    const built = new URL("../release-0.2/dist/index.js", import.meta.url);
    return { default: libraryOn(await import(built.href)) };
  },
  "formula columns": async () => ({ default: (await import("./libraries/tables.ts")).formulas }),
  "getter columns": async () => ({ default: (await import("./libraries/tables.ts")).getters }),
  mobx: () => import("./libraries/mobx.ts"),
  vue: () => import("./libraries/vue.ts"),
  deepsignal: () => import("./libraries/deepsignal.ts"),
  hyperformula: () => import("./libraries/hyperformula.ts"),
  signals: () => import("./libraries/signals.ts"),
};

export type LibraryName = keyof typeof loaders;

const [libraryName, workloadName, sizeText] = process.argv.slice(2) as [
  LibraryName,
  string,
  string,
];
const size = Number(sizeText);
const library = (await loaders[libraryName]()).default;
let operation: Operation | undefined;
let turn = 0;
let stride = 1;

function prepare(): Operation | undefined {
  const workload = workloads[workloadName]!;
  if (workload.without?.includes(libraryName)) return undefined;
  if (libraryName !== "hyperformula") return workload.prepare(library as Library, size);
  return (library as Record<string, (size: number) => Operation>)[workloadName]?.(size);
}

function nanoseconds(run: Operation): number {
  const [start, firstTurn] = [performance.now(), turn];
  for (;;) {
    for (let i = 0; i < stride; i++) run(++turn);
    const elapsed = performance.now() - start;
    if (elapsed >= ROUND_MS) return (elapsed * 1e6) / (turn - firstTurn);
    // The clock is slower than the fastest operations, so it is read less and less often.
    if (elapsed < ROUND_MS / 20) stride *= 2;
  }
}

function heap(): number {
  for (let i = 0; i < 3; i++) globalThis.gc!();
  return process.memoryUsage().heapUsed;
}

const kept: unknown[] = [];

function bytesPerRow(run: Operation): number {
  kept.length = 0;
  const before = heap();
  kept.push(run(++turn));
  return (heap() - before) / size;
}

function answer(): Answer {
  try {
    operation ??= prepare();
    if (!operation) return { absent: true };
    return {
      measured: workloadName === "memory" ? bytesPerRow(operation) : nanoseconds(operation),
    };
  } catch (error) {
    return { failure: `${error}` };
  }
}

process.on("message", () => process.send!(answer()));
process.send!("ready");
