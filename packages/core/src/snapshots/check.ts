import { FlockError } from "../base/errors.ts";
import { formatPath, type Key } from "../base/path.ts";
import { failTooDeep, MAX_NESTING } from "../base/plain.ts";
import { expectNode, type NodeState, OWNED, stateOf } from "../tree/state.ts";
import { readKey } from "../tree/tracing.ts";

/** A key that cannot be read, and why. */
export interface Problem {
  /** From the node that was checked. */
  readonly path: string;
  readonly error: FlockError;
}

/**
 * Lists every key under a node that cannot be read. A node stored twice is listed once.
 *
 * @example
 * const model = flock({ a: 1, b: ref("c") });
 * check(model).map(({ path, error }) => [path, error.code]); // => [["b", "unknown-key"]]
 */
export function check(node: object): Problem[] {
  const problems: Problem[] = [];
  const seen = new Set<NodeState>();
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
    if (seen.has(state)) return;
    seen.add(state);
    if (keys.length > 2 * MAX_NESTING) failTooDeep(formatPath(keys));
    for (const key of state.keys()) {
      const below = [...keys, key];
      attempt(below, () => {
        const child = stateOf(readKey(state, key));
        if (!child) return;
        if (child.ownership === OWNED && child.parent === state && state.keyOf(child) === key)
          visit(child, below);
        else starts.push([child, below]);
      });
    }
  }

  for (const [state, keys] of starts) attempt(keys, () => visit(state, keys));
  return problems;
}
