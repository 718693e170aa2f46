import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Queue, Worker } from "bullmq";
import { fromYaml } from "flock-signals/serialize";
import { loadResults, runSweep, sweep } from "flock-signals/sweep";
import { Redis } from "ioredis";
import { describe, expect, onTestFinished, test } from "vitest";
import { durableCluster } from "./cluster.ts";
import { taskModule, until, workspace } from "./helpers.ts";
import { releasedPort, startRedis } from "./redis-server.ts";

const TASK = ["--task", "task.mjs"];
const WAITING = taskModule(
  `note("started", config.x); await waitFor("go"); return { metrics: { y: 2 * config.x } };`,
);
const upTo = (count) => ({ x: sweep(Array(count).keys()) });

test("with two coordinators, one of them forced, every result stands", async () => {
  const { redis, worker, dir, call } = await durableCluster({
    "task.mjs": taskModule("await sleep(10); return { metrics: { y: 2 * config.x } };"),
  });
  await worker(...TASK, "--workers", "2");
  const expected = Array.from({ length: 20 }, (_, x) => 2 * x);
  for (const forces of [
    [false, true],
    [true, true],
  ]) {
    const launches = forces.map((force) => runSweep("task.mjs", upTo(20), { dir, redis, force }));
    for (const results of [...(await Promise.all(launches)), await loadResults(dir)]) {
      expect(results.map((run) => run.metrics.y)).toEqual(expected);
    }
  }
  expect(await call("keys", "*:result:*")).toEqual([]);
});

describe("an outage of Redis that is longer than the lease", () => {
  test.each(["killed", "frozen"])("costs no run when it is %s", async (how) => {
    const { redis, worker, dir, path, lines, restart, signal } = await durableCluster({
      "task.mjs": WAITING,
    });
    // The idle worker would take the run if it were given up for lost.
    await Promise.all([worker(...TASK), worker(...TASK)]);
    const running = runSweep("task.mjs", { x: 1 }, { dir, redis });
    await until(() => lines("started").length === 1);
    if (how === "killed") await restart(() => sleep(2000));
    else await sleep(2000, signal("SIGSTOP")).then(() => signal("SIGCONT"));
    await sleep(2000);
    // The run also ends while Redis is away.
    await restart(() => sleep(300, writeFileSync(path("go"), "")));
    expect(await running).toMatchObject([{ metrics: { y: 2 }, host: hostname() }]);
    expect(lines("started")).toEqual(["1"]);
  });
});

describe("changed code", () => {
  const files = (folder, version) => ({
    [`${folder}task.mjs`]:
      'import { version } from "./lib/helper.mjs"; export const run = () => ({ metrics: { version } });',
    [`${folder}lib/helper.mjs`]: `export const version = ${version};\n`,
  });

  test("is loaded by the workers that are up", async () => {
    const { redis, worker, dir, path } = await durableCluster(files("", 1));
    await worker(...TASK);
    const forced = () => runSweep(path("task.mjs"), {}, { dir, redis, force: true });
    expect(await forced()).toMatchObject([{ metrics: { version: 1 } }]);
    writeFileSync(path("lib/helper.mjs"), "export const version = ;");
    await expect(forced()).rejects.toThrow(/refused the run: cannot load the task/);
    writeFileSync(path("lib/helper.mjs"), "export const version = 2;");
    expect(await forced()).toMatchObject([{ metrics: { version: 2 } }]);
  });

  test("is refused by a worker with an old copy, which is named, and nothing is overwritten", async () => {
    const { redis, worker, dir, path } = await durableCluster({
      ...files("here/", 1),
      ...files("there/", 1),
    });
    const { child } = await worker("--task", "there/task.mjs");
    const forced = () => runSweep(path("here/task.mjs"), {}, { dir, redis, force: true });
    await forced();
    writeFileSync(path("here/lib/helper.mjs"), "export const version = 2;\n");
    await expect(forced()).rejects.toThrow(
      `${hostname()} (process ${child.pid}) refused the run: its copy of lib/helper.mjs differs`,
    );
    expect(await loadResults(dir)).toMatchObject([{ metrics: { version: 1 } }]);
    writeFileSync(path("there/lib/helper.mjs"), "export const version = 2;\r\n");
    expect(await forced()).toMatchObject([{ metrics: { version: 2 } }]);
  });

  test("is not answered by a run that was under way before a forced launch", async () => {
    const source = (name) =>
      taskModule(`note("started", 1); await waitFor("go"); return { name: "${name}" };`);
    const { redis, worker, dir, path, lines } = await durableCluster({ "task.mjs": source("old") });
    await worker(...TASK);
    const earlier = runSweep(path("task.mjs"), {}, { dir, redis });
    await until(() => lines("started").length === 1);
    writeFileSync(path("task.mjs"), source("new"));
    const forced = runSweep(path("task.mjs"), {}, { dir, redis, force: true });
    await sleep(300);
    writeFileSync(path("go"), "");
    expect(await forced).toMatchObject([{ name: "new" }]);
    await earlier;
    expect(await loadResults(dir)).toMatchObject([{ name: "new" }]);
  });
});

