// Names inside rules: `ref`, `lookup`, aggregates and formulas all resolve them here.

import { type FlockError, fail } from "../base/errors.ts";
import { formatPath, type Key, type Path, parsePath } from "../base/path.ts";
import { unknownKey } from "../base/suggest.ts";
import { keyIn, readPath, requirePath } from "../paths/access.ts";
import { running } from "../reactive/cell.ts";
import { focus } from "../tree/copy-context.ts";
import { ABSENT } from "../tree/entry.ts";
import { ObjectState } from "../tree/object-state.ts";
import { keysOf, trackKey, trackParent } from "../tree/place.ts";
import { runningCell } from "../tree/rule-cell.ts";
import { expectNode, ListState, type NodeState, OWNED, stateOf } from "../tree/state.ts";
import { readKey } from "../tree/tracing.ts";
import type { ReadyRule, Rule } from "../tree/types.ts";
import { currentCell } from "./derive.ts";
import { originalRule } from "./inherit.ts";

/** The first node, from `start` upwards, that has the key. */
function search(start: NodeState | undefined, step: Key): NodeState | undefined {
  for (let state = start; state; state = trackParent(state)) {
    const key = keyIn(state.proxy, step);
    const fits = state instanceof ListState === (typeof key === "number");
    if (fits && state.lists(key)) return state;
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
    ? state.ask(`^${name}`, () => search(trackParent(state), name))
    : state.ask(`.${name}`, () => search(state, name));
  return found && focus(found).proxy;
}

/** Reads a name as a rule of `self` means it, or gives `ABSENT`. It is `scopeOf`, made for loops. */
export function nameReader(name: string): (self: object) => unknown {
  const id = `.${name}`;
  const ask = (state: NodeState): NodeState | undefined => state.ask(id, () => search(state, name));
  return (self) => {
    const cell = runningCell();
    const state = cell?.owner.proxy === self ? focus(cell.owner) : expectNode(self);
    let scope: NodeState | undefined = state;
    if (cell?.owner === state && cell.key === name) {
      scope = stateOf(scopeOf(self, name));
    } else if (!(state instanceof ObjectState) || state.slots[name] === undefined) {
      // A key of the node itself needs no question: its readers hear when it goes.
      const known = state.extras?.questions?.get(id);
      scope = known ? (known.read() as NodeState | undefined) : ask(state);
    }
    return scope ? readKey(focus(scope), name) : ABSENT;
  };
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

/** The node that a node's rules see above it, as a dependency. */
export function parentOf(node: object): object | undefined {
  const state = expectNode(node);
  const parent = state.ask("parent", () => trackParent(state));
  return parent && focus(parent).proxy;
}

/** The root that a node's rules are given, as a dependency. */
export function rootNodeOf(node: object): object {
  const state = expectNode(node);
  const findRoot = (at: NodeState): NodeState => (trackParent(at) ? findRoot(at.parent!) : at);
  return focus(state.ask("root", () => findRoot(state))).proxy;
}

/** The key under which a node is owned, or last was, as a dependency. */
export function keyOf(node: object): Key | undefined {
  const state = expectNode(node);
  return state.ask("key", () => {
    const parent = trackParent(state);
    return parent && state.ownership === OWNED ? trackKey(parent, state) : state.key;
  });
}

/** The keys from a node's last owner down to it, as a dependency. */
export function keysTo(node: object): Key[] {
  return keysOf(expectNode(node), undefined, true);
}

/** The path of a node, or of one of its keys, as a dependency. */
export function pathTo(node: object, key?: Key): string {
  const state = expectNode(node);
  state.ask("path", () => formatPath(keysOf(state, undefined, true)));
  return formatPath(keysOf(state, key));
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
  return rule as ReadyRule<T>;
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
  return rule as ReadyRule<T>;
}
