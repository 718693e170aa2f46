// Following a place through the renames that have been made.
import type { Rename } from "./history.ts";
import { type Keys, startsWith } from "./tree.ts";

export function reversed(renames: readonly Rename[]): Rename[] {
  return renames.toReversed().map((rename) => ({ ...rename, from: rename.to, to: rename.from }));
}

/** The renames that lead from one point in the history to another. */
export function renamesBetween(before: readonly Rename[], after: readonly Rename[]): Rename[] {
  let shared = 0;
  while (shared < before.length && before[shared] === after[shared]) shared++;
  return [...reversed(before.slice(shared)), ...after.slice(shared)];
}

/** Where a place is after some renames. A column's path may leave the row out, as a hint's does. */
export function afterRenames(keys: Keys, renames: readonly Rename[]): Keys {
  return renames.reduce((path, { holder, isColumn, from, to }) => {
    const rowless = holder.filter((key) => typeof key === "string");
    const start = [holder, ...(isColumn ? [rowless] : [])].find((it) => startsWith(path, it));
    if (!start) return path;
    const depths = isColumn ? [start.length + 1, start.length] : [start.length];
    const depth = depths.find((it) => path[it] === from);
    return depth === undefined ? path : path.with(depth, to);
  }, keys);
}
