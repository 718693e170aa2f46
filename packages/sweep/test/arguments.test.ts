import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { config, mergeEnv, mergeList } from "flock-signals/config";
import { fromJson, fromYaml } from "flock-signals/serialize";
import { loadResults, runSweep, sweep } from "flock-signals/sweep";
import { describe, expect, test } from "vitest";
import { workspace } from "./helpers.ts";

/** A script that knows nothing of sweeps. */
const ECHO = { "echo.cjs": "console.log(JSON.stringify(process.argv.slice(2)))" };
const argumentsOf = (run) => JSON.parse(readFileSync(join(run.dir, "output.log"), "utf8"));

async function echoed(cfg, ...words) {
  const { dir, path } = workspace(ECHO);
  const command = [process.execPath, path("echo.cjs"), ...words];
  const results = await runSweep({ command }, cfg, { dir });
  expect(results.filter((run) => run.status !== "done")).toEqual([]);
  return results.map(argumentsOf);
}

describe("{config.a.b} in a command", () => {
  test("is one argument, whatever it holds", async () => {
    const text = `a b; $(id) "q" {dir} $& {config.n}`;
    const cfg = {
      n: 2,
      text,
      a: { on: true, list: [1, "x"], "b.c": null },
      twice: (self) => self.n * 2,
    };
    const words = [
      "{config.text}",
      "--n={config.n}x{config.twice}",
      "{config.a.on}",
      "{config.a.list}",
    ];
    expect(
      await echoed(
        cfg,
        ...words,
        "{config.a.list[-1]}",
        "{config.a['b.c']}",
        "{metrics}",
        "{run.slot}",
      ),
    ).toEqual([[text, "--n=2x4", "true", '[1,"x"]', "x", "null", "{metrics}", "0"]]);
  });

  test("must name a key of every run, or nothing begins", async () => {
    const { dir } = workspace();
    const cfg = { opt: sweep([{ momentum: 1 }, { momentun: 1 }]) };
    await expect(
      runSweep({ command: "train {config.opt.momentum}" }, cfg, { dir }),
    ).rejects.toMatchObject({
      code: "unknown-key",
      message: expect.stringMatching(/momentun.*from \{config.opt.momentum\}.*in the run/),
    });
    expect(existsSync(dir)).toBe(false);
  });

  test("a network path keeps both of its backslashes", async () => {
    const { dir, path } = workspace(ECHO);
    const rest = String.raw`\\server\share --to=\\?\C:\d "\\server\my share" '\\a\b' \\\\old\\style C:\x a\\b`;
    const command = `'${process.execPath}' '${path("echo.cjs")}' ${rest} {config.n}`;
    const [run] = await runSweep({ command }, { n: 1 }, { dir });
    expect(argumentsOf(run).join("|")).toBe(
      String.raw`\\server\share|--to=\\?\C:\d|\\server\my share|\\a\b|\\old\style|C:\x|a\b|1`,
    );
  });
});

describe("a whole number that was written with a point keeps it", () => {
  test("from a file", async () => {
    const cfg = fromYaml(`
f: !sweep [0.5, 1.0]
rest:
  plain: [1.0, 1, 1e3, 0x1e]
  section: !sweep [{ a: 2.0 }]
  range: !sweep { from: 1.0, to: 1.0, step: 1 }
  same: !alias f
  rule: !rule 2 * f
  tagged: !!float 3`);
    expect((await echoed(cfg, "{config.f}", "{config.rest}"))[1]).toEqual([
      "1.0",
      '{"plain":[1.0,1,1000.0,30],"section":{"a":2.0},"range":1.0,"same":1.0,"rule":2,"tagged":3.0}',
    ]);
    expect(await echoed(fromJson('{ "a": [1.0, 1] }'), "{config.a}")).toEqual([["[1.0,1]"]]);
  });

  test("from the last merge that set it", async () => {
    const cfg = config(fromYaml("a: { w: 1.0, x: 1, y: [1], z: { k: 1 }, v: 1.0 }"));
    mergeList(cfg, ["a.w", "1", "a.y", "(2.0, 3)", "a.z", "{'k': 4.0}"]);
    mergeEnv(cfg, { APP_A__X: "5.0" }, { prefix: "APP" });
    cfg.a.v = 6;
    expect(await echoed(cfg, "{config.a}")).toEqual([
      ['{"w":1,"x":5.0,"y":[2.0,3],"z":{"k":4.0},"v":6}'],
    ]);
  });

  test("from flags, into the config's file too", async () => {
    const { cli, dir } = workspace({ ...ECHO, "c.yaml": "a: 1\nb: 1\nc: [1]" });
    const command = `'${process.execPath}' echo.cjs {config.a}`;
    await cli(
      "sweep",
      "c.yaml",
      "--command",
      command,
      "--sweep",
      "a=2.0,3",
      "--config.b=1.0",
      "--config.c=4.0",
      "--config.c=5",
    );
    const inputs = (await loadResults(dir)).map((run) =>
      readFileSync(join(run.dir, "input.json"), "utf8").replace(/\s/g, ""),
    );
    expect(inputs).toEqual(['{"a":2.0,"b":1.0,"c":[4.0,5]}', '{"a":3,"b":1.0,"c":[4.0,5]}']);
  });

  test("but 1 and 1.0 are one run, and the sweep says so", async () => {
    const { dir, path } = workspace(ECHO);
    const warnings = [];
    const command = [process.execPath, path("echo.cjs"), "{config.f}"];
    const onWarning = (warning) => warnings.push(warning.path);
    expect(
      await runSweep({ command }, fromYaml("f: !sweep [1, 1.0]"), { dir, onWarning }),
    ).toHaveLength(1);
    expect(warnings).toEqual(["f"]);
  });
});

