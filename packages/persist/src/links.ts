// A node that a model holds in two places is stored with the way to its first, so that it is one
// node again when it is loaded. A row is found by its `id` if it has one, since rows move.
import type { Key } from "@flock-signals/core";
import { definitionAt, isNode, keyOf, ownerOf } from "@flock-signals/core/nodes";
import { readStep } from "@flock-signals/core/paths";
import { isId } from "./json.ts";

export type Route = (Key | [index: number, id: Key])[];

/** The way from `top` to a node, if the node belongs there. */
export function routeTo(top: object, node: object): Route | undefined {
  if (node === top) return [];
  const owner = ownerOf(node);
  const above = owner && routeTo(top, owner);
  if (!above) return undefined;
  const id = Array.isArray(owner) ? definitionAt(node, "id") : undefined;
  return [...above, isId(id) ? [keyOf<number>(node)!, id] : keyOf(node)!];
}

function follow(holder: unknown, step: Route[number]): unknown {
  if (!Array.isArray(step)) return readStep(holder, step);
  const isWanted = (row: unknown): boolean => readStep(row, "id") === step[1];
  if (!Array.isArray(holder)) return undefined;
  const row = readStep(holder, step[0]);
  return isWanted(row) ? row : holder.find(isWanted);
}

export function nodeAt(top: object, route: Route): object | undefined {
  const found = route.reduce(follow, top);
  return isNode(found) ? found : undefined;
}
