// Where a formula stands among rows: its `index`, and its `previous`.
import { previous } from "@flock-signals/core";
import { keyOf, parentOf } from "@flock-signals/core/nodes";
import { currentPlace, rulePath } from "@flock-signals/core/rules";
import { tableInfo } from "@flock-signals/core/tables";
import type { Evaluate, Run } from "./run.ts";
import { member } from "./values.ts";

/** The position, in its array, of the nearest row that the formula is in or is. */
export function rowIndex(run: Run): unknown {
  if (Array.isArray(run.self)) {
    if (run.ownKey !== undefined) return run.ownKey;
    // Only the path is tracked as the formula moves.
    rulePath();
    return currentPlace().key;
  }
  for (let node: object | undefined = run.self; node; node = parentOf(node)) {
    const key = keyOf(node);
    if (typeof key === "number") return key;
  }
  return undefined;
}

/**
 * What comes before the nearest row of an array or a table that the formula is in or is. Outside
 * any, the formula's node counts as a row of its parent, and the root has nothing before it.
 */
export function previousRow(run: Run, inRoot: Evaluate): unknown {
  const { self } = run;
  if (Array.isArray(self)) {
    const index = rowIndex(run) as number;
    return index > 0 ? member(run, self, index - 1, 0) : undefined;
  }
  for (let node = self, rows = parentOf(node); rows; node = rows, rows = parentOf(node)) {
    if (Array.isArray(rows) || tableInfo(rows)) return previous(node);
  }
  return parentOf(self) ? previous(self) : inRoot(run);
}
