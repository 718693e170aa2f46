import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { type RunSweepOptions, runSweep, sweep, type Task } from "flock-signals/sweep";

const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

const CPU_RUNS = 24;
const BARE_RUNS = 6;
const CPU_STEPS = 250_000_000;

/** A fixed amount of work. A loop that watched the clock would speed up on a single core too. */
const TASK = `
export function run({ x, steps }) {
  let state = x + 1;
  for (let step = 0; step < steps; step++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
  }
  return { metrics: { x, state } };
}`;

type Config = { x: number; steps: number };

async function seconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

function timeSweep(
  task: Task<Config, { x: number }>,
  runs: number,
  steps: number,
  options: Pick<RunSweepOptions, "dir" | "workers">,
): Promise<number> {
  const cfg = { x: sweep(Array(runs).keys()), steps };
  return seconds(async () => {
    const results = await runSweep(task, cfg, options);
    const right = results.filter(({ metrics }, index) => metrics.x === index).length;
    if (right !== runs) throw new Error(`only ${right} of ${runs} runs gave the right result`);
  });
}

/** The least that any tool which keeps a folder per run must do. */
function writeByHand(dir: string, runs: number): void {
  for (let x = 0; x < runs; x++) {
    mkdirSync(join(dir, `${x}`), { recursive: true });
    writeFileSync(join(dir, `${x}`, "config.json"), JSON.stringify({ x, steps: 0 }));
    writeFileSync(join(dir, `${x}`, "result.json"), JSON.stringify({ x }));
  }
}

/** Some of the same runs, shared out among bare processes: what this machine can give right now. */
function timeBare(module: string, processes: number): Promise<number> {
  const program = `
    import { run } from ${JSON.stringify(pathToFileURL(module))};
    for (let x = 0; x < ${BARE_RUNS / processes}; x++) run({ x, steps: ${CPU_STEPS} });`;
  const start = (): Promise<unknown> =>
    promisify(execFile)(process.execPath, ["--input-type=module", "--eval", program]);
  return seconds(() => Promise.all(Array.from({ length: processes }, start)));
}

/** The command, started so many times at once on one folder, with one worker each. */
async function timeLaunches(root: string, module: string, launches: number): Promise<number> {
  const file = join(root, "cpu.yaml");
  writeFileSync(file, `x: !sweep { from: 1, to: ${CPU_RUNS}, step: 1 }\nsteps: ${CPU_STEPS}\n`);
  const dir = join(root, `launches-${launches}`);
  const args = [CLI, "sweep", file, "--task", module, "--workers", "1", "--dir", dir];
  let done = 0;
  async function launch(): Promise<void> {
    const { stdout } = await promisify(execFile)(process.execPath, args);
    done += Number(/(\d+) done/.exec(stdout)?.[1]);
  }
  const time = await seconds(() => Promise.all(Array.from({ length: launches }, launch)));
  if (done !== CPU_RUNS) throw new Error(`the launches did ${done} runs, not ${CPU_RUNS}`);
  return time;
}

async function speedup(root: string, module: string): Promise<string[]> {
  const inPool = (workers: number): Promise<number> =>
    timeSweep(module, CPU_RUNS, CPU_STEPS, { dir: join(root, `cpu-${workers}`), workers });
  const row = (name: string, one: number, two: number): string =>
    `| ${name} | ${one.toFixed(2)} s | ${two.toFixed(2)} s | ${(one / two).toFixed(2)}x |`;
  return [
    `| CPU-bound, with start-up, on ${availableParallelism()} cores | 1 worker | 2 workers | Speed-up |`,
    "|---|--:|--:|--:|",
    row(`Sweep, ${CPU_RUNS} runs`, await inPool(1), await inPool(2)),
    row(
      `A launch for each worker, ${CPU_RUNS} runs`,
      await timeLaunches(root, module, 1),
      await timeLaunches(root, module, 2),
    ),
    row(`Bare processes, ${BARE_RUNS} runs`, await timeBare(module, 1), await timeBare(module, 2)),
  ];
}

async function overhead(root: string, module: string, runs: number): Promise<string> {
  const dir = (name: string): string => join(root, `${name}-${runs}`);
  const echo = ({ x }: Config): { metrics: { x: number } } => ({ metrics: { x } });
  const byHand = await seconds(() => writeByHand(dir("hand"), runs));
  const times = [
    byHand,
    await timeSweep(echo, runs, 0, { dir: dir("function") }),
    await timeSweep(module, runs, 0, { dir: dir("module"), workers: 2 }),
    await timeSweep(module, runs, 0, { dir: dir("module"), workers: 2 }),
  ];
  const cells = times.map(
    (time) => `${((time / runs) * 1000).toFixed(2)} ms (${(time / byHand).toFixed(1)}x)`,
  );
  return `| ${runs.toLocaleString("en")} runs | ${cells.join(" | ")} |`;
}

export default async function sweepSuite(): Promise<string> {
  const root = mkdtempSync(join(tmpdir(), "flock-bench-"));
  const module = join(root, "task.mjs");
  writeFileSync(module, TASK);
  try {
    return [
      ...(await speedup(root, module)),
      "",
      "| Overhead per run | Writing two files by hand | Function | Module, 2 workers | Resuming, all done |",
      "|---|--:|--:|--:|--:|",
      await overhead(root, module, 1000),
      await overhead(root, module, 10_000),
    ].join("\n");
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
