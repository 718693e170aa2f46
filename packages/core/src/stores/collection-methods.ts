// What users hold of a live map or set: an object with the methods of the built-in one.

import { batch, untracked } from "@preact/signals-core";
import { fail } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { Constant } from "../tree/boxes.ts";
import { redirect } from "../tree/copy-context.ts";
import { constant } from "../tree/entry.ts";
import { pathOf } from "../tree/place.ts";
import { type NodeState, STATE, stateOf } from "../tree/state.ts";
import { ABSENT, isAbsent } from "../tree/storage.ts";
import { readKey, tracer } from "../tree/tracing.ts";
import { assertWritable, assign, reassign, remove } from "../tree/write.ts";
import { CollectionState, isIdentitySlot, keyOfSlot, keySlotOf, slotIn, slotsOf } from "./slots.ts";

type Visit = (value: unknown, key: unknown, collection: object) => void;

/** Rising numbers for the keys that have been added, by which an iterator knows what is new to it. */
const arrivals = new WeakMap<NodeState, Map<string, number>>();
let lastArrival = 0;

function store(state: NodeState, slot: string, definition: unknown): void {
  if (state.peek(slot) === ABSENT) {
    if (!arrivals.has(state)) arrivals.set(state, new Map());
    arrivals.get(state)!.set(slot, ++lastArrival);
  }
  assign(state, slot, definition);
}

/** A fork lists a key where its original has it, but one that was added again belongs at the end. */
export function inOrderOfArrival(fork: NodeState, slots: Key[]): Key[] {
  const arrivalOf = (slot: Key): number =>
    fork.follows!(slot) ? 0 : (arrivals.get(fork)?.get(slot as string) ?? 0);
  return slots.toSorted((a, b) => arrivalOf(a) - arrivalOf(b));
}

/** The definition of a set's item or a map's key, which must stay the very thing that it is. */
export function keyDefinition(key: unknown): unknown {
  if (Object(key) !== key) return key === 0 ? 0 : key;
  return stateOf(key) ? key : constant(key);
}

/** The definition of a map's value. A function is one that the map gives back. */
export function valueDefinition(value: unknown): unknown {
  return typeof value === "function" ? new Constant(value) : value;
}

export function setEntry(state: NodeState, key: unknown, definition: unknown): void {
  const slot = slotIn(state, key);
  if (!isIdentitySlot(slot) || state.peek(slot) !== ABSENT) {
    store(state, slot, definition);
    return;
  }
  batch(() => {
    assign(state, keySlotOf(slot), keyDefinition(key));
    try {
      store(state, slot, definition);
    } catch (error) {
      reassign(state, keySlotOf(slot), ABSENT);
      throw error;
    }
  });
}

export function removeSlot(state: NodeState, slot: string): boolean {
  assertWritable(state, slot);
  if (state.peek(slot) === ABSENT) return false;
  batch(() => {
    remove(state, slot);
    if (!state.follows) arrivals.get(state)?.delete(slot);
    if (isIdentitySlot(slot) && state.peek(keySlotOf(slot)) !== ABSENT)
      remove(state, keySlotOf(slot));
  });
  return true;
}

function stateBehind(collection: object): NodeState {
  return redirect(stateOf(collection)!);
}

/** Like the built-in iterators, it skips what has gone since it began, and goes on to what has come. */
function* walk<T>(state: NodeState, read: (slot: string) => T): Generator<T, undefined> {
  const arrivalOf = (slot: string): number => arrivals.get(state)?.get(slot) ?? 0;
  for (let done = -1; done < lastArrival; ) {
    const [from, to] = [done, lastArrival];
    for (const slot of slotsOf(state)) {
      const arrival = arrivalOf(slot);
      if (arrival > from && arrival <= to && state.peek(slot) !== ABSENT) yield read(slot);
    }
    done = to;
  }
}

