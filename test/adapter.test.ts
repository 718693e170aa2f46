// The built library, bundled and minified with each signals-core that its peer range allows.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };

const root = join(import.meta.dirname, "..");
const folderOf = (name) => dirname(dirname(createRequire(import.meta.url).resolve(name)));
const sourceOf = (name) => readFileSync(join(folderOf(name), "dist/signals-core.mjs"), "utf8");

/** Goes through each private member that the adapter uses. */
const program = `
  import { flock, subscribe } from "flock-signals";
  import { groupBy, sum } from "flock-signals/aggregate";
  export function run() {
    const link = (i) => (_, root) => root.chain[i] + 1;
    const model = flock({
      chain: [0, ...Array.from({ length: 20000 }, (_, i) => link(i))],
      rows: Array.from({ length: 5000 }, (_, i) => ({ n: 1, group: i % 20 })),
      total: sum("rows", "n"),
      byGroup: groupBy("rows", "group", (rows) => sum(rows, "n")),
      sign: (self) => self.chain[0] * 0,
    });
    const told = [];
    const onError = (error) => told.push(error.code);
    const stop = subscribe(model, ["chain", 20000], (now) => told.push(now), { onError });
    model.chain[0] = 1;
    model.chain[0] = (self) => self[20000];
    model.chain[0] = 2;
    stop();
    const totals = [0, 1, 2].map((i) => (model.rows[i].n++, model.total));
    const signs = [model.sign, ((model.chain[0] = -1), model.sign)];
    const groups = {};
    for (let i = 0; i < 20; i++) subscribe(model, ["byGroup", i], (now) => (groups[i] = now));
    model.rows[5].group = 6;
    model.rows[5].n = 3;
    return { told, totals, signs, groups };
  }`;

async function runWith(signalsCore) {
  const swap = (bundler) =>
    bundler.onLoad({ filter: /signals-core\.m(odule\.)?js$/ }, () => ({ contents: signalsCore }));
  const { outputFiles } = await build({
    stdin: { contents: program, resolveDir: root },
    bundle: true,
    minify: true,
    globalName: "bundle",
    tsconfigRaw: {},
    logLevel: "error",
    plugins: [{ name: "signals-core", setup: swap }],
    write: false,
  });
  return new Function(`${outputFiles[0].text}; return bundle.run()`)();
}

test("the lowest signals-core that is tested is the lowest that the peer range allows", () => {
  const lowest = JSON.parse(readFileSync(join(folderOf("signals-core-lowest"), "package.json")));
  expect(manifest.peerDependencies["@preact/signals-core"]).toBe(`^${lowest.version}`);
});

test.each(["signals-core-lowest", "@preact/signals-core"])("works with %s", async (name) => {
  expect(await runWith(sourceOf(name))).toEqual({
    told: [20_001, "cycle", 20_002],
    totals: [5001, 5002, 5003],
    signs: [0, -0],
    groups: { 5: 249, 6: 253 },
  });
});

test.each([..."NhSUitsfgnxvp"])(
  "names the versions that work if the private member %s has another name",
  async (letter) => {
    const member = new RegExp(`(?<=\\.)${letter}\\b|(?<=[{,])${letter}(?=:)`, "g");
    const renamed = sourceOf("@preact/signals-core").replace(member, "renamed");
    await expect(runWith(renamed)).rejects.toThrow("@preact/signals-core 1.14.5");
  },
);
