import { copyFile } from "node:fs/promises";
import { minify } from "terser";
import { defineConfig } from "tsup";
import tsconfig from "./tsconfig.base.json" with { type: "json" };

const subpaths = Object.entries(tsconfig.compilerOptions.paths)
  .filter(([name]) => name.startsWith("flock-signals"))
  .map(([name, [file]]) => [name.split("/")[1] ?? "index", file!] as const);

const programs = {
  cli: "packages/cli/src/main.ts",
  "sweep-worker": "packages/sweep/src/sweep-worker.ts",
};

/** Inlines core's constants and one-line functions, which esbuild leaves. It keeps names and layout. */
async function compressCore(code: string): Promise<{ code: string } | undefined> {
  if (!code.includes("// packages/core/src/")) return undefined;
  const result = await minify(code, {
    module: true,
    mangle: false,
    // Inlining larger functions would make a closure at each call.
    compress: { passes: 2, inline: 1, reduce_funcs: false },
    format: { beautify: true, indent_level: 2, preserve_annotations: true },
  });
  return { code: result.code! };
}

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
  onSuccess: () => copyFile("node_modules/yaml/LICENSE", "dist/LICENSE-yaml"),
  plugins: [{ name: "compress-core", renderChunk: compressCore }],
  removeNodeProtocol: false,
  dts: { entry: Object.fromEntries(subpaths), compilerOptions: { ignoreDeprecations: "6.0" } },
});
