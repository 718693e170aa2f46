// A node that a model holds in two places is stored with the way to its first, so that it is one
// node again when it is loaded. A row is found by its `id` if it has one, since rows move.
import type { Key } from "@flock-signals/core";
import { definitionAt, isNode, keyOf, ownerOf } from "@flock-signals/core/nodes";
import { readStep } from "@flock-signals/core/paths";
import { definitionsIn } from "@flock-signals/core/stores";
import { isId } from "./json.ts";

export type Route = (Key | [index: number, id: Key])[];

type AnyMap = ReadonlyMap<unknown, unknown>;

/** Finds where the nodes of a model belong, while it does not change. */
export class Places {
  private readonly mapKeys = new Map<AnyMap, AnyMap>();

  constructor(private readonly top: object) {}

  /** Whether this is the one place to which a node belongs. */
  isHome(node: object, holder: object, key: unknown): boolean {
    return ownerOf(node) === holder && Object.is(this.keyIn(holder, node), key);
  }

  /** The way from the top to a node, if there is one that can be stored. */
  routeTo(node: object): Route | undefined {
    if (node === this.top) return [];
    const owner = ownerOf(node);
    const above = owner && this.routeTo(owner);
    const key = above && this.keyIn(owner, node);
    if (!above || !isId(key)) return undefined;
    const id = Array.isArray(owner) ? definitionAt(node, "id") : undefined;
    return [...above, isId(id) ? [key as number, id] : key];
  }

  private keyIn(owner: object, node: object): unknown {
    if (!(owner instanceof Map)) return keyOf(node);
    if (!this.mapKeys.has(owner))
      this.mapKeys.set(owner, new Map(definitionsIn(owner).map(([key, it]) => [it, key])));
    return this.mapKeys.get(owner)!.get(node);
  }
}

function follow(holder: unknown, step: Route[number]): unknown {
  if (holder instanceof Map) return holder.get(step);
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
