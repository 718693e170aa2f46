// A live map or set is an object node, so that undo, forks and the rest need nothing new. Each of its
// keys is spelt as the name of a slot:
//
//   "milk" -> milk     "7" -> ("7")     7 -> (7)     null -> (null)     an object -> (#12)
//
// No name looks like an index, which an object would move to the front. A set's slot holds the item.
// A map's holds the value, and an object that is a key is kept beside it, under `(#12) key`.

import { untracked } from "@preact/signals-core";
import type { Key } from "../base/path.ts";
import { ABSENT, type Entry, entryValue } from "../tree/entry.ts";
import { ObjectState } from "../tree/object-state.ts";
import { type NodeState, stateOf } from "../tree/state.ts";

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

/** What a fork's node follows. Importing the type of such a node would bring forks into the bundle. */
function originalOf(state: NodeState): NodeState | undefined {
  return (state as { whereabouts?: { original: NodeState } }).whereabouts?.original;
}

/** The slot of a key in one collection. A copy keeps its original's names for the nodes in it. */
export function slotIn(state: NodeState, key: unknown): string {
  let [holder, node] = [state, stateOf(key)];
  if (!node) return slotOf(key);
  while (originalOf(holder) && originalOf(node))
    [holder, node] = [originalOf(holder)!, originalOf(node)!];
  return (holder instanceof CollectionState && holder.inheritedSlot(node)) || slotOf(node.proxy);
}

export class CollectionState extends ObjectState {
  private count: number | undefined;
  private inherited: WeakMap<object, string> | undefined;

  size(): number {
    this.trackMarker("shape");
    this.count ??= slotsOf(this).length;
    return this.count;
  }

  /** In a clone, the slot that a node has from its original. */
  inheritedSlot(node: NodeState): string | undefined {
    return this.inheritedSlots().get(node.proxy);
  }

  override put(slot: Key, entry: Entry): void {
    // They are found before the first write, since undo may bring back what this one removes.
    this.inheritedSlots();
    if (this.count !== undefined && !isKeySlot(slot as string))
      this.count += Number(entry !== ABSENT) - Number(slot in this.slots);
    super.put(slot, entry);
  }

  private inheritedSlots(): WeakMap<object, string> {
    if (this.inherited) return this.inherited;
    this.inherited = new WeakMap();
    for (const slot in this.slots) {
      if (!isIdentitySlot(slot) || isKeySlot(slot)) continue;
      const entry = this.peek(keySlotOf(slot) in this.slots ? keySlotOf(slot) : slot);
      const key = untracked(() => entryValue(entry));
      if (stateOf(key)) this.inherited.set(key as object, slot);
    }
    return this.inherited;
  }
}
