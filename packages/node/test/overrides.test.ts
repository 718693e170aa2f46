// Overrides that could lose or change a value without a word.
import { writeFileSync } from "node:fs";
import { flock, snapshot } from "flock-signals";
import { config, merge, mergeFlat, mergeList, placeholder, required } from "flock-signals/config";
import { loadFile, mergeFile, parseFlags, saveFile, watchFile } from "flock-signals/node";
import { fromYaml } from "flock-signals/serialize";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { errorOf } from "../../../test/errors.ts";
import { folder } from "./files/helpers.ts";

const quiet = { onWarning() {} };

describe("a value that is not set keeps the one below it", () => {
  const defaults = () =>
    config({ a: 1, b: "x", c: { d: 2 }, e: (self) => self.a, f: required("number") });
  const kept = { a: 1, b: "x", c: { d: 2 }, e: 1, f: 5 };
  const unset = {
    a: placeholder("number"),
    b: required("string"),
    c: placeholder("object"),
    e: placeholder("number"),
    f: 5,
  };

  test.each([
    ["a definition", unset],
    ["a config", config(unset)],
    ["a file", fromYaml("a: !required number\nb: !placeholder str\nf: 5")],
    ["???", fromYaml("a: ???\nb: '???'\nc: ???\ne: ???\nf: 5", quiet)],
  ])("in %s", (_, other) => {
    const cfg = defaults();
    merge(cfg, other);
    expect(snapshot(cfg)).toEqual(kept);
  });

  test("??? in code is skipped with a warning, but a flag means its text", async () => {
    const [cfg, onWarning] = [defaults(), vi.fn()];
    mergeFlat(cfg, { b: "???" }, { onWarning });
    mergeList(cfg, ["f", "???"], { onWarning });
    expect([cfg.b, errorOf(() => cfg.f).code, onWarning.mock.calls.length]).toEqual([
      "x",
      "required",
      2,
    ]);
    expect(errorOf(() => merge(cfg, { z: "???" })).code).toBe("unknown-key");
    expect((await parseFlags(["--config.b=???"], { config: cfg })).config.b).toBe("???");
  });

  test("over a base, where a field that is unset on purpose is saved as null", async () => {
    const { at } = folder({
      "base.yaml": "a: 7\nb: y\n",
      "own.yaml": "_BASE_: base.yaml\na: !placeholder number\nb: ???\n",
    });
    const cfg = config({ a: placeholder("number"), b: "x" });
    await mergeFile(cfg, at("own.yaml"), quiet);
    expect(snapshot(cfg)).toEqual({ a: 7, b: "y" });
    Object.assign(cfg, { a: null, b: "???" });
    await saveFile(cfg, at("own.yaml"));
    expect(snapshot(flock(await loadFile(at("own.yaml"), quiet)))).toEqual({ a: null, b: "???" });
  });

  test("in a watched file, which takes back what it had set", async () => {
    const { at } = folder({ "a.yaml": "a: 7\n" });
    const cfg = config({ a: 1 });
    await mergeFile(cfg, at("a.yaml"));
    onTestFinished(await watchFile(cfg, at("a.yaml")));
    writeFileSync(at("a.yaml"), "a: !placeholder number\n");
    await vi.waitUntil(() => cfg.a !== 7, { timeout: 60_000 });
    expect(cfg.a).toBe(1);
  });
});

describe("a list of texts takes texts, as they were typed", () => {
  const defaults = () => config({ py: ["3.9"] });

  test.each([
    ["3.10", ["3.10"]],
    ["007,010", ["007", "010"]],
    ["3.9,3.10", ["3.9", "3.10"]],
    ["(3.10)", ["3.10"]],
    ["'3.10'", ["3.10"]],
    ["[1e3, True, 'a,b', pypy 3]", ["1e3", "True", "a,b", "pypy 3"]],
    ["[]", []],
    ["a,b", ["a,b"]],
    ["a b", ["a b"]],
  ])("--config.py=%s", async (text, py) => {
    expect(
      snapshot((await parseFlags([`--config.py=${text}`], { config: defaults() })).config),
    ).toEqual({ py });
  });

  test("from a list of overrides or a file, even after it has been emptied", () => {
    for (const text of ["[3.9, 3.10]", "(3.9, 3.10)"]) {
      const [listed, filed] = [defaults(), defaults()];
      mergeList(listed, ["py", "[]", "py", text]);
      merge(filed, fromYaml(`py: ${text}`));
      expect([listed.py, filed.py].map(snapshot)).toEqual(Array(2).fill(["3.9", "3.10"]));
    }
  });
});

describe("a flag that a later one undoes", () => {
  const config = { sizes: [1, 2], s: { list: [1], n: 1 } };
  async function lost(line) {
    const paths = [];
    await parseFlags(line.split(" "), { config, onWarning: ({ path }) => paths.push(path) });
    return paths;
  }

  test.each([
    ["--config.sizes[0]=11 --config.sizes=(3,4)", ["sizes[0]"]],
    ["--config.sizes.0=11 --config.sizes=3 --config.sizes=4", ["sizes.0"]],
    ["--config.s.list[0]=2 --config.s.n=2 --config.s={'list':[3]}", ["s.list[0]"]],
    ["--config.sizes=(3,4) --config.sizes[0]=11", []],
    ["--config.s.n=2 --config.s.n=3", []],
  ])("%s warns of %j", async (line, paths) => {
    expect(await lost(line)).toEqual(paths);
  });

  test("is an error with strict", async () => {
    const argv = ["--config.sizes[0]=11", "--config.sizes=(3,4)"];
    await expect(parseFlags(argv, { config, strict: true })).rejects.toThrow(
      /--config.sizes\[0\] has no effect/,
    );
  });
});

test("a definition that contains itself is a cycle, named where it closes", () => {
  const loop = { a: { list: [] } };
  loop.a.list.push(loop.a);
  const cfg = config({ a: null });
  for (const attempt of [() => config(loop), () => merge(cfg, loop), () => (cfg.a = loop.a)]) {
    expect(errorOf(attempt)).toMatchObject({ code: "cycle", path: "a.list[0]" });
  }
  const shared = { n: 1 };
  expect(snapshot(config({ a: shared, b: shared }))).toEqual({ a: shared, b: shared });
});
