import { fail } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { dataOf, rulesIn } from "../snapshots/split.ts";
import { expectNode } from "../tree/copy-context.ts";
import { collectionOf } from "../tree/kinds.ts";
import { type Change, ListState, NodeState } from "../tree/state.ts";
import { ABSENT, type Entry } from "../tree/storage.ts";
import { listEdits } from "./list-edits.ts";
import { observe } from "./observe.ts";
import { pathsTo, stepsOf } from "./places.ts";

/** A change to plain data, in immer's format. */
export interface Patch {
  op: "add" | "replace" | "remove";
  path: Key[];
  value?: unknown;
}

/** A patch and its inverse in one. Either side may be `ABSENT`. */
interface Edit {
  readonly path: Key[];
  readonly before: unknown;
  after: unknown;
  /** Whether it inserts into or removes from an array. */
  readonly shifts: boolean;
  /** Undefined outside a map or a set. A patch that removes from a set has the item as its value. */
  readonly isInSet?: boolean | undefined;
}

/** The rules that a patch's value had in its model, for `applyPatches` to bring back. */
export const rulesOfValue: WeakMap<object, object> = new WeakMap();

function valueFor(entry: Entry): unknown {
  const data = dataOf(entry);
  const rules = entry instanceof NodeState && rulesIn(entry);
  if (rules) rulesOfValue.set(data as object, rules);
  return data;
}

/** In an array's data, a rule or a hole is `undefined`. */
function itemFor(entry: Entry): unknown {
  const data = valueFor(entry);
  return data === ABSENT ? undefined : data;
}

function editsAt(path: Key[], { kind, state, key, before, after }: Change): Edit[] {
  if (kind === "splice") {
    return listEdits(before, after).map(({ index, from, to }) => ({
      path: [...path, +key + index],
      before: from === undefined ? ABSENT : itemFor(before[from]),
      after: to === undefined ? ABSENT : itemFor(after[to]),
      shifts: from === undefined || to === undefined,
    }));
  }
  const convert =
    kind === "signal" ? (value: unknown) => value : state instanceof ListState ? itemFor : valueFor;
  const collection = collectionOf(state);
  return [
    {
      path: [...path, collection?.stepFor(key as string) ?? key],
      before: convert(before[0]),
      after: convert(after[0]),
      shifts: false,
      isInSet: collection?.isSet,
    },
  ];
}

/** Starts describing a change that is about to be made; the returned function ends it. */
function describe(top: NodeState, change: Change): (() => Edit[]) | undefined {
  const parts = pathsTo(top, change.state).map((slots): (() => Edit[]) => {
    const steps = stepsOf(top, [...slots, change.key]);
    const path = steps.slice(0, slots.length);
    // immer refuses a path through these keys, and no path holds a key such as an object. So the
    // node that has one is replaced whole.
    let unsafe = path.findIndex((key) => key === "__proto__" || key === "constructor");
    if (unsafe < 0 && (change.key === "__proto__" || steps.length <= slots.length))
      unsafe = path.length;
    if (unsafe < 0) {
      const edits = editsAt(path, change);
      return () => edits;
    }
    const safePath = path.slice(0, unsafe);
    const whole = slots.slice(0, unsafe).reduce((state, key) => state.peek(key) as NodeState, top);
    const before = valueFor(whole);
    return () => [{ path: safePath, before, after: valueFor(whole), shifts: false }];
  });
  return parts.length > 0 ? () => parts.flatMap((part) => part()) : undefined;
}

/** Folds repeated writes to one place into one, and drops those that end where they began. */
function condense(edits: readonly Edit[]): Edit[] {
  const result: Edit[] = [];
  const open = new Map<string, Edit>();
  for (const edit of edits) {
    const id = JSON.stringify(edit.path);
    const isDeep = [edit.before, edit.after].some((side) => Object(side) === side);
    const earlier = edit.shifts ? undefined : open.get(id);
    // A key that comes back to a map or a set has moved to its end.
    const hasMoved = edit.isInSet !== undefined && earlier?.after === ABSENT;
    const canFold = earlier && !hasMoved && (earlier === result.at(-1) || !isDeep);
    if (canFold) earlier.after = edit.after;
    else result.push({ ...edit });
    // After these, a path noted earlier may mean another place.
    if (edit.shifts || isDeep) open.clear();
    if (!edit.shifts) open.set(id, canFold ? earlier : result.at(-1)!);
  }
  return result.filter(({ before, after }) => !Object.is(before, after));
}

function toPatch({ path, isInSet }: Edit, from: unknown, to: unknown): Patch {
  if (to === ABSENT) return { op: "remove", path: [...path], ...(isInSet && { value: from }) };
  return { op: from === ABSENT ? "add" : "replace", path: [...path], value: to };
}

/**
 * Calls a listener after each change to a node's data, with patches that replay the change on
 * `dataset(node)` and patches that take it back. Returns the function that stops listening.
 *
 * @example
 * const model = flock({ rows: [1, 2, 3] });
 * const log: unknown[] = [];
 * onPatches(model, (patches) => log.push(...patches));
 * model.rows.shift();
 * log; // => [{ op: "remove", path: ["rows", 0] }]
 */
export function onPatches(
  node: object,
  listener: (patches: Patch[], inverse: Patch[]) => void,
): () => void {
  const top = expectNode(node);
  if (typeof listener !== "function") fail("bad-argument", "", "onPatches() needs a listener.");
  function deliver(groups: Edit[][]): void {
    const edits = condense(groups.flat());
    if (edits.length === 0) return;
    listener(
      edits.map((edit) => toPatch(edit, edit.before, edit.after)),
      edits.map((edit) => toPatch(edit, edit.after, edit.before)).reverse(),
    );
  }
  return observe(top, ({ change }) => describe(top, change), deliver).dispose;
}
