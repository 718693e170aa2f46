// What the code does when it believes that it is on Windows, with that system's answers mocked.
import { spawnSync } from "node:child_process";
import { renameSync } from "node:fs";
import { flock } from "flock-signals";
import { saveFile } from "flock-signals/node";
import { runSweep } from "flock-signals/sweep";
import { beforeEach, expect, test, vi } from "vitest";
import { until, workspace } from "./helpers.ts";

vi.mock("node:fs", async (original) => {
  const fs = await original();
  return { ...fs, renameSync: vi.fn(fs.renameSync) };
});
vi.mock("node:child_process", async (original) => ({
  ...(await original()),
  spawnSync: vi.fn((_, [, pid]) => process.kill(Number(pid), "SIGKILL")),
}));

// This decides how to behave as it loads, and must go on working here.
await import("cross-spawn");

beforeEach(() => {
  const { platform } = process;
  Object.defineProperty(process, "platform", { value: "win32" });
  return () => void Object.defineProperty(process, "platform", { value: platform });
});

function lockTwice() {
  for (const code of ["EPERM", "EBUSY"]) {
    renameSync.mockImplementationOnce(() => {
      throw Object.assign(new Error("in use"), { code });
    });
  }
}

test("a rename waits for a file that is briefly locked", async () => {
  const { dir, path, read } = workspace();
  lockTwice();
  await saveFile(flock({ a: 1 }), path("a.yaml"));
  expect(read("a.yaml")).toBe("a: 1\n");

  async function task(_, { cached }) {
    lockTwice();
    const name = await cached("key", () => "made");
    lockTwice();
    return { name };
  }
  expect(await runSweep(task, {}, { dir })).toMatchObject([{ name: "made", status: "done" }]);
  expect(renameSync).toHaveBeenCalledTimes(9);
});

test("a command is stopped with its whole tree", async () => {
  const { dir, path, read } = workspace({
    "p.cjs":
      'require("fs").writeFileSync(__dirname + "/pid", String(process.pid)); setInterval(() => {}, 99);',
  });
  const stop = new AbortController();
  const running = runSweep(
    { command: [process.execPath, path("p.cjs")] },
    {},
    { dir, signal: stop.signal },
  );
  const pid = await until(() => read("pid"));
  stop.abort(new Error("enough"));
  await expect(running).rejects.toThrow("enough");
  expect(spawnSync.mock.calls).toEqual([
    ["taskkill", ["/pid", pid, "/t", "/f"], expect.anything()],
  ]);
});
