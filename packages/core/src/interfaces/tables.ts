// Tables: how to tell one, and get its columns back, as a file's writer or an editor has to.
//
//   const { columns } = tableInfo(definitionAt(invoice, "lines"))!;
//   invoice.lines = table(invoice.lines, { ...columns, tax: formula("net * vat") }); // the same rows
//
// Each row holds its columns as rules. `isColumn` tells them from a rule of the row's own, and
// `originalRule` gives the rule that a column was made from.

export { beforeGenerating, MOST_GENERATED_ROWS } from "../tables/generated-limits.ts";
export { isColumn, type TableInfo, tableInfo, withRows } from "../tables/introspect.ts";
