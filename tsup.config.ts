import { copyFile } from "node:fs/promises";
import { defineConfig } from "tsup";
import { compressCore, shortenPrivateNames } from "./scripts/shrink-core.ts";
import tsconfig from "./tsconfig.base.json" with { type: "json" };

const subpaths = Object.entries(tsconfig.compilerOptions.paths)
  .filter(([name]) => name.startsWith("flock-signals"))
  .map(([name, [file]]) => [name.split("/")[1] ?? "index", file!] as const);

const programs = {
  cli: "packages/cli/src/main.ts",
  "sweep-worker": "packages/sweep/src/sweep-worker.ts",
};

export default defineConfig({
  entry: { ...Object.fromEntries(subpaths), ...programs },
  format: "esm",
  target: "es2022",
  // All subpaths must share one core.
  splitting: true,
  // Inlines the constants on hot paths. Names stay readable.
  minifySyntax: true,
  // In Node, `yaml` is CommonJS, which crashes in a user's ESM bundle. Its ESM build is for browsers
  // only, as far as its exports go, so that build becomes part of ours.
  noExternal: ["yaml"],
  esbuildOptions(options) {
    options.alias = { yaml: "./node_modules/yaml/browser/index.js" };
  },
  async onSuccess() {
    await copyFile("node_modules/yaml/LICENSE", "dist/LICENSE-yaml");
    // The devtools hold the graph layout.
    await copyFile("node_modules/@dagrejs/dagre/LICENSE", "dist/LICENSE-dagre");
  },
  esbuildPlugins: [shortenPrivateNames],
  plugins: [{ name: "compress-core", renderChunk: compressCore }],
  removeNodeProtocol: false,
  dts: { entry: Object.fromEntries(subpaths), compilerOptions: { ignoreDeprecations: "6.0" } },
});
