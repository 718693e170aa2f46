import type { Key } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import { definitionAt, isNode, keyAt, keyCount } from "@flock-signals/core/nodes";
import { readStep } from "@flock-signals/core/paths";
import type { Derived } from "@flock-signals/core/rules";
import { Signal } from "@preact/signals-core";
import type { Site } from "../site.ts";
import { type LiveSource, ownKeys } from "../source.ts";
import type { Block } from "./block.ts";
import { DenseTree } from "./dense-tree.ts";
import { cachedByKey, PerKey } from "./per-key.ts";
import { Relation } from "./relation.ts";
import { CellRow, type Location, type Row } from "./row.ts";
import { relationBehind } from "./view.ts";

/** Looking up a row recurses through a chain of views. A cell this often keeps it off the stack. */
const LONGEST_CHAIN = 4;
const chainLengths = new WeakMap<Site, number>();

/** The rows of whatever a source leads to just now. For another aggregate, they are that one's. */
export class SourceRelation extends Relation {
  readonly rowAt: (key: Key) => Row;
  private readonly target: Derived<Relation | object>;
  private readonly top: Derived<Block>;
  private readonly length: Derived<number>;
  private readonly names: Derived<readonly string[]>;
  private readonly tree = new DenseTree(this);
  /** Rows that are rules are read one by one, so that each fails alone. */
  private readonly rules = new PerKey<Row>(
    (key) => new CellRow(this.site.derive(() => readStep(this.source.read(), key))),
  );

  constructor(
    private readonly source: LiveSource,
    isList: boolean,
  ) {
    super(source.site, isList);
    this.target = this.site.derive(() => {
      const collection = source.read();
      if (Array.isArray(collection) !== isList) return isList ? [] : {};
      return relationBehind(collection) ?? collection;
    });
    this.top = this.site.derive(() => {
      const target = this.target.read();
      return Relation.is(target) ? target.root() : this.tree.root();
    });
    this.length = this.site.derive(() => {
      const target = this.target.read();
      if (Relation.is(target)) return target.size();
      if (isList) return this.rules.keepBelow((target as unknown[]).length);
      const count = isNode(target) ? keyCount(target) : this.keys().length;
      return this.rules.keepAbout(count, () => this.keys());
    });
    this.names = this.site.deriveList(() => {
      const target = this.target.read();
      return Relation.is(target) ? target.keys() : this.rules.keepOnly(ownKeys(target));
    });

    const upstream = relationBehind(source.read());
    const chain = upstream ? (chainLengths.get(upstream.site) ?? 0) + 1 : 0;
    chainLengths.set(this.site, chain % LONGEST_CHAIN);
    const find = (key: Key): Row => this.find(key);
    this.rowAt = chain < LONGEST_CHAIN ? find : cachedByKey(() => this.site, find);
  }

  root(): Block {
    return this.top.read();
  }

  override size(): number {
    return this.length.read();
  }

  override keys(): readonly string[] {
    return this.names.read();
  }

  override keyAt(index: number): string | undefined {
    const target = this.target.read();
    if (Relation.is(target)) return target.keyAt(index);
    return isNode(target) ? keyAt(target, index) : super.keyAt(index);
  }

  private find(key: Key): Row {
    const target = this.target.read();
    if (Relation.is(target)) return target.rowAt(key);
    if (isNode(target)) {
      const definition = definitionAt(target, key);
      // A row that is a node would answer `instanceof` through its proxy, which is slow.
      const isSignal = !isNode(definition) && definition instanceof Signal;
      if (isSignal || typeof definition === "function") return this.rules.get(key);
      this.rules.forget(key);
      if (definition === ABSENT) return ABSENT;
    } else if (!Object.hasOwn(target, key)) {
      return ABSENT;
    }
    return (target as Record<Key, unknown>)[key];
  }

  locate(row: Row, occurrence = 0): Location {
    const target = this.target.read();
    if (Relation.is(target)) return target.locate(row, occurrence);
    const key = this.keysHolding(row)[occurrence]!;
    const path = this.source.pathAt(key, row);
    if (path !== undefined) return { path };
    return { path: this.site.path(), label: `row ${JSON.stringify(key)} of the source` };
  }
}
