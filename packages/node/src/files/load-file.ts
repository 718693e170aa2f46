import { FlockError } from "@flock-signals/core";
import { pageOf, settle, type Untyped, withPage } from "@flock-signals/serialize/internal";
import { Bases, hasBase, type LoadOptions, readModel } from "./bases.ts";
import { loadModule } from "./modules.ts";
import { type FilePath, moduleOf, refuseWorkbook, toPath } from "./paths.ts";
import { decodeText, readBytes } from "./text.ts";

export interface LayerOptions extends LoadOptions {
  /** Keeps `!remove` and `!replace` through `_BASE_`, for a definition that is to be merged. */
  readonly asLayer?: boolean | undefined;
}

/** The definition in a data file's bytes. Its `_BASE_` is found from `file`, which need not exist. */
export function loadBytes(bytes: Uint8Array, file: string, options: LayerOptions = {}): object {
  const { text } = decodeText(bytes, { ...options, file });
  const own = readModel(text, file, options);
  if (!hasBase(own)) return own;
  const merged = new Bases(options).under(own, file);
  return withPage(options.asLayer ? merged : settle(merged), pageOf(own));
}

/** A definition now or, from a module, later. */
export function load(path: FilePath, options: LayerOptions): object | Promise<object> {
  const file = toPath(path);
  const module = moduleOf(file);
  options.onFile?.(module?.file ?? file);
  if (module) return loadModule(module.file, module.argument);
  if (/\.py(?::|$)/.test(file)) {
    const cure = "Port it to a .ts module, or dump it as YAML.";
    throw new FlockError("bad-argument", `${file} needs Python to run. ${cure}`);
  }
  refuseWorkbook(file);
  return loadBytes(readBytes(file, options), file, options);
}

/** Like `loadFile`, for a definition that is to be merged into a config. */
export async function loadLayer(path: FilePath, options: LoadOptions = {}): Promise<object> {
  return load(path, { ...options, asLayer: true });
}

/**
 * Loads a definition from YAML or JSON, with all that it inherits by `_BASE_`, or the rows of a
 * `.csv` or `.tsv` file. It runs a `.js` or `.ts` module that exports a default, `cfg` or
 * `getConfig(arg)`. `Shape` is taken on trust.
 *
 * @example
 * await saveFile(flock({ qty: 2, double: formula("qty * 2") }), "order.yaml");
 * const order = flock(await loadFile("order.yaml"));
 * order.qty = 5;
 * order.double; // => 10
 */
export async function loadFile<Shape extends object = Untyped>(
  path: FilePath,
  options: LoadOptions = {},
): Promise<NoInfer<Shape>> {
  return load(path, options) as Shape;
}
