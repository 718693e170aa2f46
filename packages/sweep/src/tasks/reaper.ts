// A process that is killed outright cannot stop its children, and they would go on writing into
// runs that the next launch redoes. The reaper outlives it just long enough to kill them.
import { spawn } from "node:child_process";
import type { Socket } from "node:net";

const PROGRAM = `
const targets = new Set();
const kill = (pid) => process.platform === "win32"
  ? require("node:child_process").spawnSync("taskkill", ["/pid", pid, "/t", "/f"], { windowsHide: true })
  : process.kill(-pid, "SIGKILL");
require("node:readline").createInterface({ input: process.stdin })
  .on("line", (line) => { const [action, pid] = line.split(" "); targets[action](pid); })
  .on("close", () => { for (const pid of targets) try { kill(pid); } catch {} });
`;

/** Takes the ids of processes that have trees of their own. */
export interface Reaper {
  add(target: number): void;
  delete(target: number): void;
  close(): void;
}

export function startReaper(): Reaper {
  const child = spawn(process.execPath, ["--input-type=commonjs", "--eval", PROGRAM], {
    detached: true,
    windowsHide: true,
    env: { ...process.env, NODE_OPTIONS: "" },
    stdio: ["pipe", "ignore", "ignore"],
  });
  const input = child.stdin as Socket;
  // The sweep itself works without it.
  for (const part of [child, input]) part.on("error", () => {}).unref();
  return {
    add: (target) => void input.write(`add ${target}\n`),
    delete: (target) => void input.write(`delete ${target}\n`),
    close: () => void input.end(),
  };
}
