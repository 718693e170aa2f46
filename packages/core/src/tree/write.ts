// Every write, by any route, goes through `write`, and every change that it makes through `commit`.

import { batch, Computed, Signal, untracked } from "@preact/signals-core";
import { fail } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { atomicWrite } from "../reactive/atomic-write.ts";
import { Adopted, Constant } from "./boxes.ts";
import { startBuild } from "./build.ts";
import { expectNode } from "./copy-context.ts";
import { sameEntries } from "./entry.ts";
import { guardOf } from "./guard.ts";
import type { KeyHandler, Write } from "./interceptors.ts";
import { isRecorded, record } from "./journal.ts";
import { handlerOf } from "./marks.ts";
import { runFollowUps, transfer } from "./ownership.ts";
import { pathOf } from "./place.ts";
import { runningCell } from "./rule-cell.ts";
import {
  type Arrival,
  type Build,
  type Change,
  type ListState,
  NodeState,
  stateOf,
} from "./state.ts";
import { ABSENT, type Entry } from "./storage.ts";

/** Holes take memory here, unlike in a plain array. */
const MOST_NEW_HOLES = 16_777_216;

/** The step at which a write starts. An interceptor that lets a write proceed starts it at the next. */
type Step = "guard" | "handler" | "build";

export function write(state: NodeState, request: Write, from: Step = "guard"): void {
  const key = request.kind === "splice" ? request.start : request.key;

  // 1. The node's guard may refuse the write, or put another in its place.
  if (from === "guard") {
    assertWritable(state, request.kind === "splice" ? undefined : key);
    const guard = guardOf(state);
    if (guard) {
      const proceed = (allowed: Write): void => write(expectNode(allowed.node), allowed, "handler");
      batch(() => untracked(() => guard.write(request, proceed)));
      return;
    }
  }

  // The commonest write, one primitive over another, needs none of the steps below.
  if (request.kind === "set" && !isRecorded(state) && state.overwrite?.(key, request.value)) return;

  // 2. What the key holds now may refuse or change the write too: a setter, a column, a table or a signal.
  const before = request.kind === "splice" ? range(state, request) : [state.peek(key)];
  if (from !== "build" && request.kind !== "splice" && !request.restores) {
    const handler = keyHandlerOf(before[0]);
    if (handler) {
      batch(() => handler.write(request, (it) => write(state, it, "build")));
      return;
    }
  }

  // 3. The node's template builds the entries. Nothing has changed yet, so a failure leaves no trace.
  const build = startBuild(state);
  const after = entriesFor(state, request, build);

  // 4. Writing what is there is no change, unless it stops a fork from following its original.
  const mayStopFollowing =
    request.kind === "set" || (request.kind === "delete" && request.restores);
  if (sameEntries(before, after) && !(mayStopFollowing && state.follows?.(key))) return;
  const kind = request.kind === "splice" ? "splice" : "set";
  commit({ kind, state, key, before, after }, build.arrivals);
}

/** Makes a change that nothing may refuse any more. Subscribers are told when its batch ends. */
export function commit(change: Change, arrivals: readonly Arrival[]): void {
  atomicWrite(() => {
    // 5. The entries are stored, and the journal records that if anybody needs it.
    if (isRecorded(change.state)) record(change, () => apply(change, arrivals));
    else apply(change, arrivals);
    // 6. A table gives its columns to the rows that have come from elsewhere.
    runFollowUps();
  });
}

function apply({ kind, state, key, before, after }: Change, arrivals: readonly Arrival[]): void {
  if (kind === "signal") {
    ((state.peek(key) as Adopted).signal as Signal).value = after[0];
    return;
  }
  if (kind === "set") state.put(key, after[0]);
  else (state as ListState).splice(key as number, before.length, after);
  const old = before[0];
  // An object may hold a node under two keys, of which only one owns it.
  const wasLink = typeof key === "string" && old instanceof NodeState && old.key !== key;
  transfer(state, wasLink ? [] : before, arrivals);
}

function range(list: NodeState, { start, count }: { start: number; count: number }): Entry[] {
  const entries: Entry[] = [];
  for (let i = 0; i < count; i++) entries.push(list.peek(start + i));
  return entries;
}

function entriesFor(state: NodeState, request: Write, build: Build): Entry[] {
  const { template } = state;
  if (request.kind === "delete") return [ABSENT];
  if (request.kind === "set") return [template.entry(request.value, state, request.key, build)];
  const { start, values } = request;
  const entries: Entry[] = [];
  for (let i = 0; i < values.length; i++) {
    entries.push(i in values ? template.entry(values[i], state, start + i, build) : ABSENT);
  }
  return entries;
}

/** A rule or another signal takes an adopted signal's place; anything else is its new value. */
const signalHandler: KeyHandler = {
  write(request, proceed) {
    const [state, key] = [stateOf(request.node)!, request.key];
    const { signal, isBorrowed } = state.peek(key) as Adopted;
    const value = request.kind === "set" ? request.value : signal;
    if (isBorrowed || typeof value === "function" || value instanceof Signal) {
      proceed(request);
    } else if (signal instanceof Computed) {
      fail("read-only", pathOf(state, key), "a computed cannot be written. Delete it first.");
    } else {
      const [old, now] = [signal.peek(), value instanceof Constant ? value.value : value];
      if (!Object.is(old, now))
        commit({ kind: "signal", state, key, before: [old], after: [now] }, []);
    }
  },
};

/** What intercepts the writes to a key that holds this entry. */
export function keyHandlerOf(entry: Entry): KeyHandler | undefined {
  if (Object(entry) !== entry) return undefined;
  return entry instanceof Adopted ? signalHandler : handlerOf(entry);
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

export function assign(state: NodeState, key: Key, value: unknown): void {
  write(state, { kind: "set", node: state.proxy, key, value });
}

export function remove(state: NodeState, key: Key): void {
  write(state, { kind: "delete", node: state.proxy, key });
}

/** Puts back what a key held, or `ABSENT`. A signal, a setter or a table at the key has no say. */
export function reassign(state: NodeState, key: Key, value: unknown): void {
  const place = { node: state.proxy, key, restores: true };
  const isDelete = value === ABSENT;
  write(state, isDelete ? { kind: "delete", ...place } : { kind: "set", value, ...place });
}

export function splice(
  state: ListState,
  start: number,
  count: number,
  values: readonly unknown[],
): void {
  write(state, { kind: "splice", node: state.proxy, start, count, values });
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
