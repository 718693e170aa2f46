import { type Origin, origins } from "@flock-signals/config";
import { FlockError, type Key, type SourceLocation } from "@flock-signals/core";
import { definitionAt, isNode } from "@flock-signals/core/nodes";
import { keyIn, parsePath } from "@flock-signals/core/paths";
import type { Model } from "./open.ts";

/** What stands at a path, unevaluated. Inside a rule's result, that is the rule. */
export function definitionOn({ root }: Model, path: string): { keys: Key[]; definition: unknown } {
  const keys: Key[] = [];
  let definition: unknown = root;
  for (const step of parsePath(path)) {
    if (!isNode(definition)) break;
    const key = keyIn(definition, step);
    if (Array.isArray(definition) && typeof key === "string") break;
    keys.push(key);
    definition = definitionAt(definition, key);
  }
  return { keys, definition };
}

/** The values that a key has had, newest first. */
function originsOf({ root }: Model, keys: readonly Key[]): Origin[] {
  try {
    return origins(root, keys).reverse();
  } catch (error) {
    // The root has no origin, and nor has a key that a rule has merely looked for.
    if (error instanceof FlockError) return [];
    throw error;
  }
}

/** Where each value of the key at a path came from, newest first. */
export function historyOf(model: Model, path: string): { value: unknown; place: string }[] {
  return originsOf(model, definitionOn(model, path).keys).map(({ value, source, location }) => {
    if (!location) return { value, place: source === "default" ? model.file : source };
    return { value, place: `${location.file}:${location.line}` };
  });
}

/** Where a key is written or, if it is not, the nearest key above it. */
export function locationOf(model: Model, path: string): SourceLocation | undefined {
  for (const { keys } = definitionOn(model, path); keys.length > 0; keys.pop()) {
    const [latest] = originsOf(model, keys);
    if (latest) return latest.location;
  }
  return undefined;
}
