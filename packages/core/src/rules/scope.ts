// Names inside rules: `ref`, `lookup`, aggregates and formulas all resolve them here.

import { type FlockError, fail } from "../base/errors.ts";
import { formatPath, type Key, type Path, parsePath } from "../base/path.ts";
import { unknownKey } from "../base/suggest.ts";
import { keyIn, readPath, requirePath } from "../paths/access.ts";
import { running } from "../reactive/cell.ts";
import { expectNode, redirect } from "../tree/copy-context.ts";
import { markAsRule } from "../tree/marks.ts";
import { trackParent } from "../tree/place.ts";
import { cachedQuery } from "../tree/queries.ts";
import { ListState, type NodeState } from "../tree/state.ts";
import { ABSENT } from "../tree/storage.ts";
import type { ReadyRule, Rule } from "../tree/types.ts";
import { currentCell } from "./derive.ts";
import { originalRule } from "./inherit.ts";
import { madeBy } from "./made-by.ts";

/** The first node, from `start` upwards, that has the key. */
export function findScope(start: NodeState | undefined, step: Key): NodeState | undefined {
  for (let state = start; state; state = trackParent(state)) {
    const key = keyIn(state.proxy, step);
    const fits = state instanceof ListState === (typeof key === "number");
    if (fits && state.contains(key)) return state;
  }
  return undefined;
}

/**
 * The node in which a rule of `self` finds a name: `self` or the nearest ancestor that has it,
 * leaving out the running rule's own key. The rule depends on the answer only.
 */
export function scopeOf(self: object, name: Key): object | undefined {
  const state = expectNode(self);
  const cell = running && currentCell();
  const isOwnKey =
    cell?.owner === state && cell.key !== undefined && `${state.keyOf(cell)}` === `${name}`;
  const found = isOwnKey
    ? cachedQuery(state, `^${name}`, () => findScope(trackParent(state), name))
    : cachedQuery(state, `.${name}`, () => findScope(state, name));
  return found && redirect(found).proxy;
}

/** The `unknown-key` error for a name that `scopeOf` does not find. */
export function unknownName(
  self: object,
  name: Key,
  alsoKnown: readonly string[] = [],
): FlockError {
  const known: string[] = [];
  for (let state: NodeState | undefined = expectNode(self); state; state = trackParent(state)) {
    if (!(state instanceof ListState)) for (const key of state.keys()) known.push(`${key}`);
  }
  const others = [...known, ...alsoKnown].filter((key) => key !== `${name}`);
  return unknownKey(rulePath(), `${name}`, others);
}

/** The path of the running rule, as a dependency. */
export function rulePath(): string {
  return currentCell().path();
}

/** Reads a path as a rule of `self` means it. */
export function resolve(self: object, keys: readonly Key[], ...fallback: unknown[]): unknown {
  if (keys.length === 0) return self;
  const scope = scopeOf(self, keys[0]!);
  if (fallback.length > 0) {
    const value = readPath(scope, keys);
    return value === ABSENT ? fallback[0] : value;
  }
  if (!scope) throw unknownName(self, keys[0]!);
  return requirePath(scope, keys);
}

/** What a rule made by `ref` refers to, so that it can be saved. */
export interface Reference {
  readonly path: string;
  /** Empty, or the one fallback. */
  readonly fallback: readonly unknown[];
}

const references = new WeakMap<object, Reference>();

export function referenceOf(rule: object): Reference | undefined {
  return references.get(originalRule(rule));
}

/**
 * A rule that reads another key. The path's first key is looked up in the rule's own node, then in
 * each ancestor.
 *
 * @example
 * const model = flock({ size: 8, layer: { size: ref<number>("size") } });
 * model.size = 16;
 * model.layer.size; // => 16
 */
export function ref<T = unknown>(path: Path, ...fallback: [fallback?: NoInfer<T>]): ReadyRule<T> {
  const keys = parsePath(path);
  if (keys.length === 0) fail("bad-argument", "", "ref() needs a path with at least one key.");
  const rule: Rule<T> = (self) => resolve(self, keys, ...fallback) as T;
  references.set(rule, { path: formatPath(keys), fallback });
  return markAsRule(rule) as ReadyRule<T>;
}

/**
 * A rule that looks up the value at `path` in a table: an object, an array, a Map or a node.
 *
 * @example
 * const model = flock({ size: "large", price: lookup("size", { small: 2, large: 3 }) });
 * model.price; // => 3
 */
export function lookup<T>(
  path: Path,
  table: ReadonlyMap<unknown, T> | readonly T[] | { readonly [key: Key]: T },
): ReadyRule<T> {
  const keys = parsePath(path);
  if (typeof table !== "object" || table === null) {
    fail(
      "bad-argument",
      formatPath(keys),
      "lookup() takes an object, an array or a Map as its table.",
    );
  }
  const rule: Rule<T> = (self) => {
    const key = resolve(self, keys) as Key;
    if (table instanceof Map) {
      if (table.has(key)) return table.get(key);
    } else if (Object.hasOwn(table, key)) {
      return (table as Record<Key, T>)[key]!;
    }
    const known = table instanceof Map ? [...table.keys()].map(String) : Object.keys(table);
    throw unknownKey(rulePath(), String(key), known);
  };
  return madeBy("lookup", [path, table], markAsRule(rule) as ReadyRule<T>);
}
