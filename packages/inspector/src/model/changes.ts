import type { Key } from "@flock-signals/core";
import { markerAt } from "@flock-signals/core/guards";
import { ABSENT, setOwn } from "@flock-signals/core/internal";
import { definitionAt, isNode } from "@flock-signals/core/nodes";
import { formatPath, readPath, readStep } from "@flock-signals/core/paths";
import { tableInfo } from "@flock-signals/core/tables";
import { align } from "./align.ts";
import { definitionOf, mapItems, type Shape, shapeOf, withShape } from "./table-trees.ts";
import { fingerprint, isRecord, type Keys, same, treeOf } from "./tree.ts";

/** One way in which the page differs from the file. A side that has nothing there is `ABSENT`. */
export interface Change {
  /** Where it is on the page, or would be put back. */
  readonly keys: Keys;
  /** Stays the same while other things change, even if the row moves. */
  readonly id: string;
  readonly before: unknown;
  readonly after: unknown;
  /** Set if it is in a column of the table at `keys`, or with `null` in what generates its rows. */
  readonly column?: string | null;
  /** Set if it is in the page's settings, and not in the model. */
  readonly isSetting?: boolean;
}

export function tableKind(tree: unknown): "none" | "stored" | "generated" {
  const shape = shapeOf(tree);
  return !shape ? "none" : shape.source === undefined ? "stored" : "generated";
}

/** The changes that lead from one tree to another. An inserted row is one change. */
export function changesBetween(file: object, page: object): Change[] {
  const changes: Change[] = [];

  function compareRows(before: unknown[], after: unknown[], fileKeys: Keys, keys: Keys): void {
    let [inFile, onPage] = [0, 0];
    for (const pair of align(before, after)) {
      const old = pair.before === undefined ? ABSENT : before[inFile];
      const fresh = pair.after === undefined ? ABSENT : after[onPage];
      if (!same(old, fresh)) compare(old, fresh, [...fileKeys, inFile], [...keys, onPage]);
      if (old !== ABSENT) inFile++;
      if (fresh !== ABSENT) onPage++;
    }
  }

  function compareShapes(oldRows: object, rows: object, fileKeys: Keys, keys: Keys): void {
    const [old, now] = [shapeOf(oldRows), shapeOf(rows)];
    if (!old || !now) return;
    for (const column of [null, ...new Set([old, now].flatMap((it) => Object.keys(it.columns)))]) {
      const [before, after] = [old, now].map((it) =>
        column === null ? it.source : readStep(it.columns, column),
      );
      const id = `${formatPath(fileKeys)}[:${JSON.stringify(column)}]`;
      if (!same(before, after)) changes.push({ keys, column, id, before, after });
    }
  }

  function compare(before: unknown, after: unknown, fileKeys: Keys, keys: Keys): void {
    if (before === after) return;
    const isAlike = tableKind(before) === tableKind(after);
    if (isAlike && Array.isArray(before) && Array.isArray(after)) {
      compareShapes(before, after, fileKeys, keys);
      compareRows(before, after, fileKeys, keys);
    } else if (isAlike && isRecord(before) && isRecord(after)) {
      compareShapes(before, after, fileKeys, keys);
      for (const key of new Set([...Object.keys(after), ...Object.keys(before)])) {
        compare(readStep(before, key), readStep(after, key), [...fileKeys, key], [...keys, key]);
      }
    } else if (!same(before, after)) {
      // Several rows can be added at one place, so those are told apart by what they hold.
      const isNewRow = before === ABSENT && typeof keys.at(-1) === "number";
      const id = formatPath(fileKeys) + (isNewRow ? `[+${fingerprint(after)}]` : "");
      changes.push({ keys, id, before, after });
    }
  }

  compare(file, page, [], []);
  return changes;
}

/** Whether a plain write to a key would go to the field that it names, or into the table there. */
function redirects(holder: object, key: Key): boolean {
  if (!isNode(holder)) return false;
  if (markerAt(holder, key)?.tag === "alias") return true;
  return !!tableInfo(definitionAt(holder, key)) && !!shapeOf(readStep(treeOf(holder), key));
}

/** Makes a key itself hold a tree. */
export function overwrite(holder: object, key: Key, tree: unknown): void {
  if (redirects(holder, key)) setOwn(holder, key, () => null);
  setOwn(holder, key, definitionOf(tree));
}

/** Gives the table at some keys another shape, and returns the one that it had. */
function reshape(target: object, keys: Keys, shape: (old: Shape) => Shape): Shape {
  if (keys.length === 0)
    throw new Error("This table is the whole model. Edit its columns in the file.");
  const rows = readPath(treeOf(target), keys) as object;
  const holder = readPath(target, keys.slice(0, -1)) as object;
  overwrite(
    holder,
    keys.at(-1)!,
    withShape(
      mapItems(rows, (row) => row),
      shape(shapeOf(rows)!),
    ),
  );
  return shapeOf(rows)!;
}

function takenBack(shape: Shape, { column, before }: Change): Shape {
  if (column === null) return { ...shape, source: before };
  const { [column!]: _, ...others } = shape.columns;
  return {
    ...shape,
    columns: before === ABSENT ? others : { ...shape.columns, [column!]: before },
  };
}

/** Takes changes back, in a model or a plain tree. They must be in the order they were listed. */
export function revert(target: object, changes: readonly Change[]): void {
  // A column and a row's own value may change places, so the columns are off while the rows change.
  const shapes = new Map<string, Shape>();
  const inColumns = changes.filter(({ column }) => column !== undefined);
  for (const change of inColumns) {
    const path = formatPath(change.keys);
    const shape =
      shapes.get(path) ?? reshape(target, change.keys, (old) => ({ ...old, columns: {} }));
    shapes.set(path, takenBack(shape, change));
  }
  // Last first, so that putting a row back does not move those still to come.
  for (const { keys, column, before, after } of changes.toReversed()) {
    if (column !== undefined) {
      const shape = shapes.get(formatPath(keys));
      if (shapes.delete(formatPath(keys))) reshape(target, keys, () => shape!);
      continue;
    }
    const holder = readPath(target, keys.slice(0, -1)) as object;
    const key = keys.at(-1)!;
    if (Array.isArray(holder) && before === ABSENT) holder.splice(key as number, 1);
    else if (Array.isArray(holder) && after === ABSENT)
      holder.splice(key as number, 0, definitionOf(before));
    else if (before === ABSENT) Reflect.deleteProperty(holder, key);
    else overwrite(holder, key, before);
  }
}

/** Makes a node hold a tree, by writing only what differs. */
export function restore(node: object, tree: object): void {
  revert(node, changesBetween(tree, treeOf(node)));
}
