// Trying values out on a fork, where a failure is an answer and not the end of the analysis.
import {
  type ErrorCode,
  FlockError,
  flock,
  type Key,
  patch,
  snapshot,
  transaction,
} from "@flock-signals/core";
import { fail } from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";
import { formatPath, requirePath } from "@flock-signals/core/paths";
import type { WatchedFork } from "./watched-fork.ts";

export type Keys = readonly Key[];

/** These refuse a write whatever its value is, so trying another value would not help. */
const REFUSALS_OF_ANY_VALUE: readonly ErrorCode[] = ["frozen", "read-only", "write-in-rule"];

export function expectModel(node: unknown, caller: string): void {
  if (!isNode(node)) {
    fail("bad-argument", "", `${caller}() takes a model first. Make one with flock().`);
  }
}

/** What a function gives, or the `FlockError` that it throws. */
export function orError<T>(read: () => T): T | FlockError {
  try {
    return read();
  } catch (error) {
    if (error instanceof FlockError) return error;
    throw error;
  }
}

/** Writes inputs as one change. If a config refuses one of the values, that is returned. */
export function write(
  copy: object,
  inputs: readonly (readonly [Keys, unknown])[],
): FlockError | undefined {
  const refusal = orError(() =>
    transaction(copy, () => {
      for (const [keys, value] of inputs) patch(copy, keys as never, value as never);
      return undefined;
    }),
  );
  if (refusal && REFUSALS_OF_ANY_VALUE.includes(refusal.code)) throw refusal;
  return refusal;
}

/** The value at a path, detached from the fork so that later trials leave it alone. */
export function detachedValue(copy: object, keys: Keys): unknown {
  const value = requirePath(copy, keys);
  if (typeof value !== "object" || value === null) return value;
  // A rule's plain result has no snapshot of its own.
  return snapshot(flock({ value: () => value })).value;
}

export function notANumber(keys: Keys, value: unknown, role: string): FlockError {
  const kind = Array.isArray(value) ? "a list" : value instanceof Date ? "a date" : typeof value;
  const found = value == null || typeof value === "number" ? `${value}` : kind;
  const reason = `the ${role} must be a finite number, but this is ${found}. Name a key that holds one.`;
  return new FlockError("type-mismatch", reason, { path: formatPath(keys) });
}

/** The number at a path. Anything else is an error. */
export function numberAt(node: object, keys: Keys, role: string): number {
  const value = requirePath(node, keys);
  if (!Number.isFinite(value)) throw notANumber(keys, value, role);
  return value as number;
}

/** Gives the output with one input set to a value, or why there is none. */
export type TryNumber = (input: Keys, value: number) => number | FlockError;

export function trialsOf(fork: WatchedFork, output: Keys): TryNumber {
  const readOutput = fork.watch((copy) => requirePath(copy, output));
  return (input, value) => {
    const result = write(fork.copy, [[input, value]]) ?? orError(readOutput);
    if (result instanceof FlockError || Number.isFinite(result))
      return result as number | FlockError;
    return notANumber(output, result, "output");
  };
}
