import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { CacheStore } from "../store/cache.ts";
import type { Connection } from "./connection.ts";
import { explained } from "./faults.ts";
import { checkSize, KEEP_SECONDS, PREFIX } from "./protocol.ts";

const RETRY_MS = 100;

/** A lock that has lapsed may be another's by now, so only its holder may renew or end it. */
const SET_EXPIRY_IF_HELD = `
if redis.call("get", KEYS[1]) == ARGV[1] then return redis.call("pexpire", KEYS[1], ARGV[2]) end`;

/** A cache that all workers share. The lock of a worker that dies lapses after `leaseMs`. */
export function redisCache(
  { redis, address }: Connection,
  scope: string,
  leaseMs: number,
): CacheStore {
  const keyOf = (id: string): string => `${PREFIX}:cache:${scope}:${id}`;
  const explain = (error: unknown): never => {
    throw explained(error, address);
  };
  return {
    read: async (id) => (await redis.getBuffer(keyOf(id))) ?? undefined,
    async write(id, entry) {
      checkSize("a cached value", entry.length);
      await redis.set(keyOf(id), entry, "EX", KEEP_SECONDS).catch(explain);
    },
    async lock(id, signal) {
      const key = `${keyOf(id)}:lock`;
      const token = randomUUID();
      while (!(await redis.set(key, token, "PX", leaseMs, "NX").catch(explain))) {
        await sleep(RETRY_MS, undefined, { signal });
      }
      const expireIn = (ms: number): void =>
        void redis.eval(SET_EXPIRY_IF_HELD, 1, key, token, ms).catch(() => {});
      const renewal = setInterval(expireIn, leaseMs / 3, leaseMs);
      return () => {
        clearInterval(renewal);
        expireIn(0);
      };
    },
  };
}
