// Where a node stands. Each answer is a dependency, and its readers hear only when the answer changes.

import { formatPath, type Key } from "../base/path.ts";
import { expectNode, redirect } from "../tree/copy-context.ts";
import { pathKeys, trackKey, trackParent } from "../tree/place.ts";
import { cachedQuery } from "../tree/queries.ts";
import { derivedCell } from "../tree/rule-cell.ts";
import { type NodeState, OWNED, RELEASED, stateOf } from "../tree/state.ts";
import { keyBefore } from "./key-order.ts";

/**
 * The object or array that holds a node, or `undefined` for a root. A node that has been removed
 * keeps the parent that it had. A rule that calls this follows the node when it moves.
 *
 * @example
 * const team = flock({ lead: { name: "Ada" } });
 * parentOf(team.lead) === team; // => true
 */
export function parentOf<Parent extends object = object>(node: object): Parent | undefined {
  const state = expectNode(node);
  const parent = cachedQuery(state, "above", () => trackParent(state));
  return parent && (redirect(parent).proxy as Parent);
}

/** The root that a node's rules are given. */
export function rootNodeOf(node: object): object {
  const state = expectNode(node);
  const findRoot = (at: NodeState): NodeState => (trackParent(at) ? findRoot(at.parent!) : at);
  return redirect(cachedQuery(state, "root", () => findRoot(state))).proxy;
}

function trackOwnKey(state: NodeState): Key | undefined {
  const parent = trackParent(state);
  return parent && state.ownership === OWNED ? trackKey(parent, state) : state.key;
}

/**
 * A node's index or key in its parent, or `undefined` for a root. A node that has been removed keeps
 * the last that it had. A rule that calls this follows the node when it moves.
 *
 * @example
 * const list = flock([{ name: "a" }, { name: "b" }]);
 * const row = list[1]!;
 * list.shift();
 * keyOf(row); // => 0
 */
export function keyOf<K extends Key = Key>(node: object): K | undefined {
  const state = expectNode(node);
  return cachedQuery(state, "key", () => trackOwnKey(state)) as K | undefined;
}

export function findPrevious(state: NodeState): NodeState | undefined {
  const key = trackOwnKey(state);
  if (key === undefined || state.ownership === RELEASED) return undefined;
  const before = keyBefore(state.parent!, key);
  return before === undefined ? undefined : stateOf(state.parent!.read(before));
}

function previousState(state: NodeState): NodeState | undefined {
  const extras = state.ensureExtras();
  extras.previous ??= derivedCell(() => findPrevious(state), state);
  const found = extras.previous.read() as NodeState | undefined;
  return found && redirect(found);
}

/**
 * The row before a row, in an array or an object of rows. It is `undefined` for the first row, and
 * for one that has been removed.
 *
 * @example
 * const moves = flock(table([{ amount: 5 }, { amount: -2 }], {
 *   get balance(): number { return (previous(this)?.balance ?? 0) + this.amount; },
 * }));
 * moves[1]!.balance; // => 3
 */
export function previous<Row extends object>(row: Row): Row | undefined {
  return previousState(expectNode(row))?.proxy as Row | undefined;
}

/** The keys from a node's last owner down to it. */
export function keysTo(node: object): Key[] {
  return pathKeys(expectNode(node), undefined, true);
}

/** The path of a node, or of one of its keys. */
export function pathTo(node: object, key?: Key): string {
  const state = expectNode(node);
  cachedQuery(state, "path", () => formatPath(pathKeys(state, undefined, true)));
  return formatPath(pathKeys(state, key));
}
