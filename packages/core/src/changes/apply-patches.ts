import { untracked } from "@preact/signals-core";
import { fail } from "../base/errors.ts";
import { formatPath, type Key, parsePath, toIndex } from "../base/path.ts";
import { isPlainObject } from "../base/plain.ts";
import { unknownKey } from "../base/suggest.ts";
import { requirePath } from "../paths/access.ts";
import { join } from "../snapshots/split.ts";
import { TableDefinition } from "../tables/definition.ts";
import { expectNode } from "../tree/copy-context.ts";
import { isRuleEntry } from "../tree/entry.ts";
import { collectionOf } from "../tree/kinds.ts";
import { pathKeys, pathOf } from "../tree/place.ts";
import { ListState, type NodeState, stateOf } from "../tree/state.ts";
import { ABSENT } from "../tree/storage.ts";
import { assign, remove, resize, splice } from "../tree/write.ts";
import { type Patch, rulesOfValue } from "./patches.ts";
import { reconcile } from "./reconcile.ts";
import { transaction } from "./transaction.ts";

function replaceWhole(state: NodeState, definition: unknown): void {
  if (state instanceof ListState && Array.isArray(definition)) {
    splice(state, 0, state.size(), definition);
  } else if (
    !(state instanceof ListState) &&
    isPlainObject(definition) &&
    !Array.isArray(definition)
  ) {
    for (const key of state.keys()) {
      if (!Object.hasOwn(definition, key) && !isRuleEntry(state.peek(key))) remove(state, key);
    }
    for (const [key, value] of Object.entries(definition)) assign(state, key, value);
  } else {
    fail("type-mismatch", pathOf(state), "a patch cannot change what kind of thing a node is.");
  }
}

function applyToList(list: ListState, op: Patch["op"], key: Key, value: unknown): void {
  const size = list.size();
  const index = key === "-" && op === "add" ? size : toIndex(`${key}`);
  if (key === "length" && op === "replace") resize(list, value as number);
  else if (index < 0 || index >= (op === "add" ? size + 1 : size)) {
    fail(
      "unknown-key",
      pathOf(list, key),
      `cannot ${op} item ${key} of an array of length ${size}.`,
    );
  } else if (op === "replace") assign(list, index, value);
  else splice(list, index, op === "add" ? 0 : 1, op === "add" ? [value] : []);
}

function applyToCollection(state: NodeState, patch: Patch, step: Key, definition: unknown): void {
  const collection = state.proxy as Map<unknown, unknown> | Set<unknown>;
  // As in immer, a patch of a set names its item by its value.
  const key = collection instanceof Set && "value" in patch ? patch.value : step;
  if (patch.op !== "add" && !collection.has(key))
    throw unknownKey(pathOf(state, step), String(key), [...collection.keys()].map(String));
  if (patch.op === "remove") collection.delete(key);
  else if (collection instanceof Set) collection.add(key);
  else collection.set(key, definition);
}

function applyPatch(top: NodeState, patch: Patch): void {
  const { op, path, value } = patch ?? {};
  if (!["add", "replace", "remove"].includes(op) || !Array.isArray(path)) {
    fail(
      "bad-argument",
      pathOf(top),
      'a patch is { op: "add" | "replace" | "remove", path: [...], value }.',
    );
  }
  const keys = parsePath(path);
  if (keys.length === 0 && top.template.withRules) {
    reconcile(top.proxy, value as object);
    return;
  }
  const definition = join(value, rulesOfValue.get(value as object), [...keys]);
  if (keys.length === 0) {
    replaceWhole(top, definition instanceof TableDefinition ? definition.rows : definition);
    return;
  }
  const parents = keys.slice(0, -1);
  const state =
    stateOf(requirePath(top.proxy, parents)) ??
    fail(
      "type-mismatch",
      formatPath([...pathKeys(top), ...parents]),
      "this is not a node. Replace it whole.",
    );
  const key = `${keys.at(-1)}`;
  if (state instanceof ListState) applyToList(state, op, keys.at(-1)!, definition);
  else if (collectionOf(state)) applyToCollection(state, patch, keys.at(-1)!, definition);
  else if (op !== "add" && state.peek(key) === ABSENT)
    throw unknownKey(pathOf(state, key), key, state.keys() as string[]);
  else if (op === "remove") remove(state, key);
  else assign(state, key, definition);
}

/**
 * Applies patches in immer's format to a node, as one change: all of them, or none.
 *
 * @example
 * const model = flock({ a: 1, get b() { return this.a + 1; } });
 * applyPatches(model, [{ op: "replace", path: ["a"], value: 5 }]);
 * model.b; // => 6
 */
export function applyPatches(node: object, patches: readonly Patch[]): void {
  const top = expectNode(node);
  if (!Array.isArray(patches))
    fail("bad-argument", pathOf(top), "applyPatches() takes an array of patches.");
  transaction(node, () =>
    untracked(() => {
      for (const patch of patches) applyPatch(top, patch);
    }),
  );
}
