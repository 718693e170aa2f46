// What each rule read in its last run, taken from the edges that signals-core keeps. Unlike an
// explanation, this never calls a rule that is up to date, and knows nothing of a reader that never ran.

import { Computed, type Signal } from "@preact/signals-core";
import type { Key } from "../base/path.ts";
import { DataSignal, heldResult, sourcesOf } from "../reactive/adapter.ts";
import { GeneratedList } from "../tables/generated-list.ts";
import { expectNode } from "../tree/copy-context.ts";
import { derivedCell, RuleCell } from "../tree/rule-cell.ts";
import { ListState, NodeState, stateOf } from "../tree/state.ts";

/** How many keys of a view are read in order to find what the view reads. */
const SAMPLED_KEYS = 20;

/** A search that can be paused between its steps. It must not be run inside a computed or an effect. */
export type Search<T> = Generator<undefined, T, undefined>;

/** A key of a node. */
export interface NodeKey {
  readonly node: object;
  readonly key: Key;
}

/** A set of keys, which remembers the order in which nodes first came. */
class KeySet {
  readonly byNode = new Map<NodeState, Key[]>();

  add(state: NodeState, key: Key): void {
    const keys = this.byNode.get(state);
    if (!keys) this.byNode.set(state, [key]);
    else if (state instanceof ListState || !keys.includes(key)) keys.push(key);
  }

  *list(keep: (state: NodeState, key: Key) => boolean): Search<NodeKey[]> {
    const found: NodeKey[] = [];
    for (const [state, keys] of this.byNode) {
      for (const key of keys.length > 1 ? new Set(keys) : keys) {
        if (keep(state, key)) found.push({ node: state.proxy, key });
      }
      yield;
    }
    return found;
  }
}

/** The key whose rule a cell is, or helps. A helper with no key works for whoever reads it. */
function ruleOf(cell: Signal): [NodeState, Key] | undefined {
  if (!(cell instanceof RuleCell)) return undefined;
  if (!cell.isDerived) return [cell.owner, cell.owner.keyOf(cell)];
  let part: RuleCell | NodeState = cell;
  let state = cell.owner;
  for (; state.isView && state.parent; state = state.parent) part = state;
  return part.key === undefined ? undefined : [state, state.keyOf(part)];
}

/** The signals that a read of a key goes to. A view does its work only when its own keys are read. */
function signalsAt(state: NodeState, key: Key): Signal[] {
  const probe = derivedCell(() => {
    if (state instanceof ListState && key === "length") return state.size();
    const value = stateOf(state.read(key));
    if (!value?.isView) return;
    if (!(value instanceof ListState))
      return value
        .keys()
        .slice(0, SAMPLED_KEYS)
        .map((at) => value.read(at));
    for (let at = Math.min(value.size(), SAMPLED_KEYS); at-- > 0; ) value.read(at);
  }, state);
  try {
    probe.peek();
  } catch {}
  return sourcesOf(probe);
}

/** Whether the signal with this key is one that a pass over a whole node reads. */
function standsForAll(state: NodeState, key: Key | undefined): boolean {
  return key === undefined || (key === "length" && state instanceof ListState);
}

/**
 * The keys that a rule read in its last run, itself or through its helpers. A pass over a whole
 * node appears as the key that holds the node. The rule is brought up to date first.
 */
export function* keysReadBy({ node, key }: NodeKey): Search<NodeKey[]> {
  const home = expectNode(node);
  const found = new KeySet();
  const data = new Set<unknown>();
  const owners = new Set<NodeState>();
  const seen = new Set<Signal>(signalsAt(home, key).filter((it) => it instanceof Computed));
  for (const signal of seen) {
    yield;
    const rule = ruleOf(signal);
    if (rule && (rule[0] !== home || rule[1] !== key)) found.add(...rule);
    else if (signal instanceof Computed) for (const next of sourcesOf(signal)) seen.add(next);
    else if (signal instanceof DataSignal && signal.owner instanceof NodeState) {
      data.add(signal);
      owners.add(signal.owner);
    }
  }
  const scanned = new Set<NodeState>();
  for (const state of owners) {
    yield;
    state.peekSignals((signal, at) => {
      if (!data.has(signal)) return;
      if (!standsForAll(state, at)) found.add(state, at!);
      else if (state.parent) scanned.add(state);
    });
    if (scanned.has(state)) found.add(state.parent!, state.parent!.keyOf(state));
  }
  // A fork's read of a key that it has not written goes on to the original.
  const originals = new Set([...owners].map((state) => state.original));
  return yield* found.list((state, at) => {
    const held = state.peek(at) as NodeState;
    // Passing through a node on the way to one of its keys says nothing more than that key does.
    const isPassage = !scanned.has(held) && found.byNode.has(held);
    return !isPassage && !originals.has(state);
  });
}

/** The rules under some nodes that read a key in their last run, themselves or through helpers. */
export function* rulesReading(
  { node, key }: NodeKey,
  within: readonly object[],
): Search<NodeKey[]> {
  const home = expectNode(node);
  const held = home.peek(key);
  const targets = new Set<unknown>();
  if (held instanceof NodeState)
    held.peekSignals((signal, at) => standsForAll(held, at) && targets.add(signal));
  // A pass over the whole node reads its data too.
  home.peekSignals((signal, at) => {
    if (at === key || (at === undefined && typeof held !== "function")) targets.add(signal);
  });
  const isOwn = (cell: RuleCell): boolean =>
    (cell.owner === home || cell.owner.isView) &&
    ruleOf(cell)?.every((part, i) => part === (i === 0 ? home : key)) === true;

  const cells = new Set<Computed>();
  const states = new Set(within.map(expectNode));
  function add(child: NodeState | RuleCell): void {
    if (child instanceof NodeState) return void states.add(child);
    cells.add(child);
    const result = stateOf(heldResult(child));
    if (result instanceof GeneratedList) for (const row of result.rows) if (row) states.add(row);
    // The cells that work for a view hang under its readers, and not under its rule.
    if (result?.isView && !(result instanceof GeneratedList)) {
      for (const helper of signalsAt(child.owner, child.owner.keyOf(child)))
        if (helper instanceof Computed) cells.add(helper);
    }
  }
  for (const state of states) {
    const children: (NodeState | RuleCell)[] = [];
    state.peekSignals((signal) => signal instanceof RuleCell && children.push(signal));
    state.peekChildren((child) => children.push(child));
    for (const child of children) {
      yield;
      add(child);
    }
  }

  const readers = new Set<Computed>();
  const usersOfHelpers = new Map<Computed, Computed[]>();
  for (const cell of cells) {
    yield;
    for (const source of sourcesOf(cell)) {
      const isCell = source instanceof RuleCell;
      if (targets.has(source) || (isCell && isOwn(source))) readers.add(cell);
      if (!(source instanceof Computed) || (isCell && !source.isDerived)) continue;
      cells.add(source);
      if (!usersOfHelpers.get(source)?.push(cell)) usersOfHelpers.set(source, [cell]);
    }
  }
  const found = new KeySet();
  for (const cell of readers) {
    yield;
    const rule = ruleOf(cell);
    if (rule) found.add(...rule);
    else for (const user of usersOfHelpers.get(cell) ?? []) readers.add(user);
  }
  return yield* found.list((state, at) => state !== home || at !== key);
}
