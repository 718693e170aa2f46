import type { Key } from "../base/path.ts";
import { observe } from "../changes/observe.ts";
import { expectNode } from "../tree/copy-context.ts";
import { entryValue, isRuleEntry } from "../tree/entry.ts";
import { ABSENT, type Entry } from "../tree/storage.ts";

/** Stands for a rule in a report, which does not run it. */
export const RULE: unique symbol = /* @__PURE__ */ Symbol();

/** One write: the values that left a key, or a stretch of an array, and those that came. */
export interface WriteReport {
  readonly node: object;
  readonly key: Key;
  readonly before: readonly unknown[];
  readonly after: readonly unknown[];
}

function valuesOf(entries: readonly Entry[]): unknown[] {
  return entries.flatMap((it) => (it === ABSENT ? [] : [isRuleEntry(it) ? RULE : entryValue(it)]));
}

/**
 * Calls `note` before each write in or under a node, and gives `deliver` the notes of a batch when
 * it ends, less those of writes that were rolled back. Returns the function that stops.
 */
export function onWrites<Note>(
  node: object,
  note: (write: WriteReport) => Note,
  deliver: (notes: Note[]) => void,
): () => void {
  return observe(
    expectNode(node),
    ({ change: { kind, state, key, before, after } }) => {
      const values = kind === "signal" ? (all: readonly unknown[]) => all : valuesOf;
      const noted = note({ node: state.proxy, key, before: values(before), after: values(after) });
      return () => noted;
    },
    deliver,
  ).dispose;
}
