import { batch, type ReadonlySignal, Signal } from "@preact/signals-core";
import { fail } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { failTooDeep, isPlainObject, MAX_NESTING, opaque } from "../base/plain.ts";
import { checkSignalsCore } from "../reactive/adapter.ts";
import { ArrayState } from "./array-state.ts";
import { ABSENT, Adopted, Constant, type Entry, NEGATIVE_ZERO } from "./entry.ts";
import { ObjectState } from "./object-state.ts";
import { type Arrival, owns, transfer } from "./ownership.ts";
import { depthOf, pathOf, topOf } from "./place.ts";
import { RuleCell } from "./rule-cell.ts";
import { type NodeState, OWNED, stateOf } from "./state.ts";
import type { DefinitionOf, ModelOf } from "./types.ts";

/**
 * Marks a value as data to keep as it is: a function that is not a rule, or an object that is not
 * to become a node.
 *
 * @example
 * const model = flock({ format: constant((n: number) => n.toFixed(2)) });
 * model.format(3); // => "3.00"
 */
export function constant<T>(value: T): Constant<T> {
  if (typeof value === "object" && value !== null) opaque.add(value);
  return new Constant(value);
}

function readOnlyCopy(collection: Map<unknown, unknown> | Set<unknown>, path: string): object {
  const isMap = collection instanceof Map;
  const copy = isMap ? new Map(collection) : new Set(collection);
  const value = (): never =>
    fail("read-only", path, `a ${isMap ? "Map" : "Set"} cannot change in place. Assign a new one.`);
  for (const name of [isMap ? "set" : "add", "delete", "clear"]) {
    Object.defineProperty(copy, name, { value });
  }
  return Object.freeze(copy);
}

function heightOf(state: NodeState): number {
  let height = 1;
  state.peekChildren((child) => {
    if (!(child instanceof RuleCell) && owns(state, child))
      height = Math.max(height, heightOf(child) + 1);
  });
  return height;
}

/** Turns definitions into entries. It changes nothing that exists, so it may fail at any point. */
export class Builder {
  /** The existing nodes that the definitions hold. */
  readonly arrivals: Arrival[] = [];
  private readonly ancestors: object[] = [];

  constructor(private readonly target?: NodeState) {}

  entry(value: unknown, holder: NodeState, key: Key): Entry {
    if (typeof value !== "object") return Object.is(value, -0) ? NEGATIVE_ZERO : value;
    if (value === null) return value;
    const existing = stateOf(value);
    if (existing) return this.arrive(existing, holder, key);
    if (Array.isArray(value) || isPlainObject(value)) return this.node(value, holder, key);
    if (value instanceof Signal) return new Adopted(value as ReadonlySignal);
    if ((value as Signal).brand === Signal.prototype.brand) {
      const cure = "Install it once, and load it by import, not require.";
      fail(
        "bad-argument",
        pathOf(holder, key),
        `a signal from a second copy of @preact/signals-core. ${cure}`,
      );
    }
    const isCollection = value.constructor === Map || value.constructor === Set;
    if (!isCollection || Object.hasOwn(value, "clear")) return value;
    return readOnlyCopy(value as Set<unknown>, pathOf(holder, key));
  }

  node(definition: object, holder?: NodeState, key?: Key): NodeState {
    const { ancestors } = this;
    if (holder && ancestors.includes(definition)) {
      fail("cycle", pathOf(holder, key), "the definition contains itself. Use a rule instead.");
    }
    if (holder && depthOf(holder) + 1 >= MAX_NESTING) failTooDeep(pathOf(holder, key));
    ancestors.push(definition);
    const state = Array.isArray(definition)
      ? this.fillArray(new ArrayState(holder, key), definition)
      : this.fillObject(new ObjectState(holder, key), definition);
    ancestors.pop();
    return state;
  }

  private fillArray(state: ArrayState, definition: unknown[]): NodeState {
    state.items = new Array(definition.length);
    for (let index = 0; index < definition.length; index++) {
      const entry = index in definition ? this.entry(definition[index], state, index) : ABSENT;
      state.items[index] = state.toItem(entry, index);
    }
    return state;
  }

  private fillObject(state: ObjectState, definition: object): NodeState {
    for (const key of Object.keys(definition)) {
      const descriptor = Object.getOwnPropertyDescriptor(definition, key)!;
      state.slots[key] = this.entry(described(descriptor, state, key), state, key);
    }
    return state;
  }

  private arrive(node: NodeState, holder: NodeState, key: Key): NodeState {
    const maySink =
      node.ownership !== OWNED || (node.parent === this.target && holder !== this.target);
    if (maySink && node !== topOf(holder) && depthOf(holder) + heightOf(node) >= MAX_NESTING) {
      failTooDeep(pathOf(holder, key));
    }
    this.arrivals.push([holder, key, node]);
    return node;
  }
}

/** The value or the rule that a property descriptor stands for. */
export function described(descriptor: PropertyDescriptor, holder: NodeState, key: Key): unknown {
  if (descriptor.set) {
    fail("bad-argument", pathOf(holder, key), "remove the setter: assigning replaces a rule.");
  }
  return descriptor.get ?? descriptor.value;
}

/**
 * Makes a live model from a tree of data and rules. The definition is copied, never changed.
 * Getters are typed by inference; give a `Shape` to type arrow rules.
 *
 * @example
 * const order = flock({ price: 10, qty: 2, get total() { return this.price * this.qty; } });
 * order.qty = 5;
 * order.total; // => 50
 */
export function flock<Shape extends object = never, Given extends object = object>(
  definition: DefinitionOf<Shape, Given>,
): ModelOf<Shape, Given>;
export function flock(definition: object): object {
  if (stateOf(definition)) return definition;
  if (!Array.isArray(definition) && !isPlainObject(definition)) {
    fail("bad-argument", "", "flock() takes a plain object or an array.");
  }
  checkSignalsCore();
  const builder = new Builder();
  const state = builder.node(definition);
  if (builder.arrivals.length > 0) batch(() => transfer(state, [], builder.arrivals));
  return state.proxy;
}
