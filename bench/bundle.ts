import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

export interface Bundle {
  readonly code: string;
  readonly gzipped: number;
}

/** What a user's production bundle of some imports holds, minified, and its size when gzipped. */
export function bundle(names: string, from: string): Bundle {
  return bundleProgram(`export { ${names} } from "${from}";`);
}

/** The same for a whole program. React itself is left out. */
export function bundleProgram(contents: string): Bundle {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: join(import.meta.dirname, "..") },
    external: ["react", "react-dom"],
    bundle: true,
    minify: true,
    format: "esm",
    define: { "process.env.NODE_ENV": '"production"' },
    // Without the workspace's `paths`, the package's name resolves to what is published.
    tsconfigRaw: {},
    logLevel: "error",
    write: false,
  });
  const code = outputFiles[0]!.text;
  return { code, gzipped: gzipSync(code, { level: 9 }).length };
}
