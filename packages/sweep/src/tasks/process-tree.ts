// A task's process together with all that it has started. On Windows that is the tree below it.
// Elsewhere it is a process group, which the task leads.
import { type ChildProcess, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const POLL_MS = 25;

export const isWindows = (): boolean => process.platform === "win32";

/** Options of `spawn` that give a process a tree of its own, out of the reach of Ctrl-C. */
export function ownTree(): { detached: boolean; windowsHide: boolean } {
  return { detached: !isWindows(), windowsHide: true };
}

/** Whether there was a process to get the signal. */
function signalGroup(pid: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(-pid, signal);
  } catch {
    return false;
  }
}

export function killTree(pid: number): void {
  if (!isWindows()) signalGroup(pid, "SIGKILL");
  else
    spawnSync("taskkill", ["/pid", `${pid}`, "/t", "/f"], { stdio: "ignore", windowsHide: true });
}

/** In a container nothing may wait for orphans, and they then stay in their group after they end. */
function hasLiveMember(group: number): boolean {
  if (!signalGroup(group, 0)) return false;
  if (process.platform !== "linux") return true;
  return readdirSync("/proc").some((name) => {
    try {
      const stat = /^\d/.test(name) ? readFileSync(`/proc/${name}/stat`, "utf8") : "";
      const [state, , itsGroup] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
      return Number(itsGroup) === group && state !== "Z";
    } catch {
      return false;
    }
  });
}

function hasEnded(child: ChildProcess): boolean {
  return child.exitCode !== null || child.signalCode !== null;
}

/** Kills whatever is left of a tree. On Windows, the id of a process that has ended may be another's. */
export function endTree(child: ChildProcess): void {
  if (!isWindows() || !hasEnded(child)) killTree(child.pid!);
}

/**
 * Asks a tree to end, and kills what is left after `grace` milliseconds. The whole tree is waited
 * for, since a wrapper script may end at once while the program that it started is still saving.
 */
export async function stopTree(child: ChildProcess, grace: number): Promise<void> {
  const deadline = performance.now() + grace;
  const isAlive = (): boolean => !hasEnded(child) || (!isWindows() && hasLiveMember(child.pid!));
  if (!isWindows()) signalGroup(child.pid!, "SIGTERM");
  while (performance.now() < deadline && isAlive()) await sleep(POLL_MS);
  endTree(child);
}
