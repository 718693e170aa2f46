import type { Key } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import type { Derived } from "@flock-signals/core/rules";
import { ChangeFeed, type Entry } from "../indexes/change-feed.ts";
import { CountedTree } from "../indexes/counted-tree.ts";
import {
  compareKeys,
  findMixedKinds,
  kindOf,
  type SortKey,
  toSortKey,
  whyUnsortable,
} from "../sort-keys.ts";
import type { Block } from "./block.ts";
import { DenseTree } from "./dense-tree.ts";
import type { Picked } from "./pick.ts";
import { Selection } from "./relation.ts";
import { errorAt, type Location, nameOf, type Row } from "./row.ts";

export interface Ordering {
  readonly descending: boolean;
  readonly limit: number;
}

/** Sorting afresh is quicker than taking rows out and in, once one in this many has changed. */
const REBUILD_RATIO = 4;

/** A relation's rows in the order of their keys, as an array. */
export class Sorted extends Selection {
  private readonly feed: ChangeFeed<SortKey>;
  /** Changes whenever one of the rows within the limit does. */
  private readonly revision = this.site.derive(() => this.update());
  private revisions = 0;
  /** Missing while the keys cannot be compared. */
  private order: CountedTree<Entry<SortKey>> | undefined;
  private ordering: Ordering | undefined;
  private readonly kinds = new Map<string, number>();
  private blocks: DenseTree | undefined;

  constructor(
    keys: Picked,
    private readonly wanted: Derived<Ordering>,
  ) {
    super(keys.source, true);
    this.feed = new ChangeFeed(keys, { whyNot: whyUnsortable, toKey: toSortKey });
  }

  root(): Block {
    this.blocks ??= new DenseTree(this);
    return this.blocks.root();
  }

  override size(): number {
    this.revision.read();
    return Math.min(this.order!.size, this.ordering!.limit);
  }

  rowAt(index: Key): Row {
    return (index as number) < this.size() ? this.order!.at(index as number).row : ABSENT;
  }

  private update(): number {
    const ordering = this.wanted.read();
    const { removed, added } = this.feed.take();
    // Nothing is read from here until the changes are in, so nothing can interrupt them.
    for (const entry of removed) this.count(entry, -1);
    for (const entry of added) this.count(entry, 1);
    if (this.kinds.size > 1) {
      this.order = undefined;
      this.refuseMixedKinds();
    }
    const { order } = this;
    let firstChange = ordering === this.ordering ? Infinity : -1;
    if (
      order === undefined ||
      ordering.descending !== this.ordering?.descending ||
      (removed.length + added.length) * REBUILD_RATIO > Math.max(order.size, 2 * REBUILD_RATIO)
    ) {
      this.order = new CountedTree(this.feed.entries(), comparison(ordering.descending));
      firstChange = -1;
    } else {
      for (const entry of removed) firstChange = Math.min(firstChange, order.remove(entry));
      for (const entry of added) firstChange = Math.min(firstChange, order.insert(entry));
    }
    this.ordering = ordering;
    if (firstChange < ordering.limit) this.revisions++;
    return this.revisions;
  }

  private count({ value }: Entry<SortKey>, change: number): void {
    const kind = kindOf(value);
    if (kind === undefined) return;
    const count = (this.kinds.get(kind) ?? 0) + change;
    if (count === 0) this.kinds.delete(kind);
    else this.kinds.set(kind, count);
  }

  private refuseMixedKinds(): never {
    const entries = this.feed.entries();
    const locate = (index: number): Location => this.feed.locate(entries[index]!);
    const values = entries.map((entry) => entry.value);
    const { index, reason } = findMixedKinds(values, (other) => nameOf(locate(other)))!;
    throw errorAt("type-mismatch", locate(index), reason);
  }
}

function comparison(descending: boolean): (a: Entry<SortKey>, b: Entry<SortKey>) => number {
  return (a, b) => compareKeys(a.key, b.key, descending) || a.position - b.position;
}
