// The program of a pool's worker process: it loads a task's module and runs it on each order.
import { inspect } from "node:util";
import { flock, snapshot } from "@flock-signals/core";
import { importModule } from "@flock-signals/node/internal";
import { reasonOf } from "./errors.ts";
import { appendOutput } from "./tasks/attempt.ts";
import { installTraps } from "./tasks/contain.ts";
import { invoke } from "./tasks/function.ts";
import type { CacheAnswer, CacheCall, FromWorker, Order, Reply } from "./tasks/messages.ts";
import type { RunFunction } from "./types.ts";

/** How long a task has to react to its signal before the process ends. */
const GRACE_MS = 100;

const send = (message: FromWorker): void => void process.send!(message);
const exit = process.exit.bind(process);
const waiting = new Map<number, (answer: CacheAnswer) => void>();
let calls = 0;
let running: AbortController | undefined;
let task: Promise<RunFunction> | undefined;

installTraps();
process.on("message", (answer: CacheAnswer) => waiting.get(answer?.call)?.(answer));
// Ctrl-C reaches the whole process group. Dying of it here would look like a failed run.
process.on("SIGINT", () => {});
process.on("SIGTERM", () => {
  running?.abort(new Error("the run was stopped."));
  setTimeout(exit, running ? GRACE_MS : 0);
});

async function ask(request: CacheCall): Promise<Buffer | undefined> {
  const call = ++calls;
  send({ ...request, call });
  const { entry, error } = await new Promise<CacheAnswer>((resolve) => waiting.set(call, resolve));
  waiting.delete(call);
  if (error !== undefined) throw new Error(error);
  return entry;
}

async function load(file: string): Promise<RunFunction> {
  const module = await importModule(file);
  const run = module.run ?? (module.default as { run?: unknown })?.run ?? module.default ?? module;
  if (typeof run !== "function") throw new Error(`${file} must export a function named "run".`);
  return run as RunFunction;
}

export default async function handle({ module, run }: Order): Promise<Reply> {
  send({ kind: "taken", pid: process.pid });
  const attempt = new AbortController();
  try {
    task ??= load(module);
    const loaded = await task;
    if (!run) return {};
    running = attempt;
    // What an ended run still sends would be taken for the next run's.
    const isCurrent = (): boolean => running === attempt;
    const call = async (request: CacheCall): Promise<Buffer | undefined> => {
      if (!isCurrent()) throw new Error("cached() was called after its run had ended.");
      return ask(request);
    };
    const product = await invoke(
      loaded,
      {
        config: snapshot(flock(run.config)),
        dir: run.dir,
        signal: attempt.signal,
        started: () => send({ kind: "started" }),
        log: (row) => isCurrent() && send({ kind: "log", row }),
        cache: {
          claim: (id) => call({ kind: "claim", id }),
          settle: async (id, entry) => void (await call({ kind: "settle", id, entry })),
        },
      },
      false,
    );
    return { product };
  } catch (error) {
    // The pool has already given up on this order, and would take an answer for a fault.
    if (attempt.signal.aborted) return new Promise(() => {});
    if (run) appendOutput(run.dir, `${inspect(error)}\n`);
    return { error: reasonOf(error) };
  } finally {
    running = undefined;
    attempt.abort(new Error("the run has ended."));
  }
}
