// Every collection is handled as a *table*: its rows in order, held by a shallow tree of *blocks*.
// Each block is cached on its own, so a change re-runs only the blocks above the row. A table made
// from another keeps the shape of its tree, block for block, which makes chains as cheap as one step.
//
// Everything here is a pure function of the model. Caches only save work and never decide a result,
// so any calculation may be interrupted, repeated or rolled back.

import type { Key } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import type { Derived } from "@flock-signals/core/rules";
import type { Site } from "../site.ts";
import { createView } from "./view.ts";

/** A value, a {@link Calculated}, or `ABSENT` for a hole. Work is cached by a row's identity. */
export type Row = unknown;

// Each class here has an `is`, because `instanceof` would run a trap of every row that is a node.
function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** A row that has yet to be read. It stays the same row while its value changes. */
export abstract class Calculated {
  readonly #brand: undefined;
  /** The cell whose value `read` opens, if that is all it does. */
  abstract readonly cell: Derived<Row> | undefined;

  static is(value: unknown): value is Calculated {
    return isObject(value) && #brand in value;
  }

  /** `key` is where the reader found the row, which equal rows would otherwise leave open. */
  abstract read(key?: Key): unknown;
}

/** A row's value. */
export function open(row: Row, key?: Key): unknown {
  return Calculated.is(row) ? row.read(key) : row;
}

/** A row that a cell calculates. The cell may hand on to another row. */
export class CellRow extends Calculated {
  constructor(readonly cell: Derived<Row>) {
    super();
  }

  read(): unknown {
    return open(this.cell.read());
  }
}

/** A stretch of a table: rows and smaller blocks, in order. */
export class Block {
  readonly #cell: Derived<readonly Row[]>;

  static is(value: unknown): value is Block {
    return isObject(value) && #cell in value;
  }

  constructor(site: Site, list: () => readonly (Row | Block)[]) {
    this.#cell = site.deriveList(list);
  }

  items(): readonly (Row | Block)[] {
    return this.#cell.read();
  }

  /** Every row below this block. */
  rows(into: Row[] = []): Row[] {
    for (const item of this.items()) {
      if (Block.is(item)) item.rows(into);
      else into.push(item);
    }
    return into;
  }
}

/** Remembers what `make` gives for a block, for as long as the block lives. */
export function perBlock<T>(make: (block: Block) => T): (block: Block) => T {
  const made = new WeakMap<Block, T>();
  return (block) => {
    let value = made.get(block);
    if (value === undefined) {
      value = make(block);
      made.set(block, value);
    }
    return value;
  };
}

/** Where a row is, for an error message. */
export interface Location {
  readonly path: string;
  /** Names the row if it has no path, and `path` is only that of the rule. */
  readonly label?: string;
}

/** An array's or an object's rows. Whatever these methods read is a dependency of their caller. */
export abstract class Table {
  #view: object | undefined;
  private positions: WeakRef<Derived<Map<Row, Key>>> | undefined;

  static is(value: object): value is Table {
    return #view in value;
  }

  constructor(
    readonly site: Site,
    readonly isList: boolean,
  ) {}

  abstract root(): Block;
  abstract size(): number;
  /** The keys of an object, in the order of its rows. */
  abstract keys(): readonly string[];
  /** The row at an index or a key, or `ABSENT`. */
  abstract rowAt(key: Key): Row;
  abstract locate(row: Row): Location;

  /** The table as the read-only node that its rule gives. */
  view(): object {
    this.#view ??= createView(this, this.site);
    return this.#view;
  }

  read(key: Key): unknown {
    return open(this.rowAt(key), key);
  }

  has(key: Key): boolean {
    return this.rowAt(key) !== ABSENT;
  }

  /** The first key of a row. Only errors ask, so the index lasts only as long as they do. */
  keyOf(row: Row): Key {
    let positions = this.positions?.deref();
    if (positions === undefined) {
      positions = this.site.derive(() => {
        const keys = this.isList ? undefined : this.keys();
        const rows = this.root().rows();
        return new Map(rows.map((item, i) => [item, keys?.[i] ?? i] as const).reverse());
      });
      this.positions = new WeakRef(positions);
    }
    return positions.read().get(row)!;
  }
}
