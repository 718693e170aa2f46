import type { Key } from "@flock-signals/core";
import { inRule } from "@flock-signals/core/rules";
import { arrayView, objectView } from "@flock-signals/core/views";
import { computed } from "@preact/signals-core";
import type { Site } from "../site.ts";
import { whileNeeded } from "./per-key.ts";
import type { Table } from "./table.ts";

const tables = new WeakMap<object, Table>();

/** The table behind a value, if the value is a view. */
export function tableBehind(value: object): Table | undefined {
  return tables.get(value);
}

/** Lets a reader depend on the answer for one key, not on all that went into finding it. */
function exactly<T>(siteAt: (key: Key) => Site, question: (key: Key) => T): (key: Key) => T {
  const cached = whileNeeded(siteAt, question);
  return (key) => (inRule() ? cached(key) : computed(() => question(key)).value);
}

/** A table as a read-only node, with the path of `site`. */
export function createView(table: Table, site: Site): object {
  const siteAt = (key: Key): Site => site.inside(view, key);
  const access = {
    get: exactly(siteAt, (key) => table.read(key)),
    has: exactly(siteAt, (key) => table.has(key)),
  };
  let view: object;
  if (table.isList) {
    const size = site.derive(() => table.size());
    const scan = (index: number): unknown => table.read(index);
    view = arrayView({ ...access, size: () => size.read(), scan }, site.place);
  } else {
    const keys = site.derive(() => table.keys());
    const set = site.derive(() => new Set(keys.read()));
    const lists = (key: string): boolean => set.read().has(key);
    view = objectView({ ...access, keys: () => [...keys.read()], lists }, site.place);
  }
  tables.set(view, table);
  return view;
}
