import type { Key } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import type { Derived } from "@flock-signals/core/rules";
import type { Partition } from "../indexes/partition.ts";
import { entriesOf, entryAt, type Trie } from "../indexes/trie.ts";
import { type Block, rowsBelow } from "./block.ts";
import { Relation, Selection } from "./relation.ts";
import { type Location, type Row, readRow } from "./row.ts";

/** The rows of one group, as an array. */
export class Group extends Selection {
  private allRows: Derived<readonly Row[]> | undefined;

  constructor(
    source: Relation,
    private readonly trie: Derived<Trie<string>>,
  ) {
    super(source, true);
  }

  root(): Block {
    return this.trie.read();
  }

  override size(): number {
    return this.trie.read().size;
  }

  rowAt(index: Key): Row {
    const entry = entryAt(this.trie.read(), index as number);
    return entry ? entry.row : ABSENT;
  }

  /** The tree is new whenever rows shift in the source, though the group may be as it was. */
  override scan(index: number): unknown {
    this.allRows ??= this.site.deriveList(() => rowsBelow(this.root()));
    const rows = this.allRows.read();
    return index < rows.length ? readRow(rows[index]) : ABSENT;
  }
}

/** An object with a row for each group of a partition. */
export class Grouped extends Relation {
  private readonly names = this.site.deriveList(() =>
    entriesOf(this.root()).map((entry) => entry.key),
  );

  constructor(private readonly partition: Partition) {
    super(partition.site, false);
  }

  root(): Trie<string> {
    return this.partition.directory();
  }

  override keys(): readonly string[] {
    return this.names.read();
  }

  rowAt(key: Key): Row {
    return this.partition.rowFor(key as string);
  }

  override read(key: Key): unknown {
    // The key means nothing to the relation that a row comes from.
    return readRow(this.rowAt(key));
  }

  locate(row: Row, occurrence = 0): Location {
    return { path: this.site.path(this.keysHolding(row)[occurrence]!) };
  }
}

/** An object of another relation's own rows, each of which is a group by itself. */
export class Index extends Grouped {
  /** `unique` fails while two rows share a key. A view that was read earlier must then fail too. */
  constructor(
    partition: Partition,
    private readonly source: Relation,
    private readonly unique: Derived<void>,
  ) {
    super(partition);
  }

  override root(): Trie<string> {
    this.unique.read();
    return super.root();
  }

  override rowAt(key: Key): Row {
    this.unique.read();
    return super.rowAt(key);
  }

  override locate(row: Row, occurrence?: number): Location {
    return this.source.locate(row, occurrence);
  }
}
