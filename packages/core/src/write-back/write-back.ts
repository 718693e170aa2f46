// A view shows snapshots and writes back altered copies: `set([...rows, row])`. This is `reconcile`,
// with two additions. The value may hold definitions, and a person may have typed over a result.

import { untracked } from "@preact/signals-core";
import { fail } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { isElement, isPlainObject, setOwn } from "../base/plain.ts";
import { isSameData } from "../base/values.ts";
import { hasSameKey, standsFor } from "../changes/match-rows.ts";
import { holdsData, Reconciler } from "../changes/reconcile.ts";
import { rewriteList } from "../changes/rewrite-list.ts";
import { transaction } from "../changes/transaction.ts";
import { keyIn, patch, readPath } from "../paths/access.ts";
import { snapshotOf } from "../snapshots/snapshot.ts";
import { dataOf, join, rulesIn } from "../snapshots/split.ts";
import { columnsOf } from "../tables/columns.ts";
import { heldBy } from "../tree/array-methods.ts";
import { Constant } from "../tree/boxes.ts";
import { expectNode } from "../tree/copy-context.ts";
import { definitionOf, isRuleEntry } from "../tree/entry.ts";
import { guardOf } from "../tree/guard.ts";
import { identityOf } from "../tree/identity.ts";
import { type AnyCollection, collectionOf } from "../tree/kinds.ts";
import { described, handlerOf } from "../tree/marks.ts";
import { owns } from "../tree/ownership.ts";
import { pathKeys, pathOf } from "../tree/place.ts";
import { ListState, NodeState, stateOf } from "../tree/state.ts";
import { ABSENT, type Entry } from "../tree/storage.ts";
import { assertWritable, assign, reassign, splice } from "../tree/write.ts";
import { Before, resultAt } from "./before.ts";
import { IncomingValue, isDefinition, repeats } from "./overrides.ts";
import { noteResult, rememberResults, rowShownAs, takesValues } from "./past-results.ts";

type Tree = Record<Key, unknown>;

const ROW_KEY = "id";

/** Gives the node or the snapshot that a framework's own object stands for, or the value itself. */
export type Unwrap = (value: unknown) => unknown;

/** What is known of where the part that is being written was copied from. */
interface Provenance {
  /** It is a snapshot, so it has no definitions, and nobody has typed in it. */
  readonly isSnapshot?: boolean;
  /** It is another thing than the node whose rules it gets, so its results cannot be judged. */
  readonly isOtherThing?: boolean;
  /** The lists in which it may be a copy of another row. */
  readonly lists: readonly NodeState[];
}

function isSnapshot(value: unknown): boolean {
  return identityOf(value) !== undefined && Object.isFrozen(value);
}

function isSameKind(state: NodeState, data: unknown): data is Tree {
  if (state instanceof ListState) return Array.isArray(data);
  const isObject = !Array.isArray(data) && isPlainObject(data) && !isElement(data);
  return collectionOf(state)?.accepts(data) ?? isObject;
}

function isInstance(state: NodeState): boolean {
  return state.template.prototype !== undefined;
}

/** Whether an object brings rules of its own, and nothing that stands for a rule of the node. */
function isNewDefinition(state: NodeState, data: Tree): boolean {
  if (state instanceof ListState || isInstance(state) || isSnapshot(data)) return false;
  const fields = Object.entries(Object.getOwnPropertyDescriptors(data));
  const plain = fields.filter(
    ([key, { get, value }]) =>
      !get && (typeof value !== "function" || state.peek(key) instanceof Constant),
  );
  return plain.length < fields.length && plain.every(([key]) => !rulesIn(state.peek(key)));
}

function hasKey(row: NodeState): boolean {
  const key = row instanceof ListState ? undefined : row.peek(ROW_KEY);
  return ["string", "number", "bigint"].includes(typeof key);
}

function hasOtherKey(data: Tree, row: NodeState): boolean {
  return hasKey(row) && Object.hasOwn(data, ROW_KEY) && !hasSameKey(data, row, ROW_KEY);
}

