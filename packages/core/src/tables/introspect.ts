import { originalRule } from "../rules/inherit.ts";
import { stateOf } from "../tree/state.ts";
import { columnsOf, isColumnEntry } from "./columns.ts";
import { NoRows, TableDefinition } from "./definition.ts";
import { generatedFrom } from "./generated.ts";

/** A table, as a definition or as a model holds it. */
export interface TableInfo {
  /** As given to `table()`: each column's rule, and each default. A nested table is a definition. */
  readonly columns: Readonly<Record<string, unknown>>;
  /** The rule or the count of a generated table. Otherwise the rows: plain, a node, or nothing. */
  readonly rows: unknown;
  readonly isGenerated: boolean;
}

/** Describes what `table()` returned, or what `definitionAt` gives for a table's key. */
export function tableInfo(definition: unknown): TableInfo | undefined {
  const made =
    typeof definition === "function" ? generatedFrom.get(originalRule(definition)) : definition;
  const state = stateOf(made);
  if (!state && made instanceof TableDefinition) {
    return { columns: made.columns.definition, rows: made.rows, isGenerated: made.isGenerated };
  }
  const columns = columnsOf(state ?? made);
  if (!columns) return undefined;
  const rows = made instanceof NoRows ? made.value : made;
  return { columns: columns.definition, rows, isGenerated: false };
}

/** The definition of a table of stored rows that has the same columns as this one, and other rows. */
export function withRows(table: unknown, rows: unknown): object {
  const columns =
    table instanceof TableDefinition ? table.columns : columnsOf(stateOf(table) ?? table)!;
  return new TableDefinition(rows, columns);
}

/** Whether what `definitionAt` gives is a column, which the row has from its table. */
export function isColumn(definition: unknown): boolean {
  return isColumnEntry(definition);
}
