import type { Key } from "@flock-signals/core";
import { inRule } from "@flock-signals/core/rules";
import { arrayView, objectView } from "@flock-signals/core/views";
import { computed } from "@preact/signals-core";
import type { Site } from "../site.ts";
import { cachedByKey } from "./per-key.ts";
import type { Relation } from "./relation.ts";

const relations = new WeakMap<object, Relation>();

/** The relation behind a value, if the value is a view. */
export function relationBehind(value: object): Relation | undefined {
  return relations.get(value);
}

/** Like `cachedByKey`, but a read from outside any rule leaves nothing behind. */
function exactly<T>(siteAt: (key: Key) => Site, question: (key: Key) => T): (key: Key) => T {
  const cached = cachedByKey(siteAt, question);
  return (key) => (inRule() ? cached(key) : computed(() => question(key)).value);
}

/** A relation as a read-only node, with the path of `site`. */
export function createView(relation: Relation, site: Site): object {
  const siteAt = (key: Key): Site => site.inside(view, key);
  const access = {
    get: exactly(siteAt, (key) => relation.read(key)),
    has: exactly(siteAt, (key) => relation.has(key)),
  };
  let view: object;
  if (relation.isList) {
    const size = site.derive(() => relation.size());
    const scan = (index: number): unknown => relation.scan(index);
    view = arrayView({ ...access, size: () => size.read(), scan }, site.place);
  } else {
    const keys = site.derive(() => relation.keys());
    const set = site.derive(() => new Set(keys.read()));
    const isListed = (key: string): boolean => set.read().has(key);
    view = objectView({ ...access, keys: () => [...keys.read()], isListed }, site.place);
  }
  relations.set(view, relation);
  return view;
}
