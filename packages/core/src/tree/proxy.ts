import { untracked } from "@preact/signals-core";
import { fail } from "../base/errors.ts";
import { type Key, toIndex } from "../base/path.ts";
import { arrayMethods } from "./array-methods.ts";
import { redirect } from "./copy-context.ts";
import { entryValue, isRuleEntry } from "./entry.ts";
import { accessorsOf, described } from "./marks.ts";
import { pathOf } from "./place.ts";
import { ListState, type NodeState, STATE, stateOf } from "./state.ts";
import { isAbsent } from "./storage.ts";
import { createTarget, DISPOSE, type Target } from "./target.ts";
import { tracer } from "./tracing.ts";
import { assign, remove, resize } from "./write.ts";

type Name = string | symbol;

function stateBehind(target: Target): NodeState {
  return redirect(target[STATE]);
}

/** The key that a property name means, unless it is one that a node cannot hold. */
function keyFor(state: NodeState, name: Name): Key | undefined {
  if (typeof name !== "string") return undefined;
  if (!(state instanceof ListState)) return name;
  const index = toIndex(name);
  return index < 0 ? undefined : index;
}

function prototypeOf(target: Target): object {
  return Array.isArray(target) ? Array.prototype : Object.prototype;
}

function inherited(prototype: object, name: Name): unknown {
  return name === "__proto__" ? undefined : (prototype as Record<Name, unknown>)[name];
}

/** Whether a write to an object has reached a node only because the object inherits from it. */
export function isInherited(target: Target, receiver: unknown): boolean {
  return receiver !== undefined && receiver !== target[STATE].proxy && !stateOf(receiver);
}

function set(target: Target, name: Name, value: unknown, receiver?: unknown): boolean {
  if (isInherited(target, receiver)) {
    // As with a plain object, the key becomes the receiver's own, unless there is a setter to call.
    const state = stateBehind(target);
    const key = keyFor(state, name);
    const setter = key === undefined ? undefined : accessorsOf(state.peek(key))?.[1];
    const holder = Object.create(null, setter ? { [name]: { set: setter as () => void } } : {});
    return Reflect.set(holder, name, value, receiver);
  }
  if (name === DISPOSE) return Reflect.set(target, name, value);
  const state = stateBehind(target);
  const key = keyFor(state, name);
  if (state instanceof ListState && name === "length") resize(state, Number(value));
  else if (key === undefined)
    fail("bad-argument", pathOf(state), `${String(name)} cannot be a key here.`);
  else if (state instanceof ListState && +key >= state.peekSize()) resize(state, +key, value);
  else assign(state, key, value);
  return true;
}

function refuse(target: Target): never {
  fail(
    "bad-argument",
    pathOf(stateBehind(target)),
    "a node stays live. Use its snapshot() for this.",
  );
}

/** The keys last listed, which `Object.keys` and the like go on to ask about one by one. */
let listed: readonly string[] = [];
let nextListed = 0;

const sharedTraps: ProxyHandler<Target> = {
  has(target, name) {
    const state = stateBehind(target);
    const key = keyFor(state, name);
    const isOwn = key !== undefined && state.has(key);
    return isOwn || inherited(prototypeOf(target), name) !== undefined;
  },
  deleteProperty(target, name) {
    const state = stateBehind(target);
    const key = keyFor(state, name);
    if (key !== undefined) remove(state, key);
    return key !== undefined || name !== "length";
  },
  ownKeys(target) {
    const state = stateBehind(target);
    listed = state.keys().map(String);
    nextListed = 0;
    return state instanceof ListState ? [...listed, "length"] : listed;
  },
  getOwnPropertyDescriptor(target, name) {
    const state = stateBehind(target);
    if (state instanceof ListState && name === "length")
      return { value: state.size(), writable: true };
    const key = keyFor(state, name);
    const isListing = name === listed[nextListed];
    if (!isListing || ++nextListed === listed.length) listed = [];
    if (key === undefined || !(isListing ? state.contains(key, true) : state.has(key)))
      return undefined;
    // Listing keys must neither run their rules nor depend on their values.
    const entry = state.peek(key);
    const { proxy } = state;
    return state.isView || isRuleEntry(entry)
      ? { get: () => (proxy as Record<Name, unknown>)[name], enumerable: true, configurable: true }
      : {
          value: untracked(() => entryValue(entry)),
          writable: true,
          enumerable: true,
          configurable: true,
        };
  },
  defineProperty(target, name, descriptor) {
    const isValue = "value" in descriptor || descriptor.get || descriptor.set;
    if (!isValue || descriptor.configurable === false || descriptor.enumerable === false)
      refuse(target);
    return set(target, name, described(descriptor, stateBehind(target), String(name)));
  },
  getPrototypeOf: prototypeOf,
  setPrototypeOf: refuse,
  preventExtensions: refuse,
  set,
};

// V8 looks a trap up at every call, starting from the last.
export const objectTraps: ProxyHandler<Target> = {
  ...sharedTraps,
  get(target, name) {
    const own = target[STATE];
    if (typeof name !== "string")
      return name === STATE ? own : name === DISPOSE ? target[DISPOSE] : undefined;
    const state = redirect(own);
    // This is `readKey`, written out so that each trap's call meets one kind of state.
    tracer?.(state, name);
    const value = state.read(name);
    return isAbsent(value) ? inherited(Object.prototype, name) : value;
  },
};

const arrayTraps: ProxyHandler<Target<ListState>> = {
  ...sharedTraps,
  get(target, name) {
    const own = target[STATE];
    if (typeof name !== "string")
      return name === STATE ? own : (arrayMethods.get(name) ?? inherited(Array.prototype, name));
    const state = redirect(own);
    const index = toIndex(name);
    if (index >= 0) {
      tracer?.(state, index);
      const value = state.read(index);
      return isAbsent(value) ? undefined : value;
    }
    if (name !== "length") return arrayMethods.get(name) ?? inherited(Array.prototype, name);
    tracer?.(state, name);
    return state.size();
  },
};

export function objectProxy(state: NodeState): object {
  return new Proxy(createTarget(state), objectTraps);
}

export function arrayProxy(state: ListState): object {
  return new Proxy(createTarget(state), arrayTraps);
}
