// What snapshots have shown. A copy of a snapshot does not say where it came from, so an old result
// in it can be told from a value that a person typed only by remembering the results.

import { untracked } from "@preact/signals-core";
import type { Key } from "../base/path.ts";
import { hasFailed, hasRun, heldResult } from "../reactive/adapter.ts";
import { columnsOf } from "../tables/columns.ts";
import { expectNode } from "../tree/copy-context.ts";
import { collectionOf } from "../tree/kinds.ts";
import { handlerOf, isAction } from "../tree/marks.ts";
import { owns } from "../tree/ownership.ts";
import { rootOf } from "../tree/place.ts";
import { RuleCell } from "../tree/rule-cell.ts";
import { ListState, NodeState, OWNED, type SnapshotListener, stateOf } from "../tree/state.ts";
import type { Entry } from "../tree/storage.ts";
import { fingerprint } from "./fingerprint.ts";

/** How many different results of one rule are remembered, at least. */
export const MOST_RESULTS = 10_000;

/** The results under one key, in eight bytes each. */
export class Results {
  hasForgotten = false;
  private prints: number[] = [];
  /** Made for the lookups of one write, which may ask about every row of a list. */
  private index: Set<number> | undefined;
  private tidyAt = 64;

  add(print: number, most: number): void {
    if (this.prints.at(-1) === print) return;
    this.index = undefined;
    if (this.prints.push(print) < this.tidyAt) return;
    const newestFirst = [...new Set(this.prints.reverse())];
    this.hasForgotten ||= newestFirst.length > most;
    this.prints = newestFirst.slice(0, most).reverse();
    this.tidyAt = Math.max(2 * this.prints.length, 64);
  }

  has(print: number): boolean {
    this.index ??= new Set(this.prints);
    return this.index.has(print);
  }
}

type ResultsByNode = WeakMap<NodeState, Map<Key, Results>>;

const ofNodes: ResultsByNode = new WeakMap();
/** Rows may be matched by position, so a copy of one may arrive at another. */
const ofLists: ResultsByNode = new WeakMap();
/** It is by list first, so that a snapshot does not keep its model alive. */
const rowsOfSnapshots = new WeakMap<NodeState, WeakMap<object, NodeState>>();

function resultsIn(table: ResultsByNode, state: NodeState, key: Key): Results {
  if (!table.has(state)) table.set(state, new Map());
  const byKey = table.get(state)!;
  if (!byKey.has(key)) byKey.set(key, new Results());
  return byKey.get(key)!;
}

/** Whether an entry is a rule that a value may replace, or that has a setter to take the value. */
export function takesValues(entry: Entry): boolean {
  if (typeof entry !== "function" || isAction(entry)) return false;
  const handler = handlerOf(entry);
  return !handler || handler.accessors !== undefined;
}

export function noteResult(state: NodeState, key: Key, result: unknown): void {
  const print = fingerprint(result);
  resultsIn(ofNodes, state, key).add(print, MOST_RESULTS);
  for (let row = state; row.ownership === OWNED; row = row.parent!) {
    const list = row.parent;
    if (list instanceof ListState)
      resultsIn(ofLists, list, key).add(print, MOST_RESULTS + 4 * list.peekSize());
  }
}

function noteShown(state: NodeState, key: Key, value: unknown): void {
  if (state.isView) return;
  const entry = state.peek(key);
  if (takesValues(entry)) noteResult(state, key, value);
  else if (entry instanceof NodeState && state instanceof ListState && !columnsOf(state)) {
    if (!rowsOfSnapshots.has(state)) rowsOfSnapshots.set(state, new WeakMap());
    rowsOfSnapshots.get(state)!.set(value as object, entry);
  }
}

/** Notes what the last snapshots of a node, and of all that it owns, have shown. */
function noteLastShown(state: NodeState): void {
  for (const cell of [state.extras?.snapshot, state.extras?.snapshotWithErrors]) {
    if (!cell || !hasRun(cell) || hasFailed(cell) || collectionOf(state)) continue;
    const shown = heldResult(cell) as Record<Key, unknown>;
    for (const key of Array.isArray(shown) ? shown.keys() : Object.keys(shown))
      if (takesValues(state.peek(key))) noteShown(state, key, shown[key]);
    // Rows may have moved since their list was shown, so each is noted by its own snapshot.
    if (state.ownership === OWNED) noteShown(state.parent!, state.parent!.keyOf(state), shown);
  }
  // Visiting a fork's children would make them all.
  if (state.original && !state.extras?.snapshot && !state.extras?.snapshotWithErrors) return;
  state.peekChildren((child) =>
    owns(state, child) ? noteLastShown(child) : startListening(child),
  );
  state.peekSignals((cell) => {
    const result = cell instanceof RuleCell && stateOf(heldResult(cell));
    if (result) startListening(result);
  });
}

const listener: SnapshotListener = { onValue: noteShown, onNode: startListening };

function startListening(state: NodeState): void {
  const root = rootOf(state);
  if (root.extras?.snapshotListener) return;
  root.ensureExtras().snapshotListener = listener;
  untracked(() => noteLastShown(root));
}

/**
 * From now on, remembers the results that snapshots show, which `writeBack` needs. That goes for a
 * node's model, and for any other whose nodes appear in it.
 */
export function rememberResults(node: object): void {
  startListening(expectNode(node));
}

/** What a key's rule has given, and what the same key has held in the rows of some lists. */
export function pastResults(state: NodeState, key: Key, lists: readonly NodeState[]): Results[] {
  const found = [ofNodes.get(state), ...lists.map((list) => ofLists.get(list))];
  return found.flatMap((byKey) => byKey?.get(key) ?? []);
}

/** The row, present or removed, that a value is a snapshot of. */
export function rowShownAs(list: NodeState, value: unknown): NodeState | undefined {
  return rowsOfSnapshots.get(list)?.get(value as object);
}
