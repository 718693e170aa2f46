// Hands a launch's runs to workers through Redis.
import { randomBytes } from "node:crypto";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { FlockError } from "@flock-signals/core";
import type { Backend, Launch } from "../backend.ts";
import { ioError } from "../errors.ts";
import { allowManyListeners } from "../listeners.ts";
import { lock, locksIn } from "../store/lock.ts";
import type { KnownTask } from "../tasks/task.ts";
import { Collector } from "./collect.ts";
import { briefly, type Connection, connect, unlessAborted } from "./connection.ts";
import { explained, probe } from "./faults.ts";
import { type JobData, PREFIX, queueName, type Receipt } from "./protocol.ts";
import { follow, Watch } from "./watches.ts";

/** How many runs are in the queue at once. */
const WINDOW = 1000;
/** Events can be missed, and a server that restarts can lose jobs, so each job is also looked at. */
const LOOK_EVERY_MS = 5000;
const GIVE_UP_MS = 30_000;

/** The folder's identity in Redis, kept as the name of an empty file. */
async function scopeOf({ dir, signal }: Launch): Promise<string> {
  const held = await lock(locksIn(dir), "scope", signal);
  try {
    const known = readdirSync(dir).find((name) => name.startsWith(".redis-"));
    const name = known ?? `.redis-${randomBytes(8).toString("hex")}`;
    if (!known) writeFileSync(join(dir, name), "");
    return name.slice(".redis-".length);
  } finally {
    held.release();
  }
}

/** Gives the function that is called each round, and gives an error once Redis has been useless for too long. */
function healthCheck({ redis, address }: Connection, launch: Launch): () => unknown {
  // Counted in rounds, so that time which this machine spends asleep is not held against Redis.
  let badRounds = 0;
  let refusal: unknown;
  return () => {
    probe(redis).then(
      () => ([badRounds, refusal] = [0, undefined]),
      (error) => {
        const known = explained(error, address);
        if (!(known instanceof FlockError)) return;
        if (!refusal) launch.warn(known);
        refusal = known;
      },
    );
    if (badRounds++ * LOOK_EVERY_MS < GIVE_UP_MS) return undefined;
    const silence = `Redis at ${address} has not answered for ${GIVE_UP_MS / 1000} s. Run the sweep again when it is back.`;
    return refusal ?? new FlockError("io", silence);
  };
}

export async function redisBackend(launch: Launch, task: KnownTask, url: string): Promise<Backend> {
  const connection = await connect(url);
  const { redis, bullmq, address } = connection;
  const lost = new AbortController();
  const signal = AbortSignal.any([launch.signal, lost.signal]);
  allowManyListeners(signal);
  const options = { connection: redis, prefix: PREFIX };
  const queue = new bullmq.Queue<JobData, Receipt>(queueName(task.name), options).on(
    "error",
    () => {},
  );
  let collector: Collector;
  let lastEventId: string;
  try {
    collector = new Collector(
      { ...launch, signal },
      task,
      connection,
      queue,
      await scopeOf(launch),
    );
    const [last] = await redis.xrevrange(queue.toKey("events"), "+", "-", "COUNT", 1);
    lastEventId = last?.[0] ?? "0";
  } catch (error) {
    redis.disconnect();
    throw ioError(`record runs in ${launch.dir}`, explained(error, address));
  }
  const events = new bullmq.QueueEvents(queue.name, { ...options, lastEventId });
  const watches = new Map<string, Watch>();
  follow(events, watches, launch);

  const lookAtAll = (): void => watches.forEach((watch) => void watch.notify());
  const checkHealth = healthCheck(connection, launch);
  const patrol = setInterval(() => {
    const error = checkHealth();
    if (error) lost.abort(error);
    lookAtAll();
  }, LOOK_EVERY_MS);
  redis.on("ready", lookAtAll);

  return {
    capacity: WINDOW,
    async run(run) {
      const jobId = collector.jobIdOf(run);
      const watch = new Watch(run, launch.tracker);
      watches.set(jobId, watch);
      const ended = await unlessAborted(collector.collect(watch), signal).catch((error) => {
        throw explained(error, address);
      });
      if (ended.isOwn) watch.passOnLogs(0, ended.result.history);
      watches.delete(jobId);
      return ended;
    },
    async close() {
      clearInterval(patrol);
      // A sweep that is stopped withdraws what no worker has taken. The rest is collected next time.
      const withdraw = async (jobId: string): Promise<unknown> =>
        (await queue.getJobState(jobId)) === "waiting" && queue.remove(jobId);
      if (redis.status === "ready") await briefly(Promise.all([...watches.keys()].map(withdraw)));
      await briefly(Promise.all([events.close(), queue.close()]));
      redis.disconnect();
    },
  };
}
