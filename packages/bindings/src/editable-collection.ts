// The editable copy of a live map or set. It is a real Map or Set, whose methods write to the node.

import { snapshot, untracked } from "@flock-signals/core";
import { writeEntry } from "@flock-signals/core/write-back";
import { attempt, ORIGIN, type Origin, originOf, unwrap } from "./origins.ts";

export type Collection = Map<unknown, unknown> | Set<unknown>;

/** Gives the editable copy of a key or a value, from its snapshot and its node. */
type CopyOf = (shown: unknown, live: unknown) => unknown;

export class CollectionCopy implements Origin {
  readonly proxy: Collection;
  isEdited = false;

  constructor(
    public shown: Collection,
    readonly live: Collection,
    private readonly copyOf: CopyOf,
  ) {
    const isMap = shown instanceof Map;
    this.proxy = isMap ? new Map() : new Set();
    this.fill();
    for (const name of [isMap ? "set" : "add", "delete", "clear"]) {
      const value = (...args: unknown[]): unknown => this.edit(name, args);
      Object.defineProperty(this.proxy, name, { value });
    }
    // Frameworks do not wrap what is frozen.
    Object.freeze(Object.defineProperty(this.proxy, ORIGIN, { value: () => this }));
  }

  private edit(name: string, args: unknown[]): unknown {
    const { live } = this;
    const [key, value] = args.map(unwrap);
    // A key that was kept from an earlier render still means its node.
    const liveKey = originOf(args[0])?.live ?? key;
    return untracked(() => {
      let result: unknown = this.proxy;
      if (name === "set") writeEntry(live as Map<unknown, unknown>, liveKey, value, unwrap);
      else if (name === "add") (live as Set<unknown>).add(liveKey);
      else result = name === "delete" ? live.delete(liveKey) : live.clear();
      this.isEdited = true;
      this.shown = (attempt(() => snapshot(live)) ?? snapshot(live, { errors: "record" })) as never;
      this.fill();
      return result;
    });
  }

  private fill(): void {
    const { proxy, copyOf } = this;
    const liveEntries = [...this.live.entries()];
    (proxy instanceof Map ? Map : Set).prototype.clear.call(proxy);
    [...this.shown.entries()].forEach(([key, value], index) => {
      const [liveKey, liveValue] = liveEntries[index]!;
      const own = copyOf(key, liveKey);
      if (proxy instanceof Map) Map.prototype.set.call(proxy, own, copyOf(value, liveValue));
      else Set.prototype.add.call(proxy, own);
    });
  }
}
