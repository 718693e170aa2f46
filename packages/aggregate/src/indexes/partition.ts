import { ABSENT } from "@flock-signals/core/internal";
import { type Derived, Router } from "@flock-signals/core/rules";
import { WeakCells } from "../relations/per-key.ts";
import type { Row } from "../relations/row.ts";
import type { Site } from "../site.ts";
import type { ChangeFeed, Changes, Entry } from "./change-feed.ts";
import { EMPTY_TRIE, entryAt, type Trie, updateTrie } from "./trie.ts";

interface Group {
  rows: Trie<string>;
  /** The cell that gives `rows`, once it has been asked for. */
  cell: Derived<Trie<string>> | undefined;
  /** What stands for the group in the result, or `ABSENT` until it is needed. */
  row: Row;
  /** The group's entry in the directory. */
  listing: Entry<string> | undefined;
}

/** Up to this many parts, telling them all of each change is quicker than routing it. */
const MANY_PARTS = 8;

/** An object lists the keys below this first, in their numeric order. */
const INDEX_LIMIT = 2 ** 32 - 1;

function isIndex(name: string): boolean {
  return `${Number(name) >>> 0}` === name && Number(name) < INDEX_LIMIT;
}

function byName({ removed, added }: Changes<string>): Map<string, Changes<string>> {
  const changes = new Map<string, Changes<string>>();
  function of(name: string): Changes<string> {
    let found = changes.get(name);
    if (!found) {
      found = { removed: [], added: [] };
      changes.set(name, found);
    }
    return found;
  }
  for (const entry of removed) of(entry.key).removed.push(entry);
  for (const entry of added) of(entry.key).added.push(entry);
  return changes;
}

/** A relation's rows, divided into groups by name. A change touches only the groups that it concerns. */
export class Partition {
  private readonly groups = new Map<string, Group>();
  /** The names of the groups that have more than one row, if each should have just one. */
  private readonly crowded = new Set<string>();
  /** Kept only once it has been asked for, since lookups do without. */
  private listings: Trie<string> | undefined;
  private readonly router: Router;
  private parts = 0;
  private readonly tries = new WeakCells<string, Trie<string>>();
  private readonly makeTrie = (name: string) =>
    this.part(() => this.groups.get(name)?.rows ?? EMPTY_TRIE);
  private readonly directoryCell: Derived<Trie<string>>;
  private readonly duplicatesCell: Derived<Trie<string> | undefined>;

  /** `makeRow` gives what stands for a group. Without it, that is the group's only row. */
  constructor(
    readonly site: Site,
    private readonly feed: ChangeFeed<string>,
    private readonly makeRow?: (name: string) => Row,
  ) {
    this.router = new Router(
      () => this.update(),
      site.place,
      () => this.parts > MANY_PARTS && this.router.holdForWrite(),
    );
    this.directoryCell = this.part(() => this.list());
    this.duplicatesCell = this.part(() => this.firstCrowded());
  }

  /** The rows of a group, which need not exist. */
  rowsOf(name: string): Derived<Trie<string>> {
    const group = this.groups.get(name);
    if (!group) return this.tries.get(name, this.makeTrie);
    group.cell ??= this.tries.get(name, this.makeTrie);
    return group.cell;
  }

  /** What stands for a group, or `ABSENT`. */
  rowFor(name: string): Row {
    return this.rowsOf(name).read().size > 0 ? this.rowOf(name, this.groups.get(name)!) : ABSENT;
  }

  /** An entry for each group, in the order in which a plain object would list their names. */
  directory(): Trie<string> {
    return this.directoryCell.read();
  }

  /** The rows that share a name, if each group should have just one. */
  duplicates(): Trie<string> | undefined {
    return this.duplicatesCell.read();
  }

  /** A cell for one part of the partition, so that its readers ignore the others. */
  private part<T>(look: () => T): Derived<T> {
    this.parts++;
    return this.site.derive(() => {
      this.router.read();
      return look();
    });
  }

  private update(): void {
    const { router } = this;
    const changes = byName(this.feed.take());
    // Nothing is read from here on, so nothing can interrupt the changes.
    const relisted: Changes<string> = { removed: [], added: [] };
    for (const [name, { removed, added }] of changes) {
      const group = this.groups.get(name) ?? {
        rows: EMPTY_TRIE,
        cell: undefined,
        row: ABSENT,
        listing: undefined,
      };
      if (group.rows.size === 0) this.groups.set(name, group);
      group.rows = updateTrie(group.rows, removed, added);
      if (group.rows.size === 0) this.groups.delete(name);
      router.affect(group.cell ?? this.tries.peek(name));
      if (!this.makeRow) this.noteCrowding(name, group);
      if (this.listings) this.relist(name, group, relisted);
    }
    if (this.listings && relisted.removed.length + relisted.added.length > 0) {
      this.listings = updateTrie(this.listings, relisted.removed, relisted.added);
      router.affect(this.directoryCell);
    }
  }

  private noteCrowding(name: string, { rows }: Group): void {
    const wasCrowded = this.crowded.delete(name);
    if (rows.size > 1) this.crowded.add(name);
    if (wasCrowded || rows.size > 1) this.router.affect(this.duplicatesCell);
  }

  private rowOf(name: string, group: Group): Row {
    if (!this.makeRow) return entryAt(group.rows, 0)!.row;
    if (group.row === ABSENT) group.row = this.makeRow(name);
    return group.row;
  }

  private list(): Trie<string> {
    if (!this.listings) {
      const changes: Changes<string> = { removed: [], added: [] };
      for (const [name, group] of this.groups) this.relist(name, group, changes);
      this.listings = updateTrie(EMPTY_TRIE, [], changes.added);
    }
    return this.listings;
  }

  /** Notes how a group's entry in the directory has to change. */
  private relist(name: string, group: Group, changes: Changes<string>): void {
    const { listing } = group;
    const first = entryAt(group.rows, 0);
    if (first) {
      const position = isIndex(name) ? Number(name) : INDEX_LIMIT + 1 + first.position;
      const row = this.rowOf(name, group);
      if (listing?.position === position && Object.is(listing.row, row)) return;
      group.listing = { row, position, value: name, key: name };
      changes.added.push(group.listing);
    }
    if (listing) changes.removed.push(listing);
  }

  /** The earliest in the source, so that the error does not depend on the order of past edits. */
  private firstCrowded(): Trie<string> | undefined {
    const tries = Array.from(this.crowded, (name) => this.groups.get(name)!.rows);
    return tries.sort((a, b) => entryAt(a, 1)!.position - entryAt(b, 1)!.position)[0];
  }
}
