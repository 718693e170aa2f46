import type { Key } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import type { Derived } from "@flock-signals/core/rules";
import type { Site } from "../site.ts";
import type { Block } from "./block.ts";
import { DenseTree } from "./dense-tree.ts";
import { PerKey } from "./per-key.ts";
import { Relation } from "./relation.ts";
import type { Location, Row } from "./row.ts";

/** Keys without repeats, in the order that a plain object would list them: indexes first. */
function inObjectOrder(keys: Iterable<string>): string[] {
  const object: Record<string, true> = Object.create(null);
  for (const key of keys) object[key] = true;
  return Object.keys(object);
}

/** An object with a row for each of some calculated keys, made when first needed. */
export class RecordRelation extends Relation {
  private readonly tree = new DenseTree(this);
  private readonly rows: PerKey<Row>;
  private readonly list: Derived<readonly string[]>;
  private readonly set: Derived<ReadonlySet<Key>>;

  constructor(site: Site, keys: () => Iterable<string>, make: (key: string, site: Site) => Row) {
    super(site, false);
    this.rows = new PerKey((key) => make(key as string, site.inside(this.view(), key)));
    this.list = site.deriveList(() => inObjectOrder(keys()));
    this.set = site.derive(() => new Set(this.keys()));
  }

  root(): Block {
    return this.tree.root();
  }

  override keys(): readonly string[] {
    return this.rows.keepOnly(this.list.read());
  }

  override has(key: Key): boolean {
    return this.set.read().has(key);
  }

  rowAt(key: Key): Row {
    return this.has(key) ? this.rows.get(key) : ABSENT;
  }

  locate(row: Row, occurrence = 0): Location {
    return { path: this.site.path(this.keysHolding(row)[occurrence]!) };
  }
}
