import type { Signal } from "@preact/signals-core";
import type { Key } from "../base/path.ts";
import { DataSignal } from "../reactive/adapter.ts";
import { bump, track } from "../reactive/markers.ts";
import { ABSENT, type Entry, entryValue, isPlainPrimitive, needsCell } from "./entry.ts";
import { objectProxy } from "./proxy.ts";
import { RuleCell } from "./rule-cell.ts";
import { NodeState, stateOf } from "./state.ts";
import { isAction } from "./template.ts";

/**
 * Inherits nothing, so `__proto__` and `constructor` are ordinary keys. Unlike a Map, or an object
 * with a null prototype, it shares one hidden class with all rows that have the same keys.
 */
class Slots {
  [key: Key]: unknown;
}
Object.setPrototypeOf(Slots.prototype, null);
delete (Slots.prototype as { constructor?: unknown }).constructor;

function holdsAction(slot: unknown): boolean {
  return isAction(slot instanceof RuleCell ? slot.entry : slot);
}

/** An object of data and rules. A slot holds a bare entry until first read, then a signal or cell. */
export class ObjectState extends NodeState {
  declare readonly slots: Slots;

  constructor(parent: NodeState | undefined, key: Key | undefined) {
    super(parent, key);
    this.slots = new Slots();
    this.proxy = objectProxy(this);
  }

  read(key: Key): unknown {
    const slot = this.slots[key];
    if (slot instanceof RuleCell) return slot.read();
    if (slot instanceof DataSignal) return slot.value;
    const source = this.wake(key, slot);
    return source instanceof RuleCell ? source.read() : source ? source.value : ABSENT;
  }

  /** The keys, for a pass over all of them: one dependency stands for all the data. */
  scanKeys(): string[] {
    this.trackMarker("content");
    return this.peekKeys();
  }

  /** Like `read`, after `scanKeys`. */
  scan(key: Key): unknown {
    const slot = this.slots[key];
    if (slot instanceof RuleCell || needsCell(slot)) return this.read(key);
    return slot instanceof DataSignal ? slot.peek() : entryValue(slot);
  }

  entry(key: Key): Entry {
    const slot = this.slots[key];
    const source =
      slot instanceof RuleCell || slot instanceof DataSignal ? slot : this.wake(key, slot);
    if (source instanceof RuleCell) source.trackDefinition();
    else if (source) track(source);
    return this.peek(key);
  }

  has(key: Key): boolean {
    return this.ask(`?${key}`, () => this.lists(key));
  }

  override lists(key: Key): boolean {
    this.trackMarker("shape");
    return key in this.slots;
  }

  keys(withActions?: boolean): string[] {
    this.trackMarker("shape");
    return this.peekKeys(withActions);
  }

  private peekKeys(withActions?: boolean): string[] {
    return Object.keys(this.slots).filter((key) => withActions || !holdsAction(this.slots[key]));
  }

  peek(key: Key): Entry {
    const slot = this.slots[key];
    if (slot instanceof RuleCell) return slot.entry;
    if (!(slot instanceof DataSignal)) return key in this.slots ? slot : ABSENT;
    const value = slot.peek();
    return stateOf(value) ?? value;
  }

  peekChildren(visit: (child: NodeState | RuleCell, key: Key) => void): void {
    for (const key in this.slots) {
      const slot = this.slots[key];
      if (slot instanceof RuleCell) visit(slot, key);
      const entry = this.peek(key);
      if (entry instanceof NodeState) visit(entry, key);
    }
  }

  put(key: Key, entry: Entry): void {
    const { slots } = this;
    const slot = slots[key];
    const removing = entry === ABSENT;
    bump(this.extras?.content);
    if (!(key in slots)) this.outerNames?.review(this, key);
    if (removing || !(key in slots) || holdsAction(slot) !== isAction(entry))
      bump(this.extras?.shape);
    if (slot instanceof RuleCell) {
      slot.assign(entry);
    } else if (slot instanceof DataSignal && !removing && !needsCell(entry)) {
      slot.value = entryValue(entry);
    } else {
      // A data signal cannot become a rule, so its readers are sent to look again.
      if (slot instanceof DataSignal) slot.value = ABSENT;
      slots[key] = entry;
    }
    if (removing) delete slots[key];
  }

  override overwrite(key: Key, value: unknown): boolean {
    if (this.extras?.content) return false;
    const slot = this.slots[key];
    if (isPlainPrimitive(slot)) {
      this.slots[key] = value;
      return true;
    }
    if (!(slot instanceof DataSignal && isPlainPrimitive(slot.peek()))) return false;
    slot.value = value;
    return true;
  }

  private wake(key: Key, entry: Entry): Signal | undefined {
    if (entry === undefined && !(key in this.slots)) {
      this.has(key);
      return undefined;
    }
    const source = needsCell(entry)
      ? new RuleCell(entry, this, key, false)
      : new DataSignal(entryValue(entry), this);
    this.slots[key] = source;
    return source;
  }
}
