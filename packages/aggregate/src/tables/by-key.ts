import type { Key } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import type { Derived } from "@flock-signals/core/rules";
import { DenseTree } from "./dense-tree.ts";
import { PerKey } from "./per-key.ts";
import { Result, ResultTable } from "./results.ts";
import type { Block, Row, Table } from "./table.ts";

class FixedResult extends Result {
  declare readonly table: ResultsByKey;
  /** Spares the callback when the source changes but this key keeps its row. */
  private readonly input: Derived<Row>;

  constructor(
    table: ResultsByKey,
    private readonly at: Key,
  ) {
    super(table, table.isColumn ? table.site.inside(table.view(), at) : table.site);
    this.input = table.site.derive(table.source.rowAt.bind(table.source, at));
  }

  row(): Row {
    return this.input.read();
  }

  key(): Key {
    return this.at;
  }

  protected calculate(value: unknown): unknown {
    return this.table.calculate(value, this.at);
  }
}

/** The results of a callback that depends on where a row is. Each stays at its index or key. */
export class ResultsByKey extends ResultTable {
  private readonly tree = new DenseTree(this);
  private readonly results = new PerKey<Result>((key) => new FixedResult(this, key));

  constructor(
    source: Table,
    isColumn: boolean,
    readonly calculate: (value: unknown, key: Key) => unknown,
  ) {
    super(source, isColumn);
  }

  root(): Block {
    return this.tree.root();
  }

  size(): number {
    return this.isList ? this.results.keepBelow(this.source.size()) : this.keys().length;
  }

  keys(): readonly string[] {
    return this.results.keepOnly(this.source.keys());
  }

  rowAt(key: Key): Result | typeof ABSENT {
    if (this.source.has(key)) return this.results.get(key);
    this.results.forget(key);
    return ABSENT;
  }

  /** The value at a key known to be in range, or `ABSENT`, without depending on the source's row. */
  valueAt(key: Key): unknown {
    return this.results.get(key).read(key);
  }
}
