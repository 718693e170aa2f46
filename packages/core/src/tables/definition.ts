import { fail } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { isPlainObject, setOwn } from "../base/plain.ts";
import { describeValue } from "../base/values.ts";
import type { Builder } from "../tree/definition.ts";
import { Constant, type Entry } from "../tree/entry.ts";
import { pathOf } from "../tree/place.ts";
import { ListState, type NodeState, stateOf } from "../tree/state.ts";
import { Blueprint, HANDLER, type KeyHandler } from "../tree/template.ts";
import type { Rule } from "../tree/types.ts";
import { type Columns, columnsOf } from "./columns.ts";
import { generatedTable } from "./generated.ts";
import { readForWrite } from "./rows.ts";
/** What the key of a table holds while it is `null` or `undefined`, so that the columns stay. */
export class NoRows extends Constant<unknown> {
  declare readonly [HANDLER]: KeyHandler;

  constructor(value: unknown, columns: Columns) {
    super(value);
    this[HANDLER] = columns;
  }
}

/** What `table()` returns: rows and columns that have yet to be built. */
export class TableDefinition extends Blueprint {
  private rule: Rule<unknown> | undefined;

  constructor(
    readonly rows: unknown,
    readonly columns: Columns,
    /** Whether `rows` is a rule or a count. */
    readonly isGenerated: boolean = false,
  ) {
    super();
  }

  withRows(rows: unknown): TableDefinition {
    return new TableDefinition(rows, this.columns);
  }

  withColumns(columns: Columns): TableDefinition {
    return new TableDefinition(this.rows, columns, this.isGenerated);
  }

  /** The rule that gives a generated table. */
  asRule(): Rule<unknown> | undefined {
    if (this.isGenerated) this.rule ??= generatedTable(this);
    return this.rule;
  }

  build(builder: Builder, holder?: NodeState, key?: Key): Entry {
    const { columns } = this;
    const rows = this.rows instanceof NoRows ? this.rows.value : this.rows;
    if (!holder && (this.isGenerated || rows == null)) {
      const cure = "Put it under a key, as in flock({ rows: table(...) }).";
      fail("bad-argument", "", `only a table of stored rows can be the root of a model. ${cure}`);
    }
    if (this.isGenerated) return this.asRule();
    if (rows == null) return new NoRows(rows, columns);
    const existing = stateOf(rows);
    if (existing && holder && columnsOf(existing)?.origin === columns.origin) {
      return builder.plainEntry(rows, holder, key!);
    }
    if (!existing && !Array.isArray(rows) && !isPlainObject(rows)) {
      const reason = `a table holds an array or an object of rows, but this is ${describeValue(rows)}.`;
      fail("type-mismatch", holder ? pathOf(holder, key) : "", reason);
    }
    // Another collection stays as it is, and the table takes its rows.
    return builder.node(existing ? rowsIn(existing) : (rows as object), holder, key, columns);
  }
}

function rowsIn(collection: NodeState): object {
  const rows = collection instanceof ListState ? new Array(collection.peekSize()) : {};
  readForWrite(() => {
    for (const key of collection.keys()) setOwn(rows, key, collection.read(key));
  });
  return rows;
}