function sharedKeysIn(list: ListState): Set<unknown> {
  const [seen, shared] = [new Set(), new Set()];
  list.peekChildren((row) => {
    const key = row instanceof NodeState && hasKey(row) ? row.peek(ROW_KEY) : undefined;
    (seen.has(key) ? shared : seen).add(key);
  });
  return shared;
}

class ViewReconciler extends Reconciler {
  private provenance: Provenance = { lists: [] };
  private readonly overrides: IncomingValue[] = [];
  /** The data that each node has been given. */
  private readonly written = new Map<NodeState, Tree>();
  /** The lists in which more than one row has changed, so that position is weak evidence. */
  private readonly rearranged = new Set<NodeState>();
  private readonly sharedKeys = new Map<NodeState, Set<unknown>>();

  constructor(
    private readonly before: Before,
    private readonly unwrap: Unwrap,
  ) {
    super(ROW_KEY);
  }

  finish(): void {
    for (const link of this.links) link();
    // All are judged before any is stored, since one override changes what other rules give.
    for (const incoming of this.overrides.filter((it) => !it.isPresentResult())) {
      incoming.assertIsNew();
      assign(incoming.state, incoming.key, incoming.value);
    }
  }

  /** A node is meant as itself. That something else holds a value as a constant does not count. */
  protected override fits(state: NodeState, data: unknown): data is Tree {
    if (stateOf(data)) return stateOf(data) === state;
    return !state.isView && isSameKind(state, data) && !isNewDefinition(state, data);
  }

  override node(state: NodeState, given: Tree): void {
    const shown = this.before.snapshot(state) as Tree;
    if (given === shown || given === state.proxy) return;
    this.written.set(state, given);
    if (collectionOf(state)) {
      const entries = [...(given as unknown as AnyCollection).entries()];
      const pairs = entries.map((pair) => pair.map(this.unwrap) as [unknown, unknown]);
      const data = given instanceof Map ? new Map(pairs) : new Set(pairs.map(([item]) => item));
      super.node(state, data as unknown as Tree);
      return;
    }
    this.within(isSnapshot(given) && { isSnapshot: true }, () => {
      const data = this.provenance.isSnapshot ? given : this.unwrapped(given, state);
      if (state instanceof ListState) this.moveRules(state, data as unknown as unknown[]);
      for (const key of state.keys()) {
        if (takesValues(state.peek(key)) && Object.hasOwn(data, key))
          this.underRule(state, key, data[key], shown);
      }
      super.node(state, data);
      this.followOrder(state, data);
    });
  }

  protected override list(list: ListState, data: unknown[]): void {
    const held = heldBy(list);
    const present = new Set(held);
    const moved = data.filter(
      (item, index) => (rowShownAs(list, item)?.proxy ?? item) !== held[index],
    );
    if (moved.length > 1 || data.length !== held.length) this.rearranged.add(list);
    // A row that has left comes back with its rules when its snapshot does, as in an undo.
    const rows = new Set(moved.flatMap((item) => rowShownAs(list, item)?.proxy ?? []));
    const returning = [...rows].filter((row) => !present.has(row));
    if (returning.length > 0) splice(list, held.length, 0, returning);
    super.list(list, data);
  }

  override key(state: NodeState, key: Key, value: unknown): void {
    const held = state.peek(key);
    if (!(held instanceof NodeState) || stateOf(value) || !this.fits(held, value)) {
      super.key(state, key, value);
    } else if (!owns(state, held) || state.keyOf(held) !== key) {
      const { provenance } = this;
      this.links.push(() => this.within(provenance, () => this.link(state, key, held, value)));
    } else if (!standsFor(value, held) && hasOtherKey(value, held)) {
      if (columnsOf(state)?.rowTemplate)
        assign(state, key, this.definition(value, held, state, key));
      // Only its constructor can make an instance, so the one that is there takes the data.
      else if (isInstance(held)) this.within({ isOtherThing: true }, () => this.node(held, value));
      else this.replaceKeepingRules(state, key, held, value);
    } else {
      const isDoubtful = state instanceof ListState && this.mayBeOtherRow(state, held, value);
      const lists = isDoubtful && [...this.provenance.lists, state];
      this.within(lists && { lists }, () => this.node(held, value));
    }
  }

