import { type MergeOptions, merge } from "@flock-signals/config";
import { expectConfig } from "@flock-signals/config/internal";
import { FlockError } from "@flock-signals/core";
import type { LoadOptions } from "./files/bases.ts";
import { loadLayer } from "./files/load-file.ts";
import { type FilePath, moduleOf, toPath } from "./files/paths.ts";

/** Merges what has been loaded from the file of this name. */
export function mergeLayer(cfg: object, layer: object, name: string, options: MergeOptions): void {
  if (Array.isArray(layer) !== Array.isArray(cfg)) {
    const [is, wanted] = Array.isArray(layer) ? ["list", "map"] : ["map", "list"];
    throw new FlockError("type-mismatch", `${name} holds a ${is}, but the config is a ${wanted}.`);
  }
  // A module's keys have no lines, so they go by its name.
  merge(cfg, layer, { ...options, source: options.source ?? (moduleOf(name) && name) });
}

/**
 * Merges a file into a config, as one change: all of it, or none. The file and its bases are combined
 * first and checked once. Unquoted text such as `(1, 2)` or `None` is read as Python would.
 *
 * @example
 * await saveFile(flock({ lr: 0.2 }), "tuned.yaml");
 * const cfg = config({ lr: 0.1, steps: 100 });
 * await mergeFile(cfg, "tuned.yaml");
 * origins(cfg, "lr").map(({ source }) => source); // => ["default", "tuned.yaml:1"]
 */
export async function mergeFile(
  cfg: object,
  path: FilePath,
  options: MergeOptions & LoadOptions = {},
): Promise<void> {
  expectConfig(cfg, "mergeFile");
  mergeLayer(cfg, await loadLayer(path, options), toPath(path), options);
}
