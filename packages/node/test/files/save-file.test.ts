import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { open } from "node:fs/promises";
import fc from "fast-check";
import { flock, snapshot } from "flock-signals";
import { alias, config, placeholder, required } from "flock-signals/config";
import { formula } from "flock-signals/formula";
import { loadFile, mergeFile, saveFile } from "flock-signals/node";
import { toYaml } from "flock-signals/serialize";
import { expect, onTestFinished, test, vi } from "vitest";
import { rejection } from "../../../../test/errors.ts";
import { encodings, folder } from "./helpers.ts";

async function edit(path, change, options) {
  const model = flock(await loadFile(path, options));
  change(model);
  await saveFile(model, path, options);
}

test.each(["m.yaml", "m.json", "model"])(
  "%s is saved, loaded and edited, and recomputes",
  async (name) => {
    const { at } = folder();
    await saveFile(flock({ a: 2, b: formula("a") }), at(name));
    const model = flock(await loadFile(at(name)));
    model.a = 5;
    expect(model.b).toBe(5);
  },
);

test.each(encodings)("a comment, CRLF and %s are kept", async (_, encode) => {
  const { at } = folder({ "m.yaml": encode("lr: 0.1 # tuned é\r\n") });
  await edit(at("m.yaml"), (m) => Object.assign(m, { lr: 0.2, n: 1 }));
  expect(readFileSync(at("m.yaml"))).toEqual(encode("lr: 0.2 # tuned é\r\nn: 1\r\n"));
});

test.each(["m.yaml", "m.json"])("%s keeps a config's aliases and unset fields", async (name) => {
  const { at } = folder();
  const fields = { n: 1, size: alias("n"), seed: placeholder("number"), path: required("string") };
  await saveFile(config(fields), at(name));
  const cfg = config(await loadFile(at(name)));
  cfg.size = 2;
  expect([cfg.n, cfg.seed]).toEqual([2, null]);
  expect(() => cfg.path).toThrow(expect.objectContaining({ code: "required" }));
  expect(() => (cfg.seed = "one")).toThrow(expect.objectContaining({ code: "type-mismatch" }));
});

test("whatever a field holds, merging the saved file gives it back", async () => {
  const pieces = [..."()[]{},'\"-+.e_ #019xbrj", "None", "True", "null", "nan", "inf"];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((it) => it.join(""));
  const { at, write } = folder();
  const property = fc.asyncProperty(
    fc.array(fc.option(text), { minLength: 30 }),
    async (values) => {
      const fields = (fill) => Object.fromEntries(values.map((it, n) => [`k${n}`, fill(it)]));
      const cfg = config({ text: fields(() => ""), any: fields(() => null) });
      const saved = { text: fields((it) => it), any: fields((it) => it) };
      write("m.yaml", toYaml(saved));
      await mergeFile(cfg, at("m.yaml"));
      expect(snapshot(cfg)).toEqual(saved);
    },
  );
  await fc.assert(property);
});

test("a legacy file becomes UTF-8, and still loads with its option", async () => {
  const { at, read } = folder({ "m.yaml": Buffer.from("a: \xe9\n", "latin1") });
  for (const n of [1, 2]) await edit(at("m.yaml"), (m) => (m.n = n), { encoding: "latin1" });
  expect(read("m.yaml")).toBe("a: é\nn: 2\n");
});

test("over a file with _BASE_, only what differs from the base is written", async () => {
  const base = "a: 1\nb: !rule a\nsame: 1\nopt: { lr: 1, decay: 1 }\nnet: { x: 1 }\n";
  const { at, read } = folder({
    "base.yaml": base,
    "run.yaml": "_BASE_: base.yaml # shared\nsame: 1\nnet: !replace { y: 1 }\n",
  });
  await edit(at("run.yaml"), (model) => {
    model.a = model.opt.lr = model.net.y = 2;
    delete model.opt.decay;
  });
  expect(read("run.yaml")).toBe(
    "_BASE_: base.yaml # shared\na: 2\nsame: 1\nopt:\n  lr: 2\n  decay: !remove\nnet: !replace { y: 2 }\n",
  );
  expect(read("base.yaml")).toBe(base);
});

test.each(["m.yaml", "m.json"])(
  "any model saved over %s and its base loads equal",
  async (name) => {
    const { tree } = fc.letrec((tie) => ({
      tree: fc.dictionary(
        fc.constantFrom("a", "b", "$rule"),
        fc.oneof({ maxDepth: 2 }, fc.constantFrom(1, null, undefined, [1], 2n), tie("tree")),
        { noNullPrototype: true },
      ),
    }));
    const { at, write } = folder();
    const property = fc.asyncProperty(
      tree,
      fc.array(tree, { maxLength: 2 }),
      async (base, models) => {
        write("base.yaml", toYaml(base));
        write(name, name === "m.json" ? '{ "_BASE_": "base.yaml" }' : "_BASE_: base.yaml\n");
        for (const model of models) {
          await saveFile(flock(model), at(name), { onWarning: (it) => expect.fail(it.message) });
          expect(await loadFile(at(name))).toStrictEqual(model);
        }
      },
    );
    await fc.assert(property);
  },
);