describe("a worker whose machine is at fault says so, and leaves the runs to others", () => {
  test("when its temporary folder is gone", async () => {
    const { redis, worker, dir } = await durableCluster({
      "task.mjs": "export const run = () => ({});",
    });
    const other = workspace({ "task.mjs": "export const run = () => ({});" });
    const broken = other.start("worker", "--redis", redis, ...TASK);
    await until(() => broken.seen.stdout);
    rmSync(other.path(), { recursive: true });
    const warnings = [];
    const running = runSweep("task.mjs", upTo(5), {
      dir,
      redis,
      onWarning: ({ message }) => warnings.push(message),
    });
    const message = expect.stringMatching(
      /stopped taking runs: cannot write to the temporary folder/,
    );
    expect(await broken.ended).toMatchObject({ code: 1, stderr: message });
    await worker(...TASK);
    expect((await running).map((run) => run.status)).toEqual(Array(5).fill("done"));
    expect(warnings).toEqual([message]);
  });

  test("when it lacks the command's program", async () => {
    const { redis, worker, dir, path } = await durableCluster({
      "p.cjs": "console.log(process.argv[2])",
    });
    const broken = await worker("--task-name", "t", "--command", `'${path("absent")}' {config.x}`);
    const options = { dir, redis, taskName: "t", onWarning() {} };
    const running = runSweep({ command: "any" }, fromYaml("x: 1.0"), options);
    expect(await broken.ended).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("no such program"),
    });
    await worker("--task-name", "t", "--command", `'${process.execPath}' p.cjs {config.x}`);
    const [run] = await running;
    expect(readFileSync(join(run.dir, "output.log"), "utf8")).toBe("1.0\n");
  });
});

test("a checkpoint goes from a stopped worker to the next, and from a failed launch to the next", async () => {
  const { redis, worker, dir, lines, call } = await durableCluster({
    "task.mjs": `
      import { appendFileSync, readFileSync } from "node:fs";
      import { setTimeout as sleep } from "node:timers/promises";
      export async function run(_, { checkpointDir, signal, slot }) {
        const save = (text) => appendFileSync(checkpointDir + "/story", text);
        save("begun ");
        const story = readFileSync(checkpointDir + "/story", "utf8");
        appendFileSync("started", "x\\n");
        if (!story.includes("stopped")) await sleep(1e6, 0, { signal }).catch(() => sleep(1200)).then(() => save("stopped "));
        else if (!story.includes("failed")) { save("failed "); throw new Error("no"); }
        return { name: story + slot };
      }`,
  });
  const first = await worker(...TASK);
  const running = runSweep("task.mjs", {}, { dir, redis, grace: 60_000 });
  await until(() => lines("started").length === 1);
  first.child.kill("SIGINT");
  await first.ended;
  await worker(...TASK);
  expect(await running).toMatchObject([{ error: "no" }]);
  expect(await runSweep("task.mjs", {}, { dir, redis })).toMatchObject([
    { name: "begun stopped begun failed begun 0" },
  ]);
  expect(await call("keys", "*:checkpoint:*")).toEqual([]);
});

