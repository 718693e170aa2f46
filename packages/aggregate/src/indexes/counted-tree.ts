import { firstWhere } from "./search.ts";

/** A node is split in two when it has more items or children than this. */
const CAPACITY = 64;

interface Node<T> {
  /** How many items are below the node. */
  size: number;
  /** In a leaf, the items. In a branch, the first item below each child. */
  readonly items: T[];
  readonly children: Node<T>[] | undefined;
}

function leaf<T>(items: T[]): Node<T> {
  return { size: items.length, items, children: undefined };
}

function branch<T>(children: Node<T>[]): Node<T> {
  const size = children.reduce((total, child) => total + child.size, 0);
  return { size, items: children.map((child) => child.items[0]!), children };
}

/** Half-full nodes over a list, so that the first insertions split none. */
function fill<Item, T>(list: readonly Item[], make: (part: Item[]) => Node<T>): Node<T>[] {
  const nodes: Node<T>[] = [];
  for (let i = 0; i < list.length; i += CAPACITY / 2)
    nodes.push(make(list.slice(i, i + CAPACITY / 2)));
  return nodes;
}

function sizeBefore<T>(children: readonly Node<T>[], end: number): number {
  let size = 0;
  for (let i = 0; i < end; i++) size += children[i]!.size;
  return size;
}

/**
 * A sorted list in which inserting, removing and finding the item at an index are O(log n): a B+ tree
 * whose nodes count their items. No two items may compare as equal.
 */
export class CountedTree<T> {
  private root: Node<T>;

  /** Sorts `items` in place. */
  constructor(
    items: T[],
    private readonly compare: (a: T, b: T) => number,
  ) {
    let level = fill(items.sort(compare), leaf);
    while (level.length > 1) level = fill(level, branch);
    this.root = level[0] ?? leaf([]);
  }

  get size(): number {
    return this.root.size;
  }

  at(index: number): T {
    let node = this.root;
    let rest = index;
    while (node.children) {
      let i = 0;
      while (rest >= node.children[i]!.size) rest -= node.children[i++]!.size;
      node = node.children[i]!;
    }
    return node.items[rest]!;
  }

  /** Gives the item's index. */
  insert(item: T): number {
    const index = this.insertBelow(this.root, item);
    if (this.root.items.length > CAPACITY) this.root = branch([this.root, splitOff(this.root)]);
    return index;
  }

  /** Removes the item that compares as equal, which must be there, and gives the index that it had. */
  remove(item: T): number {
    const index = this.removeBelow(this.root, item);
    while (this.root.children && this.root.children.length < 2) {
      this.root = this.root.children[0] ?? leaf([]);
    }
    return index;
  }

  private countUpTo(node: Node<T>, item: T): number {
    return firstWhere(node.items, (other) => this.compare(other, item) > 0);
  }

  private insertBelow(node: Node<T>, item: T): number {
    const { items, children } = node;
    const after = this.countUpTo(node, item);
    node.size++;
    if (!children) {
      items.splice(after, 0, item);
      return after;
    }
    const at = Math.max(after - 1, 0);
    const child = children[at]!;
    const index = this.insertBelow(child, item);
    items[at] = child.items[0]!;
    if (child.items.length > CAPACITY) {
      const half = splitOff(child);
      children.splice(at + 1, 0, half);
      items.splice(at + 1, 0, half.items[0]!);
    }
    return sizeBefore(children, at) + index;
  }

  /** Nodes are dropped when empty, and never merged: only splits of full nodes add to the height. */
  private removeBelow(node: Node<T>, item: T): number {
    const { items, children } = node;
    const at = this.countUpTo(node, item) - 1;
    node.size--;
    if (!children) {
      items.splice(at, 1);
      return at;
    }
    const child = children[at]!;
    const index = this.removeBelow(child, item);
    if (child.size > 0) {
      items[at] = child.items[0]!;
    } else {
      children.splice(at, 1);
      items.splice(at, 1);
    }
    return sizeBefore(children, at) + index;
  }
}

/** Moves the second half of a node into a new one. */
function splitOff<T>(node: Node<T>): Node<T> {
  const items = node.items.splice(CAPACITY / 2);
  const half = node.children ? branch(node.children.splice(CAPACITY / 2)) : leaf(items);
  node.size -= half.size;
  return half;
}
