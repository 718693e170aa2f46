// What the names in a formula stand for, judged by the live model.

import type { Key } from "@flock-signals/core";
import { isTree } from "@flock-signals/core/internal";
import { readCell } from "../model/cell.ts";
import { isRecord, type Keys } from "../model/tree.ts";

export const NAME = /^[\p{L}_$][\p{L}\d_$]*$/u;

/** Where a formula stands. */
export interface Scope {
  /** Its own node first, and the root last. */
  readonly holders: readonly object[];
  readonly ownKey: Key | undefined;
}

export function scopeAt(model: object, keys: Keys): Scope {
  const holders = keys.map((_, depth) => readCell(model, keys.slice(0, depth)).value);
  return { holders: holders.filter(isTree).reverse(), ownKey: keys.at(-1) };
}

/** The nearest node that has a name. A formula's own key is skipped. */
export function holderOf({ holders, ownKey }: Scope, name: string): object | undefined {
  return holders.find(
    (holder, up) => isRecord(holder) && Object.hasOwn(holder, name) && (up > 0 || name !== ownKey),
  );
}

/** What a name gives. For `previous`, the formula's own row stands in for the one before it. */
export function valueOfName(scope: Scope, name: string): unknown {
  const { holders } = scope;
  const holder = holderOf(scope, name);
  if (holder) return readCell(holder, [name]).value;
  if (name === "root") return holders.at(-1);
  if (name === "parent") return holders[1];
  if (name !== "previous") return undefined;
  return holders.find((_, up) => Array.isArray(holders[up + 1])) ?? holders[0];
}

/** The names that a formula can use, nearest first. */
export function namesIn({ holders, ownKey }: Scope): string[] {
  const names = holders.flatMap((holder, up) =>
    isRecord(holder) ? Object.keys(holder).filter((name) => up > 0 || name !== ownKey) : [],
  );
  return [...new Set(names)].filter((name) => NAME.test(name));
}
