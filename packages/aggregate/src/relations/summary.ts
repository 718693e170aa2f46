import { ABSENT } from "@flock-signals/core/internal";
import { type Derived, FanIn } from "@flock-signals/core/rules";
import { isSame, sameItems } from "../identity.ts";
import type { Site } from "../site.ts";
import type { Block, Branch, Leaf } from "./block.ts";
import { Children, followRoot, type Mirror } from "./mirror.ts";
import type { Row } from "./row.ts";

/** How to summarize rows: as a total, say, or as a list of their keys. */
export interface Summarizer<T> {
  readonly site: Site;
  /** The summary of one row of a leaf. `last` is the previous one at that index. */
  ofRow(row: Row, index: number, leaf: Leaf, last: T | undefined, reader: FanIn<T>): T;
  /** The same, given only a new value for the row's input. `undefined` leaves it to `ofRow`. */
  ofValue?(value: unknown, last: T): T | undefined;
  /** Joins the summaries of a block's rows or children. It must copy the list to keep it. */
  join(parts: readonly T[]): T;
  /** Whether `join` calls a user's function, which may read the model. */
  readonly joinReads?: boolean | undefined;
}

/** A cell with the summary of the rows below a block. */
abstract class Summary<T> extends FanIn<T> implements Mirror<Summary<T>> {
  protected readonly parts: T[] = [];

  constructor(
    public block: Block,
    protected readonly summarizer: Summarizer<T>,
  ) {
    super(summarizer.site.place);
  }

  abstract followedBy(block: Block): Summary<T>;

  protected combine(): T {
    return this.summarizer.join(this.parts);
  }
}

/** A leaf is read afresh if more rows than this have come or gone. */
const MOST_SPLICED = 8;

class LeafSummary<T> extends Summary<T> {
  followedBy(block: Block): Summary<T> {
    if (block === this.block) return this;
    if (!block.isLeaf) return new BranchSummary(block, this.summarizer, this);
    const before = (this.block as Leaf).fixedRows?.entries;
    const after = block.fixedRows?.entries;
    this.block = block;
    if (before && after && !this.summarizer.joinReads) this.spliceRows(before, after);
    else this.restart();
    return this;
  }

  /** Replaces the parts between the rows that two versions have in common at each end. */
  private spliceRows(before: readonly object[], after: readonly object[]): void {
    const most = Math.min(before.length, after.length);
    let start = 0;
    while (start < most && isSame(before[start], after[start])) start++;
    let count = before.length - start;
    let added = after.length - start;
    while (count > 0 && added > 0 && isSame(before[start + count - 1], after[start + added - 1])) {
      count--;
      added--;
    }
    if (count + added > MOST_SPLICED) {
      this.restart();
    } else {
      this.parts.splice(start, count, ...new Array(added));
      this.splice(start, count, added);
    }
  }

  protected readParts(start?: number, end?: number): void {
    const { parts, summarizer } = this;
    const leaf = this.block as Leaf;
    const rows = start === undefined ? leaf.rows() : undefined;
    if (rows && parts.length !== rows.length) parts.length = rows.length;
    for (let i = start ?? 0; i < (end ?? parts.length); i++) {
      const row = rows ? rows[i] : leaf.fixedRows!.rowAt(i);
      parts[i] = summarizer.ofRow(row, i, leaf, parts[i], this);
    }
  }

  protected update(index: number, value: unknown): boolean {
    const { parts, summarizer } = this;
    if (summarizer.joinReads || value === ABSENT || Object(value) === value) return false;
    const part = summarizer.ofValue?.(value, parts[index]!);
    if (part !== undefined) parts[index] = part;
    return part !== undefined;
  }
}

class BranchSummary<T> extends Summary<T> {
  private readonly children: Children<Summary<T>>;

  constructor(block: Branch, summarizer: Summarizer<T>, former?: Summary<T>) {
    super(block, summarizer);
    this.children = new Children(former);
  }

  followedBy(block: Block): Summary<T> {
    if (block === this.block) return this;
    const kept = this.children.find(block);
    if (kept) return kept;
    if (block.isLeaf) return new LeafSummary(block, this.summarizer);
    if (block.fixedChildren && !block.fixedChildren.includes(this.block)) {
      this.moveTo(block, block.fixedChildren);
      return this;
    }
    const next = new BranchSummary(block, this.summarizer, this);
    next.children.inherit(this.children);
    return next;
  }

  /** An immutable tree has a new path after each change. The cells of the old one serve for it. */
  private moveTo(block: Branch, blocks: readonly Block[]): void {
    const { blocks: before, mirrors } = this.children;
    const wasFixed = (this.block as Branch).fixedChildren === before;
    this.block = block;
    const next = this.mirrorsOf(blocks);
    if (!wasFixed || !sameItems(next, mirrors)) {
      this.restart();
    } else {
      for (let i = 0; i < blocks.length; i++) if (!isSame(blocks[i], before[i])) this.recheck(i);
    }
  }

  protected readParts(): void {
    const { parts } = this;
    const children = this.mirrorsOf((this.block as Branch).children());
    if (parts.length !== children.length) parts.length = children.length;
    for (let i = 0; i < children.length; i++) {
      parts[i] = children[i]!.read();
      this.follow(children[i]!, i);
    }
  }

  protected update(index: number, value: unknown): boolean {
    this.parts[index] = value as T;
    return !this.summarizer.joinReads;
  }

  private mirrorsOf(blocks: readonly Block[]): readonly Summary<T>[] {
    return this.children.follow(blocks, (block) => summaryOf(block, this.summarizer));
  }
}

function summaryOf<T>(block: Block, summarizer: Summarizer<T>): Summary<T> {
  return block.isLeaf ? new LeafSummary(block, summarizer) : new BranchSummary(block, summarizer);
}

/** Follows a tree with a cell for each block. Only one cell may call the function that it gives. */
export function summarizeTree<T>(summarizer: Summarizer<T>): (root: Block) => Derived<T> {
  return followRoot((block) => summaryOf(block, summarizer));
}
