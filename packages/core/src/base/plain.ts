// Plain values: what counts as a tree of data, and how deep one may be.

import { fail } from "./errors.ts";
import type { Key } from "./path.ts";

export const MAX_NESTING = 200;

/** Objects that are data although they look like nodes or collections to be copied. */
export const opaque: WeakSet<object> = new WeakSet();

/** The prototypes of the classes that extend `Flock`. Their instances are walked as plain objects are. */
export const nodePrototypes: WeakSet<object> = new WeakSet();

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  // Plain objects from another realm, such as an iframe, have another `Object.prototype`.
  return (
    prototype === Object.prototype ||
    !prototype ||
    !Object.getPrototypeOf(prototype) ||
    nodePrototypes.has(prototype)
  );
}

/** An array or a plain object, which may be a node. */
export function isTree(value: unknown): value is Record<Key, unknown> {
  return Array.isArray(value) || isPlainObject(value);
}

/** Whether an object is React's, such as an element. It is kept as it is. Do not ask a node. */
export function isElement(value: object): boolean {
  // Preact's bindings make every signal inherit this mark, so that it can be rendered.
  const { $$typeof } = value as { $$typeof?: unknown };
  return typeof $$typeof === "symbol" && Object.hasOwn(value, "$$typeof");
}

/** Sets an own property, even one named `__proto__`. */
export function setOwn(target: object, key: Key, value: unknown): void {
  if (key !== "__proto__") (target as Record<Key, unknown>)[key] = value;
  else
    Object.defineProperty(target, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
}

export function failTooDeep(path: string): never {
  fail("limit", path, `nested over ${MAX_NESTING} levels deep. Flatten it, or use constant().`);
}
