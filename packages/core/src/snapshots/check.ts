import { FlockError } from "../base/errors.ts";
import { formatPath, type Key } from "../base/path.ts";
import { failTooDeep, MAX_NESTING } from "../base/plain.ts";
import { expectNode } from "../tree/copy-context.ts";
import { guardOf } from "../tree/guard.ts";
import { pathOf } from "../tree/place.ts";
import { type NodeState, OWNED, stateOf } from "../tree/state.ts";
import { readKey } from "../tree/tracing.ts";
import { HOLDS_ANCESTOR } from "./snapshot.ts";

/** A key that cannot be read or that breaks a schema, and why. */
export interface Problem {
  /** From the node that was checked. */
  readonly path: string;
  readonly error: FlockError;
}

/** The nodes under the keys of each node. */
type Holdings = Map<NodeState, [child: NodeState, keys: Key[]][]>;

/** The keys that lead back to a node from under it, which no snapshot could follow. */
function circlesIn(held: Holdings): [NodeState, Key[]][] {
  const found: [NodeState, Key[]][] = [];
  const way = [...held.keys()].slice(0, 1);
  const isOpen = new Map([[way[0], true]]);
  for (const children of held.values()) children.reverse();
  for (let state = way.at(-1); state; state = way.at(-1)) {
    const next = held.get(state)?.pop();
    if (!next) isOpen.set(way.pop(), false);
    else if (isOpen.get(next[0])) found.push(next);
    else if (!isOpen.has(next[0])) isOpen.set(way[way.push(next[0]) - 1], true);
  }
  return found;
}

/**
 * Lists every key under a node that cannot be read. In a fork, it also lists the writes to the original
 * that have hidden the fork's edits or broken its schema. A node stored twice is listed once.
 *
 * @example
 * const model = flock({ a: 1, b: ref("c") });
 * check(model).map(({ path, error }) => [path, error.code]); // => [["b", "unknown-key"]]
 */
export function check(node: object): Problem[] {
  const problems: Problem[] = [];
  const held: Holdings = new Map();
  // Links wait until all owners have been seen, so that a problem is listed where its node lives.
  const starts: [NodeState, Key[]][] = [[expectNode(node), []]];

  function attempt(keys: Key[], read: () => void): void {
    try {
      read();
    } catch (error) {
      if (!(error instanceof FlockError)) throw error;
      problems.push({ path: formatPath(keys), error });
    }
  }

  function visit(state: NodeState, keys: Key[]): void {
    if (held.has(state)) return;
    held.set(state, []);
    if (keys.length > 2 * MAX_NESTING) failTooDeep(formatPath(keys));
    const guard = held.size === 1 ? guardOf(state) : state.extras?.guard;
    const faults = guard?.problems?.(state.proxy, held.size === 1) ?? [];
    for (const [below, error] of [...(state.conflicts?.() ?? []), ...faults])
      problems.push({ path: formatPath(keys.concat(below)), error });
    for (const key of state.keys()) {
      const below = [...keys, key];
      attempt(below, () => {
        const child = stateOf(readKey(state, key));
        if (!child) return;
        held.get(state)!.push([child, below]);
        if (child.ownership === OWNED && child.parent === state && state.keyOf(child) === key)
          visit(child, below);
        else starts.push([child, below]);
      });
    }
  }

  for (const [state, keys] of starts) attempt(keys, () => visit(state, keys));
  for (const [state, keys] of circlesIn(held)) {
    const error = new FlockError("cycle", HOLDS_ANCESTOR, { path: pathOf(state) });
    problems.push({ path: formatPath(keys), error });
  }
  return problems;
}
