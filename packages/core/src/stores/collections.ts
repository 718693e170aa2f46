import { batch } from "@preact/signals-core";
import { fail } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { describeValue } from "../base/values.ts";
import { dataOf, join, rulesIn } from "../snapshots/split.ts";
import { readOnlyCopy } from "../tree/boxes.ts";
import { Blueprint, enterDefinition, leaveDefinition } from "../tree/build.ts";
import { definitionOf } from "../tree/entry.ts";
import { flock } from "../tree/flock.ts";
import type { KeyWrite } from "../tree/interceptors.ts";
import {
  type AnyCollection,
  type CollectionTemplate,
  type JoinBelow,
  RulesOfKind,
} from "../tree/kinds.ts";
import { PlainTemplate, plainEntry } from "../tree/plain-template.ts";
import { type Build, type NodeState, stateOf } from "../tree/state.ts";
import { ABSENT, type Entry } from "../tree/storage.ts";
import type { LiveMap, LiveSet } from "../tree/types.ts";
import { assign } from "../tree/write.ts";
import { dataInClass, rememberFunctions } from "./callbacks.ts";
import {
  collectionProxy,
  inOrderOfArrival,
  keyDefinition,
  removeSlot,
  setEntry,
  valueDefinition,
} from "./collection-methods.ts";
import {
  CollectionState,
  isIdentitySlot,
  isKeySlot,
  keyOfSlot,
  keySlotOf,
  slotIn,
  slotOf,
  slotsOf,
} from "./slots.ts";

type Slots = Record<string, unknown>;

/** What makes an object node a map or a set. A map in a class has a template of its own. */
class Collection extends PlainTemplate implements CollectionTemplate {
  private readonly snapshots = new WeakMap<object, object>();

  constructor(
    readonly isSet: boolean,
    private readonly isInClass = false,
  ) {
    super();
  }

  inClass(): CollectionTemplate {
    return this.isSet ? this : collectionTemplate(false, true);
  }

  override createNode(_isList: boolean, parent?: NodeState, key?: Key): CollectionState {
    return new CollectionState(this, parent, key);
  }

  override createProxy(state: NodeState): object {
    return collectionProxy(state, this.isSet);
  }

  orderKeys(state: NodeState, slots: Key[]): Key[] {
    return state.follows ? inOrderOfArrival(state, slots) : slots;
  }

  accepts(value: unknown): value is AnyCollection {
    return value instanceof (this.isSet ? Set : Map);
  }

  define(data: AnyCollection): Blueprint {
    return new CollectionDefinition(this, data);
  }

  defineCopy(state: NodeState): unknown {
    return join(dataOf(state), rulesIn(state));
  }

  withRules(rules: object | undefined): RulesOfKind {
    return new CollectionRules(this, rules as Slots | undefined);
  }

  fromSlots(slots: object): AnyCollection {
    const entries = Object.entries(slots).filter(([slot]) => !isKeySlot(slot));
    if (this.isSet) return new Set(entries.map(([, item]) => item));
    const read = (slot: string): unknown => (slots as Slots)[slot];
    return new Map(entries.map(([slot, value]) => [keyOfSlot(slot, read), value]));
  }

  snapshotFrom(slots: object): object {
    if (!this.snapshots.has(slots))
      this.snapshots.set(slots, readOnlyCopy(this.fromSlots(slots) as Set<unknown>, ""));
    return this.snapshots.get(slots)!;
  }

  slotFor(state: NodeState, key: unknown): string {
    return slotIn(state, key);
  }

  /** A path has no way to tell 7 from "7", and the paths in errors name the slot itself. */
  slotAtStep(state: NodeState, step: Key): string {
    const slot = slotOf(step);
    if (state.has(slot)) return slot;
    const others = [
      slotOf(`${step}`),
      `${step}`,
      ...(/^-?\d+$/.test(`${step}`) ? [`(${step})`] : []),
    ];
    return others.find((other) => state.has(other)) ?? slot;
  }

  stepFor(slot: string): Key | undefined {
    const key = isIdentitySlot(slot) ? undefined : keyOfSlot(slot, () => undefined);
    return typeof key === "string" || Number.isInteger(key) ? (key as Key) : undefined;
  }

  arrange(state: NodeState, keys: readonly unknown[], define: (index: number) => unknown): void {
    const wanted = keys.map((key) => slotIn(state, key));
    const places = new Map(slotsOf(state).map((slot, index) => [slot, index]));
    const kept = new Set(wanted);
    batch(() => {
      for (const slot of places.keys()) if (!kept.has(slot)) removeSlot(state, slot);
      let last = -1;
      wanted.forEach((slot, index) => {
        // A key can only be added at the end, so all that follow a new or a moved one move too.
        const place = places.get(slot) ?? -1;
        last = place > last ? place : Infinity;
        if (last === place) return;
        const held = state.peek(slot);
        removeSlot(state, slot);
        if (this.isSet) assign(state, slot, keyDefinition(keys[index]));
        else setEntry(state, keys[index], held === ABSENT ? define(index) : definitionOf(held));
      });
    });
  }

