// A worker renews the lock on each of its jobs. If locks simply expired, an outage of Redis would
// pass for the death of every worker. So a lock lasts a week beyond its lease, and is taken away
// only by a worker that has itself been in touch with Redis for long enough to know better.
import { setTimeout as sleep } from "node:timers/promises";
import type { Worker, WorkerOptions } from "bullmq";
import type { Redis } from "ioredis";
import { KEEP_SECONDS } from "./protocol.ts";

const BEYOND_LEASE_MS = KEEP_SECONDS * 1000;
/** How long a live worker may need to renew its locks, once Redis is back. */
const RECOVERY_MS = 3000;
const LOOK_EVERY_MS = 250;
const SILENCE_MS = 500;

/**
 * The script may itself be held up by an outage, so it does nothing after a deadline. The locks of
 * 0.1's workers are far shorter than ours, and are left to expire.
 */
const RELEASE_LAPSED = `
local now = redis.call("time")
if now[1] * 1000 + now[2] / 1000 > tonumber(ARGV[2]) then return end
for _, id in ipairs(redis.call("lrange", KEYS[1], 0, -1)) do
  local lock = ARGV[1] .. id .. ":lock"
  local left = redis.call("pttl", lock)
  if left < ${BEYOND_LEASE_MS} and left > ${BEYOND_LEASE_MS / 7} then redis.call("del", lock) end
end`;

export function leaseOptions(lease: number): Partial<WorkerOptions> {
  return {
    lockDuration: BEYOND_LEASE_MS + lease,
    lockRenewTime: Math.ceil(lease / 3),
    stalledInterval: Math.min(Math.ceil(lease / 2), 1000),
  };
}

/** Unlocks the jobs of dead workers, for the queue to hand out again, until the result is called. */
export function releaseLapsedLeases(redis: Redis, queue: Pick<Worker, "toKey">): () => void {
  const closed = new AbortController();
  let inTouchSince = performance.now();
  redis.on("ready", () => (inTouchSince = performance.now()));
  async function look(): Promise<void> {
    const asked = performance.now();
    const [seconds, microseconds] = await redis.time();
    // A silence counts as an outage, even if the connection stayed open.
    if (performance.now() - asked > SILENCE_MS) inTouchSince = performance.now();
    if (performance.now() - inTouchSince < RECOVERY_MS) return;
    const deadline = Number(seconds) * 1000 + Number(microseconds) / 1000 + SILENCE_MS;
    await redis.eval(RELEASE_LAPSED, 1, queue.toKey("active"), queue.toKey(""), deadline);
  }
  void (async () => {
    while (!closed.signal.aborted) {
      await look().catch(() => (inTouchSince = performance.now()));
      await sleep(LOOK_EVERY_MS, undefined, { ref: false });
    }
  })();
  return () => closed.abort();
}
