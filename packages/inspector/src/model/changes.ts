import type { Key } from "@flock-signals/core";
import { markerAt } from "@flock-signals/core/guards";
import { ABSENT, setOwn } from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";
import { formatPath, readPath, readStep } from "@flock-signals/core/paths";
import { align } from "./align.ts";
import { fingerprint, isRecord, type Keys, same, treeOf } from "./tree.ts";

/** One way in which the page differs from the file. A side that has nothing there is `ABSENT`. */
export interface Change {
  /** Where it is on the page, or would be put back. */
  readonly keys: Keys;
  /** Stays the same while other things change, even if the row moves. */
  readonly id: string;
  readonly before: unknown;
  readonly after: unknown;
  /** Set if it is in the page's settings, and not in the model. */
  readonly isSetting?: boolean;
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

  function compare(before: unknown, after: unknown, fileKeys: Keys, keys: Keys): void {
    if (before === after) return;
    if (Array.isArray(before) && Array.isArray(after)) {
      compareRows(before, after, fileKeys, keys);
    } else if (isRecord(before) && isRecord(after)) {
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

/** Sets a key itself, where a plain write to an alias would go to the field that it names. */
export function overwrite(holder: object, key: Key, value: unknown): void {
  if (isNode(holder) && markerAt(holder, key)?.tag === "alias") setOwn(holder, key, () => null);
  setOwn(holder, key, value);
}

/** Takes changes back, in a model or a plain tree. They must be in the order they were listed. */
export function revert(target: object, changes: readonly Change[]): void {
  // Last first, so that putting a row back does not move those still to come.
  for (const { keys, before, after } of changes.toReversed()) {
    const holder = readPath(target, keys.slice(0, -1)) as object;
    const key = keys.at(-1)!;
    if (Array.isArray(holder) && before === ABSENT) holder.splice(key as number, 1);
    else if (Array.isArray(holder) && after === ABSENT) holder.splice(key as number, 0, before);
    else if (before === ABSENT) Reflect.deleteProperty(holder, key);
    else overwrite(holder, key, before);
  }
}

/** Makes a node hold a tree, by writing only what differs. */
export function restore(node: object, tree: object): void {
  revert(node, changesBetween(tree, treeOf(node)));
}
