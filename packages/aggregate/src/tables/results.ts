import { FlockError, type Key } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import { type Derived, isSignalCycle, ruleFailure } from "@flock-signals/core/rules";
import { isAggregateRule, type Site } from "../site.ts";
import { Calculated, CellRow, type Location, open, type Row, Table } from "./table.ts";

/** A callback's result as a row. A rule of this package, which it may return, is kept live. */
export function toRow(site: Site, result: unknown): Row {
  return isAggregateRule(result) ? new CellRow(site.derive(() => site.call(result))) : result;
}

export function errorAt(
  code: FlockError["code"],
  { path, label }: Location,
  reason: string,
  details?: { cause: unknown },
): FlockError {
  return new FlockError(code, label ? `${label}: ${reason}` : reason, { ...details, path });
}

/** What a callback gives for one row. */
export abstract class Result extends Calculated {
  readonly cell: Derived<Row>;

  constructor(
    readonly table: ResultTable,
    site: Site = table.site,
  ) {
    super();
    this.cell = site.derive(this.run.bind(this));
  }

  /** The row of the source. */
  abstract row(): Row;
  abstract key(): Key;
  protected abstract calculate(value: unknown): unknown;

  read(key?: Key): unknown {
    return open(this.cell.read(), key);
  }

  private run(): Row {
    const value = open(this.row());
    if (value === ABSENT) return value;
    try {
      return toRow(this.table.site, this.calculate(value));
    } catch (error) {
      if (error instanceof FlockError || isSignalCycle(error)) throw error;
      return new Thrown(this, error);
    }
  }
}

/** What a callback threw. Its readers add the path, so that a move does not re-run the callback. */
class Thrown extends Calculated {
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
    const { table } = result;
    const origin = table.source.locate(result.row());
    const { reason } = ruleFailure(cause, "");
    const location = table.locate(result, key);
    const from = table.isColumn ? ` (calculating from ${origin.label ?? origin.path})` : "";
    const error = errorAt("rule-failed", location, reason + from, { cause });
    if (errors.get(key)?.message !== error.message) errors.set(key, error);
    throw errors.get(key);
  }
}

/** A {@link Result} for each row of another table. */
export abstract class ResultTable extends Table {
  /** A column's rows have paths of their own. Other results, such as tests, go by their source. */
  constructor(
    readonly source: Table,
    readonly isColumn: boolean,
  ) {
    super(source.site, source.isList);
  }

  abstract override rowAt(key: Key): Result | typeof ABSENT;

  override has(key: Key): boolean {
    return this.source.has(key);
  }

  locate(result: Result, key?: Key): Location {
    if (!this.isColumn) return this.source.locate(result.row());
    return { path: this.site.path(key ?? result.key()) };
  }
}
