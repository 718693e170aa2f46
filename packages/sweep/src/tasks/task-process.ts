// One process of a pool. It loads the task's module once, and then does one run after another.
import { type ChildProcess, fork } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { intoThisRealm } from "@flock-signals/node/internal";
import { reasonOf } from "../errors.ts";
import {
  type Attempt,
  AttemptFailure,
  appendOutput,
  describeExit,
  LoadFailure,
  type Product,
} from "./attempt.ts";
import type { CacheAnswer, CacheCall, Envelope, FromWorker, Reply, ToWorker } from "./messages.ts";
import { endTree, ownTree, stopTree } from "./process-tree.ts";
import type { Reaper } from "./reaper.ts";

// Workers are plain Node processes, so the sources also use the built program.
const WORKER_PROGRAM = fileURLToPath(
  new URL(
    import.meta.url.endsWith(".ts") ? "../../../../dist/sweep-worker.js" : "./sweep-worker.js",
    import.meta.url,
  ),
);

/** Others, such as `--eval` or `--inspect`, are meant for this process alone. */
const INHERITED_FLAGS = /^--(max[-_]|stack[-_]|expose[-_]gc|enable-source-maps)/;

/** How long to wait for the last output of a process that has ended. */
const DRAIN_MS = 200;

/** How long an idle process, and whatever it has started, has to end. */
const IDLE_GRACE_MS = 1000;

async function answer(attempt: Attempt, request: CacheCall): Promise<CacheAnswer> {
  try {
    if (request.kind === "claim") return { entry: await attempt.cache.claim(request.id) };
    await attempt.cache.settle(request.id, request.entry);
    return {};
  } catch (error) {
    return { error: reasonOf(error) };
  }
}

export class TaskProcess {
  /** Rejects if the module cannot be loaded. */
  readonly loaded: Promise<void>;
  /** False once the process has ended, or has been told to. */
  isUsable = true;
  private readonly child: ChildProcess;
  /** Says how the process ended, once nothing of it is left and its output has been read. */
  private readonly gone: Promise<Reply>;
  private stopping: Promise<void> | undefined;
  private attempt: Attempt | undefined;
  /** The run that gets what the process writes past `process.stdout`, such as a crash report. */
  private dir: string | undefined;
  private onReply: (reply: Reply) => void = () => {};

  constructor(module: string, slot: number, reaper: Reaper) {
    const child = fork(WORKER_PROGRAM, [module], {
      ...ownTree(),
      serialization: "advanced",
      stdio: ["ignore", "pipe", "pipe", "ipc"],
      env: { ...process.env, FLOCK_SLOT: `${slot}` },
      execArgv: process.execArgv.filter((flag) => INHERITED_FLAGS.test(flag)),
    });
    this.child = child;
    if (child.pid !== undefined) reaper.add(child.pid);
    child.stdout?.on("data", (chunk) => this.print(chunk, process.stdout));
    child.stderr?.on("data", (chunk) => this.print(chunk, process.stderr));
    child.on("message", (envelope: Envelope<FromWorker>) =>
      this.receive(intoThisRealm(envelope?.flockSignals)),
    );
    const closed = new Promise((done) => child.once("close", done));
    this.gone = new Promise<string>((resolve) => {
      child.on("error", (error) => resolve(`could not be started (${reasonOf(error)})`));
      child.on("exit", (code, signal) => resolve(describeExit(code, signal)));
    }).then(async (how) => {
      this.isUsable = false;
      if (child.pid !== undefined) {
        await (this.stopping ?? endTree(child));
        reaper.delete(child.pid);
      }
      await Promise.race([closed, sleep(DRAIN_MS, undefined, { ref: false })]);
      // A process that has left the tree may hold the pipes open, and so keep this one alive.
      for (const stream of [child.stdout, child.stderr]) stream?.destroy();
      return { error: `the task ${how} before it returned.` };
    });
    void this.gone.then((reply) => this.onReply(reply));
    this.loaded = this.nextReply().then(async ({ error }) => {
      if (error === undefined) return;
      await this.stop();
      throw new LoadFailure(`cannot load the task: ${error}`);
    });
  }

  async run(attempt: Attempt): Promise<Product> {
    const { config, dir, slot, grace, signal } = attempt;
    const stop = (): void => void this.stop(grace);
    signal.addEventListener("abort", stop);
    if (signal.aborted) stop();
    this.dir = dir;
    try {
      await this.loaded;
      this.attempt = attempt;
      this.send({ kind: "run", config, dir, slot, grace });
      const { product, error } = await (this.isUsable ? this.nextReply() : this.gone);
      if (!product) throw new AttemptFailure(error);
      signal.throwIfAborted();
      return product;
    } catch (error) {
      if (!signal.aborted) throw error;
      await this.gone;
      throw signal.reason;
    } finally {
      this.attempt = undefined;
      signal.removeEventListener("abort", stop);
    }
  }

  /** Ends the process, and all that it has started. */
  async stop(grace = IDLE_GRACE_MS): Promise<void> {
    if (this.isUsable && this.child.pid !== undefined) {
      this.isUsable = false;
      // Windows has no signal for this.
      this.send({ kind: "stop" });
      this.stopping = stopTree(this.child, grace);
    }
    await this.gone;
  }

  private nextReply(): Promise<Reply> {
    return new Promise((resolve) => (this.onReply = resolve));
  }

  private send(message: ToWorker): void {
    // A process that has died is reported by its exit.
    if (this.child.connected) this.child.send({ flockSignals: message }, () => {});
  }

  private print(chunk: Buffer, fallback: NodeJS.WriteStream): void {
    if (this.dir) appendOutput(this.dir, chunk);
    else fallback.write(chunk);
  }

  private receive(message: FromWorker | undefined): void {
    const { attempt } = this;
    if (message?.kind === "reply") this.onReply(message);
    else if (!message || !attempt) return;
    else if (message.kind === "started") attempt.started();
    else if (message.kind === "log") attempt.log(message.row);
    else {
      const { call } = message;
      void answer(attempt, message).then((found) => this.send({ kind: "answer", call, ...found }));
    }
  }
}
