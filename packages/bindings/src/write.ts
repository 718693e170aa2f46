import { FlockError, type Path } from "@flock-signals/core";
import { formatPath, parsePath } from "@flock-signals/core/paths";
import { rememberResults, writeBack } from "@flock-signals/core/write-back";
import { unwrap } from "./origins.ts";
import type { NoNode } from "./source.ts";

// A draft may be copied from a snapshot that was taken before its binding was made.
rememberResults();

/** Stores a value from a view at a path, as one change. */
export function write(node: object | NoNode, path: Path, value: unknown): void {
  const keys = parsePath(path);
  if (!node) {
    throw new FlockError(
      "bad-argument",
      `cannot write, because the node is ${node}. Disable the input until there is one.`,
      { path: formatPath(keys) },
    );
  }
  writeBack(node, keys, value, unwrap);
}
