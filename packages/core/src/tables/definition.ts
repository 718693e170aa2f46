import { fail } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { isPlainObject, setOwn } from "../base/plain.ts";
import { describeValue } from "../base/values.ts";
import { Constant } from "../tree/boxes.ts";
import { Blueprint } from "../tree/build.ts";
import type { KeyHandler } from "../tree/interceptors.ts";
import { HANDLER } from "../tree/marks.ts";
import { pathOf } from "../tree/place.ts";
import { buildNode, plainEntry } from "../tree/plain-template.ts";
import { type Build, ListState, type NodeState, stateOf } from "../tree/state.ts";
import type { Entry } from "../tree/storage.ts";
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

  build(build: Build, holder?: NodeState, key?: Key): Entry {
    const { columns } = this;
    const rows = this.rows instanceof NoRows ? this.rows.value : this.rows;
    if (!holder && (this.isGenerated || rows == null)) {
      const cure = "Put it under a key, as in flock({ rows: table(...) }).";
      fail("bad-argument", "", `only a table of stored rows can be the root of a model. ${cure}`);
    }
    if (this.isGenerated) return this.asRule();
    if (rows == null) return new NoRows(rows, columns);
    const existing = stateOf(rows);
    if (existing && holder && columnsOf(existing)?.original === columns.original) {
      return plainEntry(rows, holder, key!, build);
    }
    if (!existing && !Array.isArray(rows) && !isPlainObject(rows)) {
      const reason = `a table holds an array or an object of rows, but this is ${describeValue(rows)}.`;
      fail("type-mismatch", holder ? pathOf(holder, key) : "", reason);
    }
    // Another collection stays as it is, and the table takes its rows.
    return buildNode(columns, existing ? rowsIn(existing) : (rows as object), holder, key, build);
  }
}

function rowsIn(collection: NodeState): object {
  const rows = collection instanceof ListState ? new Array(collection.peekSize()) : {};
  readForWrite(() => {
    for (const key of collection.keys()) setOwn(rows, key, collection.read(key));
  });
  return rows;
}
