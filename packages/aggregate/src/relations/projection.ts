import type { Key } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import type { Callback } from "../arguments.ts";
import { type Block, firstRowBelow } from "./block.ts";
import { DenseTree } from "./dense-tree.ts";
import { mapTree } from "./mirror.ts";
import { PerKey } from "./per-key.ts";
import { Relation } from "./relation.ts";
import { type Calculation, KeyResult, type Result, RowResult, TrialResult } from "./results.ts";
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

  /** Results stay with their keys if `usesKey`, and else with their rows. Unset, a trial decides. */
  constructor(
    calculation: Calculation,
    private usesKey: boolean | undefined,
  ) {
    const { source, isColumn } = calculation;
    const { site } = source;
    super(site, source.isList);
    this.source = source;
    this.byKey = new PerKey<Result>(
      (key) => new KeyResult(calculation, key, isColumn ? site.inside(this.view(), key) : site),
    );
    this.byRow = new RowCache<Result>(source, (row) =>
      this.usesKey === undefined
        ? new TrialResult(calculation, row)
        : new RowResult(calculation, row),
    );
  }

  root(): Block {
    if (this.usesKey === undefined) this.tryOn(firstRowBelow(this.source.root()));
    if (this.usesKey) return this.treeByKey.root();
    this.byRow.sweep();
    return this.treeByRow(this.source.root());
  }

  override size(): number {
    if (!this.isList) return this.keys().length;
    this.byRow.sweep();
    return this.byKey.keepBelow(this.source.size());
  }

  override keys(): readonly string[] {
    this.byRow.sweep();
    return this.byKey.keepOnly(this.source.keys());
  }

  rowAt(key: Key): Row {
    if (this.usesKey === undefined) this.tryOn(this.source.rowAt(key));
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

  /** Calculates a row that is about to be read anyway, to learn whether the callback uses its key. */
  private tryOn(row: Row): void {
    if (row === ABSENT) return;
    const trial = this.byRow.get(row);
    if (!(trial instanceof TrialResult)) return;
    // The callback may read other rows of its own column.
    this.usesKey = false;
    try {
      trial.read();
      this.usesKey = trial.usedKey;
    } catch {
      // The error is for the row's readers to report, and the next row gets a trial.
      this.usesKey = trial.usedKey || undefined;
    }
  }
}

/** The results of a user's callback. One that declares just its row is expected to need no key. */
export function project(source: Relation, callback: Callback, isColumn: boolean): Projection {
  const { self } = source.site;
  const calculate = (value: unknown, key: Key): unknown => callback.call(self, value, key, self);
  return new Projection({ source, isColumn, calculate }, callback.length === 1 ? undefined : true);
}
