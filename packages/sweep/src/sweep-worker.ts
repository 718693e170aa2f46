// The program of a pool's worker process: it loads a task's module and runs it on each order.
import { inspect } from "node:util";
import { flock, snapshot } from "@flock-signals/core";
import { importModule } from "@flock-signals/node/internal";
import { reasonOf } from "./errors.ts";
import { appendOutput } from "./tasks/attempt.ts";
import { installTraps } from "./tasks/contain.ts";
import { invoke } from "./tasks/function.ts";
import type {
  CacheAnswer,
  CacheCall,
  Envelope,
  FromWorker,
  Order,
  Reply,
  ToWorker,
} from "./tasks/messages.ts";
import { isWindows, killTree } from "./tasks/process-tree.ts";
import type { RunFunction } from "./types.ts";

/** How long the listeners of a task's signal have, once the task itself has ended. */
const LAST_WORDS_MS = 100;

const send = (message: FromWorker): void => void process.send!({ flockSignals: message }, () => {});
const exit = process.exit.bind(process);
const waiting = new Map<number, (answer: CacheAnswer) => void>();
let calls = 0;
let running: AbortController | undefined;
let isStopping = false;

/** Windows finds the processes that one has started only while that one lives. */
function end(): void {
  if (isWindows()) killTree(process.pid);
  exit();
}

function stop(): void {
  if (isStopping) return;
  isStopping = true;
  if (running) running.abort(new Error("the run was stopped."));
  else end();
}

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

async function perform(task: RunFunction, order: Order): Promise<Reply> {
  const attempt = new AbortController();
  running = attempt;
  // What an ended run still sends would be taken for the next run's.
  const isCurrent = (): boolean => running === attempt;
  const call = async (request: CacheCall): Promise<Buffer | undefined> => {
    if (!isCurrent()) throw new Error("cached() was called after its run had ended.");
    return ask(request);
  };
  try {
    const product = await invoke(
      task,
      {
        ...order,
        config: snapshot(flock(order.config)),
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
    if (!isStopping) appendOutput(order.dir, `${inspect(error)}\n`);
    return { error: reasonOf(error) };
  } finally {
    running = undefined;
    attempt.abort(new Error("the run has ended."));
  }
}

function reply(answer: Reply): void {
  if (isStopping) setTimeout(end, LAST_WORDS_MS);
  else send({ kind: "reply", ...answer });
}

installTraps();
// The task must not take its own path for one of its arguments.
const loading = load(process.argv.splice(2)[0]!);
loading.then(
  () => reply({}),
  (error) => reply({ error: reasonOf(error) }),
);
process.on("message", (envelope: Envelope<ToWorker> | undefined) => {
  const message = envelope?.flockSignals;
  if (message?.kind === "answer") waiting.get(message.call)?.(message);
  else if (message?.kind === "stop") stop();
  else if (message?.kind === "run") void loading.then((task) => perform(task, message)).then(reply);
});
// On Windows, Ctrl-C reaches every process of a console. Dying of it would look like a failed run.
process.on("SIGINT", () => {});
process.on("SIGTERM", stop);
process.on("disconnect", () => killTree(process.pid));
