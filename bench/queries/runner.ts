// One library on one workload, in a process of its own. It measures a round whenever it is asked to.
import { deepStrictEqual } from "node:assert";
import { setImmediate } from "node:timers/promises";
import { ANSWERS, CUSTOMERS, createData, seededRandom, WORKLOADS } from "./workloads.ts";

/** What the runner is asked for. `build` comes first, and each is answered with a number. */
export type Request = "build" | "memory" | "edit" | "check";

const ROUND_MS = 80;

const loaders = {
  "flock-signals": () => import("./libraries/flock-signals.ts"),
  TinyBase: () => import("./libraries/tinybase.ts"),
  "TanStack DB": () => import("./libraries/tanstack-db.ts"),
};

export type LibraryName = keyof typeof loaders;

const [libraryName, workloadName, rows, groups] = process.argv.slice(2) as [
  LibraryName,
  string,
  string,
  string,
];
const library = (await loaders[libraryName]()).default;
const { query, edit } = WORKLOADS[workloadName]!;
const data = createData(Number(rows), Number(groups));
const random = seededRandom(2);
const rowsAffected = query === "join" ? data.orders.length / CUSTOMERS : 1;

function heap(): number {
  for (let i = 0; i < 2; i++) globalThis.gc!();
  return process.memoryUsage().heapUsed;
}

const heapBefore = heap();
let live: ReturnType<typeof library.sum>;

const handlers: Record<Request, () => Promise<number>> = {
  async build() {
    const start = performance.now();
    live = library[query](data);
    await setImmediate();
    return (performance.now() - start) * 1e6;
  },
  memory: async () => (heap() - heapBefore) / data.orders.length,
  async edit() {
    const start = performance.now();
    let edits = 0;
    do {
      edit(data, live, random);
      // Work that a library leaves for later counts too, and must not pile up.
      if (++edits % 32 === 0) await undefined;
    } while (performance.now() - start < ROUND_MS);
    await setImmediate();
    return ((performance.now() - start) * 1e6) / edits / rowsAffected;
  },
  async check() {
    deepStrictEqual(live.told(), ANSWERS[query](data), `${libraryName} gave a wrong answer.`);
    return 0;
  },
};

process.on("message", async (request: Request) => process.send!(await handlers[request]()));
process.send!("ready");
