// A config refuses a definition at its first bad key. `check` wants to hear of them all.

import { FlockError, type Key, type SourceLocation } from "@flock-signals/core";
import { isTree, setOwn, sourceOf } from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";

/** Each refusal costs another attempt. */
const MOST_REFUSALS = 100;

type Entry = readonly [holder: object, key: Key];

function entryAt(tree: unknown, location: SourceLocation): Entry | undefined {
  if (isNode(tree) || !isTree(tree)) return undefined;
  for (const name of Object.keys(tree)) {
    const key = Array.isArray(tree) ? Number(name) : name;
    if (sourceOf(tree, key)?.location === location) return [tree, key];
    const found = entryAt(Object.getOwnPropertyDescriptor(tree, key)!.value, location);
    if (found) return found;
  }
  return undefined;
}

/** Tries until it works. Each key that is refused goes to `onFault`, and becomes a rule that fails. */
export function pastRefusals<T>(
  definition: object,
  attempt: () => T,
  onFault: ((fault: FlockError) => void) | undefined,
): T {
  const refused = new Set<SourceLocation>();
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if (!onFault || !(error instanceof FlockError) || !error.location) throw error;
      const entry = refused.size < MOST_REFUSALS && entryAt(definition, error.location);
      if (!entry || refused.has(error.location)) throw error;
      refused.add(error.location);
      onFault(error);
      const fail = (): never => {
        throw error;
      };
      // An unknown key would be refused again, whatever it holds.
      if (error.code === "unknown-key") Reflect.deleteProperty(...entry);
      else setOwn(...entry, fail);
    }
  }
}
