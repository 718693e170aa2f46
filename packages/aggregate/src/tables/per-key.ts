import type { Key } from "@flock-signals/core";
import type { Derived } from "@flock-signals/core/rules";
import type { Site } from "../site.ts";

const FEWEST_TO_SWEEP = 64;

/** Answers a question about each key in a cell of its own, kept only while something depends on it. */
export function whileNeeded<T>(
  siteAt: (key: Key) => Site,
  question: (key: Key) => T,
): (key: Key) => T {
  let answers: Map<Key, WeakRef<Derived<T>>> | undefined;
  let sweepAt = FEWEST_TO_SWEEP;
  return (key) => {
    answers ??= new Map();
    let answer = answers.get(key)?.deref();
    if (answer === undefined) {
      if (answers.size >= sweepAt) {
        for (const [asked, held] of answers) if (!held.deref()) answers.delete(asked);
        sweepAt = Math.max(2 * answers.size, FEWEST_TO_SWEEP);
      }
      answer = siteAt(key).derive(() => question(key));
      answers.set(key, new WeakRef(answer));
    }
    return answer.read();
  };
}

/** Keeps one thing for each index or key of a table, until told that the key is gone. */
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

  forget(key: Key): void {
    if (typeof key === "string") this.byName.delete(key);
    else if (key < this.byIndex.length) this.byIndex[key] = undefined;
  }
}
