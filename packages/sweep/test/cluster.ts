import { Redis } from "ioredis";
import { onTestFinished } from "vitest";
import { until, workspace } from "./helpers.ts";
import { startRedis } from "./redis-server.ts";

/** A workspace with a Redis that keeps every write on disk, and ways to start workers and to restart it. */
export async function durableCluster(files, more = []) {
  const space = workspace(files);
  const flags = ["--dir", space.path(), "--appendonly", "yes", ...more];
  let server = await startRedis(undefined, flags);
  onTestFinished(() => server.stop());
  const { url, port } = server;

  async function worker(...args) {
    const started = space.start("worker", "--redis", url, "--lease", "1s", ...args);
    await until(() => started.seen.stdout.includes("Waiting for runs"));
    return started;
  }

  /** Kills Redis, and starts it again once `meanwhile` has ended. */
  async function restart(meanwhile = () => {}) {
    await server.stop();
    await meanwhile();
    server = await startRedis(port, flags);
  }

  async function call(...words) {
    const client = new Redis(url);
    return client.call(...words).finally(() => client.disconnect());
  }

  return {
    ...space,
    redis: url,
    worker,
    restart,
    call,
    signal: (name) => server.process.kill(name),
  };
}
