import type { Key, Rule } from "@flock-signals/core";
import { fail, isTree } from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";
import { formatPath, keyIn, keysTo, parsePath, pathTo, readPath } from "@flock-signals/core/paths";
import { type Derived, resolve, scopeOf } from "@flock-signals/core/rules";
import { describe, refuse } from "./arguments.ts";
import type { Site } from "./site.ts";

/** A `source` argument that has been checked. */
export type SourceSpec =
  { readonly keys: readonly Key[] } | { readonly keys?: undefined; readonly find: Rule<unknown> };

export function parseSource(caller: string, source: unknown): SourceSpec {
  if (typeof source === "string") return { keys: parsePath(source) };
  if (typeof source === "function") return { find: source as Rule<unknown> };
  if (isTree(source)) return { find: () => source };
  refuse(caller, "a path, a function, an array or an object as its source", source);
}

export function ownKeys(collection: object): string[] {
  // All keys of an object node are enumerable strings, and asking each whether it is takes long.
  const isObjectNode = isNode(collection) && !Array.isArray(collection);
  return isObjectNode ? (Reflect.ownKeys(collection) as string[]) : Object.keys(collection);
}

/** The array or object that a source means at one site. */
export class LiveSource {
  private readonly collection: Derived<object>;

  constructor(
    readonly site: Site,
    private readonly spec: SourceSpec,
  ) {
    this.collection = site.derive(() => {
      const found = spec.keys ? resolve(site.self, spec.keys) : site.call(spec.find);
      if (isTree(found)) return found;
      const name = spec.keys ? `the source "${formatPath(spec.keys)}"` : "the source";
      const reason = `${name} must be an array or a plain object, but is ${describe(found)}.`;
      return fail("type-mismatch", site.path(), reason);
    });
  }

  read(): object {
    return this.collection.read();
  }

  /** The path of one row. A function's plain result has none, but a node in it has its own. */
  pathAt(key: Key, row: unknown): string | undefined {
    const collection = this.read();
    if (isNode(collection)) return pathTo(collection, key);
    const own = isNode(row) && pathTo(row);
    const { keys } = this.spec;
    if (own || !keys) return own || undefined;
    const scope = scopeOf(this.site.self, keys[0]!)!;
    const steps = keys.map((step, i) => keyIn(readPath(scope, keys.slice(0, i)) as object, step));
    return formatPath([...keysTo(scope), ...steps, key]);
  }
}
