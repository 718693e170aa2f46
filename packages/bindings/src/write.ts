import {
  FlockError,
  type Path,
  patch,
  snapshot,
  transaction,
  untracked,
} from "@flock-signals/core";
import { definitionAt, isNode } from "@flock-signals/core/nodes";
import { formatPath, parsePath, pathTo, readPath } from "@flock-signals/core/paths";
import { attempt, isTree, type Tree, unwrap } from "./origins.ts";
import { rejoin } from "./rejoin.ts";
import type { NoNode } from "./source.ts";

/** A node cannot be assigned to, so it takes on the value's keys. */
function refill(node: object, value: unknown): void {
  if (unwrap(value) === node) return;
  if (!isTree(value) || Array.isArray(value) !== Array.isArray(node)) {
    const kind = Array.isArray(node) ? "an array" : "an object";
    throw new FlockError("type-mismatch", `expected ${kind}. Give a path to write one value.`, {
      path: pathTo(node),
    });
  }
  const source = unwrap(value) as object;
  const definition = rejoin(isNode(source) ? snapshot(source) : source, node) as Tree;
  if (definition === node) return;
  transaction(node, () => {
    const isList = Array.isArray(node);
    if (isList) node.length = Math.min(node.length, definition.length as number);
    for (const name of Object.keys(node)) {
      if (!Object.hasOwn(definition, name)) delete (node as Tree)[name];
    }
    for (const name of Object.keys(definition)) {
      const { get, value } = Object.getOwnPropertyDescriptor(definition, name)!;
      const entry = get ?? value;
      if (!Object.is(entry, definitionAt(node, isList ? +name : name)))
        (node as Tree)[name] = entry;
    }
  });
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
  untracked(() => {
    if (keys.length === 0) return refill(node, value);
    const live = isTree(value) ? attempt(() => readPath(node, keys)) : undefined;
    patch(node, keys, rejoin(value, live));
  });
}
