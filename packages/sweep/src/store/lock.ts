// Locks between processes. Whoever wants one adds a claim to a folder, and holds the lock if it then
// sees no other live claim. A claim names its process, so one left by a kill is cleared at once
// where that process can be looked up. Elsewhere it lapses when its heartbeat has stopped.
import { randomUUID } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { codeOf } from "../errors.ts";
import { sha256 } from "./artifacts.ts";
import { keepFresh, keepFreshFromThread } from "./heartbeat.ts";

const SILENT_MS = 60_000;
/** Stands for the start of a process where the system does not tell it. */
const UNKNOWN_START = "0";

export interface Lock {
  /** False once a long pause of this process has let the lock go to another. */
  isHeld(): boolean;
  release(): void;
}

/** When the process with this id started, or `undefined` if there is none. */
function startOf(pid: number): string | undefined {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if (codeOf(error) !== "EPERM") return undefined;
  }
  if (process.platform !== "linux") return UNKNOWN_START;
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    const isZombie = fields[0] === "Z";
    return isZombie ? undefined : fields[19];
  } catch {
    return UNKNOWN_START;
  }
}

/** Names the processes that share our process ids. Containers may share a host name, but not those. */
function processScope(): string {
  if (process.platform !== "linux") return hostname();
  try {
    // A `/proc` that was mounted for another container would describe other processes.
    if (readlinkSync("/proc/self") !== `${process.pid}`) return randomUUID();
    const boot = readFileSync("/proc/sys/kernel/random/boot_id", "utf8");
    return `${hostname()} ${boot} ${readlinkSync("/proc/self/ns/pid")}`;
  } catch {
    return randomUUID();
  }
}

let self: { scope: string; owner: string } | undefined;

function identity(): { scope: string; owner: string } {
  const scope = self?.scope ?? sha256(processScope()).slice(0, 8);
  self ??= { scope, owner: `${scope}~${process.pid}~${startOf(process.pid)}` };
  return self;
}

function withdraw(path: string): void {
  try {
    unlinkSync(path);
  } catch (error) {
    if (codeOf(error) !== "ENOENT") throw error;
  }
}

function changedAt(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/** `ours` has just been written, so its date is the present by the file system's own clock. */
function isLive(folder: string, claim: string, ours: string): boolean {
  const [, scope, pid, start] = claim.split("~");
  const found = scope === identity().scope ? startOf(Number(pid)) : UNKNOWN_START;
  if (found !== UNKNOWN_START) return found === start;
  return changedAt(ours) - changedAt(join(folder, claim)) < SILENT_MS;
}

/** Takes the lock called `name`, unless another holds it. */
export function tryLock(folder: string, name: string): Lock | undefined {
  const claim = `${name}~${identity().owner}~${randomUUID()}`;
  const path = join(folder, claim);
  try {
    writeFileSync(path, "");
  } catch {
    mkdirSync(folder, { recursive: true });
    writeFileSync(path, "");
  }
  for (const other of readdirSync(folder)) {
    if (other === claim || !other.startsWith(`${name}~`)) continue;
    const isRival = isLive(folder, other, path);
    withdraw(isRival ? path : join(folder, other));
    if (isRival) return undefined;
  }
  const stopHeartbeat = keepFresh(path);
  return {
    isHeld: () => existsSync(path),
    release() {
      stopHeartbeat();
      withdraw(path);
    },
  };
}

/** Keeps this process's locks in some folders even while its main thread is busy, until the result is called. */
export function holdWhileBusy(folders: readonly string[]): () => void {
  return keepFreshFromThread(folders, `~${identity().owner}~`);
}

/** The folder of the locks on what another folder holds. */
export function locksIn(folder: string): string {
  return join(folder, ".locks");
}

/** Waits before another try at a lock: longer each time, and unevenly, so that rivals fall out of step. */
export function backOff(tries: number): Promise<void> {
  return sleep(Math.min(5 * 2 ** tries, 200) * (0.5 + Math.random()));
}

/** Waits for the lock called `name`. */
export async function lock(folder: string, name: string, signal: AbortSignal): Promise<Lock> {
  for (let tries = 0; ; tries++) {
    signal.throwIfAborted();
    const held = tryLock(folder, name);
    if (held) return held;
    await backOff(tries);
  }
}
