// A relation's rows are held, in order, by a shallow tree of *blocks*. Work is cached for each block,
// so a change re-runs only the blocks above the row.

import { ABSENT } from "@flock-signals/core/internal";
import type { Derived } from "@flock-signals/core/rules";
import type { Site } from "../site.ts";
import type { Row } from "./row.ts";

export interface Leaf {
  readonly isLeaf: true;
  rows(): readonly Row[];
  /** A number that rises with the order of all rows. An edit to one row changes no other's. */
  positionAt(index: number): number;
}

export interface Branch {
  readonly isLeaf: false;
  children(): readonly Block[];
}

export type Block = Leaf | Branch;

/** A leaf whose rows are calculated. */
export class DerivedLeaf implements Leaf {
  readonly isLeaf = true;
  private readonly cell: Derived<readonly Row[]>;

  /** `origin` is the position of the first row, or a leaf whose positions this one shares. */
  constructor(
    site: Site,
    private readonly origin: number | Leaf,
    list: () => readonly Row[],
  ) {
    this.cell = site.deriveList(list);
  }

  rows(): readonly Row[] {
    return this.cell.read();
  }

  positionAt(index: number): number {
    let { origin } = this;
    while (origin instanceof DerivedLeaf) origin = origin.origin;
    return typeof origin === "number" ? origin + index : origin.positionAt(index);
  }
}

/** A branch whose children are calculated. */
export class DerivedBranch implements Branch {
  readonly isLeaf = false;
  private readonly cell: Derived<readonly Block[]>;

  constructor(site: Site, list: () => readonly Block[]) {
    this.cell = site.deriveList(list);
  }

  children(): readonly Block[] {
    return this.cell.read();
  }
}

/** Every row below a block, holes too. */
export function rowsBelow(block: Block, into: Row[] = []): Row[] {
  if (block.isLeaf) into.push(...block.rows());
  else for (const child of block.children()) rowsBelow(child, into);
  return into;
}

/** The first row below a block, or `ABSENT`. */
export function firstRowBelow(block: Block): Row {
  for (const item of block.isLeaf ? block.rows() : block.children()) {
    const row = block.isLeaf ? item : firstRowBelow(item as Block);
    if (row !== ABSENT) return row;
  }
  return ABSENT;
}

/** Remembers what `make` gives for a block, for as long as the block lives. */
export function perBlock<T>(make: (block: Block) => T): (block: Block) => T {
  const made = new WeakMap<Block, T>();
  return (block) => {
    let value = made.get(block);
    if (value === undefined) {
      value = make(block);
      made.set(block, value);
    }
    return value;
  };
}

/** Gives a tree of the same shape as another, with each row converted. Chains then stay O(log n). */
export function mapTree(
  site: Site,
  convert: (rows: readonly Row[]) => Row[],
): (block: Block) => Block {
  const mapped: (block: Block) => Block = perBlock((block) =>
    block.isLeaf
      ? new DerivedLeaf(site, block, () => convert(block.rows()))
      : new DerivedBranch(site, () => block.children().map(mapped)),
  );
  return mapped;
}

/** How to summarize a block. `last` is the block's previous summary, whose parts may be reused. */
export interface Summarizer<T> {
  ofLeaf(leaf: Leaf, last: T | undefined): T;
  ofBranch(children: readonly Derived<T>[], last: T | undefined): T;
}

/** Gives a cell for each block of a tree, which holds a summary of the rows below it. */
export function summarizeTree<T>(
  site: Site,
  { ofLeaf, ofBranch }: Summarizer<T>,
): (block: Block) => Derived<T> {
  function leafCell(leaf: Leaf): Derived<T> {
    let last: T | undefined;
    return site.derive(() => {
      last = ofLeaf(leaf, last);
      return last;
    });
  }

  function branchCell(branch: Branch): Derived<T> {
    let last: T | undefined;
    // An edit's time goes into fetching memory, so the children's cells are not looked up each run.
    let children: readonly Block[] | undefined;
    let cells: Derived<T>[];
    return site.derive(() => {
      const current = branch.children();
      if (current !== children) {
        children = current;
        cells = current.map(summaryOf);
      }
      last = ofBranch(cells, last);
      return last;
    });
  }

  const summaryOf = perBlock((block) => (block.isLeaf ? leafCell(block) : branchCell(block)));
  return summaryOf;
}