  protected override definition(value: unknown, held: Entry, state: NodeState, key: Key): unknown {
    const row = rowShownAs(state, value);
    if (row && owns(state, row)) return row.proxy;
    if (collectionOf(state) && typeof value === "function") return new Constant(value);
    const isData =
      this.provenance.isSnapshot ||
      isSnapshot(value) ||
      (held instanceof Constant && !isDefinition(value));
    return isData ? super.definition(value, held, state, key) : value;
  }

  /** Whether only its position, or a key that other rows share, ties a copy to a row. */
  private mayBeOtherRow(list: ListState, row: NodeState, copy: Tree): boolean {
    if (standsFor(copy, row)) return false;
    if (!hasSameKey(copy, row, ROW_KEY)) return this.rearranged.has(list) || !holdsData(row, copy);
    if (!this.rearranged.has(list)) return false;
    if (!this.sharedKeys.has(list)) this.sharedKeys.set(list, sharedKeysIn(list));
    return this.sharedKeys.get(list)!.has(row.peek(ROW_KEY));
  }

  private within(change: Partial<Provenance> | false, write: () => void): void {
    const outer = this.provenance;
    if (change) this.provenance = { ...outer, ...change };
    write();
    this.provenance = outer;
  }

  /** One level of the data, with each getter as its rule. */
  private unwrapped(data: Tree, state: NodeState): Tree {
    if (Array.isArray(data)) return data.map((item) => this.unwrap(item)) as unknown as Tree;
    const fields = {};
    for (const key of Object.keys(data)) {
      const value = described(Object.getOwnPropertyDescriptor(data, key)!, state, key);
      setOwn(fields, key, this.unwrap(value));
    }
    return fields;
  }

  /** A value that leaves a rule in place is noted as its result, since a draft may be saved again. */
  private underRule(state: NodeState, key: Key, value: unknown, shown: Tree): void {
    const { isSnapshot, isOtherThing, lists } = this.provenance;
    const incoming = new IncomingValue(state, key, value, lists);
    const isOld = isSnapshot || incoming.isOldResult();
    if (!isOld && isDefinition(value)) reassign(state, key, value);
    else if (isOld || isOtherThing || this.before.fails(state, key)) noteResult(state, key, value);
    else if (repeats(value, Object(shown) === shown ? shown[key] : ABSENT))
      noteResult(state, key, value);
    else this.overrides.push(incoming);
  }

  /** A rule that is an item of a list goes where its result has gone, or leaves with it. */
  private moveRules(list: ListState, data: unknown[]): void {
    const held = heldBy(list);
    const rules = [...held.keys()].filter((index) => isRuleEntry(list.peek(index)));
    if (rules.length === 0) return;
    const places = new Map<number, number>();
    const isAt = (rule: number, index: number): boolean =>
      index < data.length &&
      !places.has(index) &&
      (this.before.fails(list, rule) ||
        new IncomingValue(list, rule, data[index], []).isOldResult());
    const moved = rules.filter((rule) => !(isAt(rule, rule) && places.set(rule, rule)));
    for (const rule of moved) {
      const index = data.findIndex((_, at) => isAt(rule, at));
      if (index >= 0) places.set(index, rule);
      else if (data.length === held.length && !places.has(rule)) places.set(rule, rule);
    }
    const after = held.filter((_, index) => !isRuleEntry(list.peek(index)));
    for (const [index, rule] of [...places].sort(([a], [b]) => a - b)) {
      after.length = Math.max(after.length, index);
      after.splice(index, 0, held[rule]);
    }
    rewriteList(list, after);
  }

  /** The value may hold a node twice. What was altered counts, and the owner's place comes first. */
  private link(state: NodeState, key: Key, held: NodeState, value: Tree): void {
    const shown = this.before.snapshot(held);
    if (value === this.written.get(held) || isSameData(value, shown)) return;
    if (!standsFor(value, held) && !hasSameKey(value, held, ROW_KEY))
      this.replaceKeepingRules(state, key, held, value);
    else if (!this.written.has(held) || isSameData(this.written.get(held), shown))
      this.node(held, value);
  }

