// A live map or set is an object node, so that undo, forks and the rest need nothing new. Each of its
// keys is spelt as the name of a slot:
//
//   "milk" -> milk     "7" -> ("7")     7 -> (7)     null -> (null)     an object -> (#12)
//
// No name looks like an index, which an object would move to the front. A set's slot holds the item.
// A map's holds the value, and an object that is a key is kept beside it, under `(#12) key`.

import { untracked } from "@preact/signals-core";
import { entryValue } from "../tree/entry.ts";
import { collectionOf } from "../tree/kinds.ts";
import { ObjectState } from "../tree/object-state.ts";
import { type NodeState, stateOf } from "../tree/state.ts";
import { ABSENT, type Entry } from "../tree/storage.ts";

const WORDS: Record<string, unknown> = { true: true, false: false, null: null, undefined };

const objectNumbers = new WeakMap<object, number>();
const symbolNumbers = new Map<symbol, number>();
let lastNumber = 0;

function hasIdentity(key: unknown): boolean {
  return Object(key) === key || typeof key === "symbol";
}

export function slotOf(key: unknown): string {
  if (typeof key === "string") return /^(\(|\d+$)/.test(key) ? `(${JSON.stringify(key)})` : key;
  if (!hasIdentity(key)) return typeof key === "bigint" ? `(${key}n)` : `(${key})`;
  const numbers = (typeof key === "symbol" ? symbolNumbers : objectNumbers) as Map<unknown, number>;
  const own = stateOf(key)?.proxy ?? key;
  if (!numbers.has(own)) numbers.set(own, ++lastNumber);
  return `(#${numbers.get(own)})`;
}

export function isIdentitySlot(slot: string): boolean {
  return slot.startsWith("(#");
}

export function keySlotOf(slot: string): string {
  return `${slot} key`;
}

export function isKeySlot(slot: string): boolean {
  return isIdentitySlot(slot) && !slot.endsWith(")");
}

/** The key that a slot stands for. `read` gives what another slot holds. */
export function keyOfSlot(slot: string, read: (slot: string) => unknown): unknown {
  if (!slot.startsWith("(")) return slot;
  if (isIdentitySlot(slot)) return read(keySlotOf(slot));
  const text = slot.slice(1, -1);
  if (text.startsWith('"')) return JSON.parse(text);
  if (Object.hasOwn(WORDS, text)) return WORDS[text];
  return text.endsWith("n") ? BigInt(text.slice(0, -1)) : Number(text);
}

export function slotsOf(state: NodeState): string[] {
  return (state.keys() as string[]).filter((slot) => !isKeySlot(slot));
}

/** The slot of a key in one collection. A copy keeps its original's names for the nodes in it. */
export function slotIn(state: NodeState, key: unknown): string {
  let [holder, node] = [state, stateOf(key)];
  if (!node) return slotOf(key);
  while (holder.original && node.original) [holder, node] = [holder.original, node.original];
  return (holder instanceof CollectionState && holder.inheritedSlot(node)) || slotOf(node.proxy);
}

export class CollectionState extends ObjectState {
  private count = 0;
  /** The slots of the nodes that it was made with. A clone's keep the names that they had in the original. */
  private firstSlots: WeakMap<object, string> | undefined;

  size(): number {
    this.trackMarker("shape");
    return this.count;
  }

  inheritedSlot(node: NodeState): string | undefined {
    return this.firstSlots?.get(node.proxy);
  }

  override initialize(slot: string, entry: Entry): void {
    if (!isKeySlot(slot) && !this.peekHas(slot)) this.count++;
    super.initialize(slot, entry);
    const holdsKey = collectionOf(this)!.isSet ? isIdentitySlot(slot) : isKeySlot(slot);
    const key = holdsKey && untracked(() => entryValue(entry));
    if (!stateOf(key)) return;
    this.firstSlots ??= new WeakMap();
    this.firstSlots.set(key as object, slot.replace(/ key$/, ""));
  }

  override put(slot: string, entry: Entry): void {
    if (!isKeySlot(slot)) this.count += Number(entry !== ABSENT) - Number(this.peekHas(slot));
    super.put(slot, entry);
  }
}
