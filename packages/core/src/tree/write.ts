// Every write, by any route, is `assign`, `remove` or `splice`, and ends in `commit`.

import { batch, Computed, Signal } from "@preact/signals-core";
import { fail } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { running } from "../reactive/cell.ts";
import { Builder } from "./definition.ts";
import {
  ABSENT,
  type Adopted,
  Constant,
  type Entry,
  isPlainPrimitive,
  sameEntry,
} from "./entry.ts";
import type { KeyWrite, Write } from "./guard.ts";
import { type Arrival, transfer } from "./ownership.ts";
import { pathOf } from "./place.ts";
import { oversight } from "./recording.ts";
import { runningCell } from "./rule-cell.ts";
import { type ListState, NodeState } from "./state.ts";
import { handlerOf } from "./template.ts";

/** Holes take memory here, unlike in a plain array. */
const MOST_NEW_HOLES = 16_777_216;

/** One write, with what it takes to reverse it. */
export interface Change {
  /** A `set` has one entry on each side; a `signal` has the values of an adopted signal. */
  readonly kind: "set" | "splice" | "signal";
  readonly state: NodeState;
  /** For a splice, the index at which it starts. */
  readonly key: Key;
  readonly before: readonly Entry[];
  readonly after: readonly Entry[];
}

/** Applies a change, past any guard. */
export function commit(change: Change, arrivals: readonly Arrival[]): void {
  const { kind, state, key, before, after } = change;
  function apply(): void {
    if (kind === "signal") {
      ((state.peek(key) as Adopted).signal as Signal).value = after[0];
    } else {
      if (kind === "set") state.put(key, after[0]);
      else (state as ListState).splice(key as number, before.length, after);
      // An object may hold a node under two keys, of which only one owns it.
      const [old] = before;
      const wasLink = typeof key === "string" && old instanceof NodeState && old.key !== key;
      transfer(state, wasLink ? [] : before, arrivals);
    }
  }
  if (oversight) oversight.applyChange(change, apply);
  else batch(apply);
}

export function assign(state: NodeState, key: Key, value: unknown): void {
  const isSimple = !running && isPlainPrimitive(value) && !oversight?.covers(state);
  if (isSimple && state.overwrite?.(key, value)) return;
  submit(state, key, { kind: "set", node: state.proxy, key, value });
}

/** Puts back what a key held, or `ABSENT`. A signal, a setter or a table at the key has no say. */
export function reassign(state: NodeState, key: Key, value: unknown): void {
  const write = { node: state.proxy, key, restores: true };
  submit(
    state,
    key,
    value === ABSENT ? { kind: "delete", ...write } : { kind: "set", value, ...write },
  );
}

export function remove(state: NodeState, key: Key): void {
  submit(state, key, { kind: "delete", node: state.proxy, key });
}

export function splice(
  state: ListState,
  start: number,
  count: number,
  values: readonly unknown[],
): void {
  submit(state, undefined, { kind: "splice", node: state.proxy, start, count, values });
}

/** Cuts an array, or pads it with holes and then `last`. */
export function resize(state: ListState, length: number, ...last: unknown[]): void {
  const size = state.peekSize();
  const code = length >>> 0 !== length ? "bad-argument" : length - size > MOST_NEW_HOLES && "limit";
  if (code) fail(code, pathOf(state), `an array cannot take the length ${length}.`);
  const values = new Array(Math.max(length - size, 0));
  values.push(...last);
  splice(state, Math.min(size, length), Math.max(size - length, 0), values);
}

export function assertWritable(state: NodeState, key?: Key): void {
  const cell = runningCell();
  if (cell) {
    const rule = pathOf(cell.owner, cell);
    fail(
      "write-in-rule",
      pathOf(state, key),
      `written by the rule ${rule}. Rules may only read; wrap a method in action().`,
    );
  }
  if (state.isView) {
    fail("read-only", pathOf(state, key), "this is a rule's result. Change its source instead.");
  }
}

function submit(state: NodeState, key: Key | undefined, write: Write): void {
  assertWritable(state, key);
  (oversight?.submit ?? perform)(state, write);
}

/** Makes a write that any guard has allowed. */
export function perform(state: NodeState, write: Write): void {
  const builder = new Builder(state);
  const before: Entry[] = [];
  const after: Entry[] = [];
  const key = write.kind === "splice" ? write.start : write.key;
  if (write.kind === "splice") {
    const { start, count, values } = write;
    for (let i = 0; i < count; i++) before.push(state.peek(start + i));
    for (let i = 0; i < values.length; i++) {
      after.push(i in values ? builder.entry(values[i], state, start + i) : ABSENT);
    }
  } else {
    before.push(state.peek(key));
    const handler = !write.restores && handlerOf(before[0]);
    if (handler) {
      batch(() => handler.write(state, write, (it) => perform(state, { ...it, restores: true })));
      return;
    }
    after.push(write.kind === "set" ? builder.entry(write.value, state, key) : ABSENT);
  }
  const isSame =
    before.length === after.length && before.every((entry, i) => sameEntry(entry, after[i]));
  if (!isSame || (write.kind === "set" && state.follows?.(key))) {
    const kind = write.kind === "splice" ? "splice" : "set";
    commit({ kind, state, key, before, after }, builder.arrivals);
  }
}

/** A rule or another signal takes an adopted signal's place; anything else is its new value. */
export function writeThrough(
  state: NodeState,
  write: KeyWrite,
  store: (write: KeyWrite) => void,
): void {
  const { key } = write;
  const { signal, isBorrowed } = state.peek(key) as Adopted;
  const value = write.kind === "set" ? write.value : signal;
  if (isBorrowed || typeof value === "function" || value instanceof Signal) {
    store(write);
  } else if (signal instanceof Computed) {
    fail("read-only", pathOf(state, key), "a computed cannot be written. Delete it first.");
  } else {
    const [old, now] = [signal.peek(), value instanceof Constant ? value.value : value];
    if (!Object.is(old, now))
      commit({ kind: "signal", state, key, before: [old], after: [now] }, []);
  }
}
