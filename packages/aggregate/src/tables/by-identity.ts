import { type Key, untracked } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import type { Callback } from "../arguments.ts";
import { Result, ResultTable } from "./results.ts";
import { Block, perBlock, type Row, type Table } from "./table.ts";

/** A Map takes -0 for 0. */
const MINUS_ZERO = Symbol();
const FEWEST_TO_SWEEP = 64;

function idOf(primitive: Row): unknown {
  return Object.is(primitive, -0) ? MINUS_ZERO : primitive;
}

class MovingResult extends Result {
  declare readonly table: ResultsByIdentity;

  constructor(
    table: ResultsByIdentity,
    private readonly source: Row,
  ) {
    super(table);
  }

  row(): Row {
    return this.source;
  }

  key(): Key {
    return this.table.source.keyOf(this.source);
  }

  protected calculate(value: unknown): unknown {
    const { callback, site } = this.table;
    return callback.call(site.self, value, undefined, site.self);
  }
}

/** The results of a callback that takes no key. Each stays with its row, wherever that moves. */
export class ResultsByIdentity extends ResultTable {
  private readonly ofObjects = new WeakMap<object, Result>();
  /** Equal primitives share a result. They cannot be held weakly, so they are swept instead. */
  private readonly ofPrimitives = new Map<unknown, Result>();
  private sweepAt = FEWEST_TO_SWEEP;

  private readonly blockOf: (block: Block) => Block = perBlock(
    (block) =>
      new Block(this.site, () => {
        const items = block.items();
        this.sweep();
        return items.map((item) => (Block.is(item) ? this.blockOf(item) : this.of(item)));
      }),
  );

  constructor(
    source: Table,
    isColumn: boolean,
    readonly callback: Callback,
  ) {
    super(source, isColumn);
  }

  root(): Block {
    this.sweep();
    return this.blockOf(this.source.root());
  }

  size(): number {
    this.sweep();
    return this.source.size();
  }

  keys(): readonly string[] {
    this.sweep();
    return this.source.keys();
  }

  rowAt(key: Key): Result | typeof ABSENT {
    return this.of(this.source.rowAt(key));
  }

  private of(row: Row): Result | typeof ABSENT {
    if (row === ABSENT) return row;
    const isObject = Object(row) === row;
    let result = isObject ? this.ofObjects.get(row as object) : this.ofPrimitives.get(idOf(row));
    if (result !== undefined) return result;
    result = new MovingResult(this, row);
    if (isObject) {
      this.ofObjects.set(row as object, result);
    } else {
      if (this.ofPrimitives.size >= this.sweepAt) this.sweep();
      this.ofPrimitives.set(idOf(row), result);
    }
    return result;
  }

  /** Drops the results of primitives that have left, once they outnumber the rows. */
  private sweep(): void {
    const { ofPrimitives, source } = this;
    if (ofPrimitives.size === 0) return;
    try {
      untracked(() => {
        const most = 2 * source.size();
        this.sweepAt = Math.max(most, FEWEST_TO_SWEEP);
        if (ofPrimitives.size < most) return;
        const present = new Set(source.root().rows().map(idOf));
        for (const id of ofPrimitives.keys()) if (!present.has(id)) ofPrimitives.delete(id);
      });
    } catch {
      // A failing source is for its readers to report. The sweep can wait until it heals.
    }
  }
}
