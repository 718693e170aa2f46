import type { Key } from "../base/path.ts";
import { running } from "../reactive/cell.ts";
import { derivedCell } from "./rule-cell.ts";
import type { NodeState } from "./state.ts";

const MOST_CACHED = 64;

/**
 * Depends on the answer to a question about a node, and not on all that went into it. The node keeps
 * only a few recent queries, so asking about any number of keys leaves nothing behind.
 */
export function cachedQuery<T>(state: NodeState, id: Key, query: () => T): T {
  if (!running) return derivedCell(query, state).read() as T;
  const extras = state.ensureExtras();
  extras.queries ??= new Map();
  let answer = extras.queries.get(id);
  if (!answer) {
    if (extras.queries.size >= MOST_CACHED) extras.queries.clear();
    answer = derivedCell(query, state);
    extras.queries.set(id, answer);
  }
  return answer.read() as T;
}
