// An instance of a class is an object node. Its slots start with the class's getters and methods,
// as rules and actions, so that nothing which reads a node needs to know about classes.

import { batch } from "@preact/signals-core";
import { running } from "../reactive/cell.ts";
import { startBuild } from "../tree/build.ts";
import { redirect } from "../tree/copy-context.ts";
import { isRuleEntry } from "../tree/entry.ts";
import { openTransaction } from "../tree/journal.ts";
import { ObjectState } from "../tree/object-state.ts";
import { runFollowUps, transfer } from "../tree/ownership.ts";
import { isInherited, objectTraps } from "../tree/proxy.ts";
import { type NodeState, STATE } from "../tree/state.ts";
import { ABSENT, isAbsent } from "../tree/storage.ts";
import { createTarget, DISPOSE, type Target } from "../tree/target.ts";
import { readKey } from "../tree/tracing.ts";
import { assign, keyHandlerOf, reassign } from "../tree/write.ts";
import { describedInClass } from "./callbacks.ts";

export class InstanceState extends ObjectState {
  /** The rule or the transaction that made the instance, if any. */
  maker: WeakRef<object> | undefined = undefined;
}

/** What is making an instance now, if that is a rule or a transaction. */
export function currentMaker(): object | undefined {
  return running ?? openTransaction;
}

function prototypeOf(state: NodeState): object {
  return state.template.prototype!;
}

/**
 * Whether an instance may still be under construction, as far as anyone could tell. Its fields are
 * then no writes: a rule may set them, and a transaction that fails leaves them.
 */
function isNew(state: NodeState): state is InstanceState {
  if (!(state instanceof InstanceState) || state.parent !== undefined) return false;
  const { extras } = state;
  const isShared = extras?.observers || extras?.guard || extras?.links;
  return !isShared && state.maker?.deref() === currentMaker();
}

/** Gives a new instance a field, if that can be done without a write, and says whether it did. */
function initializeField(state: NodeState, name: string, value: unknown): boolean {
  if (!isNew(state)) return false;
  const held = state.peek(name);
  const isRead = held !== ABSENT && state.peekSignal(name) !== undefined;
  if (isRead || (held !== ABSENT && held !== undefined)) {
    // A rule that has read a field depends on it, and must not change it.
    if (!state.maker || (running && isRead) || keyHandlerOf(held) || isRuleEntry(held))
      return false;
  }
  const build = startBuild(state);
  const entry = state.template.entry(value, state, name, build);
  if (held === ABSENT && !state.extras && !state.outerNames && build.arrivals.length === 0) {
    state.initialize(name, entry);
    return true;
  }
  batch(() => {
    state.put(name, entry);
    transfer(state, [held], build.arrivals);
    runFollowUps();
  });
  return true;
}

function createTraps(): ProxyHandler<Target> {
  const { get: _get, set: _set, ...shared } = objectTraps;
  const stateBehind = (target: Target): NodeState => redirect(target[STATE]);
  return {
    ...shared,
    getPrototypeOf: (target) => prototypeOf(target[STATE]),
    has(target, name) {
      const state = stateBehind(target);
      if (name !== "__proto__" && name in prototypeOf(state)) return true;
      // Compiled fields ask first. A rule must not depend on what it goes on to change.
      return running && isNew(state) ? state.peekHas(name as string) : shared.has!(target, name);
    },
    defineProperty(target, name, descriptor) {
      const { configurable, enumerable } = descriptor;
      const isField = typeof name === "string" && configurable && enumerable;
      if (!isField) return shared.defineProperty!(target, name, descriptor);
      const state = stateBehind(target);
      const value = describedInClass(descriptor, state, name);
      // A field takes the place of a getter that the class inherits, as in any class.
      if (!initializeField(state, name, value)) reassign(state, name, value);
      return true;
    },
    set(target, name, value, receiver) {
      if (typeof name !== "string" || isInherited(target, receiver))
        return objectTraps.set!(target, name, value, receiver);
      const state = stateBehind(target);
      if (!initializeField(state, name, value)) assign(state, name, value);
      return true;
    },
    get(target, name, receiver) {
      const state = target[STATE];
      if (typeof name === "string") {
        const value = readKey(redirect(state), name);
        if (!isAbsent(value)) return value;
        if (name === "__proto__") return undefined;
      } else if (name === STATE) {
        return state;
      } else if (name === DISPOSE && target[DISPOSE]) {
        return target[DISPOSE];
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
