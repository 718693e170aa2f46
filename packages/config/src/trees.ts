// Definitions and nodes, looked at in one way and without running a rule.

import { FlockError, type Key } from "@flock-signals/core";
import { ABSENT, isPlainObject, MAX_NESTING, Marker } from "@flock-signals/core/internal";
import { definitionAt, described, isNode, isView } from "@flock-signals/core/nodes";
import { tableInfo } from "@flock-signals/core/tables";
import { Computed } from "@preact/signals-core";

export type Tree = Record<Key, unknown>;

export function isMap(value: unknown): value is Tree {
  return isPlainObject(value) && !Array.isArray(value);
}

/** A node that can be written, unlike the result of an aggregate. */
export function isBranch(value: unknown): value is Tree {
  return isNode(value) && !isView(value);
}

export function isCalculated(definition: unknown): boolean {
  if (typeof definition !== "object") return typeof definition === "function";
  return definition instanceof Computed || tableInfo(definition)?.isGenerated === true;
}

/** The rows of what `table()` returned. Any other definition is given back as it is. */
export function withoutColumns(definition: unknown): unknown {
  const table = typeof definition === "object" ? tableInfo(definition) : undefined;
  return table && !table.isGenerated ? table.rows : definition;
}

export function isMarked(value: unknown, tag: string): value is Marker {
  return value instanceof Marker && value.tag === tag;
}

/** The values that a sweep's marker lists, or the two ends of its range. */
export function sweptValues({ value }: Marker): readonly unknown[] {
  if (Array.isArray(value)) return value;
  const { values, from, to } = value as Tree;
  return Array.isArray(values) ? values : [from, to];
}

/** Hydra's and OmegaConf's word for a value that is still to be given. */
export const MISSING = "???";

/** Whether a value only says that its field is not set, and so has nothing to lay over another. */
export function isUnset(value: unknown): boolean {
  return value === MISSING || isMarked(value, "placeholder") || isMarked(value, "required");
}

export function childKeys(tree: object): Key[] {
  return Array.isArray(tree)
    ? Object.keys(tree).map(Number).filter(Number.isInteger)
    : Object.keys(tree);
}

/** An empty tree of the same kind. An array keeps its length, and so its holes. */
export function emptyLike(tree: object): Tree {
  return (Array.isArray(tree) ? new Array(tree.length) : {}) as Tree;
}

/** What a key holds: a getter or a function for a rule, and `ABSENT` for nothing. */
export function definedAt(tree: object, key: Key): unknown {
  if (isNode(tree)) return definitionAt(tree, key);
  const descriptor = Object.getOwnPropertyDescriptor(tree, key);
  return descriptor ? described(descriptor, undefined, key) : ABSENT;
}

/** The trees that a walk is inside of, so that it notices one that contains itself. */
export class Ancestors {
  private readonly open = new Set<object>();

  within<T>(tree: object, path: () => string, walk: () => T): T {
    if (this.open.has(tree)) {
      const reason = "this contains itself. Use a rule or ref() to refer back.";
      throw new FlockError("cycle", reason, { path: path() });
    }
    this.open.add(tree);
    try {
      return walk();
    } finally {
      this.open.delete(tree);
    }
  }
}

/** Ends a walk that would otherwise follow a tree round in a circle. */
export function checkDepth(depth: number, path: () => string = () => ""): void {
  if (depth <= MAX_NESTING) return;
  const reason = `this contains itself, or is nested over ${MAX_NESTING} levels deep.`;
  throw new FlockError("limit", `${reason} Flatten it, or use a rule.`, { path: path() });
}

/** What to add to a message about a value that was given in place of a definition. */
export function cureFor(value: unknown): string {
  if (value instanceof Promise) return " Await the promise first.";
  return typeof value === "string" ? " To read a file, use loadFile() or mergeFile()." : "";
}
