import { batch, type ReadonlySignal, Signal } from "@preact/signals-core";
import { fail } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { failTooDeep, isElement, isTree, MAX_NESTING, opaque } from "../base/plain.ts";
import { checkSignalsCore } from "../reactive/adapter.ts";
import { ArrayState } from "./array-state.ts";
import { ABSENT, Adopted, Constant, type Entry, NEGATIVE_ZERO } from "./entry.ts";
import { identifyDefinition } from "./identity.ts";
import { ObjectState } from "./object-state.ts";
import { type Arrival, owns, transfer } from "./ownership.ts";
import { depthOf, pathOf, topOf } from "./place.ts";
import { oversight } from "./recording.ts";
import { RuleCell } from "./rule-cell.ts";
import { ListState, type NodeState, OWNED, stateOf } from "./state.ts";
import { Blueprint, HANDLER, type KeyHandler, type Template } from "./template.ts";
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

export function readOnlyCopy(
  collection: Map<unknown, unknown> | Set<unknown>,
  path: string,
): object {
  const copy = new (collection.constructor as SetConstructor)(collection as Set<unknown>);
  const reason = "this cannot change in place. Assign a new one, or use liveMap() or liveSet().";
  const value = (): never => fail("read-only", path, reason);
  for (const name of [copy instanceof Map ? "set" : "add", "delete", "clear"]) {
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

  /** The node that is being written. */
  declare private readonly writtenNode: NodeState | undefined;

  constructor(writtenNode?: NodeState) {
    this.writtenNode = writtenNode;
  }

  entry(value: unknown, holder: NodeState, key: Key): Entry {
    const template = holder.extras?.template;
    return template
      ? template.entry(value, holder, key, this)
      : this.plainEntry(value, holder, key);
  }

  plainEntry(value: unknown, holder: NodeState, key: Key): Entry {
    if (typeof value !== "object") return Object.is(value, -0) ? NEGATIVE_ZERO : value;
    if (value === null) return value;
    const existing = stateOf(value);
    if (existing) return this.arrive(existing, holder, key);
    if (isElement(value)) return constant(value);
    if (isTree(value)) return this.node(value, holder, key);
    if (value instanceof Blueprint) return value.build(this, holder, key);
    if (value instanceof Signal) return new Adopted(value as ReadonlySignal);
    if ((value as Signal).brand === Signal.prototype.brand) {
      const reason = "a signal from a second copy of @preact/signals-core. Use one copy.";
      fail("bad-argument", pathOf(holder, key), reason);
    }
    const isCollection = value.constructor === Map || value.constructor === Set;
    if (!isCollection || Object.hasOwn(value, "clear")) return value;
    return readOnlyCopy(value as Set<unknown>, pathOf(holder, key));
  }

  node(definition: object, holder?: NodeState, key?: Key, template?: Template): NodeState {
    const state = new (Array.isArray(definition) ? ArrayState : ObjectState)(holder, key);
    if (template) state.more().template = template;
    this.enter(definition, state);
    if (state instanceof ArrayState) {
      const items = definition as unknown[];
      state.items = new Array(items.length);
      for (let index = 0; index < items.length; index++) {
        const entry = index in items ? this.entry(items[index], state, index) : ABSENT;
        state.items[index] = state.toItem(entry, index);
      }
    } else {
      for (const name of Object.keys(definition)) {
        const descriptor = Object.getOwnPropertyDescriptor(definition, name)!;
        state.slots[name] = this.entry(described(descriptor, state, name), state, name);
      }
    }
    this.leave(state);
    return state;
  }

  /** Call before filling a new node from its definition, and `leave` afterwards. */
  enter(definition: object, state: NodeState): void {
    if (this.ancestors.includes(definition)) {
      fail("cycle", pathOf(state), "the definition contains itself. Use a rule instead.");
    }
    if (depthOf(state) >= MAX_NESTING) failTooDeep(pathOf(state));
    this.ancestors.push(definition);
  }

  leave(state: NodeState): void {
    const definition = this.ancestors.pop()!;
    if (state.parent instanceof ListState) state.origin = identifyDefinition(definition);
  }

  private arrive(node: NodeState, holder: NodeState, key: Key): NodeState {
    const maySink =
      node.ownership !== OWNED || (node.parent === this.writtenNode && holder !== this.writtenNode);
    if (maySink && node !== topOf(holder) && depthOf(holder) + heightOf(node) >= MAX_NESTING) {
      failTooDeep(pathOf(holder, key));
    }
    this.arrivals.push([holder, key, node]);
    return node;
  }
}

/** The value or the rule that a property descriptor stands for. */
export function described(
  { get, set, value }: PropertyDescriptor,
  holder: NodeState | undefined,
  key: Key,
): unknown {
  if (!set) return get ?? value;
  if (!get)
    fail("bad-argument", holder ? pathOf(holder, key) : `${key}`, "a setter needs a getter.");
  const handler: KeyHandler = {
    accessors: [get, set],
    write: (state, write, store) =>
      write.kind === "set" ? set.call(state.proxy, write.value) : store(write),
  };
  return Object.assign((self: object) => get.call(self), { [HANDLER]: handler });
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
  checkSignalsCore();
  const builder = new Builder();
  const state =
    definition instanceof Blueprint
      ? (definition.build(builder) as NodeState)
      : isTree(definition)
        ? builder.node(definition)
        : fail("bad-argument", "", "flock() takes a plain object or an array.");
  batch(() => {
    transfer(state, [], builder.arrivals);
    oversight?.runFollowUps();
  });
  return state.proxy;
}
