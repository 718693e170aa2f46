import type { Key } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import type { Block } from "./block.ts";
import { mapTree } from "./mirror.ts";
import type { Picked } from "./pick.ts";
import { type Relation, Selection } from "./relation.ts";
import type { Row } from "./row.ts";
import { summarizeTree } from "./summary.ts";

/** The rows that pass a test. In the tree, each that fails leaves a hole, so no other row moves. */
abstract class Filtered extends Selection {
  private readonly tree = mapTree({
    site: this.site,
    convert: (item) => this.ifPassing(item),
    reads: true,
  });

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

/** A row, or the summaries of a block's rows or children, with how many rows that makes. */
type Counted = Row | CountedBlock;

class CountedBlock {
  readonly #parts: readonly Counted[];
  readonly size: number;

  /** `instanceof` would run a trap of every row that is a node. */
  static is(value: Counted): value is CountedBlock {
    return typeof value === "object" && value !== null && #parts in value;
  }

  constructor(parts: readonly Counted[]) {
    this.#parts = parts.filter((part) => part !== ABSENT);
    this.size = this.#parts.reduce(
      (size: number, part) => size + (CountedBlock.is(part) ? part.size : 1),
      0,
    );
  }

  at(index: number): Row {
    let rest = index;
    for (const part of this.#parts) {
      if (!CountedBlock.is(part)) return this.#parts[index];
      if (rest < part.size) return part.at(rest);
      rest -= part.size;
    }
  }
}

class FilteredList extends Filtered {
  private readonly countsOf = summarizeTree<Counted>({
    site: this.site,
    ofRow: (row) => row,
    join: (parts) => new CountedBlock(parts),
  });
  private readonly counts = this.site.derive(
    () => this.countsOf(this.root()).read() as CountedBlock,
  );

  override size(): number {
    return this.counts.read().size;
  }

  rowAt(index: Key): Row {
    const counts = this.counts.read();
    return (index as number) < counts.size ? counts.at(index as number) : ABSENT;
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
