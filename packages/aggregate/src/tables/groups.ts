import { ABSENT } from "@flock-signals/core/internal";
import type { Derived } from "@flock-signals/core/rules";
import { describe } from "../arguments.ts";
import { sameItems } from "../site.ts";
import { errorAt, type Result, type ResultTable } from "./results.ts";
import { Sublist } from "./subset.ts";
import { Block, open, perBlock, type Row, type Table } from "./table.ts";

/** A group's share of a block is passed up item by item if it is too small to be worth a block. */
function isInlined(share: readonly unknown[]): boolean {
  return share.length <= 4;
}

/** What each group has of one block, in order of first appearance. */
type Shares = ReadonlyMap<string, readonly (Row | Block)[]>;

interface Split {
  readonly shares: Derived<Shares>;
  readonly blocks: Map<string, Block>;
}

/** Splits a table by group, block by block, so that each group has a tree over its own rows only. */
export class Groups {
  private readonly splitOf: (block: Block) => Split = perBlock((block) => {
    const blocks = new Map<string, Block>();
    let last: Shares = new Map();
    const shares = this.names.site.derive(() => {
      last = reusing(last, this.split(block));
      for (const name of blocks.keys()) if (isInlined(last.get(name) ?? [])) blocks.delete(name);
      return last;
    });
    return { shares, blocks };
  });

  /** `names` has the name of each row's group. */
  constructor(private readonly names: ResultTable) {}

  keys(): Iterable<string> {
    return this.splitOf(this.names.root()).shares.read().keys();
  }

  rowsOf(name: string): Table {
    const root = this.names.site.derive(() => this.blockOf(this.names.root(), name));
    return new Sublist(this.names.source, () => root.read());
  }

  private blockOf(whole: Block, name: string): Block {
    const { shares, blocks } = this.splitOf(whole);
    if (!blocks.has(name)) {
      blocks.set(name, new Block(this.names.site, () => shares.read().get(name) ?? []));
    }
    return blocks.get(name)!;
  }

  private split(block: Block): Map<string, Row[]> {
    const shares = new Map<string, Row[]>();
    const add = (name: string, item: Row | Block): void => {
      if (!shares.get(name)?.push(item)) shares.set(name, [item]);
    };
    for (const item of block.items()) {
      if (Block.is(item)) {
        for (const [name, share] of this.splitOf(item).shares.read()) {
          if (isInlined(share)) for (const part of share) add(name, part);
          else add(name, this.blockOf(item, name));
        }
      } else {
        const name = open(item);
        if (name !== ABSENT) add(this.checked(name, item as Result), (item as Result).row());
      }
    }
    return shares;
  }

  private checked(name: unknown, result: Result): string {
    if (Object(name) !== name && typeof name !== "symbol") return String(name);
    const reason = `a group is named by text, a number or a boolean, not by ${describe(name)}.`;
    throw errorAt("type-mismatch", this.names.locate(result), reason);
  }
}

/** `next` with each unchanged share taken from `last`, or `last` itself if nothing differs. */
function reusing(last: Shares, next: Map<string, readonly Row[]>): Shares {
  let same = sameItems([...last.keys()], [...next.keys()]);
  for (const [name, share] of next) {
    const before = last.get(name);
    if (before && sameItems(before, share)) next.set(name, before);
    else same = false;
  }
  return same ? last : next;
}
