import { ABSENT } from "@flock-signals/core/internal";
import type { Derived } from "@flock-signals/core/rules";
import { type Block, DerivedBranch, DerivedLeaf } from "./block.ts";
import type { Relation } from "./relation.ts";
import type { Row } from "./row.ts";

/** How many rows, or blocks, a block holds. An edit re-reads this many at each level. */
export const WIDTH = 16;

/**
 * Cuts a relation into blocks by position alone, so that past edits leave no trace in the tree. Only
 * the last block of each level depends on the size: an append must not wake the others.
 */
export class DenseTree {
  /** The blocks that start at row 0, from the smallest up. */
  private readonly firsts: Block[] = [];
  private readonly top: Derived<Block>;

  constructor(private readonly relation: Relation) {
    this.top = relation.site.derive(() => {
      const { firsts } = this;
      const size = relation.size();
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
    const { site } = this.relation;
    if (height === 0) return this.leaf(start);
    const span = WIDTH ** height;
    const children = first ? [first] : [];
    return new DerivedBranch(site, () => {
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
    return new DerivedLeaf(this.relation.site, start, () => this.rowsFrom(start));
  }

  private rowsFrom(start: number): Row[] {
    const { relation } = this;
    const rows: Row[] = [];
    for (let index = start; index < start + WIDTH; index++) {
      const key = relation.isList ? index : relation.keyAt(index);
      const row = key === undefined ? ABSENT : relation.rowAt(key);
      if (row === ABSENT && index >= relation.size()) break;
      rows.push(row);
    }
    return rows;
  }

  private reaches(index: number): boolean {
    const { relation } = this;
    if (!relation.isList) return relation.keyAt(index) !== undefined;
    return relation.has(index) || index < relation.size();
  }
}
