import type { Signal } from "@preact/signals-core";
import type { Key } from "../base/path.ts";
import { DataSignal, hasWatchers, heldResult } from "../reactive/adapter.ts";
import { atomicWrite } from "../reactive/atomic-write.ts";
import { bump, track } from "../reactive/markers.ts";
import { entryValue, isPlainPrimitive, needsCell } from "./entry.ts";
import { KeyIndex, type KeyList, MANY_KEYS } from "./key-index.ts";
import { isAction } from "./marks.ts";
import { cachedQuery } from "./queries.ts";
import { RuleCell } from "./rule-cell.ts";
import { NodeState, stateOf, type Template } from "./state.ts";
import { ABSENT, type Entry, isAbsent, type KeyStorage } from "./storage.ts";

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
export class ObjectState extends NodeState implements KeyStorage {
  declare private readonly slots: Slots;
  declare private slotCount: number;

  constructor(template: Template, parent: NodeState | undefined, key: Key | undefined) {
    super(template, parent, key);
    this.slots = new Slots();
    this.slotCount = 0;
  }

  override storesKeys(): this is KeyStorage {
    return true;
  }

  read(key: Key): unknown {
    const slot = this.slots[key];
    if (slot instanceof RuleCell) return slot.read();
    if (slot instanceof DataSignal) return slot.value;
    const source = this.createSignal(key, slot);
    return source instanceof RuleCell ? source.read() : source ? source.value : ABSENT;
  }

  entry(key: Key): Entry {
    const source = this.peekSignal(key) ?? this.createSignal(key, this.slots[key]);
    if (source instanceof RuleCell) source.trackDefinition();
    else if (source) track(source);
    return this.peek(key);
  }

  has(key: Key): boolean {
    return cachedQuery(this, `?${key}`, () => this.contains(key));
  }

  contains(key: Key, isListing?: boolean): boolean {
    if (this.slotCount > MANY_KEYS && !isListing) this.keyIndex().trackKey(key);
    else this.trackMarker("shape");
    return key in this.slots;
  }

  keys(withActions?: boolean): Key[] {
    this.trackMarker("shape");
    return this.peekKeys(withActions);
  }

  keyList(): KeyList | undefined {
    if (this.slotCount <= MANY_KEYS || this.template.orderKeys) return undefined;
    return this.keyIndex().trackList(() => this.peekKeys());
  }

  override scanKeys(withActions?: boolean): Key[] {
    this.trackMarker("content");
    return this.peekKeys(withActions);
  }

  override scan(key: Key): unknown {
    const slot = this.slots[key];
    if (slot instanceof RuleCell || needsCell(slot)) return this.read(key);
    return slot instanceof DataSignal ? heldResult(slot) : entryValue(slot);
  }

  peek(key: Key): Entry {
    const slot = this.slots[key];
    if (slot instanceof RuleCell) return slot.entry;
    if (!(slot instanceof DataSignal))
      return slot !== undefined || key in this.slots ? slot : ABSENT;
    const value = heldResult(slot);
    return stateOf(value) ?? value;
  }

  peekHas(key: Key): boolean {
    return key in this.slots;
  }

  peekSignal(key: Key): Signal | undefined {
    const slot = this.slots[key];
    return slot instanceof DataSignal || slot instanceof RuleCell ? slot : undefined;
  }

  override peekEntries(visit: (entry: Entry, key: Key) => void): void {
    for (const key in this.slots) visit(this.peek(key), key);
  }

  override peekSignals(visit: (signal: Signal, key: Key | undefined) => void): void {
    if (this.extras?.content) visit(this.extras.content, undefined);
    for (const key in this.slots) {
      const signal = this.peekSignal(key);
      if (signal) visit(signal, key);
    }
  }

  override initialize(key: Key, entry: Entry): void {
    const isNew = !(key in this.slots);
    this.slots[key] = entry;
    if (isNew) this.countKey(key, entry);
  }

  put(key: Key, entry: Entry): void {
    const { slots, extras } = this;
    const slot = slots[key];
    bump(extras?.content);
    extras?.directory?.replace(key, this.peek(key), entry);
    if (slot === undefined && !(key in slots)) {
      if (entry === ABSENT) return;
      this.outerNames?.revalidate(this, key);
      slots[key] = entry;
      this.countKey(key, entry);
      bump(extras?.shape);
      return;
    }
    if (entry === ABSENT || holdsAction(slot) !== isAction(entry)) {
      bump(extras?.shape);
      extras?.keyIndex?.dropList();
    }
    if (slot instanceof RuleCell) {
      slot.assign(entry);
    } else if (slot instanceof DataSignal && !isAbsent(entry) && !needsCell(entry)) {
      slot.value = entryValue(entry);
    } else {
      // A data signal cannot become a rule, so its readers are sent to look again.
      if (slot instanceof DataSignal) slot.value = ABSENT;
      slots[key] = entry;
    }
    if (!isAbsent(entry)) return;
    delete slots[key];
    this.slotCount--;
    extras?.keyIndex?.remove(key);
  }

  override overwrite(key: Key, value: unknown): boolean {
    const slot = this.slots[key];
    const held = slot instanceof DataSignal ? heldResult(slot) : slot;
    if (!isPlainPrimitive(value) || !isPlainPrimitive(held) || this.extras?.content) return false;
    if (!(slot instanceof DataSignal)) this.slots[key] = value;
    else if (!hasWatchers(slot)) slot.value = value;
    else atomicWrite(() => (slot.value = value));
    return true;
  }

  keepPlaceOf(key: Key): () => void {
    const index = this.keyIndex();
    const rank = index.ranks.get(key)!;
    return () => {
      if (!(key in this.slots)) return;
      index.ranks.set(key, rank);
      index.needsSorting = true;
      index.dropList();
      bump(this.extras!.shape);
      bump(this.extras!.content);
    };
  }

  private keyIndex(): KeyIndex {
    const extras = this.ensureExtras();
    extras.keyIndex ??= new KeyIndex(this, Object.keys(this.slots));
    return extras.keyIndex;
  }

  private countKey(key: Key, entry: Entry): void {
    this.extras?.keyIndex?.add(key, !isAction(entry));
    if (++this.slotCount > MANY_KEYS) this.keyIndex();
  }

  private peekKeys(withActions?: boolean): Key[] {
    const { slots } = this;
    const index = this.extras?.keyIndex;
    if (index?.needsSorting) {
      index.needsSorting = false;
      for (const [key] of [...index.ranks].sort(([, a], [, b]) => a - b)) {
        const slot = slots[key];
        delete slots[key];
        slots[key] = slot;
      }
    }
    const keys = Object.keys(slots).filter((key) => withActions || !holdsAction(slots[key]));
    return this.template.orderKeys?.(this, keys) ?? keys;
  }

  private createSignal(key: Key, entry: Entry): Signal | undefined {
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