function createPrototype(isSet: boolean): object {
  const Base = (isSet ? Set : Map) as SetConstructor;
  const keyAt = (state: NodeState, slot: string): unknown =>
    isSet ? readKey(state, slot) : keyOfSlot(slot, (other) => readKey(state, other));
  const iterator = (read: (state: NodeState, slot: string) => unknown) =>
    function (this: object): Iterable<unknown> {
      const state = stateBehind(this);
      return walk(state, (slot) => read(state, slot));
    };
  const entries = iterator((state, slot) => [keyAt(state, slot), readKey(state, slot)]);
  const values = iterator(readKey);

  const shared = {
    get size(): number {
      const state = stateBehind(this);
      if (tracer) for (const slot of slotsOf(state)) tracer(state, slot);
      return state instanceof CollectionState ? state.size() : slotsOf(state).length;
    },
    has(key: unknown): boolean {
      const state = stateBehind(this);
      const slot = slotIn(state, key);
      tracer?.(state, slot);
      return state.has(slot);
    },
    delete(key: unknown): boolean {
      const state = stateBehind(this);
      return removeSlot(state, slotIn(state, key));
    },
    clear(): void {
      const state = stateBehind(this);
      assertWritable(state);
      batch(() => {
        for (const slot of untracked(() => slotsOf(state))) removeSlot(state, slot);
      });
    },
    forEach(visit: Visit, self?: unknown): void {
      for (const [key, value] of entries.call(this) as Iterable<unknown[]>)
        visit.call(self, value, key, this);
    },
    keys: iterator(keyAt),
    values,
    entries,
    [Symbol.iterator]: isSet ? values : entries,
    [Symbol.for("nodejs.util.inspect.custom")](): object {
      return untracked(() => new Base(this as unknown as unknown[]));
    },
  };

  const ofSet = {
    add(item: unknown): object {
      const state = stateBehind(this);
      const slot = slotIn(state, item);
      assertWritable(state, slot);
      if (state.peek(slot) === ABSENT || state.follows?.(slot))
        store(state, slot, keyDefinition(item));
      return this;
    },
  };

  const ofMap = {
    get(key: unknown): unknown {
      const state = stateBehind(this);
      const value = readKey(state, slotIn(state, key));
      return isAbsent(value) ? undefined : value;
    },
    set(key: unknown, value: unknown): object {
      setEntry(stateBehind(this), key, valueDefinition(value));
      return this;
    },
    getOrInsert(key: unknown, value: unknown): unknown {
      return this.getOrInsertComputed(key, () => value);
    },
    getOrInsertComputed(key: unknown, create: (key: unknown) => unknown): unknown {
      if (!shared.has.call(this, key)) this.set(key, create(key));
      return this.get(key);
    },
  };

  const prototype = Object.create(Base.prototype);
  // The host's other methods, such as `union`, only read. They are given a plain copy.
  for (const name of Object.getOwnPropertyNames(Base.prototype)) {
    const { value: method } = Object.getOwnPropertyDescriptor(Base.prototype, name)!;
    if (name === "constructor" || !method) continue;
    function value(this: unknown[], ...args: unknown[]): unknown {
      return method.apply(new Base(this), args);
    }
    Object.defineProperty(prototype, name, { value, configurable: true });
  }
  for (const methods of [shared, isSet ? ofSet : ofMap]) {
    for (const name of Reflect.ownKeys(methods)) {
      const descriptor = Object.getOwnPropertyDescriptor(methods, name);
      Object.defineProperty(prototype, name, { ...descriptor, enumerable: false });
    }
  }
  return prototype;
}

const prototypes: object[] = [];

/** It is a proxy so that `structuredClone` refuses it, as it does any node, and makes no empty copy. */
export function collectionProxy(state: NodeState, isSet: boolean): object {
  prototypes[+isSet] ??= createPrototype(isSet);
  return new Proxy(Object.create(prototypes[+isSet]!, { [STATE]: { value: state } }), {
    set(_, name, value, receiver) {
      if (!stateOf(receiver)) return Reflect.set({}, name, value, receiver);
      const cure = isSet ? "add(item)" : "set(key, value)";
      fail("bad-argument", pathOf(state), `${String(name)} cannot be assigned here. Use ${cure}.`);
    },
  });
}
