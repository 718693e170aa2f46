import { untracked } from "@preact/signals-core";
import { fail } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { failTooDeep, isElement, isPlainObject, MAX_NESTING, opaque } from "../base/plain.ts";
import { describeValue, isSameData } from "../base/values.ts";
import { dataOf, join } from "../snapshots/split.ts";
import { columnsOf } from "../tables/columns.ts";
import { Constant } from "../tree/boxes.ts";
import { startBuild } from "../tree/build.ts";
import { expectNode } from "../tree/copy-context.ts";
import { constant, definitionOf, entryValue, isRuleEntry } from "../tree/entry.ts";
import { type AnyCollection, collectionOf } from "../tree/kinds.ts";
import { owns } from "../tree/ownership.ts";
import { pathKeys, pathOf, topOf } from "../tree/place.ts";
import { plainEntry } from "../tree/plain-template.ts";
import { ListState, NodeState, OWNED, stateOf } from "../tree/state.ts";
import { ABSENT, type Entry } from "../tree/storage.ts";
import type { DataOf } from "../tree/types.ts";
import { assertWritable, assign, remove } from "../tree/write.ts";
import { matchKeys } from "./match-keys.ts";
import { hasSameKey, matchRows, standsFor } from "./match-rows.ts";
import { rewriteList } from "./rewrite-list.ts";
import { transaction } from "./transaction.ts";

/** Options of {@link reconcile}. */
export interface ReconcileOptions {
  /** The key that identifies a row, where rows have it. By default, `"id"`. */
  key?: string | undefined;
}

type Tree = Record<Key, unknown>;
type KeyTest = (node: object, key: string) => boolean;

/** Whether data is the kind of collection that a node is. */
function fits(state: NodeState, data: unknown): data is Tree {
  if (state instanceof ListState) return Array.isArray(data) && !opaque.has(data);
  const collection = collectionOf(state);
  if (collection || collectionOf(stateOf(data))) return collection?.accepts(data) ?? false;
  if (Array.isArray(data)) return false;
  return !!stateOf(data) || (isPlainObject(data) && !opaque.has(data) && !isElement(data));
}

export class Reconciler {
  /** Nodes that are held by a link, which wait until their owners have been brought up to date. */
  readonly links: (() => void)[] = [];
  private depth = 0;

  constructor(
    protected readonly rowKey: string,
    private readonly isKept?: KeyTest,
  ) {}

  protected fits(state: NodeState, data: unknown): data is Tree {
    return fits(state, data);
  }

  node(state: NodeState, data: Tree): void {
    if (state.proxy === data) return;
    if (++this.depth > 2 * MAX_NESTING) failTooDeep(pathOf(state));
    if (state instanceof ListState) this.list(state, data as unknown as unknown[]);
    else if (collectionOf(state)) this.collection(state, data as unknown as AnyCollection);
    else this.object(state, data);
    this.depth--;
  }

  private object(state: NodeState, data: Tree): void {
    const defaults = state.ownership === OWNED ? columnsOf(state.parent)?.defaults : undefined;
    for (const key of state.keys() as string[]) {
      const held = state.peek(key);
      if (
        isRuleEntry(held) ||
        this.isKept?.(state.proxy, key) ||
        (Object.hasOwn(data, key) && (data[key] !== undefined || !defaults?.has(key)))
      )
        continue;
      if (defaults?.has(key)) this.resetToDefault(state, key, defaults.get(key));
      // A table without rows keeps its columns.
      else if (columnsOf(held)) assign(state, key, undefined);
      else remove(state, key);
    }
    for (const key of Object.keys(data)) {
      if (isRuleEntry(state.peek(key)) || this.isKept?.(state.proxy, key)) continue;
      const value = data[key];
      if (value !== undefined || !defaults?.has(key)) this.key(state, key, value);
    }
  }

  private collection(state: NodeState, data: AnyCollection): void {
    const collection = collectionOf(state)!;
    const keys = matchKeys(state.proxy as AnyCollection, data, this.rowKey, isCopyOf);
    const values = [...data.values()];
    const slots = keys.map((key) => collection.slotFor(state, key));
    collection.arrange(state, keys, (i) => this.definition(values[i], ABSENT, state, slots[i]!));
    if (!collection.isSet)
      for (const [i, slot] of slots.entries()) this.key(state, slot, values[i]);
  }

  private resetToDefault(row: NodeState, key: string, definition: unknown): void {
    const built = plainEntry(definition, row, key, startBuild());
    if (!isSameData(dataOf(row.peek(key)), dataOf(built))) assign(row, key, definition);
  }

