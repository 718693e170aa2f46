// A view shows snapshots and writes back altered copies: `set([...rows, row])`. Stored as they are,
// those would turn every rule into its last result, so the unaltered parts are traced back first.

import { type Key, snapshot } from "@flock-signals/core";
import { ABSENT, setOwn } from "@flock-signals/core/internal";
import { definitionAt, isNode, isView } from "@flock-signals/core/nodes";
import { attempt, isTree, originOf, type Tree, unwrap } from "./origins.ts";

function shownBy(value: unknown): unknown {
  return originOf(value)?.shown ?? value;
}

/** `given` as a definition, with the nodes and rules of `live` wherever it repeats them. */
export function rejoin(given: unknown, live: unknown): unknown {
  const next = unwrap(given);
  if (isNode(next) || !isTree(next) || !isNode(live) || isView(live)) return next;
  const shown = attempt(() => snapshot(live)) as Tree | undefined;
  if (next === shown) return live;
  if (!shown || Array.isArray(next) !== Array.isArray(shown)) return next;
  return Array.isArray(next)
    ? rejoinItems(next, live, shown as unknown as unknown[])
    : rejoinKeys(next, live, shown);
}

function rejoinKey(next: Tree, key: Key, live: object, shown: Tree): unknown {
  const held = definitionAt(live, key);
  if (held === ABSENT) return unwrap(next[key]);
  // An earlier snapshot holds earlier results, which are not meant as overrides.
  const isResult = typeof held === "function" && Object.isFrozen(next);
  return isResult || Object.is(shownBy(next[key]), shown[key]) ? held : rejoin(next[key], held);
}

function rejoinKeys(next: Tree, live: object, shown: Tree): object {
  const definition = {};
  for (const key of Object.keys(next)) {
    const { get } = Object.getOwnPropertyDescriptor(next, key)!;
    setOwn(definition, key, get ?? rejoinKey(next, key, live, shown));
  }
  return definition;
}

/** A value that many rows share says little, so only this many of them are considered for it. */
const MOST_CANDIDATES = 8;
/** An altered copy usually has new data and old results, so a result is the better evidence. */
const RESULT_WEIGHT = 1.5;

function ruleKeys(row: unknown): Set<string> {
  if (!isNode(row) || Array.isArray(row)) return new Set();
  return new Set(Object.keys(row).filter((key) => typeof definitionAt(row, key) === "function"));
}

/** Finds which of some rows an altered copy was made from: the one it has the most in common with. */
function ancestry(
  live: object,
  shown: unknown[],
  indexes: readonly number[],
): (copy: Tree, at: number) => number {
  const rowsWith = new Map<string, Map<unknown, number[]>>();
  for (const index of indexes) {
    for (const [key, value] of Object.entries(shown[index] as Tree)) {
      const byValue = rowsWith.get(key) ?? new Map<unknown, number[]>();
      const rows = byValue.get(value) ?? [];
      if (rows.length < MOST_CANDIDATES) rows.push(index);
      rowsWith.set(key, byValue.set(value, rows));
    }
  }
  const ruleKeysAt = new Map(indexes.map((index) => [index, ruleKeys(definitionAt(live, index))]));
  return (copy, at) => {
    const fields = Object.entries(Object.getOwnPropertyDescriptors(copy)).map(
      ([key, { value }]) => [key, shownBy(value)] as const,
    );
    const alike = fields.flatMap(([key, value]) => rowsWith.get(key)?.get(value) ?? []);
    let [best, bestScore] = [-1, -1];
    for (const index of new Set([at, ...alike])) {
      const results = ruleKeysAt.get(index);
      if (!results) continue;
      const row = shown[index] as Tree;
      let score = 0;
      for (const [key, value] of fields)
        if (Object.is(row[key], value)) score += results.has(key) ? RESULT_WEIGHT : 1;
      if (score > bestScore) [best, bestScore] = [index, score];
    }
    return best;
  };
}

function rejoinItems(next: unknown[], live: object, shown: unknown[]): unknown[] {
  const indexOf = new Map(Array.from(shown, (item, index) => [item, index]));
  const kept = new Set(next.map(shownBy));
  const dropped = [...shown.keys()].filter((i) => isTree(shown[i]) && !kept.has(shown[i]));
  const ancestorOf = ancestry(live, shown, dropped);
  return next.map((item, index) => {
    if (!isTree(item))
      return rejoinKey(next as unknown as Tree, index, live, shown as unknown as Tree);
    if (isNode(item)) return item;
    const from = indexOf.get(shownBy(item));
    if (from !== undefined) return definitionAt(live, from);
    const ancestor = ancestorOf(item, index);
    return ancestor < 0 ? unwrap(item) : rejoin(item, definitionAt(live, ancestor));
  });
}
