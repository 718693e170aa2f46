import { type Key, untracked } from "@flock-signals/core";
import { ownerOf } from "@flock-signals/core/nodes";
import { formatPath, keysTo } from "@flock-signals/core/paths";
import type { Place } from "./values.ts";

/** A model in the panel. */
export class Inspected {
  /** The branches that are open in its tree. */
  readonly opened: Set<string> = new Set();
  private readonly runs = new WeakMap<object, Map<Key, number>>();

  constructor(
    readonly node: object,
    readonly name: string,
  ) {}

  countRun({ node, key }: Place): void {
    const counts = this.runs.get(node) ?? new Map<Key, number>();
    this.runs.set(node, counts.set(key, (counts.get(key) ?? 0) + 1));
  }

  runsOf({ node, key }: Place): number {
    return this.runs.get(node)?.get(key) ?? 0;
  }

  contains(node: object): boolean {
    for (let at: object | undefined = node; at; at = ownerOf(at)) if (at === this.node) return true;
    return false;
  }

  /** The path of a key, from this model's node if it lies under that, and else from its own root. */
  pathOf({ node, key }: Place): string {
    return untracked(() => {
      const above = this.contains(node) ? keysTo(this.node).length : 0;
      return formatPath([...keysTo(node).slice(above), key]);
    });
  }
}

/** A key, and the model that it is shown as a part of. */
export interface Selection extends Place {
  readonly model: Inspected;
}
