import { copyFile } from "node:fs/promises";
import { defineConfig } from "tsup";
import { trimSourceMaps } from "./scripts/source-maps.ts";
import tsconfig from "./tsconfig.base.json" with { type: "json" };

const subpaths = Object.entries(tsconfig.compilerOptions.paths)
  .filter(([name]) => name.startsWith("flock-signals"))
  .map(([name, [file]]) => [name.split("/")[1] ?? "index", file!] as const);

const programs = {
  cli: "packages/cli/src/main.ts",
  "sweep-worker": "packages/sweep/src/sweep-worker.ts",
};

/** The packages that become part of our build, with the names under which their licences ship. */
const BUNDLED = {
  // In Node it is CommonJS, which crashes in a user's ESM bundle, and it exports its ESM build to
  // browsers only.
  yaml: "yaml",
  // We use a small part of each of these. Installed whole, they take megabytes.
  "@dagrejs/dagre": "dagre",
  "@noble/hashes": "noble-hashes",
  papaparse: "papaparse",
};

export default defineConfig({
  entry: { ...Object.fromEntries(subpaths), ...programs },
  format: "esm",
  target: "es2022",
  // All subpaths must share one core.
  splitting: true,
  sourcemap: true,
  // Inlines the constants on hot paths. Names stay readable.
  minifySyntax: true,
  noExternal: Object.keys(BUNDLED),
  esbuildOptions(options) {
    options.alias = {
      yaml: "./node_modules/yaml/browser/index.js",
      // Its build for Node asks for `stream`, which an ES module cannot `require`.
      papaparse: "./node_modules/papaparse/papaparse.min.js",
    };
  },
  async onSuccess() {
    for (const [name, label] of Object.entries(BUNDLED))
      await copyFile(`node_modules/${name}/LICENSE`, `dist/LICENSE-${label}`);
    await trimSourceMaps("dist");
  },
  removeNodeProtocol: false,
  dts: { entry: Object.fromEntries(subpaths), compilerOptions: { ignoreDeprecations: "6.0" } },
});
