// A row's section takes more memory than the row. For plain data it is needed only by a write or for
// an origin, so a program that makes neither can do without it.

import { isTree } from "@flock-signals/core/internal";
import { withoutColumns } from "../trees.ts";
import { legacies } from "./admission.ts";

let waiting: (() => void)[] | undefined;

function isPlainRow(row: unknown): boolean {
  if (!isTree(row) || legacies.has(row)) return false;
  return Object.values(row).every((it) => typeof it !== "function" && !isTree(withoutColumns(it)));
}

/** Puts off the protection of a list's plain rows, if that was asked for. Says whether it did. */
export function putOff(tree: object, protectRows: () => void): boolean {
  if (!waiting || !Array.isArray(tree) || !tree.every(isPlainRow)) return false;
  waiting.push(protectRows);
  return true;
}

/** Makes a config that may only be read until `complete` is called. Origins need that call too. */
export function withLateRows<T>(make: () => T): { root: T; complete(): void } {
  const steps: (() => void)[] = [];
  waiting = steps;
  try {
    return {
      root: make(),
      complete() {
        for (const step of steps.splice(0)) step();
      },
    };
  } finally {
    waiting = undefined;
  }
}
