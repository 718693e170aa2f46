import type { Key } from "../base/path.ts";
import type { Entry } from "./storage.ts";

/** The keys under which one node holds others, so that finding a link takes no pass over its holder. */
export class Directory {
  private readonly keys = new WeakMap<object, Key[]>();
  /** What to add to a noted index, since rows have come or gone at the front of the array. */
  private offset = 0;

  /** In an array, the lowest index comes first. */
  keysOf(node: object): Key[] {
    const keys = this.keys.get(node) ?? [];
    if (typeof keys[0] !== "number") return [...keys];
    return keys.map((index) => +index + this.offset).sort((a, b) => a - b);
  }

  /** Says that a key holds another entry. */
  replace(key: Key, before: Entry, after: Entry): void {
    const noted = typeof key === "number" ? key - this.offset : key;
    const others = this.keys.get(before as object)?.filter((it) => it !== noted);
    if (others) this.keys.set(before as object, others);
    if (typeof after !== "object" || after === null) return;
    if (!this.keys.get(after)?.push(noted)) this.keys.set(after, [noted]);
  }

  /** Says that every item of the array has moved by so many places. */
  shift(distance: number): void {
    this.offset += distance;
  }
}
