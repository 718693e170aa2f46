// One job, in a process of its own. It prints what the job costs at its usual size and at ten times that.
import { setImmediate } from "node:timers/promises";
import { median } from "../figures.ts";
import { jobs } from "./jobs.ts";

const ROUNDS = 7;
/** A job that has fallen off a cliff gets fewer rounds. */
const MOST_MS = 10_000;

const job = jobs[Number(process.argv[2])]!;
const kept: unknown[] = [];

async function heap(): Promise<number> {
  // What a weak reference points to is kept until the present task has ended.
  await setImmediate();
  for (let i = 0; i < 3; i++) globalThis.gc!();
  return process.memoryUsage().heapUsed;
}

async function cost(size: number): Promise<number> {
  const run = job.prepare(size);
  if (job.measures === "memory") {
    kept.length = 0;
    const before = await heap();
    kept.push(await run());
    return (await heap()) - before;
  }
  const start = performance.now();
  await run();
  return (performance.now() - start) * 1e6;
}

for (let i = 0; i < 5; i++) await cost(job.size);
const [usual, tenfold]: [number[], number[]] = [[], []];
const end = performance.now() + MOST_MS;
while (usual.length < ROUNDS && performance.now() < end) {
  // Ten small runs together meet the garbage collector as often as one large run does.
  let total = 0;
  for (let i = 0; i < 10; i++) total += await cost(job.size);
  usual.push(total / 10);
  tenfold.push(await cost(10 * job.size));
}
const ratio = median(tenfold.map((large, round) => large / usual[round]!));
console.log(JSON.stringify({ usual: median(usual), ratio }));
