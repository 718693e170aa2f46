import type { Key } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import type { Derived } from "@flock-signals/core/rules";
import type { Result, ResultTable } from "./results.ts";
import { Block, type Location, open, perBlock, type Row, Table } from "./table.ts";

/** The first index at which an ascending list is above a value. */
function firstAbove(list: readonly number[], value: number): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (list[middle]! > value) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Some rows of another table, as an array. Its blocks vary in size, so an index is searched for. */
export class Sublist extends Table {
  /** How many rows a block has up to the end of each of its items. */
  private readonly endsOf: (block: Block) => Derived<readonly number[]> = perBlock((block) =>
    this.site.deriveList(() => {
      let end = 0;
      return block.items().map((item) => {
        end += Block.is(item) ? this.sizeOf(item) : 1;
        return end;
      });
    }),
  );

  constructor(
    private readonly whole: Table,
    readonly root: () => Block,
  ) {
    super(whole.site, true);
  }

  size(): number {
    return this.sizeOf(this.root());
  }

  keys(): readonly string[] {
    return [];
  }

  rowAt(key: Key): Row {
    let index = key as number;
    let item: Row | Block = this.root();
    while (Block.is(item)) {
      const ends = this.endsOf(item).read();
      const at = firstAbove(ends, index);
      if (at === ends.length) return ABSENT;
      if (at > 0) index -= ends[at - 1]!;
      item = item.items()[at];
    }
    return item;
  }

  override read(key: Key): unknown {
    // The index means nothing to the table that the row comes from.
    return open(this.rowAt(key));
  }

  locate(row: Row): Location {
    return this.whole.locate(row);
  }

  private sizeOf(block: Block): number {
    return this.endsOf(block).read().at(-1) ?? 0;
  }
}

/** Some keys of another table, as an object. */
class Subrecord extends Table {
  private readonly kept: Derived<readonly string[]>;

  constructor(
    private readonly tests: ResultTable,
    readonly root: () => Block,
  ) {
    super(tests.site, false);
    this.kept = this.site.deriveList(() => tests.keys().filter((key) => this.has(key)));
  }

  size(): number {
    return this.keys().length;
  }

  keys(): readonly string[] {
    return this.kept.read();
  }

  rowAt(key: Key): Row {
    const test = this.tests.rowAt(key);
    return passes(test) ? test.row() : ABSENT;
  }

  locate(row: Row): Location {
    return this.tests.source.locate(row);
  }
}

function passes(test: Result | typeof ABSENT): test is Result {
  const verdict = open(test);
  return verdict !== ABSENT && Boolean(verdict);
}

/** The rows that pass their tests. */
export function passingRows(tests: ResultTable): Table {
  const blockOf: (block: Block) => Block = perBlock(
    (block) =>
      new Block(tests.site, () => {
        const kept: Row[] = [];
        for (const item of block.items() as readonly (Block | Result)[]) {
          if (Block.is(item)) kept.push(blockOf(item));
          else if (passes(item)) kept.push(item.row());
        }
        return kept;
      }),
  );
  const root = (): Block => blockOf(tests.root());
  return tests.isList ? new Sublist(tests.source, root) : new Subrecord(tests, root);
}
