// An index has to know which rows changed, but a cell learns only that something did. So the rows'
// keys are kept in an immutable tree that shares its unchanged parts, and two versions of that tree
// are compared. This finds one edit in O(log n).

import { ABSENT } from "@flock-signals/core/internal";
import type { Derived } from "@flock-signals/core/rules";
import { isSame } from "../identity.ts";
import type { Block } from "../relations/block.ts";
import type { Picked } from "../relations/pick.ts";
import { errorAt, type Location, type Row } from "../relations/row.ts";
import { summarizeTree } from "../relations/summary.ts";

/** One row in an index. */
export interface Entry<K> {
  readonly row: Row;
  /** Rises with the order of the source's rows. */
  readonly position: number;
  /** What was picked from the row, and the key that was made of it. */
  readonly value: unknown;
  readonly key: K;
}

/** Both lists are in the order of the source. A row that changed is in both. */
export interface Changes<K> {
  readonly removed: Entry<K>[];
  readonly added: Entry<K>[];
}

/** `undefined` is a hole. */
type Tree<K> = Entry<K> | undefined | readonly Tree<K>[];

function hasParts<K>(tree: Tree<K>): tree is readonly Tree<K>[] {
  return Array.isArray(tree);
}

function flatten<K>(tree: Tree<K>, into: Entry<K>[]): Entry<K>[] {
  if (hasParts(tree)) for (const part of tree) flatten(part, into);
  else if (tree) into.push(tree);
  return into;
}

function compare<K>(before: Tree<K>, after: Tree<K>, changes: Changes<K>): void {
  if (hasParts(before) && hasParts(after)) {
    for (let i = 0, end = Math.max(before.length, after.length); i < end; i++) {
      if (!isSame(before[i], after[i])) compare(before[i], after[i], changes);
    }
  } else {
    flatten(before, changes.removed);
    flatten(after, changes.added);
  }
}

function holds<K>(entry: Entry<K>, row: Row, value: unknown): boolean {
  return Object.is(entry.value, value) && Object.is(entry.row, row);
}

/** Leaves out the rows that only changed their place in the tree, as when it gains a level. */
function withoutRepeats<K>({ removed, added }: Changes<K>): Changes<K> {
  const changes: Changes<K> = { removed: [], added: [] };
  let next = 0;
  for (const entry of added) {
    while (next < removed.length && removed[next]!.position < entry.position) {
      changes.removed.push(removed[next++]!);
    }
    const old = removed[next];
    const isRepeat = old?.position === entry.position && old.key === entry.key;
    if (isRepeat && holds(old, entry.row, entry.value)) next++;
    else changes.added.push(entry);
  }
  while (next < removed.length) changes.removed.push(removed[next++]!);
  return changes;
}

/** How picked values become keys. Neither function may read the model. */
export interface KeyRule<K> {
  /** The reason to refuse a value, if there is one. */
  whyNot(value: unknown): string | undefined;
  toKey(value: unknown): K;
}

/** Reports the rows that came, went, moved or got another key. */
export class ChangeFeed<K> {
  private readonly treeOf: (block: Block) => Derived<Tree<K>>;
  private taken: Tree<K>;

  constructor(
    private readonly picked: Picked,
    { whyNot, toKey }: KeyRule<K>,
  ) {
    const { items, valueIn, rowIn } = picked;
    this.treeOf = summarizeTree<Tree<K>>({
      site: items.site,
      ofRow(item, index, leaf, last, reader) {
        const value = valueIn(item, reader, index);
        if (value === ABSENT) return undefined;
        const [row, position] = [rowIn(item), leaf.positionAt(index)];
        const entry = last as Entry<K> | undefined;
        if (entry?.position === position && holds(entry, row, value)) return entry;
        const reason = whyNot(value);
        if (reason) throw errorAt("type-mismatch", items.locate(item), reason);
        return { row, position, value, key: toKey(value) };
      },
      ofValue(value, last) {
        const { row, position } = last as Entry<K>;
        return whyNot(value) ? undefined : { row, position, value, key: toKey(value) };
      },
      join: (parts) => parts.slice(),
    });
  }

  /** The changes since the last call. The caller must apply them before it reads anything else. */
  take(): Changes<K> {
    const tree = this.treeOf(this.picked.items.root()).read();
    const changes: Changes<K> = { removed: [], added: [] };
    compare(this.taken, tree, changes);
    this.taken = tree;
    return changes.removed.length > 0 && changes.added.length > 1
      ? withoutRepeats(changes)
      : changes;
  }

  /** Every row as of the last `take`, in the order of the source. */
  entries(): Entry<K>[] {
    return flatten(this.taken, []);
  }

  /** Where an entry's row is. It takes O(n). */
  locate({ row, position }: Entry<K>): Location {
    const earlier = this.entries().filter(
      (other) => other.row === row && other.position < position,
    );
    return this.picked.source.locate(row, earlier.length);
  }
}
