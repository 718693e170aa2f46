import { untracked } from "@preact/signals-core";
import { FlockError, fail } from "../base/errors.ts";
import { formatPath, indexIn, type Key, type Path, parsePath } from "../base/path.ts";
import { isTree, opaque, setOwn } from "../base/plain.ts";
import { unknownKey } from "../base/suggest.ts";
import { describeValue } from "../base/values.ts";
import { expectNode, redirect } from "../tree/copy-context.ts";
import { isRuleEntry } from "../tree/entry.ts";
import { collectionOf } from "../tree/kinds.ts";
import { isAction } from "../tree/marks.ts";
import { pathKeys } from "../tree/place.ts";
import { stateOf } from "../tree/state.ts";
import { ABSENT } from "../tree/storage.ts";
import { readKey } from "../tree/tracing.ts";
import type { CheckedPath, PatchValue, ValueAt } from "./path-types.ts";

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** The key that a step of a path means in a container. */
export function keyIn(container: object, step: Key): Key {
  const index = Array.isArray(container) ? indexIn(container, step) : -1;
  return index < 0 ? `${step}` : index;
}

/** One step of a path, or `ABSENT`. It sees own keys only, so no path reaches a prototype. */
export function readStep(container: unknown, step: Key): unknown {
  if (!isObject(container)) return ABSENT;
  const key = keyIn(container, step);
  if (Array.isArray(container) && typeof key === "string") {
    return key === "length" ? container.length : ABSENT;
  }
  const state = stateOf(container);
  if (state) return readKey(redirect(state), state.template.slotAtStep?.(state, step) ?? key);
  return Object.hasOwn(container, key) ? (container as Record<Key, unknown>)[key] : ABSENT;
}

/** The value at the end of some keys, or `ABSENT`. */
export function readPath(start: unknown, keys: readonly Key[]): unknown {
  return keys.reduce(readStep, start);
}

/** The path of some keys below a value, from the root of its model if it is a node. */
function pathBelow(start: unknown, keys: readonly Key[]): string {
  const state = stateOf(start);
  return formatPath(state ? [...pathKeys(state), ...keys] : keys);
}

/** The value at the end of some keys, or an `unknown-key` error for the first that is missing. */
export function requirePath(start: unknown, keys: readonly Key[]): unknown {
  let container = start;
  for (let depth = 0; depth < keys.length; depth++) {
    const key = keys[depth]!;
    const value = readStep(container, key);
    if (value === ABSENT)
      throw missingKey(container, key, pathBelow(start, keys.slice(0, depth + 1)));
    container = value;
  }
  return container;
}

function missingKey(container: unknown, key: Key, path: string): FlockError {
  if (isObject(container) && !Array.isArray(container)) {
    return unknownKey(
      path,
      `${key}`,
      container instanceof Map ? [...container.keys()].map(String) : Object.keys(container),
    );
  }
  const holder = Array.isArray(container)
    ? `an array of length ${container.length}`
    : describeValue(container);
  return new FlockError("unknown-key", `there is no key "${key}" in ${holder}.`, { path });
}

/**
 * Reads the value at a path. A missing key gives the fallback or, without one, `unknown-key`.
 *
 * @example
 * const model = flock({ rows: [{ price: 3 }, { price: 4 }] });
 * get(model, "rows[-1].price"); // => 4
 * get(model, "rows[7].price", 0); // => 0
 */
export function get<Node extends object, const P extends Path>(
  node: Node,
  path: CheckedPath<Node, P>,
): ValueAt<Node, P>;
export function get<Node extends object, const P extends Path, Fallback>(
  node: Node,
  path: P,
  fallback: Fallback,
): ValueAt<Node, P> | Fallback;
export function get(node: object, path: Path, ...fallback: unknown[]): unknown {
  if (!isObject(node)) expectNode(node);
  if (fallback.length === 0) return requirePath(node, parsePath(path));
  const value = readPath(node, parsePath(path));
  return value === ABSENT ? fallback[0] : value;
}

/**
 * Whether the key at a path holds a rule. A missing key does not.
 *
 * @example
 * const model = flock({ a: 1, get b() { return this.a; } });
 * isRule(model, "b"); // => true
 */
