import { FlockError, fail } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import {
  failTooDeep,
  isElement,
  isPlainObject,
  MAX_NESTING,
  opaque,
  setOwn,
} from "../base/plain.ts";
import { isBusy } from "../reactive/adapter.ts";
import { running } from "../reactive/cell.ts";
import { closeCycle } from "../reactive/cycles.ts";
import { isUnwinding } from "../reactive/depth.ts";
import { readOnlyCopy } from "../tree/boxes.ts";
import { expectNode } from "../tree/copy-context.ts";
import { identifySnapshot } from "../tree/identity.ts";
import { openTransaction } from "../tree/journal.ts";
import { collectionOf } from "../tree/kinds.ts";
import { derivedCell, type RuleCell, runningCell } from "../tree/rule-cell.ts";
import { ListState, type NodeState, type SnapshotListener, stateOf } from "../tree/state.ts";
import { ABSENT } from "../tree/storage.ts";
import { readKey, tracer } from "../tree/tracing.ts";
import type { Snapshot, SnapshotWithErrors } from "../tree/types.ts";

/** The chunks are joined as the arguments of one call, so they must not be too many. */
const CHUNK = 256;

/** The chunks that an array's snapshot was joined from, or the items of a Map's or a Set's. */
const partsOf = new WeakMap<object, unknown[]>();
let nodesMet = 0;

export const HOLDS_ANCESTOR = "a cycle: this is stored under itself. Use parentOf() to go up.";

type Tree = Record<Key, unknown>;

type ValueAt<K> = (key: K, previous: unknown) => unknown;

/** An array of `valueAt` each index, or `previous` if that is the same. */
function arrayOf(size: number, previous: unknown, valueAt: ValueAt<number>): unknown {
  const old = Array.isArray(previous) && !opaque.has(previous) ? previous : undefined;
  const fresh = new Array(size);
  let same = old?.length === size;
  for (let index = 0; index < size; index++) {
    const before = old?.[index];
    const value = valueAt(index, before);
    if (value !== ABSENT) fresh[index] = value;
    same &&=
      value === ABSENT
        ? !(index in old!)
        : Object.is(value, before) && (value !== undefined || index in old!);
  }
  return same ? old : fresh;
}

/** A frozen object of `valueAt` each key, or `previous` if that is the same. */
function freezeObject(keys: readonly Key[], previous: unknown, valueAt: ValueAt<Key>): unknown {
  const old = isPlainObject(previous) && !opaque.has(previous) ? previous : undefined;
  const oldKeys = old && Object.keys(old);
  const fresh = {};
  let same = oldKeys?.length === keys.length;
  keys.forEach((key, i) => {
    const before = old && Object.hasOwn(old, key) ? old[key] : undefined;
    const value = valueAt(key, before);
    setOwn(fresh, key, value);
    same &&= oldKeys![i] === key && Object.is(value, before);
  });
  return same ? old : Object.freeze(fresh);
}

/** A value as a snapshot holds it. A rule's result may be a plain tree with nodes anywhere in it. */
export function freezeValue(
  value: unknown,
  previous: unknown,
  record: boolean,
  depth = 0,
): unknown {
  if (typeof value !== "object" || value === null) return value;
  const state = stateOf(value);
  // A rule may have made a view anew, as after a rollback. That is no news if it holds the same.
  if (state) return snapshotOf(state, record, state.isView ? previous : undefined);
  const isArray = Array.isArray(value);
  const kind: unknown = value.constructor;
  const isCollection = value !== previous && (kind === Map || kind === Set);
  if (opaque.has(value) || isElement(value) || !(isArray || isCollection || isPlainObject(value)))
    return value;
  if (depth >= MAX_NESTING) failTooDeep(running?.path() ?? "");
  if (isCollection) {
    // A Map or a Set is copied only if there are nodes in it.
    const [before, old] = [nodesMet, partsOf.get(previous as object)];
    const items = freezeValue([...(value as Set<unknown>)], old, record, depth + 1) as unknown[];
    if (nodesMet === before) return value;
    if (items === old) return previous;
    const copy = readOnlyCopy(new (kind as SetConstructor)(items), "");
    partsOf.set(copy, items);
    return copy;
  }
  const valueAt: ValueAt<Key> = (key, before) =>
    key in value ? freezeValue((value as Tree)[key], before, record, depth + 1) : ABSENT;
  return isArray
    ? Object.freeze(arrayOf(value.length, previous, valueAt))
    : freezeObject(Object.keys(value), previous, valueAt);
}

