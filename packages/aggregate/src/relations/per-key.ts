import type { Key } from "@flock-signals/core";
import type { Derived } from "@flock-signals/core/rules";
import type { Site } from "../site.ts";

/** A cache is not searched for what it can drop until it has this many entries. */
export const FEWEST_TO_SWEEP = 64;

/** Answers a question about each key in a cell of its own, kept only while something depends on it. */
export class WeakCells<K, T> {
  private cells: Map<K, WeakRef<Derived<T>>> | undefined;
  private sweepAt = FEWEST_TO_SWEEP;

  /** The cell of a key, if it has one. */
  peek(key: K): Derived<T> | undefined {
    return this.cells?.get(key)?.deref();
  }

  get(key: K, make: (key: K) => Derived<T>): Derived<T> {
    let cell = this.peek(key);
    if (cell === undefined) {
      this.cells ??= new Map();
      const { cells } = this;
      if (cells.size >= this.sweepAt) {
        for (const [asked, held] of cells) if (!held.deref()) cells.delete(asked);
        this.sweepAt = Math.max(2 * cells.size, FEWEST_TO_SWEEP);
      }
      cell = make(key);
      cells.set(key, new WeakRef(cell));
    }
    return cell;
  }
}

/** Lets a reader depend on the answer for one key, not on all that went into finding it. */
export function cachedByKey<T>(
  siteAt: (key: Key) => Site,
  question: (key: Key) => T,
): (key: Key) => T {
  const cells = new WeakCells<Key, T>();
  const make = (key: Key) => siteAt(key).derive(() => question(key));
  return (key) => cells.get(key, make).read();
}

/** Keeps one thing for each index or key of a relation, until told that the key is gone. */
export class PerKey<T> {
  private readonly byIndex: (T | undefined)[] = [];
  private readonly byName = new Map<string, T>();
  private names: readonly string[] | undefined;

  constructor(private readonly make: (key: Key) => T) {}

  get(key: Key): T {
    if (typeof key === "number") {
      const { byIndex } = this;
      // A sparse array would turn into a dictionary.
      while (byIndex.length <= key) byIndex.push(undefined);
      byIndex[key] ??= this.make(key);
      return byIndex[key];
    }
    if (!this.byName.has(key)) this.byName.set(key, this.make(key));
    return this.byName.get(key)!;
  }

  /** Forgets the indexes from `size` on, and gives `size`. */
  keepBelow(size: number): number {
    if (this.byIndex.length > size) this.byIndex.length = size;
    return size;
  }

  /** Forgets all other keys, and gives `names`. */
  keepOnly(names: readonly string[]): readonly string[] {
    if (names !== this.names && this.byName.size > 0) {
      const kept = new Set(names);
      for (const name of this.byName.keys()) if (!kept.has(name)) this.byName.delete(name);
    }
    this.names = names;
    return names;
  }

  /** Calls `keepOnly` once most of what it keeps is for keys that have gone. Gives `count`. */
  keepAbout(count: number, names: () => readonly string[]): number {
    if (this.byName.size > 2 * count) this.keepOnly(names());
    return count;
  }

  forget(key: Key): void {
    if (typeof key === "string") this.byName.delete(key);
    else if (key < this.byIndex.length) this.byIndex[key] = undefined;
  }
}