  override entry(value: unknown, holder: NodeState, key: Key, build: Build): Entry {
    return this.isInClass
      ? dataInClass.entry(value, holder, key, build)
      : plainEntry(value, holder, key, build);
  }

  /** The key stays live when a plain collection is assigned to it. */
  write(request: KeyWrite, proceed: (request: KeyWrite) => void): void {
    const isPlain =
      request.kind === "set" && !stateOf(request.value) && this.accepts(request.value);
    proceed(isPlain ? { ...request, value: this.define(request.value as AnyCollection) } : request);
  }
}

export class CollectionDefinition extends Blueprint {
  constructor(
    override readonly collection: Collection,
    readonly data: AnyCollection,
  ) {
    super();
  }

  build(build: Build, holder?: NodeState, key?: Key): Entry {
    const { isSet } = this.collection;
    const state = this.collection.createNode(false, holder, key);
    const store = (slot: string, definition: unknown): void =>
      state.initialize(slot, state.template.entry(definition, state, slot, build));
    enterDefinition(build, this.data, state);
    for (const [name, value] of this.data.entries()) {
      const slot = slotOf(name);
      if (!isSet && isIdentitySlot(slot)) store(keySlotOf(slot), keyDefinition(name));
      store(slot, isSet ? keyDefinition(value) : valueDefinition(value));
    }
    leaveDefinition(build, state);
    return state;
  }
}

/** A collection in a ruleset: that it is live, and the rules of a map's values. */
class CollectionRules extends RulesOfKind {
  constructor(
    private readonly collection: Collection,
    private readonly rules: Slots = {},
  ) {
    super();
  }

  join(data: unknown, below: JoinBelow, path: string): unknown {
    const { collection, rules } = this;
    if (data === null) return data;
    if (data === undefined) return collection.define(new Map());
    if (!collection.accepts(data)) {
      const kind = collection.isSet ? "Set" : "Map";
      fail("type-mismatch", path, `this takes a ${kind}, but the data is ${describeValue(data)}.`);
    }
    if (data instanceof Set) return collection.define(data);
    const entries = [...(data as Map<unknown, unknown>)].map(([key, value]) => {
      const slot = slotOf(key);
      return [key, below(value, Object.hasOwn(rules, slot) ? rules[slot] : undefined, slot)];
    });
    return collection.define(new Map(entries as [unknown, unknown][]));
  }
}

const collections: Collection[] = [];

export function collectionTemplate(isSet: boolean, isInClass = false): CollectionTemplate {
  const index = isInClass ? 2 : +isSet;
  collections[index] ??= new Collection(isSet, isInClass);
  return collections[index];
}

function create(isSet: boolean, given: unknown): unknown {
  const items = (given ?? []) as Iterable<[unknown, unknown]>;
  const list = typeof items[Symbol.iterator] === "function" ? [...items] : undefined;
  if (!list || !(isSet || list.every((entry) => Object(entry) === entry))) {
    const reason = isSet
      ? "liveSet() takes its items as an array or a Set."
      : "liveMap() takes [key, value] pairs or a Map. For an object, pass Object.entries(object).";
    fail("bad-argument", "", reason);
  }
  const definition = collectionTemplate(isSet).define(isSet ? new Set(list) : new Map(list));
  const collection = flock(definition);
  if (!isSet) rememberFunctions(stateOf(collection)!, list);
  return collection;
}

/**
 * A `Map` that is changed in place and tracked by key. Its values become nodes, as an array's do.
 *
 * @example
 * const shop = flock({
 *   stock: liveMap([["tea", { count: 2 }]]),
 *   get hasTea() { return (this.stock.get("tea")?.count ?? 0) > 0; },
 * });
 * shop.stock.get("tea")!.count = 0;
 * shop.hasTea; // => false
 */
export function liveMap<K, V>(entries?: Iterable<readonly [K, V]> | null): LiveMap<K, V> {
  return create(false, entries) as LiveMap<K, V>;
}

/**
 * A `Set` that is changed in place and tracked by item. Its items are kept as they are.
 *
 * @example
 * const list = flock({ selected: liveSet<number>(), get count() { return this.selected.size; } });
 * list.selected.add(7);
 * list.count; // => 1
 */
export function liveSet<T>(items?: Iterable<T> | null): LiveSet<T> {
  return create(true, items) as LiveSet<T>;
}