  protected key(state: NodeState, key: Key, value: unknown): void {
    const held = state.peek(key);
    const replace = (): void => assign(state, key, this.definition(value, held, state, key));
    if (!(held instanceof NodeState)) {
      if (held === ABSENT || !isSameData(entryValue(held), value)) replace();
    } else if (!this.fits(held, value) || this.isOtherPlace(value, held)) {
      replace();
    } else if (owns(state, held) && state.keyOf(held) === key) {
      this.node(held, value);
    } else {
      // Writing through a link would change the node at its owner's place too.
      this.links.push(() => {
        if (standsFor(value, held) || hasSameKey(value, held, this.rowKey)) this.node(held, value);
        else if (!holdsData(held, value)) replace();
      });
    }
  }

  /** A node of the same model is meant as itself, as in `{ selected: model.rows[2] }`. */
  private isOtherPlace(value: unknown, held: NodeState): boolean {
    const node = stateOf(value);
    return node !== undefined && node !== held && topOf(node) === topOf(held);
  }

  protected list(list: ListState, data: unknown[]): void {
    const held = Array.from({ length: list.peekSize() }, (_, index) => list.peek(index));
    const rows = matchRows(held, data, this.rowKey, (row, item) => this.fits(row, item));
    const values = new Array(data.length);
    for (let index = 0; index < data.length; index++) {
      const [row, before] = [rows[index], index < held.length ? held[index] : ABSENT];
      // A rule keeps its index, where the data has only its result or a gap.
      if (isRuleEntry(before)) values[index] = definitionOf(before);
      else if (row) values[index] = row.proxy;
      else if (
        before !== ABSENT &&
        !(before instanceof NodeState) &&
        isSameData(entryValue(before), data[index])
      )
        values[index] = definitionOf(before);
      else if (index in data) values[index] = this.definition(data[index], before, list, index);
    }
    for (const entry of held.slice(data.length)) {
      if (isRuleEntry(entry)) values.push(definitionOf(entry));
    }
    rewriteList(list, values);
    rows.forEach((row, index) => {
      if (row && list.peek(index) === row) this.key(list, index, data[index]);
    });
  }

  /** What to assign in order to store a value as data. What was a constant stays one. */
  protected definition(value: unknown, held: Entry, state: NodeState, key: Key): unknown {
    if (typeof value !== "object" && typeof value !== "function") return value;
    const wasConstant = held instanceof Constant && opaque.has(held.value as object);
    if (wasConstant && value !== null && !stateOf(value)) return constant(value);
    return join(value, undefined, pathKeys(state, key));
  }
}

function isCopyOf(held: unknown, data: unknown): boolean {
  const node = stateOf(held);
  return node ? fits(node, data) && holdsData(node, data) : isSameData(held, data);
}

/** Whether a node's data equals `data`, whatever that has under the keys of rules. */
export function holdsData(state: NodeState, data: Tree): boolean {
  if (collectionOf(state)) return isSameData(dataOf(state), data);
  const keys = new Set([...state.keys().map(String), ...Object.keys(data)]);
  if (state instanceof ListState && state.size() !== data.length) return false;
  return [...keys].every((name) => {
    const held = state.peek(state instanceof ListState ? +name : name);
    const value = Object.hasOwn(data, name) ? data[name] : ABSENT;
    if (isRuleEntry(held)) return true;
    if (!(held instanceof NodeState)) return isSameData(entryValue(held), value);
    return held.proxy === value || (fits(held, value) && holdsData(held, value));
  });
}

/**
 * Makes a node's data equal to `data`, as one change that writes only what differs. Rules stay, and
 * whatever `data` has under their keys is ignored. A row of an array is matched by identity (the
 * node, or a snapshot of it), then by its `key`, and then by position.
 *
 * @example
 * const cart = flock({ lines: [{ id: 1, qty: 1, get twice() { return this.qty * 2; } }] });
 * const [line] = cart.lines;
 * reconcile(cart, JSON.parse('{ "lines": [{ "id": 1, "qty": 4, "twice": 2 }] }'));
 * line!.twice; // => 8
 */
export function reconcile<Node extends object>(
  node: Node,
  data: NoInfer<DataOf<Node>>,
  { key = "id" }: ReconcileOptions = {},
): void {
  reconcileExcept(node, data, undefined, key);
}

/** Like `reconcile`, but it leaves alone the keys of objects for which `isKept` is true. */
export function reconcileExcept(node: object, data: unknown, isKept?: KeyTest, key = "id"): void {
  const state = expectNode(node);
  if (typeof key !== "string") {
    fail("bad-argument", pathOf(state), "the option `key` is the name of a row's key.");
  }
  if (!fits(state, data)) {
    const isObject = !(state instanceof ListState || collectionOf(state));
    const kind = isObject ? "a plain object" : describeValue(node);
    fail(
      "type-mismatch",
      pathOf(state),
      `this takes ${kind}, but the data is ${describeValue(data)}.`,
    );
  }
  assertWritable(state);
  transaction(node, () =>
    untracked(() => {
      const reconciler = new Reconciler(key, isKept);
      reconciler.node(state, data);
      for (const link of reconciler.links) link();
    }),
  );
}