/** A cell whose function is given its last result, to keep whatever parts of it still hold. */
export function reusingCell(
  state: NodeState,
  take: (last: unknown) => unknown,
  last?: unknown,
): RuleCell {
  function run(): unknown {
    const before = last;
    const taken = take(before);
    if (!isUnwinding) last = taken;
    // After a rollback the old snapshot is right again, so nobody hears of a change.
    openTransaction?.rollbackSteps.push(() => {
      last = before;
    });
    return taken;
  }
  return derivedCell(run, state);
}

function listenerOf(state: NodeState | undefined): SnapshotListener | undefined {
  // The root that has it may have been stored in another model since.
  return state && (state.extras?.snapshotListener ?? listenerOf(state.parent));
}

function frozenAt(state: NodeState, key: Key, previous: unknown, record: boolean): unknown {
  try {
    // An explanation needs to see each read, so it takes the long way.
    const value = freezeValue(
      tracer ? readKey(state, key) : state.scan(key, true),
      previous,
      record,
    );
    if (value !== previous || value === undefined) listenerOf(state)?.onValue(state, key, value);
    return value;
  } catch (error) {
    if (record && error instanceof FlockError) return error;
    throw error;
  }
}

/** An array is taken in chunks, so that an edit to one row reads only that row's neighbours again. */
function listCell(list: ListState, record: boolean, first: unknown): RuleCell {
  const chunks: RuleCell[] = [];
  const takeFrom = (start: number) => (last: unknown) =>
    arrayOf(Math.max(Math.min(list.size() - start, CHUNK), 0), last, (i, before) =>
      frozenAt(list, start + i, before, record),
    );
  return reusingCell(
    list,
    (last) => {
      const count = Math.ceil(list.size() / CHUNK);
      const known = partsOf.get(last as object);
      for (let i = chunks.length; i < count; i++)
        chunks.push(reusingCell(list, takeFrom(i * CHUNK), known?.[i]));
      chunks.length = count;
      const parts = chunks.map((chunk) => chunk.read());
      if (known?.length === count && parts.every((part, i) => part === known[i])) return last;
      const whole = ([] as unknown[]).concat(...parts);
      partsOf.set(whole, parts);
      return Object.freeze(whole);
    },
    first,
  );
}

function snapshotCell(state: NodeState, record: boolean, first?: unknown): RuleCell {
  if (state instanceof ListState) return listCell(state, record, first);
  const ofKeys = reusingCell(
    state,
    (last) => {
      const keys = state.scanKeys();
      const taken = freezeObject(keys, last, (key, before) => frozenAt(state, key, before, record));
      if (taken !== last) identifySnapshot(taken as object, state);
      return taken;
    },
    first,
  );
  const collection = collectionOf(state);
  if (!collection) return ofKeys;
  return derivedCell(() => collection.snapshotFrom(ofKeys.read() as object), state);
}

export function snapshotOf(state: NodeState, record: boolean, first?: unknown): unknown {
  const reader = runningCell();
  if (reader?.owner !== state.parent) listenerOf(reader?.owner)?.onNode(state);
  const extras = state.ensureExtras();
  if (record) extras.snapshotWithErrors ??= snapshotCell(state, true, first);
  else extras.snapshot ??= snapshotCell(state, false, first);
  const cell = record ? extras.snapshotWithErrors! : extras.snapshot!;
  nodesMet++;
  if (isBusy(cell) && reader?.isDerived) {
    closeCycle(cell);
    fail("cycle", cell.path(), HOLDS_ANCESTOR);
  }
  return cell.read();
}

/**
 * The node's values as a deeply frozen plain tree. Unchanged branches keep their identity from one
 * snapshot to the next. A failing rule throws, unless `errors: "record"` puts its error in place.
 *
 * @example
 * const model = flock({ a: 1, get b() { return this.a + 1; } });
 * snapshot(model); // => { a: 1, b: 2 }
 */
export function snapshot<Node extends object>(
  node: Node,
  options?: { errors?: "throw" },
): Snapshot<Node>;
export function snapshot<Node extends object>(
  node: Node,
  options: { errors: "record" },
): SnapshotWithErrors<Node>;
export function snapshot(node: object, options?: { errors?: "throw" | "record" }): unknown {
  return snapshotOf(expectNode(node), options?.errors === "record");
}
