import { isSame } from "../identity.ts";
import type { Site } from "../site.ts";
import { type Block, DerivedBranch, DerivedLeaf, type Leaf } from "./block.ts";
import type { Row } from "./row.ts";

/** What was made for a block. Such nodes form a second tree of the same shape: a *mirror*. */
export interface Mirror<Self> {
  readonly block: Block;
  /** The mirror of a block that has taken the place of this one's. It reuses what it can. */
  followedBy(block: Block): Self;
}

const NONE: readonly never[] = [];

/** The mirrors of a branch's children. Those of the children that stay are kept. */
export class Children<M extends Mirror<M>> {
  blocks: readonly Block[] = NONE;
  mirrors: readonly M[] = NONE;

  /** `former` mirrored the branch's predecessor, which may have become one of its children. */
  constructor(private former?: M) {}

  find(block: Block): M | undefined {
    return this.mirrors[this.blocks.indexOf(block)];
  }

  /** Takes over the children of the branch's predecessor. */
  inherit({ blocks, mirrors }: Children<M>): this {
    this.blocks = blocks;
    this.mirrors = mirrors;
    return this;
  }

  follow(blocks: readonly Block[], make: (block: Block) => M): readonly M[] {
    const { former } = this;
    if (former && blocks.includes(former.block)) {
      this.blocks = [former.block];
      this.mirrors = [former];
    }
    this.former = undefined;
    if (blocks === this.blocks) return this.mirrors;
    this.mirrors = blocks.map((block, i) => {
      const before = this.blocks[i];
      if (isSame(before, block)) return this.mirrors[i]!;
      const isFree = before !== undefined && !blocks.includes(before);
      return this.find(block) ?? (isFree ? this.mirrors[i]!.followedBy(block) : make(block));
    });
    this.blocks = blocks;
    return this.mirrors;
  }
}

/** Gives a function from the current root of a tree to its mirror. */
export function followRoot<M extends Mirror<M>>(make: (block: Block) => M): (root: Block) => M {
  let mirror: M | undefined;
  return (root) => {
    mirror = mirror ? mirror.followedBy(root) : make(root);
    return mirror;
  };
}

export interface Mapping {
  readonly site: Site;
  convert(row: Row): Row;
  /** Whether `convert` reads the model. If not, fixed blocks give fixed blocks, which need no cells. */
  readonly reads: boolean;
  /** Called whenever the cell of a leaf runs. */
  beforeLeaf?(): void;
}

function mapLeaf(leaf: Leaf, { site, convert, reads, beforeLeaf }: Mapping): Leaf {
  const { fixedRows } = leaf;
  function rows(): Row[] {
    beforeLeaf?.();
    return leaf.rows().map(convert);
  }
  if (reads || !fixedRows) return new DerivedLeaf(site, leaf, rows);
  return {
    isLeaf: true,
    fixedRows: { entries: fixedRows.entries, rowAt: (index) => convert(fixedRows.rowAt(index)) },
    rows,
    positionAt: (index) => leaf.positionAt(index),
  };
}

/** Others mirror the converted tree in turn, so a new block always gives a new one. */
class Mapped implements Mirror<Mapped> {
  readonly result: Block;
  private readonly children: Children<Mapped> | undefined;

  constructor(
    readonly block: Block,
    private readonly mapping: Mapping,
    former?: Mapped,
  ) {
    if (block.isLeaf) {
      this.result = mapLeaf(block, mapping);
      return;
    }
    const children = new Children(former);
    this.children = former?.children ? children.inherit(former.children) : children;
    const make = (child: Block): Mapped => new Mapped(child, mapping);
    const list = (): Block[] =>
      children.follow(block.children(), make).map((child) => child.result);
    const fixedChildren = block.fixedChildren && list();
    this.result = fixedChildren
      ? { isLeaf: false, fixedChildren, children: () => fixedChildren }
      : new DerivedBranch(mapping.site, list);
  }

  followedBy(block: Block): Mapped {
    if (block === this.block) return this;
    return this.children?.find(block) ?? new Mapped(block, this.mapping, this);
  }
}

/** Follows a tree with one that has each row converted, so that chains stay O(log n). */
export function mapTree(mapping: Mapping): (root: Block) => Block {
  const mirrorOf = followRoot((block) => new Mapped(block, mapping));
  return (root) => mirrorOf(root).result;
}