  /** Another thing gets a node of its own, since something else may still hold the old one. */
  private replaceKeepingRules(state: NodeState, key: Key, held: NodeState, value: Tree): void {
    const rules = rulesIn(held);
    const definition = rules
      ? join(dataOf(held), rules, pathKeys(state, key))
      : this.definition(value, held, state, key);
    assign(state, key, definition);
    const fresh = state.peek(key);
    if (rules && fresh instanceof NodeState)
      this.within({ isOtherThing: true }, () => this.node(fresh, value));
  }

  /** In an object that is a collection, the order of the keys is a part of the data. */
  private followOrder(state: NodeState, data: Tree): void {
    const isRow = state.parent instanceof ListState || isInstance(state);
    if (state instanceof ListState || isRow || guardOf(state)) return;
    const [keys, wanted] = [state.keys(), Object.keys(data)];
    if (keys.length !== wanted.length || keys.some((key) => isRuleEntry(state.peek(key)))) return;
    const first = keys.findIndex((key, index) => key !== wanted[index]);
    for (const key of first < 0 ? [] : wanted.slice(first)) {
      const definition = definitionOf(state.peek(key));
      reassign(state, key, ABSENT);
      reassign(state, key, definition);
    }
  }
}

function reconcileWith(top: NodeState, unwrap: Unwrap, write: (it: ViewReconciler) => void): void {
  rememberResults(top.proxy);
  const reconciler = new ViewReconciler(new Before(top), unwrap);
  transaction(top.proxy, () => {
    write(reconciler);
    reconciler.finish();
  });
}

/** A node cannot be assigned to, so it takes on the value's keys. */
function refill(state: NodeState, value: unknown, unwrap: Unwrap): void {
  const source = stateOf(value);
  if (source === state) return;
  const data = source ? snapshotOf(source, false) : value;
  if (!isSameKind(state, data)) {
    const kind = state instanceof ListState ? "an array" : "an object";
    fail("type-mismatch", pathOf(state), `expected ${kind}. Give a path to write one value.`);
  }
  assertWritable(state);
  reconcileWith(state, unwrap, (reconciler) => reconciler.node(state, data));
}

/** An input may hand back what it shows, or its own default while there is nothing to show. */
function leavesRule(state: NodeState, key: Key, value: unknown): boolean {
  const held = state.peek(key);
  if (!takesValues(held) || handlerOf(held) || isDefinition(value)) return false;
  const result = resultAt(state, key);
  return result === ABSENT || repeats(value, result);
}

/** Writes a copy of the node at a key into that node, and says whether the value was such a copy. */
function writeInto(state: NodeState, key: Key, value: unknown, unwrap: Unwrap): boolean {
  const held = state.peek(key);
  if (!(held instanceof NodeState) || stateOf(value) || !isSameKind(held, value)) return false;
  assertWritable(state, key);
  reconcileWith(held, unwrap, (reconciler) => reconciler.key(state, key, value));
  return true;
}

/** The key that a step of a path means in a node, if the node can hold a value there. */
function keyForStep(state: NodeState, step: Key): Key | undefined {
  const key = collectionOf(state)?.slotAtStep(state, step) ?? keyIn(state.proxy, step);
  return state.isView || (state instanceof ListState && typeof key === "string") ? undefined : key;
}

/** Stores a value from a view at a path, as one change. */
export function writeBack(
  node: object,
  keys: readonly Key[],
  given: unknown,
  unwrap: Unwrap,
): void {
  untracked(() => {
    const value = unwrap(given);
    if (keys.length === 0) return refill(expectNode(node), value, unwrap);
    const holder = readPath(node, keys.slice(0, -1));
    const state = stateOf(holder) && expectNode(holder);
    const key = state && keyForStep(state, keys.at(-1)!);
    const isDone =
      state &&
      key !== undefined &&
      (leavesRule(state, key, value) || writeInto(state, key, value, unwrap));
    if (!isDone) patch(node, keys, value as never);
  });
}

/** Like `writeBack`, for a key of a live map, which a path may not be able to hold. */
export function writeEntry(
  map: Map<unknown, unknown>,
  key: unknown,
  value: unknown,
  unwrap: Unwrap,
): void {
  const state = expectNode(map);
  const slot = collectionOf(state)!.slotFor(state, key);
  if (!untracked(() => writeInto(state, slot, value, unwrap))) map.set(key, value);
}
