// A relation's rows are held, in order, by a shallow tree of *blocks*. Work is cached for each block,
// so a change re-runs only the blocks above the row.

import type { Derived } from "@flock-signals/core/rules";
import type { Site } from "../site.ts";
import type { Row } from "./row.ts";

/** Lets the next version of a leaf be told from this one without a look at every row. */
export interface FixedRows {
  /** An object for each row, which another version shares if it has that row at that position. */
  readonly entries: readonly object[];
  rowAt(index: number): Row;
}

export interface Leaf {
  readonly isLeaf: true;
  /** Given if the rows never change. */
  readonly fixedRows?: FixedRows | undefined;
  rows(): readonly Row[];
  /** A number that rises with the order of all rows. An edit to one row changes no other's. */
  positionAt(index: number): number;
}

export interface Branch {
  readonly isLeaf: false;
  /** The children, if they never change. */
  readonly fixedChildren?: readonly Block[] | undefined;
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
