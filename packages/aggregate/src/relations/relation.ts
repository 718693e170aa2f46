// Every array or object of rows is handled as a *relation*, as in a database: a source is one, and
// each aggregate that gives a collection makes another from it.
//
// Everything here is a pure function of the model. Caches only save work and never decide a result,
// so any calculation may be interrupted, repeated or rolled back.

import type { Key } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import type { Derived } from "@flock-signals/core/rules";
import type { Site } from "../site.ts";
import type { Block } from "./block.ts";
import { type Location, type Row, readRow } from "./row.ts";
import { createView } from "./view.ts";

/** An array's or an object's rows. Whatever these methods read is a dependency of their caller. */
export abstract class Relation {
  #view: object | undefined;
  private keysByRow: WeakRef<Derived<Map<Row, Key[]>>> | undefined;

  /** `instanceof` would run a trap of a node. */
  static is(value: object): value is Relation {
    return #view in value;
  }

  constructor(
    readonly site: Site,
    readonly isList: boolean,
  ) {}

  abstract root(): Block;
  /** The row at an index or a key, or `ABSENT`. */
  abstract rowAt(key: Key): Row;
  /** Where a row is. For one that occurs several times, `occurrence` counts from 0. */
  abstract locate(row: Row, occurrence?: number): Location;

  /** An array overrides this. */
  size(): number {
    return this.keys().length;
  }

  /** An object overrides this with its keys, in the order of its rows. */
  keys(): readonly string[] {
    return [];
  }

  /** An object's key at a position, or `undefined` past the last. */
  keyAt(index: number): string | undefined {
    return this.keys()[index];
  }

  /** The relation as the read-only node that its rule gives. */
  view(): object {
    this.#view ??= createView(this, this.site);
    return this.#view;
  }

  read(key: Key): unknown {
    return readRow(this.rowAt(key), key);
  }

  /** Like `read`, for a pass over an array. */
  scan(index: number): unknown {
    return this.read(index);
  }

  has(key: Key): boolean {
    return this.rowAt(key) !== ABSENT;
  }

  /** The keys that hold a row. It is seldom asked, so the index lasts only while it is in use. */
  keysHolding(row: Row): readonly Key[] {
    let keysByRow = this.keysByRow?.deref();
    if (keysByRow === undefined) {
      keysByRow = this.site.derive(() => {
        const found = new Map<Row, Key[]>();
        for (const key of this.isList ? Array(this.size()).keys() : this.keys()) {
          const held = this.rowAt(key);
          if (!found.get(held)?.push(key)) found.set(held, [key]);
        }
        return found;
      });
      this.keysByRow = new WeakRef(keysByRow);
    }
    return keysByRow.read().get(row) ?? [];
  }
}

/** Some or all of another relation's own rows. */
export abstract class Selection extends Relation {
  constructor(
    protected readonly source: Relation,
    isList: boolean,
  ) {
    super(source.site, isList);
  }

  override read(key: Key): unknown {
    // The key may mean nothing to the relation that the row comes from.
    return readRow(this.rowAt(key));
  }

  locate(row: Row, occurrence?: number): Location {
    return this.source.locate(row, occurrence);
  }
}
