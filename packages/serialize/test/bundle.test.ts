import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

test.each([
  ["cjs", "commonjs"],
  ["esm", "module"],
])("a %s bundle for Node runs", (format, type) => {
  const contents = `import { fromCsv, fromJson, fromYaml } from "flock-signals/serialize";
    console.log(JSON.stringify([fromYaml("a: 1"), fromJson("[2]"), fromCsv("b\\n3")]));`;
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
  const out = execFileSync(process.execPath, [`--input-type=${type}`], {
    input: outputFiles[0].text,
  });
  expect(JSON.parse(out)).toEqual([{ a: 1 }, [2], [{ b: 3 }]]);
});
