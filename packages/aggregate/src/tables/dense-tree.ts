import { ABSENT } from "@flock-signals/core/internal";
import type { Derived } from "@flock-signals/core/rules";
import { Block, type Row, type Table } from "./table.ts";

/** How many rows, or blocks, a block holds. An edit re-reads this many at each level. */
export const WIDTH = 16;

/**
 * Cuts a table into blocks by position alone, so that past edits leave no trace in the tree. Only
 * the last block of each level depends on the size: an append must not wake the others.
 */
export class DenseTree {
  /** The blocks that start at row 0, from the smallest up. */
  private readonly firsts: Block[] = [];
  private readonly top: Derived<Block>;

  constructor(private readonly table: Table) {
    this.top = table.site.derive(() => {
      const { firsts } = this;
      const size = table.size();
      let height = 0;
      while (WIDTH ** (height + 1) < size) height++;
      while (firsts.length <= height) firsts.push(this.block(0, firsts.length, firsts.at(-1)));
      firsts.length = height + 1;
      return firsts[height]!;
    });
  }

  root(): Block {
    return this.top.read();
  }

  private block(start: number, height: number, first?: Block): Block {
    const { site } = this.table;
    if (height === 0) return this.leaf(start);
    const span = WIDTH ** height;
    const children = first ? [first] : [];
    return new Block(site, () => {
      let count = 1;
      while (count < WIDTH && this.reaches(start + count * span)) count++;
      while (children.length < count) {
        children.push(this.block(start + children.length * span, height - 1));
      }
      children.length = count;
      return children.slice();
    });
  }

  private leaf(start: number): Block {
    const { table } = this;
    if (table.isList) return new Block(table.site, () => this.rowsFrom(start));
    const keys = table.site.deriveList(() => table.keys().slice(start, start + WIDTH));
    return new Block(table.site, () => keys.read().map((key) => table.rowAt(key)));
  }

  private rowsFrom(start: number): Row[] {
    const { table } = this;
    const rows: Row[] = [];
    for (let index = start; index < start + WIDTH; index++) {
      const row = table.rowAt(index);
      if (row === ABSENT && index >= table.size()) break;
      rows.push(row);
    }
    return rows;
  }

  private reaches(index: number): boolean {
    const { table } = this;
    return (table.isList && table.has(index)) || index < table.size();
  }
}
