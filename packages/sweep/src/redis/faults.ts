// Redis begins each refusal with a code. These are the ones that a user can cure.
import { FlockError } from "@flock-signals/core";
import type { Redis } from "ioredis";
import { reasonOf } from "../errors.ts";
import { PREFIX } from "./protocol.ts";

export const CLUSTER =
  "it is a cluster, and sweeps need a single server. Start one without cluster-enabled.";

const OUT_OF_MEMORY =
  "it is out of memory. Raise its maxmemory, or free some, or have runs return smaller files.";
const PASSWORD =
  "it did not accept the password. Give it as redis://:PASSWORD@HOST, through encodeURIComponent().";

const CURES = new Map([
  ["OOM", OUT_OF_MEMORY],
  ["CROSSSLOT", CLUSTER],
  ["MOVED", CLUSTER],
  ["CLUSTERDOWN", CLUSTER],
  ["READONLY", "it is a read-only replica. Give the URL of its primary."],
  ["MISCONF", "it cannot save to its disk, and takes no writes. See its log."],
  ["NOAUTH", PASSWORD],
  ["WRONGPASS", PASSWORD],
  ["NOPERM", "its user lacks a permission. Allow all commands on the keys flock-signals:*."],
]);

/** A transaction only says that it was aborted, and keeps the refusal inside. */
function refusalIn(error: unknown): unknown {
  return (error as { previousErrors?: unknown[] } | undefined)?.previousErrors?.[0] ?? error;
}

/** The cause and the cure, for a refusal that has them. Older servers wrap a script's code in other words. */
export function cureFor(error: unknown): string | undefined {
  const codes = reasonOf(refusalIn(error)).match(/\b[A-Z]{3,}\b/g) ?? [];
  return CURES.get(codes.find((code) => CURES.has(code)) ?? "");
}

export function isOutOfMemory(error: unknown): boolean {
  return cureFor(error) === OUT_OF_MEMORY;
}

/** The error has no `cause`, since a client's errors hold the failed command, and so perhaps the password. */
export function unusable(address: string, why: string): FlockError {
  return new FlockError("io", `cannot use Redis at ${address}: ${why}`);
}

/** Gives a refusal by Redis its cause and cure, and leaves any other error as it is. */
export function explained(error: unknown, address: string): unknown {
  const cure =
    (error as Error | undefined)?.name === "ReplyError" &&
    (cureFor(error) ?? reasonOf(refusalIn(error)));
  return cure ? unusable(address, cure) : error;
}

/** Rejects unless Redis takes writes. */
export function probe(redis: Redis): Promise<unknown> {
  return redis.set(`${PREFIX}:probe`, "", "PX", 1000);
}