describe("Redis's limits have a cause and a cure", () => {
  const LARGE = taskModule(
    "log(1, { a: 1 }); return { metrics: { y: 1 }, artifacts: { big: new Uint8Array(config.mb * 2 ** 20) } };",
  );

  test("results that do not fit keep their metrics", async () => {
    const { redis, worker, dir } = await durableCluster({ "task.mjs": LARGE }, [
      "--maxmemory",
      "16mb",
    ]);
    await worker(...TASK);
    const kept = { status: "failed", metrics: { y: 1 }, history: [{ step: 1, a: 1 }] };
    expect(
      await runSweep("task.mjs", { mb: sweep([65, 20]) }, { dir, redis, onWarning() {} }),
    ).toMatchObject([
      { ...kept, error: expect.stringContaining("64 MB is the most") },
      { ...kept, error: expect.stringMatching(/out of memory.*maxmemory/) },
    ]);
  });

  test("a full server is refused, and one that fills up later loses no result", async () => {
    const { redis, worker, dir, path, lines, call } = await durableCluster({ "task.mjs": WAITING });
    const { seen } = await worker(...TASK);
    const running = runSweep("task.mjs", { x: 1 }, { dir, redis, onWarning() {} });
    await until(() => lines("started").length === 1);
    await call("config", "set", "maxmemory", "1");
    await expect(runSweep("task.mjs", { x: 2 }, { dir, redis })).rejects.toThrow(
      /out of memory.*maxmemory/,
    );
    writeFileSync(path("go"), "");
    await until(() => seen.stdout.includes("out of memory"));
    await call("config", "set", "maxmemory", "0");
    expect(await running).toMatchObject([{ status: "done" }]);
    expect(lines("started")).toEqual(["1"]);
  });

  test("a cluster, and a password that is wrong or badly written", async () => {
    const { dir, path } = workspace();
    mkdirSync(path("data"));
    const cluster = await startRedis(undefined, [
      "--dir",
      path("data"),
      "--cluster-enabled",
      "yes",
      "--cluster-port",
      `${await releasedPort()}`,
    ]);
    const guarded = await startRedis(undefined, ["--requirepass", "50%off"]);
    onTestFinished(() => Promise.all([cluster.stop(), guarded.stop()]));
    const attempt = (redis) =>
      runSweep("task.mjs", {}, { dir, redis, signal: AbortSignal.timeout(10_000) });
    await expect(attempt(cluster.url)).rejects.toThrow(/is a cluster.*single server/);
    await expect(attempt(guarded.url.replace("//", "//:50%off@"))).rejects.toThrow(
      /write % as %25/,
    );
    await expect(attempt(guarded.url.replace("//", "//:wrong@"))).rejects.toThrow(
      /did not accept the password/,
    );
  });
});

describe("another release", () => {
  /** What release 0.1 calls the queue of the task `task`. */
  const QUEUE = "task-0ebb429f";

  function optionsFor(url) {
    const connection = new Redis(url, { maxRetriesPerRequest: null });
    onTestFinished(() => connection.disconnect());
    return { connection, prefix: "flock-signals" };
  }

  test("as a worker, stops the sweep with the cure, and fails no run", async () => {
    const { redis, dir } = await durableCluster({});
    const old = new Worker(
      QUEUE,
      async ({ data }) => {
        if (data.format !== 1) throw new Error("it is from another release of flock-signals.");
      },
      optionsFor(redis),
    );
    await expect(runSweep("task.mjs", {}, { dir, redis })).rejects.toThrow(
      /another release.*Install the same/,
    );
    await old.close();
    expect(await loadResults(dir)).toEqual([]);
  });

  test("as a coordinator, is served if it is 0.1, and told why not if it is later", async () => {
    const { redis, worker, call } = await durableCluster({ "task.mjs": WAITING, go: "" });
    await worker(...TASK);
    const queue = new Queue(QUEUE, optionsFor(redis));
    async function receipt(format) {
      const { id } = await queue.add("run", {
        format,
        scope: "s",
        name: "x=4",
        config: { x: 4 },
        retries: 0,
      });
      return until(async () => (await queue.getJob(id)).returnvalue);
    }
    const { key, status } = await receipt(1);
    expect([status, JSON.parse(await call("hget", key, "/")).metrics]).toEqual(["done", { y: 8 }]);
    expect((await receipt(3)).refusal).toMatch(/older release/);
    await queue.close();
  });
});
