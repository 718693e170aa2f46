// Brings a file that changed on disk together with the page's unsaved changes.

import { flock } from "@flock-signals/core";
import { ABSENT, setOwn } from "@flock-signals/core/internal";
import { readStep } from "@flock-signals/core/paths";
import { align, alike } from "./align.ts";
import { changesBetween, revert, tableKind } from "./changes.ts";
import { definitionOf, type Shape, shapeOf, withShape } from "./table-trees.ts";
import { fingerprint, isRecord, same, treeOf } from "./tree.ts";

type Side = "page" | "file";

/** What one side made of each original row, and the rows that it put before each. */
function editsOf(base: unknown[], side: unknown[]): { rows: unknown[]; added: unknown[][] } {
  const rows: unknown[] = [];
  const added: unknown[][] = [];
  for (const { before, after } of align(base, side)) {
    const row = after === undefined ? ABSENT : side[after];
    if (before !== undefined) rows.push(row);
    else if (added[rows.length]) added[rows.length]!.push(row);
    else added[rows.length] = [row];
  }
  return { rows, added };
}

function mergeRow(base: unknown, page: unknown, file: unknown, winner: Side): unknown {
  // A row that is mostly new may be another thing altogether, which the other edit is not meant for.
  const isReplaced = !alike(base, page) || !alike(base, file);
  if (!isReplaced || same(page, base) || same(file, base)) return merge(base, page, file, winner);
  return winner === "page" ? page : file;
}

function mergeRows(base: unknown[], page: unknown[], file: unknown[], winner: Side): unknown[] {
  const [mine, theirs] = [editsOf(base, page), editsOf(base, file)];
  const merged: unknown[][] = [];
  for (let index = 0; index <= base.length; index++) {
    const inFile = theirs.added[index] ?? [];
    const known = new Set(inFile.map(fingerprint));
    merged.push(inFile, mine.added[index]?.filter((row) => !known.has(fingerprint(row))) ?? []);
    if (index === base.length) break;
    const row = mergeRow(base[index], mine.rows[index], theirs.rows[index], winner);
    if (row !== ABSENT) merged.push([row]);
  }
  return merged.flat();
}

function merge(base: unknown, page: unknown, file: unknown, winner: Side): unknown {
  if (same(page, base) || same(page, file)) return file;
  const isAlike = tableKind(base) === tableKind(page) && tableKind(base) === tableKind(file);
  const shape = () =>
    merge(shapeOf(base), shapeOf(page), shapeOf(file), winner) as Shape | undefined;
  if (isAlike && isRecord(base) && isRecord(page) && isRecord(file)) {
    const merged = withShape({}, shape());
    for (const key of new Set([...Object.keys(file), ...Object.keys(page)])) {
      const value = merge(readStep(base, key), readStep(page, key), readStep(file, key), winner);
      if (value !== ABSENT) setOwn(merged, key, value);
    }
    return merged;
  }
  if (same(file, base)) return page;
  if (isAlike && Array.isArray(base) && Array.isArray(page) && Array.isArray(file)) {
    return withShape(mergeRows(base, page, file, winner), shape());
  }
  return winner === "page" ? page : file;
}

export interface Merged {
  /** Both sides' changes. Where they clash it has the page's, and the file still has its own. */
  readonly tree: object;
  /** The ids of the changes from the file to `tree` that clash, and await the user's choice. */
  readonly contested: ReadonlySet<string>;
}

/** Merges `page` and `file`, which both began as `base`. Clashes still undecided carry over. */
export function mergeVersions(
  base: object,
  page: object,
  file: object,
  undecided: ReadonlySet<string>,
): Merged {
  let uncontested = page;
  const open = undecided.size
    ? changesBetween(base, page).filter(({ id }) => undecided.has(id))
    : [];
  if (open.length > 0) {
    const copy = flock(definitionOf(page) as object);
    revert(copy, open);
    uncontested = treeOf(copy);
  }
  // A change clashes if it is there only when the page is allowed to win.
  const tree = merge(base, page, file, "page") as object;
  const contested = new Set(changesBetween(file, tree).map(({ id }) => id));
  const yielding = merge(base, uncontested, file, "file") as object;
  for (const { id } of changesBetween(file, yielding)) contested.delete(id);
  return { tree, contested };
}
