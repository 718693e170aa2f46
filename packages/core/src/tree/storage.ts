import type { Signal } from "@preact/signals-core";
import type { Key } from "../base/path.ts";
import type { KeyList } from "./key-index.ts";

/**
 * What a key holds: a rule's function, a node's state, a `Box`, plain data, or {@link ABSENT}.
 * Unlike a value, an entry says unambiguously what kind of thing it is.
 */
export type Entry = unknown;

/** The entry of a missing key, or of a hole in an array. */
export const ABSENT: unique symbol = Symbol();

/** For hot paths: comparing values of any type takes a call, which the type test mostly spares. */
export function isAbsent(value: unknown): boolean {
  return typeof value === "symbol" && value === ABSENT;
}

/**
 * How a node keeps its values. Plain objects and arrays, forks, generated tables and views each do it
 * their own way, and all other code goes through these methods. Keys are strings in an object and
 * numbers in an array. Whatever is read becomes a dependency, unless the method is called `peek...`.
 */
export abstract class Storage {
  /** The value of a key, or `ABSENT`. */
  abstract read(key: Key): unknown;
  /** What a key holds. A rule is not run. */
  abstract entry(key: Key): Entry;
  /** Whether a key exists. The reader hears only when the answer changes. */
  abstract has(key: Key): boolean;
  /** Like `has` and cheaper, but the reader may hear of other keys too: of all, if it `isListing`. */
  abstract contains(key: Key, isListing?: boolean): boolean;
  abstract keys(withActions?: boolean): Key[];
  abstract peek(key: Key): Entry;
  /** Stores an entry, or removes the key for `ABSENT`. Call it in a batch. */
  abstract put(key: Key, entry: Entry): void;

  /** Stores one plain primitive over another as a whole write, if it can. Says whether it did. */
  overwrite?(key: Key, value: unknown): boolean;

  /** Fills a key of a new node, which nobody has read yet. */
  initialize(key: Key, entry: Entry): void {
    this.put(key, entry);
  }

  /** Starts a pass over an object, which may depend on all of its data at once. */
  scanKeys(withActions?: boolean): Key[] {
    return this.keys(withActions);
  }

  /** Like `read`, during a pass. A pass over an array says whether it is sure to go `toTheEnd`. */
  scan(key: Key, _toTheEnd?: boolean): unknown {
    return this.read(key);
  }

  /** Visits what is stored under each key. A node that calculates its keys has nothing to visit. */
  peekEntries(_visit: (entry: Entry, key: Key) => void): void {}

  /** Visits the signals and cells made so far. One that stands for the whole node has no key. */
  peekSignals(_visit: (signal: Signal, key: Key | undefined) => void): void {}

  storesKeys(): this is KeyStorage {
    return false;
  }
}

/** What a storage adds if only `put` gives it keys, and each has one signal. Formulas read through it. */
export interface KeyStorage {
  peekHas(key: Key): boolean;
  /** The signal or the cell that reads of a key go to, once it has been read. */
  peekSignal(key: Key): Signal | undefined;
  /** The keys, if they are kept in a list. The reader hears of all changes but a key added at the end. */
  keyList(): KeyList | undefined;
  /** Call before deleting a key. Once the key is back, the function given puts it where it stood. */
  keepPlaceOf(key: Key): () => void;
}
