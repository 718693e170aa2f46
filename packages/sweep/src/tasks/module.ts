// Module tasks run in a pool of processes, not threads: a crash in native code or running out of
// memory then ends one run, and not the sweep.
import type { ChildProcess } from "node:child_process";
import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { FlockError } from "@flock-signals/core";
import { Tinypool } from "tinypool";
import { reasonOf } from "../errors.ts";
import {
  type Attempt,
  AttemptFailure,
  appendOutput,
  describeExit,
  type Executor,
} from "./attempt.ts";
import type { CacheAnswer, CacheCall, FromWorker, Order, Reply } from "./messages.ts";
import { startReaper } from "./reaper.ts";

// Workers are plain Node processes, so the sources also use the built program.
const WORKER_PROGRAM = new URL(
  import.meta.url.endsWith(".ts") ? "../../../../dist/sweep-worker.js" : "./sweep-worker.js",
  import.meta.url,
).href;

/** Others, such as `--eval` or `--inspect`, are meant for this process alone. */
const INHERITED_FLAGS = /^--(max[-_]|stack[-_]|expose[-_]gc|enable-source-maps)/;

/** How long to wait for the last output of a process that has ended. */
const DRAIN_MS = 200;

interface Worker {
  readonly child: ChildProcess;
  /** Resolves when the process has ended and its output has been read. */
  readonly gone: Promise<unknown>;
  /** The run that gets what the process writes past `process.stdout`, such as a crash report. */
  dir: string | undefined;
}

async function answer(attempt: Attempt, request: CacheCall): Promise<Omit<CacheAnswer, "call">> {
  try {
    if (request.kind === "claim") return { entry: await attempt.cache.claim(request.id) };
    await attempt.cache.settle(request.id, request.entry);
    return {};
  } catch (error) {
    return { error: reasonOf(error) };
  }
}

/** Starts `size` workers. Rejects if the module cannot be loaded. */
export async function moduleExecutor(module: string, size: number): Promise<Executor> {
  if (!statSync(module, { throwIfNoEntry: false })?.isFile()) {
    throw new FlockError("io", `cannot load the task: there is no file ${module}.`);
  }
  const reaper = startReaper();
  const workers = new Map<number, Worker>();
  const pool = new Tinypool({
    filename: WORKER_PROGRAM,
    runtime: "child_process",
    serialization: "advanced",
    minThreads: size,
    maxThreads: size,
    env: process.env as Record<string, string>,
    execArgv: process.execArgv.filter((flag) => INHERITED_FLAGS.test(flag)),
  });
  // An idle worker has died, and the pool replaces it.
  pool.on("error", () => {});

  function adopt(pid: number): Worker | undefined {
    const thread = pool.threads.find(({ threadId }) => threadId === pid);
    if (!thread || workers.has(pid)) return workers.get(pid);
    const child = (thread as unknown as { process: ChildProcess }).process;
    const event = (name: string): Promise<unknown> => new Promise((done) => child.once(name, done));
    const closed = event("close");
    const gone = event("exit").then(() => {
      reaper.delete(pid);
      workers.delete(pid);
      return Promise.race([closed, sleep(DRAIN_MS)]);
    });
    const worker: Worker = { child, gone, dir: undefined };
    for (const stream of [child.stdout, child.stderr]) {
      stream?.unpipe().resume();
      stream?.on("data", (chunk) => worker.dir && appendOutput(worker.dir, chunk));
    }
    reaper.add(pid);
    workers.set(pid, worker);
    return worker;
  }

  async function dispatch(attempt?: Attempt): Promise<Reply> {
    let worker: Worker | undefined;
    let reply: (answer: CacheAnswer) => void;
    const postMessage = (message: FromWorker): void => {
      if (message?.kind === "taken") {
        worker = adopt(message.pid);
        if (worker) worker.dir = attempt?.dir;
      } else if (message?.kind === "started") attempt?.started();
      else if (message?.kind === "log") attempt?.log(message.row);
      else if (attempt && (message?.kind === "claim" || message?.kind === "settle")) {
        void answer(attempt, message).then((found) => {
          if (worker?.child.connected) reply({ ...found, call: message.call });
        });
      }
    };
    const order: Order = { module, run: attempt && { config: attempt.config, dir: attempt.dir } };
    try {
      return await pool.run(order, {
        signal: attempt?.signal,
        channel: {
          postMessage,
          onMessage(send) {
            reply = send;
          },
        },
      });
    } catch (error) {
      await worker?.gone;
      attempt?.signal.throwIfAborted();
      if (!worker) throw error;
      const { exitCode, signalCode } = worker.child;
      throw new AttemptFailure(
        `the task ${describeExit(exitCode, signalCode)} before it returned.`,
      );
    }
  }

  async function close(): Promise<void> {
    await pool.destroy().catch(() => {});
    reaper.close();
  }

  const load = (): Promise<string | undefined> => dispatch().then(({ error }) => error, reasonOf);
  const problems = await Promise.all(Array.from({ length: size }, load));
  const problem = problems.find((found) => found !== undefined);
  if (problem !== undefined) {
    await close();
    throw new FlockError("bad-argument", `cannot load the task: ${problem}`);
  }
  return {
    async run(attempt) {
      const { product, error } = await dispatch(attempt);
      if (!product) throw new AttemptFailure(error);
      return product;
    },
    close,
  };
}