describe("metrics that a command appends", () => {
  const PROGRAM = `
    const fs = require("node:fs");
    const how = process.argv[2];
    const append = (text) => fs.appendFileSync(process.env.FLOCK_METRICS, text);
    if (how === "powershell") append(Buffer.from('\\uFEFF{"é": 1}\\r\\n', "utf16le"));
    else append('{"loss": 4, "first": NaN}\\n{"step": 7, "lo');
    while (how === "wait" && !fs.existsSync(__dirname + "/go"));
    if (how !== "powershell") append('ss": 2}\\n');
    if (how === "crash") { append('{"step": 8, "l'); process.kill(process.pid, "SIGKILL"); }
    if (how === "garble" || how === "result") append("loss=1\\n");
    if (how === "result") fs.writeFileSync(process.env.FLOCK_RESULT, '{"metrics": {"best": 1}}');`;
  const history = [
    { step: 0, loss: 4, first: NaN },
    { step: 7, loss: 2 },
  ];

  test("are heard while it runs, and the last are its metrics", async () => {
    const { dir, path } = workspace({ "p.cjs": PROGRAM });
    // The command ends only once its first line has been heard.
    const onProgress = (event) => event.type === "log" && writeFileSync(path("go"), "");
    const [run] = await runSweep(
      { command: [process.execPath, path("p.cjs"), "wait"] },
      {},
      { dir, onProgress },
    );
    expect([run.status, run.history, run.metrics]).toEqual([
      "done",
      history,
      { loss: 2, first: NaN },
    ]);
  });

  test("survive a crash, and a bad line is named", async () => {
    const { dir, path } = workspace({ "p.cjs": PROGRAM });
    const command = [process.execPath, path("p.cjs"), "{config.how}"];
    const results = await runSweep(
      { command },
      { how: sweep(["crash", "garble", "result", "powershell"]) },
      { dir },
    );
    expect(results).toMatchObject([
      { error: expect.stringContaining("SIGKILL"), history },
      { error: expect.stringContaining("flock-metrics.jsonl:3: cannot read 'loss=1'"), history },
      { status: "done", metrics: { best: 1 }, history },
      { metrics: { é: 1 } },
    ]);
    expect(readFileSync(join(results[2].dir, "output.log"), "utf8")).toContain(
      "flock-metrics.jsonl:3",
    );
  });
});

test.each([
  ["sweep", "c.yaml", "--task", "t.mjs", "--reddis=redis://:secret@127.0.0.1:1"],
  ["sweep", "--reddis=redis://:secret@127.0.0.1:1", "c.yaml", "--task", "t.mjs"],
  ["sweep", "c.yaml", "--task", "t.mjs", "redis://me:secret@127.0.0.1:1"],
  ["sweep", "c.yaml", "--task", "t.mjs", "--redis", "redis://:100%secret@127.0.0.1:1"],
  ["sweep", "c.yaml", "--task", "t.mjs", "--redis", "redis://127.0.0.1:1/secret@127.0.0.1:1"],
  ["worker", "--redis", "x", "--reddis=redis://:secret@127.0.0.1:1"],
  ["report", "runs", "--redis=redis://:secret@127.0.0.1:1"],
])("no password is echoed: %s %s %s %s %s", async (...args) => {
  const { code, stderr } = await workspace({ "c.yaml": "x: 1" }).cli(...args);
  expect([code > 0, stderr]).toEqual([true, expect.stringMatching(/unknown|write % as %25/)]);
  expect(stderr).not.toContain("secret");
});
