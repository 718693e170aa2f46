import type { Key } from "@flock-signals/core";
import { ABSENT, isTree } from "@flock-signals/core/internal";
import { readPath, readStep } from "@flock-signals/core/paths";
import { valuesAt } from "./cell.ts";
import { shapeAt } from "./table-trees.ts";
import { formulaText, type Keys, keysIn, treeOf } from "./tree.ts";

/** What the cells of a column have in common. */
export interface ColumnFacts {
  readonly firstRow: Key;
  /** Not so if it is a part of a rule's result. */
  readonly isEditable: boolean;
  /** The formula that most of its rows have. */
  readonly formula?: string | undefined;
  /** How many rows have a value or another formula in its place. */
  readonly exceptions: number;
}

export function columnAt(model: object, table: Keys, name: string): ColumnFacts | undefined {
  const [values, tree] = [valuesAt(model, table), readPath(treeOf(model), table)];
  const rows = (isTree(values) ? keysIn(values) : []).filter(
    (row) => readPath(values, [row, name]) !== ABSENT,
  );
  const [firstRow] = rows;
  const shape = shapeAt(treeOf(model), table);
  const shared = readStep(shape?.columns, name);
  if (typeof shared === "function") {
    return {
      firstRow: firstRow ?? 0,
      isEditable: true,
      formula: formulaText(shared),
      exceptions: 0,
    };
  }
  if (shared !== ABSENT) return { firstRow: firstRow ?? 0, isEditable: true, exceptions: 0 };
  if (firstRow === undefined) return undefined;
  if (!isTree(tree) || shape?.source !== undefined)
    return { firstRow, isEditable: false, exceptions: 0 };
  const counts = new Map<string | undefined, number>();
  for (const row of rows) {
    const text = formulaText(readPath(tree, [row, name]));
    counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  const [formula, count] = [...counts].sort(([, a], [, b]) => b - a)[0]!;
  const exceptions = formula === undefined ? 0 : rows.length - count;
  return { firstRow, isEditable: true, formula, exceptions };
}
