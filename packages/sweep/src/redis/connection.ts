import { FlockError } from "@flock-signals/core";
import type { Redis } from "ioredis";
import { importPeers, reasonOf, refuse } from "../errors.ts";
import { CLUSTER, explained, unusable } from "./faults.ts";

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
  const cure = "In a password, write % as %25, / as %2F, ? as %3F and # as %23.";
  // A password with a slash in it passes for a port and a path, and its start would be shown.
  const isCut =
    parsed && !parsed.password && `${parsed.pathname}${parsed.search}${parsed.hash}`.includes("@");
  if (
    !parsed ||
    !/^rediss?:$/.test(parsed.protocol) ||
    !parsed.hostname ||
    (isCut && !parsed.searchParams.has("password"))
  ) {
    const form = "expected a URL of the form redis://HOST:PORT or rediss://HOST:PORT.";
    refuse(url.includes("@") ? `${form} ${cure}` : form, "redis");
  }
  try {
    decodeURIComponent(`${parsed.username}:${parsed.password}`);
  } catch {
    refuse(`the URL's password has a % that begins no escape. ${cure}`, "redis");
  }
  return `${parsed.protocol}//${parsed.host}`;
}

/** Connects, or fails within seconds. Once connected, it reconnects for as long as it is open. */
export async function connect(url: string): Promise<Connection> {
  const address = addressOf(url);
  const [bullmq, ioredis] = await importPeers("Running through Redis", "bullmq ioredis", () =>
    Promise.all([import("bullmq"), import("ioredis")]),
  );
  // ioredis has had a named export only since 5.2.5.
  const Client = ioredis.default as unknown as typeof Redis;
  const redis = new Client(url, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: () => RECONNECT_MS,
    disconnectTimeout: 100,
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    const info = await new Promise<string>((resolve, reject) => {
      timer = setTimeout(reject, CONNECT_MS, `no answer in ${CONNECT_MS / 1000} s`);
      redis.on("error", reject);
      redis
        .connect()
        .then(() => redis.ping())
        // A server may deny this command, and is then found out by its first refusal.
        .then(() => redis.info("cluster").catch(() => ""))
        .then(resolve, reject);
    });
    if (info.includes("cluster_enabled:1")) throw unusable(address, CLUSTER);
  } catch (cause) {
    redis.disconnect();
    const known = explained(cause, address);
    if (known instanceof FlockError) throw known;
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
