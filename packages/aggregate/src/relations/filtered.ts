import type { Key } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import type { Derived } from "@flock-signals/core/rules";
import { firstWhere } from "../indexes/search.ts";
import { type Block, mapTree, perBlock } from "./block.ts";
import type { Picked } from "./pick.ts";
import { type Relation, Selection } from "./relation.ts";
import type { Row } from "./row.ts";

/** The rows that pass a test. In the tree, each that fails leaves a hole, so no other row moves. */
abstract class Filtered extends Selection {
  private readonly tree = mapTree(this.site, (items) => items.map((item) => this.ifPassing(item)));

  constructor(protected readonly tests: Picked) {
    super(tests.source, tests.source.isList);
  }

  root(): Block {
    return this.tree(this.tests.items.root());
  }

  protected ifPassing(item: Row): Row {
    const verdict = this.tests.valueIn(item);
    return verdict !== ABSENT && verdict ? this.tests.rowIn(item) : ABSENT;
  }
}

class FilteredList extends Filtered {
  /** How many rows a block has up to the end of each of its rows or children. */
  private readonly endsOf: (block: Block) => Derived<readonly number[]> = perBlock((block) =>
    this.site.deriveList(() => {
      const sizes = block.isLeaf
        ? block.rows().map((row) => (row === ABSENT ? 0 : 1))
        : block.children().map((child) => this.sizeOf(child));
      for (let i = 1; i < sizes.length; i++) sizes[i]! += sizes[i - 1]!;
      return sizes;
    }),
  );

  override size(): number {
    return this.sizeOf(this.root());
  }

  rowAt(key: Key): Row {
    let index = key as number;
    for (let block = this.root(); ; ) {
      const ends = this.endsOf(block).read();
      const at = firstWhere(ends, (end) => end > index);
      if (at === ends.length) return ABSENT;
      if (block.isLeaf) return block.rows()[at];
      if (at > 0) index -= ends[at - 1]!;
      block = block.children()[at]!;
    }
  }

  private sizeOf(block: Block): number {
    return this.endsOf(block).read().at(-1) ?? 0;
  }
}

class FilteredRecord extends Filtered {
  private readonly kept = this.site.deriveList(() =>
    this.tests.items.keys().filter((key) => this.has(key)),
  );

  override keys(): readonly string[] {
    return this.kept.read();
  }

  rowAt(key: Key): Row {
    return this.ifPassing(this.tests.items.rowAt(key));
  }
}

/** The rows that pass their tests, as the same kind of collection as their source. */
export function passingRows(tests: Picked): Relation {
  return tests.source.isList ? new FilteredList(tests) : new FilteredRecord(tests);
}
