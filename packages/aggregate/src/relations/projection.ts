import type { Key } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import type { Callback } from "../arguments.ts";
import { takesOnlyRow } from "../takes-only-row.ts";
import type { Block } from "./block.ts";
import { DenseTree } from "./dense-tree.ts";
import { mapTree } from "./mirror.ts";
import { PerKey } from "./per-key.ts";
import { Relation } from "./relation.ts";
import { type Calculation, KeyResult, type Result, RowResult } from "./results.ts";
import type { Location, Row } from "./row.ts";
import { RowCache } from "./row-cache.ts";

/** A cached {@link Result} for each row of another relation. */
export class Projection extends Relation {
  private readonly source: Relation;
  private readonly byKey: PerKey<Result>;
  private readonly byRow: RowCache<Result>;
  private readonly treeByKey = new DenseTree(this);
  private readonly treeByRow = mapTree({
    site: this.site,
    convert: (row) => this.resultOf(row),
    reads: false,
    beforeLeaf: () => this.byRow.sweep(),
  });

  /** Results stay with their keys if `usesKey`, and else with their rows. */
  constructor(
    calculation: Calculation,
    private readonly usesKey: boolean,
  ) {
    const { source, isColumn } = calculation;
    const { site } = source;
    super(site, source.isList);
    this.source = source;
    this.byKey = new PerKey<Result>(
      (key) => new KeyResult(calculation, key, isColumn ? site.inside(this.view(), key) : site),
    );
    this.byRow = new RowCache<Result>(source, (row) => new RowResult(calculation, row));
  }

  root(): Block {
    if (this.usesKey) return this.treeByKey.root();
    this.byRow.sweep();
    return this.treeByRow(this.source.root());
  }

  override size(): number {
    const { byKey, source } = this;
    this.byRow.sweep();
    return this.isList
      ? byKey.keepBelow(source.size())
      : byKey.keepAbout(source.size(), () => source.keys());
  }

  override keyAt(index: number): string | undefined {
    return this.source.keyAt(index);
  }

  override keys(): readonly string[] {
    this.byRow.sweep();
    return this.byKey.keepOnly(this.source.keys());
  }

  rowAt(key: Key): Row {
    if (!this.usesKey) return this.resultOf(this.source.rowAt(key));
    if (this.source.has(key)) return this.byKey.get(key);
    this.byKey.forget(key);
    return ABSENT;
  }

  override has(key: Key): boolean {
    return this.source.has(key);
  }

  locate(result: Result, occurrence?: number): Location {
    return result.locate(occurrence);
  }

  /** The value at a key known to be in range, or `ABSENT`, without depending on the source's row. */
  valueAt(key: Key): unknown {
    return this.byKey.get(key).read(key);
  }

  private resultOf(row: Row): Row {
    return row === ABSENT ? row : this.byRow.get(row);
  }
}

/** The results of a user's callback. */
export function project(source: Relation, callback: Callback, isColumn: boolean): Projection {
  const { self } = source.site;
  const calculate = (value: unknown, key: Key): unknown => callback.call(self, value, key, self);
  return new Projection({ source, isColumn, calculate }, !takesOnlyRow(callback));
}
