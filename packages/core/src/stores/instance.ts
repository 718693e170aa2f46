// An instance of a class is an object node. Its slots start with the class's getters and methods,
// as rules and actions, so that nothing which reads a node needs to know about classes.

import { batch, Signal } from "@preact/signals-core";
import type { Key } from "../base/path.ts";
import { running } from "../reactive/cell.ts";
import { focus } from "../tree/copy-context.ts";
import { Builder } from "../tree/definition.ts";
import { isAbsent, isPlainPrimitive, isRuleEntry } from "../tree/entry.ts";
import { ObjectState } from "../tree/object-state.ts";
import { transfer } from "../tree/ownership.ts";
import { objectTraps } from "../tree/proxy.ts";
import { oversight, rollbackSteps } from "../tree/recording.ts";
import { type NodeState, STATE } from "../tree/state.ts";
import { createTarget, type Target } from "../tree/target.ts";
import { handlerOf, type Template } from "../tree/template.ts";
import { readKey } from "../tree/tracing.ts";
import { assign, reassign } from "../tree/write.ts";
import { describedInClass } from "./callbacks.ts";

export class InstanceState extends ObjectState {
  /** The rule or the transaction that made the instance, if any. */
  declare maker: WeakRef<object> | undefined;

  constructor(parent: NodeState | undefined, key: Key | undefined, template: Template) {
    super(parent, key);
    this.maker = undefined;
    template.attach!(this);
  }

  override keys(withActions?: boolean): string[] {
    return this.fieldsFirst(super.keys(withActions));
  }

  override scanKeys(): string[] {
    return this.fieldsFirst(super.scanKeys());
  }

  private fieldsFirst(keys: string[]): string[] {
    const prototype = prototypeOf(this);
    return [
      ...keys.filter((key) => !(key in prototype)),
      ...keys.filter((key) => key in prototype),
    ];
  }
}

function prototypeOf(state: NodeState): object {
  return state.extras!.template!.prototype!;
}

/**
 * Whether an instance may still be under construction, as far as anyone could tell. Its fields are
 * then no writes: a rule may set them, and a transaction that fails leaves them.
 */
function isNew(state: NodeState): state is InstanceState {
  if (!(state instanceof InstanceState) || state.parent !== undefined) return false;
  const { observers, guard, links } = state.extras!;
  return !observers && !guard && !links && state.maker?.deref() === (running ?? rollbackSteps);
}

/** Gives a new instance a field, if that can be done without a write, and says whether it did. */
function initialize(state: NodeState, name: string, value: unknown): boolean {
  if (!isNew(state)) return false;
  const { slots, extras } = state;
  const slot = slots[name];
  if (slot !== undefined) {
    const held = state.peek(name);
    // A rule that has read a field depends on it, and must not change it.
    const isRead = running && slot instanceof Signal;
    if (!state.maker || isRead || handlerOf(held) || isRuleEntry(held)) return false;
  }
  const isWatched = slot !== undefined || extras!.shape || extras!.content || state.outerNames;
  if (!isWatched && isPlainPrimitive(value)) {
    slots[name] = value;
    return true;
  }
  const builder = new Builder(state);
  const entry = builder.entry(value, state, name);
  if (!isWatched && builder.arrivals.length === 0) {
    slots[name] = entry;
    return true;
  }
  batch(() => {
    const before = state.peek(name);
    state.put(name, entry);
    transfer(state, [before], builder.arrivals);
    oversight?.runFollowUps();
  });
  return true;
}

function createTraps(): ProxyHandler<Target> {
  const { get: _get, set: _set, ...shared } = objectTraps;
  const stateBehind = (target: Target): NodeState => focus(target[STATE]);
  return {
    ...shared,
    getPrototypeOf: (target) => prototypeOf(target[STATE]),
    has(target, name) {
      const state = stateBehind(target);
      if (name !== "__proto__" && name in prototypeOf(state)) return true;
      // Compiled fields ask first. A rule must not depend on what it goes on to change.
      return running && isNew(state) ? name in state.slots : shared.has!(target, name);
    },
    defineProperty(target, name, descriptor) {
      const { configurable, enumerable } = descriptor;
      const isField = typeof name === "string" && configurable && enumerable;
      if (!isField) return shared.defineProperty!(target, name, descriptor);
      const state = stateBehind(target);
      const value = describedInClass(descriptor, state, name);
      // A field takes the place of a getter that the class inherits, as in any class.
      if (!initialize(state, name, value)) reassign(state, name, value);
      return true;
    },
    set(target, name, value, receiver) {
      if (typeof name !== "string") return objectTraps.set!(target, name, value, receiver);
      const state = stateBehind(target);
      const mayBeNew =
        state instanceof InstanceState && (state.maker || state.slots[name] === undefined);
      if (!(mayBeNew && initialize(state, name, value))) assign(state, name, value);
      return true;
    },
    get(target, name, receiver) {
      const state = target[STATE];
      if (typeof name === "string") {
        const value = readKey(focus(state), name);
        if (!isAbsent(value)) return value;
        if (name === "__proto__") return undefined;
      } else if (name === STATE) {
        return state;
      }
      return Reflect.get(prototypeOf(state), name, receiver);
    },
  };
}

let traps: ProxyHandler<Target> | undefined;

export function instanceProxy(state: NodeState): object {
  traps ??= createTraps();
  return new Proxy(createTarget(state), traps);
}
