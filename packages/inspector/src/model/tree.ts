// A tree is a model's definition as plain objects: what a file holds, with no result calculated.

import type { Key } from "@flock-signals/core";
import { markerAt } from "@flock-signals/core/guards";
import { ABSENT, isPlainObject, isTree, Marker, setOwn } from "@flock-signals/core/internal";
import { forEachDefinition, isNode, ownerOf } from "@flock-signals/core/nodes";
import { readStep } from "@flock-signals/core/paths";
import { referenceOf } from "@flock-signals/core/rules";
import { isColumn, tableInfo } from "@flock-signals/core/tables";
import { computed, type ReadonlySignal } from "@preact/signals-core";
import { mapItems, shapeIn, shapeOf, withShape } from "./table-trees.ts";

export type Keys = readonly Key[];

export function isRecord(value: unknown): value is Record<string, unknown> {
  return !Array.isArray(value) && isPlainObject(value);
}

export function range(start: number, end: number): number[] {
  const indexes = [];
  for (let index = start; index < end; index++) indexes.push(index);
  return indexes;
}

export function keysIn(collection: object): Key[] {
  return Array.isArray(collection) ? range(0, collection.length) : Object.keys(collection);
}

const liveTrees = new WeakMap<object, ReadonlySignal<object>>();

function branchOf(node: object, key: Key, held: unknown): unknown {
  if (typeof held !== "function" && typeof held !== "object") return held;
  if (!isNode(held)) {
    const shape = typeof held === "function" ? shapeIn(held) : undefined;
    return shape ? withShape([], shape) : held;
  }
  // A live map or set is one value here: the page shows it, and cannot edit it.
  if (!isTree(held)) return held;
  const tree = treeOf(held);
  const isNested = shapeOf(tree) && tableInfo(readStep(tableInfo(ownerOf(node))?.columns, key));
  return isNested ? mapItems(tree, (row) => row) : tree;
}

/** A node's tree, as a dependency. Branches that have not changed keep their identity. */
export function treeOf(node: object): object {
  let live = liveTrees.get(node);
  if (!live) {
    live = computed(() => {
      const tree = Array.isArray(node) ? [] : {};
      forEachDefinition(node, (defined, key) => {
        const mayBeMarked = defined === null || typeof defined === "function";
        const held = (mayBeMarked && markerAt(node, key)) || defined;
        if (!isColumn(held)) setOwn(tree, key, branchOf(node, key, held));
      });
      return withShape(tree, shapeIn(node));
    });
    liveTrees.set(node, live);
  }
  return live.value;
}

/** The text of a formula, or the path that a reference reads. */
export function formulaText(rule: unknown): string | undefined {
  if (rule instanceof Marker) return rule.tag === "alias" ? String(rule.value) : undefined;
  if (typeof rule !== "function") return undefined;
  return referenceOf(rule)?.path ?? (rule as { source?: string }).source;
}

const fingerprints = new WeakMap<object, string>();

function spell(value: object): string {
  if (typeof value === "function") {
    return `=${fingerprint(referenceOf(value) ?? formulaText(value))}`;
  }
  if (value instanceof Date) return `@${value.getTime()}`;
  // A table that has no rows yet, not even an empty list.
  if (!isTree(value) && tableInfo(value)) return `!table ${fingerprint(shapeIn(value))}`;
  if (value instanceof Marker) return `!${value.tag} ${fingerprint(value.value)}`;
  if (Symbol.iterator in value) return `[${Array.from(value as unknown[], fingerprint)}]`;
  const entries = Object.entries(value).map((entry) => entry.map(fingerprint).join(":"));
  return `{${entries.sort()}}`;
}

/** A string that two trees share exactly when they say the same, in any order of keys. */
export function fingerprint(value: unknown): string {
  if (value === ABSENT) return "";
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (Object(value) !== value) return String(value);
  const shape = shapeOf(value);
  const known =
    fingerprints.get(value as object) ?? spell(value as object) + (shape ? fingerprint(shape) : "");
  fingerprints.set(value as object, known);
  return known;
}

export function same(a: unknown, b: unknown): boolean {
  return a === b || fingerprint(a) === fingerprint(b);
}

export function startsWith(keys: Keys, start: Keys): boolean {
  return start.every((key, depth) => key === keys[depth]);
}
