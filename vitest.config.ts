import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import tsconfig from "./tsconfig.base.json" with { type: "json" };

/** Tests import packages by their public names, which `paths` maps to the sources. */
const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [file]]) => ({
  find: new RegExp(`^${name.replace("*", "(.+)")}$`),
  replacement: fileURLToPath(new URL(file!, import.meta.url)).replace("*", "$1"),
}));

const named = (kind: string): string[] => [`{packages,examples,test}/**/*${kind}.test.{ts,tsx}`];

function project(name: string, include: string[], exclude: string[] = []) {
  return {
    extends: true as const,
    test: { name, include, exclude: ["**/node_modules/**", ...exclude] },
  };
}

export default defineConfig({
  resolve: { alias },
  test: {
    // V8's background compiler holds on to the functions that it is optimising, and so to their
    // models. On a busy machine, that outlasts the tests that wait for a model to be collected.
    execArgv: ["--expose-gc", "--no-concurrent-recompilation"],
    setupFiles: ["test/setup.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      project("unit", named(""), [".browser", ".redis", ".package"].flatMap(named)),
      project("browser", named(".browser")),
      project("redis", named(".redis")),
      project("package", named(".package")),
    ],
  },
});
