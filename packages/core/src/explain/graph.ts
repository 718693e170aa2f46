import { expectNode } from "../tree/copy-context.ts";
import { topOf } from "../tree/place.ts";
import type { NodeState } from "../tree/state.ts";
import { type KeyReport, report, withTracer } from "./explain.ts";
import { holdsRule, type KeyRef, nodeAt } from "./trace.ts";

/** Which key feeds which. An edge goes from the path that is read to the path of its reader. */
export interface Graph {
  readonly nodes: readonly KeyReport[];
  readonly edges: readonly { readonly from: string; readonly to: string }[];
}

/**
 * Every value and rule under a node, with all that they read now. A key of another model has
 * `(model 2)` or the like before its path, so that paths are unique.
 *
 * @example
 * const model = flock({ a: 1, get b() { return this.a + 1; } });
 * graph(model).edges; // => [{ from: "a", to: "b" }]
 */
export function graph(node: object): Graph {
  const top = expectNode(node);
  return withTracer((tracer) => {
    const reports = new Map<KeyRef, KeyReport>();
    const models = [topOf(top)];
    const visited = new Set<NodeState>([top]);

    function add(keyRef: KeyRef): string {
      let known = reports.get(keyRef);
      if (!known) {
        known = report(keyRef, top);
        if (known.external) {
          const model = topOf(keyRef.state);
          const number = models.indexOf(model) + 1 || models.push(model);
          known = { ...known, path: `(model ${number}) ${known.path}` };
        }
        reports.set(keyRef, known);
      }
      return known.path;
    }

    for (const state of visited) {
      for (const key of keysOrNone(state)) {
        const keyRef = tracer.keyRef(state, key);
        const child = nodeAt(keyRef);
        if (child) visited.add(child);
        if (!child || holdsRule(keyRef)) add(keyRef);
      }
    }
    const edges = [];
    // The map grows as it is read, with what lies outside the node.
    for (const [keyRef, { path: to }] of reports) {
      for (const source of tracer.sourcesOf(keyRef)) edges.push({ from: add(source), to });
    }
    return { nodes: [...reports.values()], edges };
  });
}

/** An aggregate whose source fails has no keys to list. */
function keysOrNone(state: NodeState): readonly (string | number)[] {
  try {
    return state.keys();
  } catch {
    return [];
  }
}
