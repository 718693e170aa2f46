// Finds the nodes inside a plain value, so that a copy can put its own in their place.

import { isPlainObject, MAX_NESTING, opaque } from "../base/plain.ts";
import type { CopyContext } from "../tree/copy-context.ts";
import { stateOf } from "../tree/state.ts";

/** A container with no more parts than this, and none nested, is cheaper to search than to remember. */
const FEW_PARTS = 16;

/** The parts of a plain container. Getters are not called. */
function partsOf(value: object): readonly unknown[] | undefined {
  if (stateOf(value) || opaque.has(value)) return undefined;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Array.prototype) return value as unknown[];
  if (prototype === Set.prototype) return [...(value as Set<unknown>)];
  if (prototype === Map.prototype) return [...(value as Map<unknown, unknown>)].flat();
  if (!isPlainObject(value)) return undefined;
  return Object.keys(value).map((key) => Object.getOwnPropertyDescriptor(value, key)!.value);
}

/** A container like `old`, frozen or read-only if that is, with other parts. */
function rebuild(old: object, parts: unknown[]): object {
  let copy: object = parts;
  if (!Array.isArray(old)) {
    const properties = Object.getOwnPropertyDescriptors(old) as PropertyDescriptorMap;
    if (old instanceof Set) {
      copy = new Set(parts);
    } else if (old instanceof Map) {
      copy = new Map(Array.from(old, (_, i) => [parts[2 * i], parts[2 * i + 1]]));
    } else {
      copy = Object.create(Object.getPrototypeOf(old));
      Object.keys(old).forEach((key, i) => {
        if ("value" in properties[key]!) properties[key].value = parts[i];
      });
    }
    Object.defineProperties(copy, properties);
  }
  return Object.isFrozen(old) ? Object.freeze(copy) : copy;
}

/**
 * A value with `swap` applied to each object in it, other than plain objects, arrays, Maps and Sets.
 * Those are copied only if something in them changes. `unchanged` may remember the rest between calls.
 */
export function swapInside(
  value: unknown,
  swap: (found: object) => unknown,
  unchanged?: WeakSet<object>,
): unknown {
  let seen: Map<object, unknown> | undefined;

  function visit(item: object, depth: number): unknown {
    if (unchanged?.has(item) || depth > MAX_NESTING) return item;
    if (seen?.has(item)) return seen.get(item);
    const parts = partsOf(item);
    if (!parts) return swap(item);
    let swapped: unknown[] | undefined;
    let isCostly = parts.length > FEW_PARTS;
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index];
      if (typeof part !== "object" || part === null) continue;
      if (!stateOf(part)) {
        // A part may lead back here.
        seen ??= new Map();
        seen.set(item, item);
        isCostly = true;
      }
      const own = visit(part, depth + 1);
      if (own === part) continue;
      swapped ??= parts.slice();
      swapped[index] = own;
    }
    const result = swapped ? rebuild(item, swapped) : item;
    if (swapped) seen?.set(item, result);
    else if (isCostly) unchanged?.add(item);
    return result;
  }

  return typeof value === "object" && value !== null ? visit(value, 0) : value;
}

/** A node's counterpart. Any other value is given back. */
export function swapNode(value: unknown, context: CopyContext): unknown {
  const state = stateOf(value);
  return state ? context(state).proxy : value;
}

const searched = new WeakMap<CopyContext, WeakSet<object>>();

/** A rule's result, with the copy's own nodes in place of any that it reached through a variable. */
export function swapNodes(result: unknown, context: CopyContext): unknown {
  if (typeof result !== "object") return result;
  if (!searched.has(context)) searched.set(context, new WeakSet());
  return swapInside(result, (found) => swapNode(found, context), searched.get(context));
}
