import { symlinkSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { sourceOf } from "@flock-signals/core/internal";
import { Signal } from "@preact/signals-core";
import { flock, snapshot, subscribe } from "flock-signals";
import { sum } from "flock-signals/aggregate";
import { loadFile } from "flock-signals/node";
import { toYaml } from "flock-signals/serialize";
import { describe, expect, test } from "vitest";
import { rejection } from "../../../../test/errors.ts";
import { encodings, folder } from "./helpers.ts";

describe("data files", () => {
  test("the format follows the name and, without a telling one, the content", async () => {
    const [yaml, json] = ["a: !rule 1 + 1", '{ "a": { "$rule": "1 + 1" } }'];
    const files = { "m.yml": yaml, model: yaml, flow: `{ ${yaml} }`, "M.JSON": json, rc: json };
    const { at } = folder(files);
    for (const name of Object.keys(files)) expect(flock(await loadFile(at(name))).a).toBe(2);
    expect(flock(await loadFile(pathToFileURL(at("model")))).a).toBe(2);
  });

  test.each(encodings)("%s", async (_, encode) => {
    const { at } = folder({ "m.yaml": encode("a: é😀\r\n"), "m.json": encode('{"a": "é😀"}') });
    for (const name of ["m.yaml", "m.json"]) expect(await loadFile(at(name))).toEqual({ a: "é😀" });
  });

  test("a legacy code page is not guessed, but can be named", async () => {
    const { at } = folder({ "m.yaml": Buffer.from("a: 1\nb: caf\xe9 \x80\n", "latin1") });
    expect((await rejection(loadFile(at("m.yaml")))).message).toMatch(
      /m\.yaml:2:7: .*UTF-8.*encoding/,
    );
    expect(await loadFile(at("m.yaml"), { encoding: "windows-1252" })).toEqual({
      a: 1,
      b: "café €",
    });
  });

  test("what cannot be read is named", async () => {
    const { at } = folder({ "big.yaml": "a: 123456789", "c.py": "", "bad.yaml": "a: 1\n b: [" });
    const cases = [
      [loadFile(at("none.yaml")), "io", /none\.yaml: no such file/],
      [loadFile(at("none.ts:arg")), "io", /none\.ts: no such file/],
      [loadFile(at()), "io", /is a folder/],
      [loadFile(at("big.yaml"), { limits: { bytes: 8 } }), "limit", /big\.yaml.*limits\.bytes/],
      [loadFile(at("c.py:arg")), "bad-argument", /needs Python/],
      [loadFile(at("bad.yaml")), "syntax", /bad\.yaml:\d/],
      [loadFile(undefined), "bad-argument", /path/],
    ];
    const errors = await Promise.all(cases.map(([loading]) => rejection(loading)));
    for (const [index, [, code, message]] of cases.entries()) {
      expect(errors[index]).toMatchObject({ code, message: expect.stringMatching(message) });
    }
  });
});

describe("_BASE_", () => {
  test("is relative to each file; later bases win, maps merge and lists replace", async () => {
    const { at } = folder({
      "bases/root.json":
        '{ "n": 1, "twice": { "$rule": "n * 2" }, "opt": { "a": 1, "list": [1, 2] } }',
      "bases/one.yaml": "_BASE_: root.json\nopt: { b: 1, c: 1 }",
      "bases/two.yaml": "opt: { c: 2, list: [3] }",
      "runs/run.yaml": "_BASE_: [../bases/one.yaml, ..\\bases\\two.yaml]\nn: 5",
    });
    const definition = await loadFile(at("runs/run.yaml"));
    expect(snapshot(flock(definition))).toEqual({
      n: 5,
      twice: 10,
      opt: { a: 1, list: [3], b: 1, c: 2 },
    });
    expect(sourceOf(definition.opt, "b").location).toEqual({
      file: at("bases/one.yaml"),
      line: 2,
      column: 8,
    });
  });

  test("!remove and !replace act on what is inherited", async () => {
    const { at } = folder({
      "a.yaml": "opt: { type: sgd, momentum: 0.9 }\nold: 1\nback: { x: 1 }",
      "b.yaml": "_BASE_: a.yaml\nopt: !replace { type: adam }\nold: !remove\nback: !remove",
      "c.yaml": "_BASE_: b.yaml\nopt: { eps: 1 }\nback: { y: 1 }",
    });
    expect(await loadFile(at("c.yaml"))).toEqual({ opt: { type: "adam", eps: 1 }, back: { y: 1 } });
  });

  test("a base that many files share is read once", async () => {
    const link = (n) => [`${n}.yaml`, `_BASE_: [${n + 1}.yaml, ${n + 1}.yaml]`];
    const links = Object.fromEntries(Array.from({ length: 40 }, (_, n) => link(n)));
    const { at } = folder({ ...links, "40.yaml": "__proto__: { a: 1 }" });
    const files = [];
    const definition = await loadFile(at("0.yaml"), { onFile: (file) => files.push(file) });
    expect([Object.keys(definition), definition.a, files.length]).toEqual([
      ["__proto__"],
      undefined,
      41,
    ]);
  });

  test("a linked file finds the base beside its target", async () => {
    const { at } = folder({ "real/a.yaml": "_BASE_: b.yaml", "real/b.yaml": "n: 1" });
    symlinkSync("real/a.yaml", at("link.yaml"));
    expect(await loadFile(at("link.yaml"))).toEqual({ n: 1 });
  });

  test("a cycle names its files", async () => {
    const { at } = folder({ top: "_BASE_: a", a: "_BASE_: b", b: "\n_BASE_: ./a" });
    const error = await rejection(loadFile(at("top")));
    expect(error).toMatchObject({ code: "cycle", location: { file: at("b"), line: 2 } });
    expect(error.reason).toContain(`: ${at("a")} -> ${at("b")} -> ${at("a")}`);
  });

  test.each([
    ["code.js", "bad-argument", /may not run code/],
    ["code.ts:arg", "bad-argument", /may not run code/],
    ["disguised.yaml", "syntax", /disguised\.yaml/],
    ["none.yaml", "io", /m\.yaml:1:1: _BASE_: .*none\.yaml/],
    [".", "io", /not a regular file/],
    ["list.yaml", "type-mismatch", /holds a list/],
    ["[1]", "syntax", /a path/],
  ])("cannot be %s", async (base, code, message) => {
    const module = "globalThis.baseRan = true;";
    const { at } = folder({
      "m.yaml": `_BASE_: ${base}`,
      "code.js": module,
      "code.ts": module,
      "list.yaml": "- 1",
    });
    symlinkSync("code.js", at("disguised.yaml"));
    const error = await rejection(loadFile(at("m.yaml")));
    expect([error.code, error.message, globalThis.baseRan]).toEqual([
      code,
      expect.stringMatching(message),
      undefined,
    ]);
  });
});

describe("modules", () => {
  test("offer a default, cfg, or getConfig with what follows the colon", async () => {
    const { at } = folder({
      "a.ts": "import { n } from './n.ts'; export default { n: n as number };",
      "n.ts": "export const n = await Promise.resolve(1);",
      "b.mjs": "export const cfg = { n: 1 };",
      "c.cjs": "module.exports = { n: 1 };",
      "d.js": "export const getConfig = async (n = 1) => ({ n });",
    });
    for (const name of ["a.ts", "b.mjs", "c.cjs", "d.js"]) {
      expect(await loadFile(at(name))).toEqual({ n: 1 });
    }
    expect(await loadFile(at("d.js:x/y.ts:z"))).toEqual({ n: "x/y.ts:z" });
  });

  test.each(["m.ts", "m.mjs"])("%s shares its caller's library and signals", async (name) => {
    const { at } = folder({
      [name]: `
        import { signal } from "@preact/signals-core";
        import { constant, flock } from "flock-signals";
        import { sum } from "flock-signals/aggregate";
        import { formula } from "flock-signals/formula";
        export default flock({ n: signal(1), b: formula("n * 2"), made: constant([signal(), sum]) });`,
    });
    const model = await loadFile(at(name));
    const seen = [];
    subscribe(model, "b", (value) => seen.push(value));
    model.n = 4;
    expect(seen).toEqual([8]);
    expect(model.made[0]).toBeInstanceOf(Signal);
    expect(model.made[1]).toBe(sum);
    delete model.made;
    expect(toYaml(model)).toBe("n: 4\nb: !rule n * 2\n");
  });

  test("are run again on each load", async () => {
    const { at, write } = folder({ "m.mjs": "export default { n: 1 };" });
    await loadFile(at("m.mjs"));
    write("m.mjs", "export default { n: 2 };");
    expect(await loadFile(at("m.mjs"))).toEqual({ n: 2 });
  });

  test.each([
    ["export const other = {};", "", "bad-argument", /default, cfg or getConfig/],
    ["export default {};", ":arg", "bad-argument", /getConfig\(arg\) to take "arg"/],
    ["export const getConfig = (it) => ({})[it];", ":arg", "bad-argument", /m\.ts:arg must give/],
    ["export default {", "", "syntax", /m\.ts/],
    ["throw new Error('no GPU');", "", "io", /m\.ts: no GPU/],
  ])("%s is refused", async (source, suffix, code, message) => {
    const error = await rejection(loadFile(folder({ "m.ts": source }).at(`m.ts${suffix}`)));
    expect([error.code, error.message]).toEqual([code, expect.stringMatching(message)]);
  });
});

test("a module gets the JSON files that it imports as they are now", async () => {
  const { at, write } = folder({
    "m.ts": 'import data from "./data.json";\nexport default { n: data.n };',
  });
  for (const n of [1, 2]) {
    write("data.json", JSON.stringify({ n }));
    expect(await loadFile(at("m.ts"))).toEqual({ n });
  }
});
