// An immutable tree of entries in the order of their positions. Its shape depends only on which
// positions it holds, never on the order in which they came, so a sum over it has no memory of past
// edits. An update copies one path, and whatever was cached for the other blocks still holds.

import type { Branch, FixedRows, Leaf } from "../relations/block.ts";
import type { Row } from "../relations/row.ts";
import type { Entry } from "./change-feed.ts";
import { firstWhere } from "./search.ts";

/** More entries than this are divided among children. */
const LEAF_CAPACITY = 64;
/** A branch divides its range of positions into this many equal parts. */
const RADIX = 8;
/** Building afresh is quicker than updating path by path, once one entry in this many has changed. */
const REBUILD_RATIO = 8;

class TrieLeaf<K> implements Leaf, FixedRows {
  readonly isLeaf = true;
  readonly size: number;

  /** A search reads `positions`, which lie side by side in memory as the entries do not. */
  constructor(
    readonly entries: readonly Entry<K>[],
    readonly positions: readonly number[] = entries.map((entry) => entry.position),
  ) {
    this.size = entries.length;
  }

  /** One of the positions below the node. */
  get position(): number {
    return this.positions[0]!;
  }

  get fixedRows(): FixedRows {
    return this;
  }

  rowAt(index: number): Row {
    return this.entries[index]!.row;
  }

  rows(): readonly Row[] {
    return this.entries.map((entry) => entry.row);
  }

  positionAt(index: number): number {
    return this.positions[index]!;
  }
}

class TrieBranch<K> implements Branch {
  readonly isLeaf = false;

  constructor(
    readonly size: number,
    /** Where the branch's range starts. */
    readonly position: number,
    /** The length of each part of the range: the least power of the radix that covers the entries. */
    readonly step: number,
    /** Which parts have a child, as bits. There are at least two. */
    readonly occupied: number,
    readonly fixedChildren: readonly Trie<K>[],
  ) {}

  children(): readonly Trie<K>[] {
    return this.fixedChildren;
  }
}

export type Trie<K> = TrieLeaf<K> | TrieBranch<K>;

export const EMPTY_TRIE: Trie<never> = new TrieLeaf([]);

function replaced<T>(list: readonly T[], index: number, item: T): T[] {
  const copy = list.slice();
  copy[index] = item;
  return copy;
}

function inserted<T>(list: readonly T[], index: number, item: T): T[] {
  const copy = new Array<T>(list.length + 1);
  for (let i = 0; i < list.length; i++) copy[i < index ? i : i + 1] = list[i]!;
  copy[index] = item;
  return copy;
}

function without<T>(list: readonly T[], index: number): T[] {
  const copy = list.slice(1);
  for (let i = 0; i < index; i++) copy[i] = list[i]!;
  return copy;
}

function countBits(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** The step of the smallest branch whose range holds both positions. */
function stepBetween(a: number, b: number): number {
  let step = 1;
  while (Math.floor(a / (step * RADIX)) !== Math.floor(b / (step * RADIX))) step *= RADIX;
  return step;
}

function branchOf<K>(step: number, parts: Trie<K>[]): Trie<K> {
  const start = parts[0]!.position - (parts[0]!.position % (step * RADIX));
  let [size, occupied] = [0, 0];
  for (const part of parts) {
    size += part.size;
    occupied |= 1 << Math.floor((part.position - start) / step);
  }
  return new TrieBranch(size, start, step, occupied, parts);
}

/** A trie of entries that are in order. */
export function buildTrie<K>(entries: readonly Entry<K>[]): Trie<K> {
  if (entries.length <= LEAF_CAPACITY) return new TrieLeaf(entries);
  const step = stepBetween(entries[0]!.position, entries.at(-1)!.position);
  const parts: Trie<K>[] = [];
  for (let from = 0; from < entries.length; ) {
    const end = (Math.floor(entries[from]!.position / step) + 1) * step;
    const to = firstWhere(entries, (entry) => entry.position >= end);
    parts.push(buildTrie(entries.slice(from, to)));
    from = to;
  }
  return branchOf(step, parts);
}

export function entriesOf<K>(trie: Trie<K>, into: Entry<K>[] = []): Entry<K>[] {
  if (trie.isLeaf) into.push(...trie.entries);
  else for (const part of trie.fixedChildren) entriesOf(part, into);
  return into;
}

export function entryAt<K>(trie: Trie<K>, index: number): Entry<K> | undefined {
  if (trie.isLeaf) return trie.entries[index];
  let rest = index;
  for (const part of trie.fixedChildren) {
    if (rest < part.size) return entryAt(part, rest);
    rest -= part.size;
  }
  return undefined;
}

function indexIn<K>({ positions }: TrieLeaf<K>, position: number): number {
  return firstWhere(positions, (other) => other >= position);
}

function insert<K>(trie: Trie<K>, entry: Entry<K>): Trie<K> {
  const { position } = entry;
  if (trie.isLeaf) {
    const index = indexIn(trie, position);
    const entries = inserted(trie.entries, index, entry);
    if (entries.length > LEAF_CAPACITY) return buildTrie(entries);
    return new TrieLeaf(entries, inserted(trie.positions, index, position));
  }
  const { size, step, occupied, fixedChildren: parts } = trie;
  const digit = Math.floor((position - trie.position) / step);
  if (digit < 0 || digit >= RADIX) {
    const leaf = new TrieLeaf([entry]);
    return branchOf(stepBetween(position, trie.position), digit < 0 ? [leaf, trie] : [trie, leaf]);
  }
  const bit = 1 << digit;
  const at = countBits(occupied & (bit - 1));
  const next =
    occupied & bit
      ? replaced(parts, at, insert(parts[at]!, entry))
      : inserted(parts, at, new TrieLeaf([entry]));
  return new TrieBranch(size + 1, trie.position, step, occupied | bit, next);
}

function remove<K>(trie: Trie<K>, position: number): Trie<K> {
  if (trie.isLeaf) {
    const index = indexIn(trie, position);
    return new TrieLeaf(without(trie.entries, index), without(trie.positions, index));
  }
  const { size, step, occupied, fixedChildren: parts } = trie;
  if (size - 1 <= LEAF_CAPACITY) return remove(new TrieLeaf(entriesOf(trie)), position);
  const bit = 1 << Math.floor((position - trie.position) / step);
  const at = countBits(occupied & (bit - 1));
  const part = remove(parts[at]!, position);
  if (part.size > 0) {
    return new TrieBranch(size - 1, trie.position, step, occupied, replaced(parts, at, part));
  }
  if (parts.length === 2) return parts[1 - at]!;
  return new TrieBranch(size - 1, trie.position, step, occupied ^ bit, without(parts, at));
}

/** A trie without the positions of `removed`, which it must have, and then with `added`. */
export function updateTrie<K>(
  trie: Trie<K>,
  removed: readonly Entry<K>[],
  added: readonly Entry<K>[],
): Trie<K> {
  const changes = removed.length + added.length;
  if (changes > 2 && changes * REBUILD_RATIO > trie.size) {
    const gone = new Set(removed.map((entry) => entry.position));
    const kept = entriesOf(trie).filter((entry) => !gone.has(entry.position));
    return buildTrie(kept.concat(added).sort((a, b) => a.position - b.position));
  }
  let result = trie;
  for (const entry of removed) result = remove(result, entry.position);
  for (const entry of added) result = insert(result, entry);
  return result;
}
