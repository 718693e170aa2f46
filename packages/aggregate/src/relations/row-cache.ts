import { untracked } from "@flock-signals/core";
import { rowsBelow } from "./block.ts";
import { FEWEST_TO_SWEEP } from "./per-key.ts";
import type { Relation } from "./relation.ts";
import type { Row } from "./row.ts";

/** A Map takes -0 for 0. */
const MINUS_ZERO = Symbol();

function idOf(primitive: Row): unknown {
  return Object.is(primitive, -0) ? MINUS_ZERO : primitive;
}

/** Keeps one thing for each row of a relation, wherever the row moves. */
export class RowCache<T> {
  private readonly ofObjects = new WeakMap<object, T>();
  /** Equal primitives share an entry. They cannot be held weakly, so they are swept instead. */
  private readonly ofPrimitives = new Map<unknown, T>();
  private sweepAt = FEWEST_TO_SWEEP;

  constructor(
    private readonly source: Relation,
    private readonly make: (row: Row) => T,
  ) {}

  get(row: Row): T {
    const isObject = Object(row) === row;
    let value = isObject ? this.ofObjects.get(row as object) : this.ofPrimitives.get(idOf(row));
    if (value !== undefined) return value;
    value = this.make(row);
    if (isObject) {
      this.ofObjects.set(row as object, value);
    } else {
      if (this.ofPrimitives.size >= this.sweepAt) this.sweep();
      this.ofPrimitives.set(idOf(row), value);
    }
    return value;
  }

  /** Drops the entries of primitives that have left, once they outnumber the rows. */
  sweep(): void {
    const { ofPrimitives, source } = this;
    if (ofPrimitives.size === 0) return;
    try {
      untracked(() => {
        const most = 2 * source.size();
        this.sweepAt = Math.max(most, FEWEST_TO_SWEEP);
        if (ofPrimitives.size < most) return;
        const present = new Set(rowsBelow(source.root()).map(idOf));
        for (const id of ofPrimitives.keys()) if (!present.has(id)) ofPrimitives.delete(id);
      });
    } catch {
      // A failing source is for its readers to report. The sweep can wait until it heals.
    }
  }
}
