// Which object in a live set, or among a live map's keys, each object of new data stands for.

import { isTree } from "../base/plain.ts";
import { isRuleEntry } from "../tree/entry.ts";
import { identityOf } from "../tree/identity.ts";
import type { AnyCollection } from "../tree/kinds.ts";
import { NodeState, stateOf } from "../tree/state.ts";
import { keyOfItem, keyOfRow } from "./match-rows.ts";

/** How many levels of an object its outline shows. */
const OUTLINED_LEVELS = 4;

/** Adds the names of the rules in and under a node. New data may have anything under those. */
function addRuleNames(node: NodeState, names: Set<string>, depth = OUTLINED_LEVELS): void {
  node.peekEntries((entry, key) => {
    if (isRuleEntry(entry)) names.add(`${key}`);
    else if (entry instanceof NodeState && depth > 1) addRuleNames(entry, names, depth - 1);
  });
}

/** A text that a value shares with its copies, and with few other values. */
function outline(value: unknown, ignored: ReadonlySet<string>, depth = OUTLINED_LEVELS): string {
  if (value instanceof Date) return `${+value}`;
  if (Object(value) !== value) return String(value);
  if (depth === 0 || !isTree(value)) return "";
  const keys = Object.keys(value).filter((key) => !ignored.has(key));
  return `(${keys.sort().map((key) => outline(value[key], ignored, depth - 1))})`;
}

/** The keys of `data`. An object is matched by its identity, then by its key, then by its contents. */
export function matchKeys(
  collection: AnyCollection,
  data: AnyCollection,
  rowKey: string,
  isCopyOf: (held: unknown, data: unknown) => boolean,
): unknown[] {
  const keys = [...data.keys()];
  const free = new Set([...collection.keys()].filter((it) => Object(it) === it && !data.has(it)));
  const open = new Set(keys.keys());
  for (const [index, key] of keys.entries())
    if (Object(key) !== key || stateOf(key) || collection.has(key)) open.delete(index);

  type Id = (value: unknown) => unknown;
  function matchBy(ofHeld: Id, ofData: Id, confirm?: typeof isCopyOf): void {
    if (open.size === 0) return;
    const candidates = new Map<unknown, Set<unknown>>();
    for (const held of free) {
      const id = ofHeld(held);
      if (id !== undefined) candidates.set(id, (candidates.get(id) ?? new Set()).add(held));
    }
    for (const index of open) {
      const alike = candidates.get(ofData(keys[index]));
      for (const held of alike ?? []) {
        if (confirm && !confirm(held, keys[index])) continue;
        keys[index] = held;
        open.delete(index);
        free.delete(held);
        alike!.delete(held);
        break;
      }
    }
  }

  matchBy((held) => stateOf(held)?.extras?.snapshotId, identityOf);
  matchBy((held) => stateOf(held)?.rowId || undefined, identityOf);
  matchBy(
    (held) => stateOf(held) && keyOfRow(stateOf(held)!, rowKey),
    (item) => keyOfItem(item, rowKey),
  );
  const ruleNames = new Set<string>();
  for (const held of free) if (stateOf(held)) addRuleNames(stateOf(held)!, ruleNames);
  const outlineOf: Id = (value) => outline(value, ruleNames);
  matchBy(outlineOf, outlineOf, isCopyOf);
  return keys;
}
