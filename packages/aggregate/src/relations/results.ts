import { FlockError, type Key } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import { type Derived, isSignalCycle, ruleFailure } from "@flock-signals/core/rules";
import type { Site } from "../site.ts";
import type { Relation } from "./relation.ts";
import { errorAt, LazyRow, type Location, nameOf, type Row, readRow, toRow } from "./row.ts";

/** A callback over the rows of a relation. */
export interface Calculation {
  readonly source: Relation;
  /** A column's rows have paths of their own. Other results, such as tests, go by their source. */
  readonly isColumn: boolean;
  /** The key is left out only for a callback that cannot see it. */
  calculate(value: unknown, key?: Key): unknown;
}

/** What a callback gives for one row. */
export abstract class Result extends LazyRow {
  readonly cell: Derived<Row>;

  constructor(
    readonly calculation: Calculation,
    site: Site,
  ) {
    super();
    this.cell = site.derive(this.run.bind(this));
  }

  /** The row of the source. */
  abstract row(): Row;
  protected abstract key(occurrence: number): Key;
  protected abstract calculate(value: unknown): unknown;

  read(key?: Key): unknown {
    return readRow(this.cell.read(), key);
  }

  locate(occurrence = 0, key?: Key): Location {
    const { source, isColumn } = this.calculation;
    if (!isColumn) return source.locate(this.row(), occurrence);
    return { path: source.site.path(key ?? this.key(occurrence)) };
  }

  private run(): Row {
    const value = readRow(this.row());
    if (value === ABSENT) return value;
    try {
      return toRow(this.calculation.source.site, this.calculate(value));
    } catch (error) {
      if (error instanceof FlockError || isSignalCycle(error)) throw error;
      return new Thrown(this, error);
    }
  }
}

/** A result that stays with its row, wherever that moves. */
export class RowResult extends Result {
  constructor(
    calculation: Calculation,
    private readonly input: Row,
  ) {
    super(calculation, calculation.source.site);
  }

  row(): Row {
    return this.input;
  }

  protected key(occurrence: number): Key {
    return this.calculation.source.keysHolding(this.input)[occurrence]!;
  }

  protected calculate(value: unknown): unknown {
    return this.calculation.calculate(value);
  }
}

/** A result that stays at its index or key. */
export class KeyResult extends Result {
  /** Spares the callback when the source changes but this key keeps its row. */
  private readonly input: Derived<Row>;

  constructor(
    calculation: Calculation,
    private readonly at: Key,
    site: Site,
  ) {
    super(calculation, site);
    const { source } = calculation;
    this.input = source.site.derive(source.rowAt.bind(source, at));
  }

  row(): Row {
    return this.input.read();
  }

  protected key(): Key {
    return this.at;
  }

  protected calculate(value: unknown): unknown {
    return this.calculation.calculate(value, this.at);
  }
}

/** What a callback threw. Its readers add the path, so that a move does not re-run the callback. */
class Thrown extends LazyRow {
  readonly cell = undefined;
  private readonly errors = new Map<Key | undefined, FlockError>();

  constructor(
    private readonly result: Result,
    private readonly cause: unknown,
  ) {
    super();
  }

  read(key?: Key): never {
    const { result, cause, errors } = this;
    const { source, isColumn } = result.calculation;
    const { reason } = ruleFailure(cause, "");
    const from = isColumn ? ` (calculating from ${nameOf(source.locate(result.row()))})` : "";
    const error = errorAt("rule-failed", result.locate(0, key), reason + from, { cause });
    if (errors.get(key)?.message !== error.message) errors.set(key, error);
    throw errors.get(key);
  }
}