test("a symbolic link stays one, even before its target exists, and permissions stay", async () => {
  const { at, read } = folder({ "real/m.yaml": "a: 1 # x\n" });
  chmodSync(at("real/m.yaml"), 0o660);
  symlinkSync("real/m.yaml", at("link.yaml"));
  symlinkSync("real/new.yaml", at("early.yaml"));
  for (const name of ["link.yaml", "early.yaml"]) {
    await saveFile(flock({ a: 2 }), at(name));
    expect(lstatSync(at(name)).isSymbolicLink()).toBe(true);
  }
  expect([read("real/m.yaml"), read("real/new.yaml")]).toEqual(["a: 2 # x\n", "a: 2\n"]);
  expect(statSync(at("real/m.yaml")).mode & 0o777).toBe(0o660);
});

test("a save that fails half way leaves the old file whole, and nothing beside it", async () => {
  const { at, read } = folder({ "m.yaml": "a: 1\n" });
  const handle = await open(at("m.yaml"));
  await handle.close();
  const full = vi.spyOn(Object.getPrototypeOf(handle), "writeFile");
  onTestFinished(() => full.mockRestore());
  full.mockImplementationOnce(async function () {
    await this.write("a");
    expect(read("m.yaml")).toBe("a: 1\n");
    throw Object.assign(new Error(), { code: "ENOSPC" });
  });
  expect((await rejection(saveFile(flock({ a: 2 }), at("m.yaml")))).message).toMatch(
    /disk is full/,
  );
  expect((await rejection(saveFile(flock({ a: () => 2 }), at("m.yaml")))).path).toBe("a");
  expect([read("m.yaml"), readdirSync(at())]).toEqual(["a: 1\n", ["m.yaml"]]);
});

test("saves that overlap land in order, each with the model as it was at the call", async () => {
  const { at, read } = folder();
  const model = flock({ n: 0 });
  const saves = Array.from({ length: 10 }, (_, n) =>
    saveFile(Object.assign(model, { n: n + 1 }), at("m.yaml")),
  );
  model.n = -1;
  await Promise.all(saves);
  expect(read("m.yaml")).toBe("n: 10\n");
});

test("a broken file is replaced only if it has nothing but values to lose", async () => {
  const files = {
    "notes.yaml": "a: [ # why\n",
    "based.yaml": "_BASE_: none\n",
    "next.json": '{"$format": 3}',
  };
  const { at, read } = folder({ ...files, "torn.json": '{"a": ' });
  for (const [name, text] of Object.entries(files)) {
    expect((await rejection(saveFile(flock({ a: 1 }), at(name)))).message).toMatch(/fresh: true/);
    expect(read(name)).toBe(text);
    await saveFile(flock({ a: 1 }), at(name), { fresh: true });
    expect(await loadFile(at(name))).toEqual({ a: 1 });
  }
  await saveFile(flock({ a: 1 }), at("torn.json"));
  expect(await loadFile(at("torn.json"))).toEqual({ a: 1 });
});

test("code, folders and missing folders are refused", async () => {
  const { at, read } = folder({ "m.ts": "export default {};" });
  const codes = [];
  for (const name of ["m.ts", "", "none/m.yaml"])
    codes.push((await rejection(saveFile(flock({}), at(name)))).code);
  expect(codes).toEqual(["bad-argument", "io", "io"]);
  expect((await rejection(saveFile(at("m.yaml"), flock({})))).message).toMatch(/model first/);
  expect(read("m.ts")).toBe("export default {};");
});

test("in a table of 10,000 rows, an edit changes one line", async () => {
  const rows = Array.from(
    { length: 10_000 },
    (_, n) => `  - { n: ${n}, twice: !rule n * 2 } # ${n}\n`,
  );
  const text = `rows:\n${rows.join("")}`;
  const { at, read } = folder({ "m.yaml": text });
  await edit(at("m.yaml"), (model) => {
    model.rows[5000].n = -1;
    expect(snapshot(model.rows[5000])).toEqual({ n: -1, twice: -2 });
  });
  expect(read("m.yaml") === text.replace("n: 5000,", "n: -1,")).toBe(true);
});

test("the user is told before an inherited list is copied into the file", async () => {
  const base = "s:\n  rows: [{ n: 1, m: 1 }, { n: 2 }]\nsizes: [1, 2]\n";
  const { at, read } = folder({ "base.yaml": base, "m.yaml": "_BASE_: base.yaml\n" });
  const model = flock(await loadFile(at("m.yaml")));
  model.s.rows[0].n = 5;
  model.sizes = [3];
  await expect(saveFile(model, at("m.yaml"), { strict: true })).rejects.toThrow(
    /s\.rows: .*copied/,
  );
  const heard = [];
  const onWarning = ({ path }) => heard.push([path, read("m.yaml")]);
  await saveFile(model, at("m.yaml"), { onWarning });
  await saveFile(model, at("m.yaml"), { onWarning });
  expect(heard).toEqual([["s.rows", "_BASE_: base.yaml\n"]]);
});
