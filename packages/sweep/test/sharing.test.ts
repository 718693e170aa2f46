// Launches that share a folder, with each other or with an earlier release.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, renameSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { loadResults, runSweep, sweep } from "flock-signals/sweep";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { taskModule, until, workspace } from "./helpers.ts";

test("a second launch takes the next free run, and claims only its own", async () => {
  const { start, lines } = workspace({
    "c.yaml": "x: !sweep [1, 2, 3]",
    "task.mjs": taskModule(`
      note("started", config.x);
      if (config.x === 1) await waitFor("3");
      note(String(config.x), "");
      return {};`),
  });
  const args = ["sweep", "c.yaml", "--task", "task.mjs", "--workers", "1"];
  const first = start(...args);
  await until(() => lines("started").length === 1);
  const second = start(...args);
  expect((await second.ended).stdout).toContain("2 done, 0 failed, 1 skipped");
  expect((await first.ended).stdout).toContain("1 done, 0 failed, 2 skipped");
  expect(lines("started")).toEqual(["1", "2", "3"]);
});

describe("a claim whose process cannot be looked up", () => {
  /** Leaves a claim on the first of two runs, made from one of our own, and starts the sweep. */
  async function claimedBy(change) {
    const { dir, path } = workspace();
    let ours;
    const look = () => {
      [ours] = readdirSync(join(dir, ".locks"));
      throw new Error("only looking");
    };
    await runSweep(look, { x: 1 }, { dir, taskName: "t" });
    const [name, scope, pid, start] = ours.split("~");
    const claim = path("runs/.locks", [name, ...change({ scope, pid, start }), "other"].join("~"));
    writeFileSync(claim, "");
    const task = vi.fn(() => ({}));
    const running = runSweep(task, { x: sweep([1, 2]) }, { dir, taskName: "t" });
    return { claim, running, order: () => task.mock.calls.map(([{ x }]) => x) };
  }

  async function holdsUntilSilent({ claim, running, order }) {
    await until(() => order().length > 0);
    await sleep(100);
    expect(order()).toEqual([2]);
    utimesSync(claim, new Date(0), new Date(0));
    await running;
    expect(order()).toEqual([2, 1]);
  }

  test("in another container, holds until its heartbeat stops", async () => {
    await holdsUntilSilent(await claimedBy(({ start }) => ["00000000", 2 ** 22 + 1, start]));
  });

  test("off Linux, where its id may have been reused, does too", async () => {
    const { platform } = process;
    Object.defineProperty(process, "platform", { value: "darwin" });
    onTestFinished(() => void Object.defineProperty(process, "platform", { value: platform }));
    await holdsUntilSilent(await claimedBy(({ scope, pid }) => [scope, pid, 0]));
  });

  test("is kept fresh even by a task that never yields", async () => {
    const { dir } = workspace();
    function task() {
      const claim = join(dir, ".locks", readdirSync(join(dir, ".locks"))[0]);
      utimesSync(claim, new Date(0), new Date(0));
      const deadline = Date.now() + 60_000;
      while (statSync(claim).mtimeMs === 0 && Date.now() < deadline) {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
      }
      return { metrics: { isFresh: statSync(claim).mtimeMs > 0 } };
    }
    expect(await runSweep(task, {}, { dir })).toMatchObject([{ metrics: { isFresh: true } }]);
  });

  test("once lost, does not overwrite what its successor recorded", async () => {
    const { dir, path } = workspace();
    async function suspended() {
      renameSync(join(dir, ".locks"), path("lapsed"));
      await runSweep(() => ({ name: "successor" }), {}, { dir, taskName: "t" });
      throw new Error("my files are gone");
    }
    expect(await runSweep(suspended, {}, { dir, taskName: "t" })).toMatchObject([
      { name: "successor" },
    ]);
  });
});

test("a run records its host, and its commit if it has one", async () => {
  const { dir, path } = workspace({ "code/task.mjs": "export const run = () => ({});" });
  const identity = [
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "-c",
    "commit.gpgsign=false",
  ];
  const git = (...args) =>
    execFileSync("git", [...identity, ...args], { cwd: path("code"), stdio: "pipe" })
      .toString()
      .trim();
  async function recorded() {
    await runSweep(path("code/task.mjs"), {}, { dir, force: true });
    const [{ host, commit, dirty }] = await loadResults(dir);
    return { host, commit, dirty };
  }
  git("init");
  expect(await recorded()).toEqual({ host: hostname() });
  git("add", ".");
  git("commit", "-m", "Begin");
  const commit = git("rev-parse", "HEAD");
  expect(await recorded()).toEqual({ host: hostname(), commit });
  writeFileSync(path("code/task.mjs"), "export const run = () => ({ name: 'new' });");
  expect(await recorded()).toEqual({ host: hostname(), commit, dirty: true });
});

test("what the command of 0.1 has finished is not run again", async () => {
  const { cli, path } = workspace();
  cpSync(fileURLToPath(new URL("fixtures/release-0.1", import.meta.url)), path(), {
    recursive: true,
  });
  // Neither task is there, so a run that was begun would fail.
  for (const task of [
    ["--command", String.raw`node fit.cjs {config} "a b" c\\d`],
    ["--task", "fit.mjs"],
  ]) {
    const { stdout } = await cli(
      "sweep",
      "c.yaml",
      ...task,
      "--dir",
      "saved",
      "--sweep",
      "seed=1,2.0",
      "--config.depth=3.0",
    );
    expect(stdout).toContain("4 runs: 0 done, 0 failed, 4 skipped");
  }
  const results = await loadResults(path("saved"));
  expect(results.map((run) => run.metrics.score)).toEqual([1.5, 2.5, 2, 3, 1.5, 2.5, 2, 3]);
});
