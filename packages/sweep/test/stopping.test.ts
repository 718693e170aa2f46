import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { runSweep, sweep } from "flock-signals/sweep";
import { describe, expect, test } from "vitest";
import { isRunning, taskModule, until, workspace } from "./helpers.ts";

describe("what a module task has started ends with it", () => {
  const files = {
    "c.yaml": "how: wait",
    "task.mjs": `import { spawn } from "node:child_process";${taskModule(`
      note("pids", spawn(process.execPath, ["-e", "process.on('SIGTERM', () => {}); setInterval(() => {}, 99)"]).pid);
      if (config.how === "die") process.kill(process.pid, "SIGKILL");
      if (config.how === "spin") for (;;);
      if (config.how === "wait") await sleep(1e6);
      return {};`)}`,
  };

  test("when it times out, dies, or the sweep ends", async () => {
    const { dir, path, lines } = workspace(files);
    await runSweep(path("task.mjs"), { how: "spin" }, { dir, timeout: 1000, grace: 0 });
    await runSweep(path("task.mjs"), { how: sweep(["die", "return"]) }, { dir, workers: 1 });
    await until(() => !lines("pids").map(Number).some(isRunning));
    expect(lines("pids")).toHaveLength(3);
  });

  test("when the sweep is killed", async () => {
    const { start, read } = workspace(files);
    const { child } = start("sweep", "c.yaml", "--task", "task.mjs");
    const pid = Number(await until(() => read("pids")));
    expect(isRunning(pid)).toBe(true);
    child.kill("SIGKILL");
    await until(() => !isRunning(pid));
  });
});

describe("a checkpoint", () => {
  test("outlives retries and launches, but not force", async () => {
    const { dir } = workspace();
    function count(_, { checkpointDir }) {
      writeFileSync(join(checkpointDir, "n"), "x", { flag: "a" });
      const { length } = readFileSync(join(checkpointDir, "n"));
      if (length < 3) throw new Error(`only ${length}`);
      return { metrics: { length } };
    }
    const once = async (options) => (await runSweep(count, {}, { dir, ...options }))[0];
    expect((await once({ retries: 1 })).error).toBe("only 2");
    expect((await once({})).metrics).toEqual({ length: 3 });
    expect((await once({ force: true })).error).toBe("only 1");
  });

  // Each takes longer to save than the default grace period, and resumes from what it saved.
  const SAVE_MS = 1200;
  const files = {
    "task.mjs": `
      import { existsSync, writeFileSync } from "node:fs";
      import { setTimeout as sleep } from "node:timers/promises";
      export async function run(_, { checkpointDir, log, signal }) {
        if (existsSync(checkpointDir + "/saved")) return { name: "resumed" };
        log(0, {});
        await sleep(1e6, 0, { signal }).catch(() => sleep(${SAVE_MS}));
        writeFileSync(checkpointDir + "/saved", "");
        return { name: "cut short" };
      }`,
    "wrapper.cjs": `require("node:child_process").spawnSync(process.execPath, [__dirname + "/p.cjs"]);`,
    "p.cjs": `
      const fs = require("node:fs");
      const saved = process.env.FLOCK_CHECKPOINT + "/saved";
      if (fs.existsSync(saved)) return fs.writeFileSync(process.env.FLOCK_RESULT, '{"name": "resumed"}');
      const alive = setInterval(() => {}, 99);
      process.on("SIGTERM", () => setTimeout(() => { fs.writeFileSync(saved, ""); clearInterval(alive); }, ${SAVE_MS}));
      fs.appendFileSync(process.env.FLOCK_METRICS, "{}\\n");`,
  };
  async function inProcess(_, { checkpointDir, log, signal }) {
    if (existsSync(join(checkpointDir, "saved"))) return { name: "resumed" };
    log(0, {});
    await sleep(1e6, 0, { signal }).catch(() => sleep(SAVE_MS));
    writeFileSync(join(checkpointDir, "saved"), "");
    return { name: "cut short" };
  }

  test.each([
    ["a function", () => inProcess],
    ["a module", (path) => path("task.mjs")],
    [
      "a command behind a wrapper",
      (path) => ({ command: [process.execPath, path("wrapper.cjs")] }),
    ],
  ])("is saved by %s in the grace period, which ends when it has", async (_, taskIn) => {
    const { dir, path } = workspace(files);
    const stop = new AbortController();
    const onProgress = ({ type }) => type === "log" && stop.abort(new Error("enough"));
    const options = { dir, grace: 3_600_000, signal: stop.signal, onProgress };
    await expect(runSweep(taskIn(path), {}, options)).rejects.toThrow("enough");
    expect(await runSweep(taskIn(path), {}, { dir })).toMatchObject([{ name: "resumed" }]);
  });
});

test("each worker has a slot of its own, which a process that replaces it keeps", async () => {
  const { dir, path } = workspace({
    "task.mjs": `const atLoad = process.env.FLOCK_SLOT;
      export async function run({ x }, { slot }) {
        if (x < 2) process.kill(process.pid, "SIGKILL");
        return { metrics: { slot, env: Number(atLoad) } };
      }`,
    "p.cjs": `require("fs").writeFileSync(process.env.FLOCK_RESULT, '{"metrics": {"slot": ' + process.env.FLOCK_SLOT + "}}")`,
  });
  const slots = async (task, ...xs) =>
    (await runSweep(task, { x: sweep(xs) }, { dir, workers: 2 })).map((run) => run.metrics);
  expect(await slots({ command: [process.execPath, path("p.cjs")] }, 1, 2)).toEqual([
    { slot: 0 },
    { slot: 1 },
  ]);
  for (const { slot, env } of (await slots(path("task.mjs"), 0, 1, 2, 3)).slice(2))
    expect([0, 1][slot]).toBe(env);

  const busy = new Set();
  async function share({ x }, { slot }) {
    const wasFree = !busy.has(slot);
    busy.add(slot);
    await sleep(x % 3);
    busy.delete(slot);
    return { metrics: { isRight: wasFree && slot < 2 } };
  }
  expect(await slots(share, ...Array(12).keys())).toEqual(Array(12).fill({ isRight: true }));
});
