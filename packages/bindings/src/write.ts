import { FlockError, type Path } from "@flock-signals/core";
import { formatPath, parsePath } from "@flock-signals/core/paths";
import { rememberResults, writeBack } from "@flock-signals/core/write-back";
import type { ReadonlySignal } from "@preact/signals-core";
import { unwrap } from "./origins.ts";
import { type NoNode, sourceAt } from "./source.ts";

/** Like `sourceAt`, for a binding that may write a copy of what it shows back. */
export function writableSourceAt(node: object | NoNode, path: Path): ReadonlySignal<unknown> {
  const source = sourceAt(node, path);
  if (node) rememberResults(node);
  return source;
}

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
