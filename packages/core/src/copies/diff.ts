import { FlockError, fail } from "../base/errors.ts";
import { formatPath, type Key } from "../base/path.ts";
import { failTooDeep, isPlainObject, MAX_NESTING } from "../base/plain.ts";
import { snapshotOf } from "../snapshots/snapshot.ts";
import { redirect } from "../tree/copy-context.ts";
import { stateOf } from "../tree/state.ts";
import { ABSENT } from "../tree/storage.ts";

/** A value that differs. A missing one is `undefined`, and a failing rule's is its error. */
export interface Difference {
  readonly path: string;
  readonly before: unknown;
  readonly after: unknown;
}

function settle(value: unknown): unknown {
  const state = stateOf(value);
  return state ? snapshotOf(redirect(state), true) : value;
}

function own(container: object, key: Key): unknown {
  return Object.hasOwn(container, key) ? (container as Record<Key, unknown>)[key] : ABSENT;
}

/** What a value that is kept whole is compared by, where that is not its identity. */
function contents(value: unknown): unknown[] | undefined {
  if (value instanceof Date) return [+value];
  if (value instanceof FlockError) return [value.code, value.message];
  if (value instanceof Map || value instanceof Set) return [...value];
  return ArrayBuffer.isView(value) && "length" in value
    ? Array.from(value as Uint8Array)
    : undefined;
}

function compare(a: unknown, b: unknown, keys: Key[], found: Difference[]): Difference[] {
  if (Object.is(a, b)) return found;
  const [before, after] = [settle(a), settle(b)];
  if (keys.length > 2 * MAX_NESTING) failTooDeep(formatPath(keys));
  let below: Iterable<Key> | undefined;
  if (Array.isArray(before) && Array.isArray(after)) {
    below = (before.length > after.length ? before : after).keys();
  } else if (isPlainObject(before) && isPlainObject(after)) {
    below = new Set([...Object.keys(before), ...Object.keys(after)]);
  }
  if (below) {
    for (const key of below) {
      compare(own(before as object, key), own(after as object, key), [...keys, key], found);
    }
    return found;
  }
  const [left, right] = [contents(before), contents(after)];
  const isAlike = left && right && before!.constructor === after!.constructor;
  if (!isAlike || compare(left, right, keys, []).length > 0) {
    const shown = (value: unknown): unknown => (value === ABSENT ? undefined : value);
    found.push({ path: formatPath(keys), before: shown(before), after: shown(after) });
  }
  return found;
}

/**
 * The values that differ between two nodes or snapshots, results of rules included. Arrays are
 * compared index by index.
 *
 * @example
 * const model = flock({ a: 1, b: 2 });
 * const other = fork(model);
 * other.b = 3;
 * diff(model, other); // => [{ path: "b", before: 2, after: 3 }]
 */
export function diff(a: object, b: object): Difference[] {
  if (Object(a) !== a || Object(b) !== b)
    fail("bad-argument", "", "diff() takes two nodes or snapshots.");
  return compare(a, b, [], []);
}
