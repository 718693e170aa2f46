import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

function bundle(contents, format) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: `${import.meta.dirname}/../../..` },
    bundle: true,
    platform: "node",
    format,
    // Without the workspace's `paths`, the package's name resolves to what is published.
    tsconfigRaw: {},
    logLevel: "error",
    write: false,
  });
  return outputFiles[0].text;
}

test.each([
  ["cjs", "commonjs"],
  ["esm", "module"],
])("a %s bundle for Node runs", (format, type) => {
  const contents = `import { fromCsv, fromJson, fromYaml } from "flock-signals/serialize";
    console.log(JSON.stringify([fromYaml("a: 1"), fromJson("[2]"), fromCsv("b\\n3")]));`;
  const input = bundle(contents, format);
  const out = execFileSync(process.execPath, [`--input-type=${type}`], { input });
  expect(JSON.parse(out)).toEqual([{ a: 1 }, [2], [{ b: 3 }]]);
});

test.each([
  ["fromJson", false],
  ["toJson", false],
  ["toYaml", false],
  ["fromCsv", false],
  ["fromYaml", true],
])("whether a bundle of %s holds the YAML parser: %s", (name, holdsParser) => {
  const contents = `export { ${name} } from "flock-signals/serialize";`;
  expect(bundle(contents, "esm").includes("TAB_AS_INDENT")).toBe(holdsParser);
});
