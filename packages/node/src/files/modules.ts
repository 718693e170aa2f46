import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { FlockError } from "@flock-signals/core";
import { isTree } from "@flock-signals/core/internal";
import { ioError } from "./io-error.ts";
import { intoThisRealm } from "./realm.ts";
import { readText } from "./text.ts";

/** Imported by name when first needed, as this package does not depend on them all. */
const SUBPATHS = ["aggregate", "analysis", "formula", "serialize", "config", "node", "sweep"];

/**
 * The modules that this program is using. Found from a config's own folder they could be another
 * copy, or none, and two copies of the signals do not see each other.
 */
async function sharedModules(): Promise<Record<string, unknown>> {
  // `import * as` would tie all of the core's exports together in the build, and so in users' bundles.
  const shared: Record<string, unknown> = {
    "flock-signals": await import("@flock-signals/core"),
    "@preact/signals-core": await import("@preact/signals-core"),
  };
  for (const name of SUBPATHS.map((subpath) => `flock-signals/${subpath}`)) {
    // A bundled program may not find them. The config's own import then decides.
    await import(/* @vite-ignore */ name).then(
      (module) => (shared[name] = module),
      () => {},
    );
  }
  return shared;
}

function failure(file: string, cause: unknown): unknown {
  if (cause instanceof FlockError) return cause;
  const message = cause instanceof Error ? cause.message.trim() : String(cause);
  const isSyntax = cause instanceof SyntaxError || message.startsWith("ParseError");
  return new FlockError(isSyntax ? "syntax" : "io", `cannot run ${file}: ${message}`, { cause });
}

/**
 * JSON is imported through Node's `require`, which would give what it read last time. This takes
 * the program's own JSON files out of that cache, and returns the function that puts them back.
 */
function hideCachedJson(from: string): () => void {
  const { cache } = createRequire(from);
  const hidden = Object.entries(cache).filter(
    ([file]) => file.endsWith(".json") && !file.includes("node_modules"),
  );
  for (const [file] of hidden) delete cache[file];
  return () => Object.assign(cache, Object.fromEntries(hidden));
}

/** Runs a TypeScript or JavaScript file afresh, and gives its exports. */
export async function importModule(file: string): Promise<Record<string, unknown>> {
  const { text } = readText(file);
  let filename: string;
  try {
    filename = realpathSync(file);
  } catch (error) {
    throw ioError("read", file, error);
  }
  const { createJiti } = await import("jiti");
  const virtualModules = await sharedModules();
  const jiti = createJiti(filename, { virtualModules, moduleCache: false, interopDefault: false });
  const restoreCache = hideCachedJson(filename);
  try {
    // Node's own loader would neither run an edited file again nor use the shared modules.
    const exports = await jiti.evalModule(text, { filename, async: true, forceTranspile: true });
    return exports as Record<string, unknown>;
  } catch (error) {
    throw failure(file, error);
  } finally {
    restoreCache();
  }
}

/** The definition or the config that a module offers. */
export async function loadModule(file: string, argument: string | undefined): Promise<object> {
  const exports = await importModule(file);
  const { getConfig, cfg } = exports ?? {};
  const isCommonJs = exports && !exports.__esModule && Object.keys(exports).length > 0;
  const plain = exports?.default ?? cfg ?? getConfig ?? (isCommonJs ? exports : undefined);
  const offered = argument === undefined ? plain : (getConfig ?? plain);
  if (offered === undefined) {
    throw new FlockError("bad-argument", `${file} must export a default, cfg or getConfig(arg).`);
  }
  if (argument !== undefined && typeof offered !== "function") {
    throw new FlockError(
      "bad-argument",
      `${file} must export getConfig(arg) to take "${argument}".`,
    );
  }
  let definition: unknown;
  try {
    definition = await (typeof offered === "function" ? offered(argument) : offered);
  } catch (error) {
    throw failure(file, error);
  }
  if (isTree(definition)) return intoThisRealm(definition);
  const asked = argument === undefined ? file : `${file}:${argument}`;
  throw new FlockError("bad-argument", `${asked} must give a plain object, an array or a model.`);
}
