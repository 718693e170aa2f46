// An object with many keys is a collection, so adding or removing one key must not cost a pass over
// the others. A JavaScript object cannot say where a key stands among its keys, and this index can.

import type { Signal } from "@preact/signals-core";
import { type Key, toIndex } from "../base/path.ts";
import { DataSignal } from "../reactive/adapter.ts";
import { bump, retire, track } from "../reactive/markers.ts";

/** An object with more keys than this has an index. */
export const MANY_KEYS = 32;

/** An object's keys in their order, which can be looked up both ways. */
export class KeyList {
  private indexes: Map<Key, number> | undefined;

  constructor(readonly keys: Key[]) {}

  indexOf(key: Key): number {
    this.indexes ??= new Map(this.keys.map((it, index) => [it, index]));
    return this.indexes.get(key) ?? -1;
  }

  /** Adds a key, unless an object would list it before another. Says whether it did. */
  append(key: Key): boolean {
    // An object lists the keys that look like indexes first, in their numeric order.
    const [index, last] = [toIndex(`${key}`), toIndex(`${this.keys.at(-1) ?? 0}`)];
    if (index >= 0 && (last < 0 || last > index)) return false;
    this.indexes?.set(key, this.keys.length);
    this.keys.push(key);
    return true;
  }
}

function hash(text: string): number {
  let result = 0;
  for (let i = 0; i < text.length; i++) result = Math.imul(result ^ text.charCodeAt(i), 0x01000193);
  return result >>> 0;
}

export class KeyIndex {
  /** Numbers that rise with the order of the keys. They let undo put a deleted key back in its place. */
  readonly ranks: Map<Key, number> = new Map();
  /** Whether a key has been put back, so that the object must be sorted before it is listed. */
  needsSorting = false;
  private nextRank = 0;
  /**
   * Whoever looks for a key depends on the marker that its hash picks. So a new key wakes few readers,
   * and looking for any number of keys leaves no more markers than the object has keys.
   */
  private buckets: (Signal<number> | undefined)[] = [];
  private bucketCount = MANY_KEYS;
  private list: KeyList | undefined;
  /** Changes whenever `list` is dropped. */
  private order: Signal<number> | undefined;

  constructor(
    private readonly owner: object,
    keys: readonly Key[],
  ) {
    for (const key of keys) this.add(key, true);
  }

  trackKey(key: Key): void {
    const bucket = hash(`${key}`) % this.bucketCount;
    this.buckets[bucket] ??= new DataSignal(0, this.owner);
    track(this.buckets[bucket]);
  }

  /** The keys in order. The reader hears of every change to them, except a key added at the end. */
  trackList(listKeys: () => Key[]): KeyList {
    this.order ??= new DataSignal(0, this.owner);
    track(this.order);
    this.list ??= new KeyList(listKeys());
    return this.list;
  }

  /** `isListed` is false for an action, which is left out of an object's keys. */
  add(key: Key, isListed: boolean): void {
    this.ranks.set(key, this.nextRank++);
    if (isListed && !this.list?.append(key)) this.dropList();
    this.bumpKey(key);
    if (this.ranks.size <= this.bucketCount) return;
    const outgrown = this.buckets;
    [this.buckets, this.bucketCount] = [[], 2 * this.bucketCount];
    outgrown.forEach(retire);
  }

  remove(key: Key): void {
    this.ranks.delete(key);
    this.dropList();
    this.bumpKey(key);
  }

  dropList(): void {
    this.list = undefined;
    bump(this.order);
  }

  private bumpKey(key: Key): void {
    if (this.buckets.length > 0) bump(this.buckets[hash(`${key}`) % this.bucketCount]);
  }
}
