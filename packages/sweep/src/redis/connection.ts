import { FlockError } from "@flock-signals/core";
import type { Redis } from "ioredis";
import { importPeers, reasonOf, refuse } from "../errors.ts";

const CONNECT_MS = 3000;
const RECONNECT_MS = 500;

export interface Connection {
  readonly redis: Redis;
  readonly bullmq: typeof import("bullmq");
  /** The server's address without its password, for messages. */
  readonly address: string;
}

/** ioredis reads anything that it cannot parse as a host, a socket or its own default. */
function addressOf(url: string): string {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (!parsed || !/^rediss?:$/.test(parsed.protocol) || !parsed.hostname) {
    refuse("expected a URL of the form redis://HOST:PORT or rediss://HOST:PORT.", "redis");
  }
  return `${parsed.protocol}//${parsed.host}`;
}

/** Connects, or fails within seconds. Once connected, it reconnects for as long as it is open. */
export async function connect(url: string): Promise<Connection> {
  const address = addressOf(url);
  const [bullmq, { Redis }] = await importPeers("Running through Redis", "bullmq ioredis", () =>
    Promise.all([import("bullmq"), import("ioredis")]),
  );
  const redis = new Redis(url, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: () => RECONNECT_MS,
    disconnectTimeout: 100,
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise((resolve, reject) => {
      timer = setTimeout(reject, CONNECT_MS, `no answer in ${CONNECT_MS / 1000} s`);
      redis.on("error", reject);
      redis
        .connect()
        .then(() => redis.ping())
        .then(resolve, reject);
    });
  } catch (cause) {
    redis.disconnect();
    // A refusal by every address of a host has its reasons inside, and no message.
    const reason = reasonOf(cause instanceof AggregateError ? cause.errors[0] : cause);
    throw new FlockError(
      "io",
      `cannot reach Redis at ${address} (${reason}). Check that it is running and that the URL is right.`,
    );
  } finally {
    clearTimeout(timer);
  }
  return { redis, bullmq, address };
}

/** Commands wait for as long as Redis is away, so whoever must stop cannot wait for them. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const onAbort = (): void => reject(signal.reason);
    signal.addEventListener("abort", onAbort);
    if (signal.aborted) onAbort();
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", onAbort));
  });
}

/** Gives last words to Redis a moment, and goes on whatever comes of them. */
export async function briefly(work: Promise<unknown>): Promise<void> {
  await unlessAborted(work, AbortSignal.timeout(CONNECT_MS)).catch(() => {});
}
