// Which of the values that arrive under the keys of rules were typed over a result.

import { Signal } from "@preact/signals-core";
import { fail } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { isSameData } from "../base/values.ts";
import { freezeValue } from "../snapshots/snapshot.ts";
import { Constant } from "../tree/boxes.ts";
import { Blueprint } from "../tree/build.ts";
import { pathOf } from "../tree/place.ts";
import { type NodeState, stateOf } from "../tree/state.ts";
import { ABSENT } from "../tree/storage.ts";
import { resultAt } from "./before.ts";
import { fingerprint } from "./fingerprint.ts";
import { MOST_RESULTS, noteResult, pastResults } from "./past-results.ts";

/** Whether a value says itself how it is to be stored. */
export function isDefinition(value: unknown): boolean {
  return (
    typeof value === "function" ||
    [Constant, Blueprint, Signal].some((kind) => value instanceof kind)
  );
}

function printOf(value: unknown): number {
  try {
    return fingerprint(stateOf(value) ? freezeValue(value, undefined, false) : value);
  } catch {
    return Number.NaN;
  }
}

/** Whether a value is a result, or what JSON or `structuredClone` makes of an instance or a Map. */
export function repeats(value: unknown, result: unknown): boolean {
  if (result === ABSENT) return false;
  if (Object(result) !== result) return Object.is(value, result);
  if (printOf(value) === fingerprint(result)) return true;
  return [() => JSON.parse(JSON.stringify(result)), () => structuredClone(result)].some((copy) => {
    try {
      return isSameData(value, copy());
    } catch {
      return false;
    }
  });
}

/** A value that has arrived under the key of a rule. */
export class IncomingValue {
  constructor(
    readonly state: NodeState,
    readonly key: Key,
    readonly value: unknown,
    /** The lists in which the value may have come from another row. */
    private readonly lists: readonly NodeState[],
  ) {}

  /** Whether the rule has given this value, or the value stands for the rule's failure. */
  isOldResult(): boolean {
    if (this.value instanceof Error) return true;
    const print = printOf(this.value);
    return pastResults(this.state, this.key, this.lists).some((results) => results.has(print));
  }

  /** Once the data is written, a value that agrees with the rule has no need to replace it. */
  isPresentResult(): boolean {
    const { state, key, value } = this;
    const agrees = repeats(value, resultAt(state, key));
    if (agrees) noteResult(state, key, value);
    return agrees;
  }

  assertIsNew(): void {
    const { state, key, lists } = this;
    if (!pastResults(state, key, lists).some((results) => results.hasForgotten)) return;
    fail(
      "limit",
      pathOf(state, key),
      `this rule has shown over ${MOST_RESULTS} results, so an old one cannot be told from a new value. Leave the key out, or write to its own path to replace the rule.`,
    );
  }
}