export function isRule<Node extends object, const P extends Path>(
  node: Node,
  path: CheckedPath<Node, P>,
): boolean;
export function isRule(node: object, path: Path): boolean {
  const keys = parsePath(path);
  const container = readPath(expectNode(node).proxy, keys.slice(0, -1));
  const state = stateOf(container);
  if (!state || keys.length === 0 || collectionOf(state)) return false;
  const key = keyIn(state.proxy, keys.at(-1)!);
  if (Array.isArray(container) && typeof key === "string") return false;
  if (state.isView) return state.has(key);
  const entry = state.entry(key);
  return isRuleEntry(entry) && !isAction(entry);
}

/** The missing parents of a value, as a definition. A number in the path makes an array. */
function nest(keys: readonly Key[], value: unknown, path: string): unknown {
  return keys.reduceRight((inner, key, i) => {
    if (key === "append" && i === keys.length - 1) return [inner];
    const parent = typeof key === "number" || key === "0" ? [] : {};
    if (Array.isArray(parent) && +key < 0)
      fail("unknown-key", path, `a new array has no item ${key}.`);
    setOwn(parent, key, inner);
    return parent;
  }, value);
}

/**
 * Writes deep into a node, or a plain object or array, in one change, making missing parents.
 * A last key `"append"` on an array pushes.
 *
 * @example
 * const model = flock({ tags: ["a"], owner: {} as { address?: { city: string } } });
 * patch(model, "tags.append", "b");
 * patch(model, "owner.address.city", "Oslo");
 * snapshot(model); // => { tags: ["a", "b"], owner: { address: { city: "Oslo" } } }
 */
export function patch<Target extends object, const P extends Path>(
  target: Target,
  path: CheckedPath<Target, P, "append">,
  value: PatchValue<Target, P>,
): void;
export function patch(target: object, path: Path, value: unknown): void {
  const keys = parsePath(path);
  if (keys.length === 0) fail("bad-argument", "", "patch() needs a path with at least one key.");
  const pathTo = (depth: number): string => pathBelow(target, keys.slice(0, depth));
  untracked(() => {
    let container: unknown = target;
    let inModel = false;
    for (let depth = 0; ; depth++) {
      const isNode = stateOf(container) !== undefined;
      const isPlain = isNode ? !(container instanceof Set) : isTree(container);
      if (!isPlain || isPrototype(container as object)) {
        fail(
          "type-mismatch",
          pathTo(depth),
          `cannot write inside ${describeValue(container)}. Assign it whole.`,
        );
      }
      const holder = container as Record<Key, unknown>;
      if (!isNode && (inModel || Object.isFrozen(holder))) {
        const what = !inModel ? "frozen" : opaque.has(holder) ? "a constant" : "not a node";
        fail("read-only", pathTo(depth), `this value is ${what}. Assign it whole.`);
      }
      inModel ||= isNode;
      const key = keyIn(holder, keys[depth]!);
      const isLast = depth === keys.length - 1;
      if (Array.isArray(holder) && typeof key === "string") {
        if (!isLast || key !== "append") throw missingKey(holder, key, pathTo(depth + 1));
        holder.push(value);
        return;
      }
      container = isLast ? ABSENT : readStep(holder, key);
      if (container === ABSENT || container === undefined || container === null) {
        const definition = nest(keys.slice(depth + 1), value, pathTo(keys.length));
        if (holder instanceof Map) holder.set(keyOfMap(holder, keys[depth]!), definition);
        else if (isNode) holder[key] = definition;
        else setOwn(holder, key, definition);
        return;
      }
    }
  });
}

/** A path has no way to tell 7 from "7", so a key that the map has comes first. */
function keyOfMap(map: Map<unknown, unknown>, step: Key): unknown {
  const other = typeof step === "number" ? `${step}` : Number(step);
  return !map.has(step) && `${other}` === `${step}` && map.has(other) ? other : step;
}

function isPrototype(value: object): boolean {
  return (
    !stateOf(value) && Object.hasOwn(value, "constructor") && value.constructor?.prototype === value
  );
}
