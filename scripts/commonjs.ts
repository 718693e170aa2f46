// A CommonJS copy of the build, for test runners such as Jest that cannot load ES modules. Node and
// bundlers never take it, even for `require`: see the order of the conditions in package.json.
import { mkdir, readdir, writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { build, type Plugin } from "esbuild";
import manifest from "../package.json" with { type: "json" };
import { trimSourceMaps } from "./source-maps.ts";

const FOLDER = "dist/cjs";
const PROGRAMS = ["cli.js", "sweep-worker.js"];

/** jsdom makes Jest take packages' browser builds, and that of signals-core is an ES module. */
const SIGNALS = `try {
  module.exports = require("@preact/signals-core");
} catch (error) {
  const file = require.resolve("@preact/signals-core");
  if (!file.endsWith(".module.js")) throw error;
  module.exports = module.require(file.replace(/module\\.js$/, "js"));
}
`;

/**
 * Both builds share one set of types, so that a model can pass between a `.cts` and an `.mts` file.
 * Under `--module node16` TypeScript follows this import but objects to it, as if it were to be run.
 */
const typesOf = (subpath: string): string =>
  `// @ts-ignore: only types are taken from the ES module\nexport * from "../${subpath}.js";\n`;

/** Each file is converted by itself. */
const fileByFile: Plugin = {
  name: "file-by-file",
  setup(build) {
    build.onResolve({ filter: /./ }, ({ kind, path }) => {
      if (kind === "entry-point" || path.endsWith("esm-url.ts")) return undefined;
      return { path: path === "@preact/signals-core" ? "./signals-core.js" : path, external: true };
    });
  },
};

const files = (await readdir("dist")).filter(
  (file) => file.endsWith(".js") && !PROGRAMS.includes(file),
);
const subpaths = Object.values(manifest.exports).flatMap((it) =>
  typeof it === "string" ? [] : [basename(it.require, ".js")],
);

await mkdir(FOLDER, { recursive: true });
await build({
  entryPoints: files.map((file) => `dist/${file}`),
  outdir: FOLDER,
  bundle: true,
  format: "cjs",
  target: "es2022",
  // A second copy should add little to every install. Names stay, for stack traces.
  minifyWhitespace: true,
  sourcemap: true,
  lineLimit: 200,
  supported: { "dynamic-import": false },
  // The programs that the library starts are those of the ES build.
  define: { "import.meta.url": "esmUrl" },
  inject: ["scripts/esm-url.ts"],
  tsconfigRaw: {},
  plugins: [fileByFile],
});
await Promise.all([
  writeFile(`${FOLDER}/package.json`, '{ "type": "commonjs" }\n'),
  writeFile(`${FOLDER}/signals-core.js`, SIGNALS),
  trimSourceMaps(FOLDER),
  ...subpaths.map((name) => writeFile(`${FOLDER}/${name}.d.ts`, typesOf(name))),
]);
