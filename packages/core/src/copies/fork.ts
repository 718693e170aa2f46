import { inheritBox, inheritor } from "../rules/inherit.ts";
import { Adopted, Box, type Entry } from "../tree/entry.ts";
import { link, linksTo } from "../tree/ownership.ts";
import { expectNode, ListState, NodeState, ROOT } from "../tree/state.ts";
import type { Rule } from "../tree/types.ts";
import { copyGuard } from "./clone.ts";
import { createForkState, isFork, type World } from "./fork-states.ts";

/**
 * A live what-if. It keeps its own writes and follows the original everywhere else, and costs only
 * what is touched. Its inherited rules read the fork, also through the original's variable.
 *
 * @example
 * const order = flock({ price: 10, qty: 2, get total() { return this.price * this.qty; } });
 * const bulk = fork(order);
 * bulk.qty = 100;
 * order.price = 3;
 * [order.total, bulk.total]; // => [6, 300]
 */
export function fork<Node extends object>(node: Node): Node {
  const top = expectNode(node);
  const counterparts = new WeakMap<NodeState, NodeState>();
  const own = new WeakSet<NodeState>();
  const borrowed = new WeakMap<Box, Box>();
  const inherit = inheritor(copyContext);
  const world: World = { top, copyContext, translate };

  /** Whether a node can be reached from the forked one. */
  function isInside(start: NodeState): boolean {
    const holders = new Set([start]);
    for (const state of holders) {
      if (counterparts.has(state)) return true;
      if (own.has(state) || state.isView) continue;
      if (state.ownership !== ROOT) holders.add(state.parent!);
      for (const holder of linksTo(state)) holders.add(holder);
    }
    return false;
  }

  function copyContext(state: NodeState): NodeState {
    return counterparts.get(state) ?? (own.has(state) || !isInside(state) ? state : create(state));
  }

  function create(state: NodeState): NodeState {
    const counterpart = createForkState(state, world, state instanceof ListState);
    counterparts.set(state, counterpart);
    own.add(counterpart);
    const template = state.extras?.template;
    if (template) counterpart.more().template = template.copy(inherit);
    template?.attach?.(counterpart);
    copyGuard(state, counterpart);
    // A write must be known at every place that holds the node, read yet or not.
    for (const holder of state === top ? [] : linksTo(state)) {
      if (isInside(holder)) link(copyContext(holder), counterpart);
    }
    return counterpart;
  }

  function translate(entry: Entry, holder: NodeState): Entry {
    if (typeof entry === "function") return inherit(entry as Rule<unknown>);
    if (entry instanceof Box) {
      if (!borrowed.has(entry)) {
        const isSignal = entry instanceof Adopted;
        borrowed.set(
          entry,
          isSignal ? new Adopted(entry.signal, true) : inheritBox(entry, inherit),
        );
      }
      return borrowed.get(entry);
    }
    if (!(entry instanceof NodeState) || entry.isView || own.has(entry)) return entry;
    const counterpart = counterparts.get(entry) ?? create(entry);
    const wasMoved = isFork(counterpart) && counterpart.whereabouts.pinned;
    if (entry.extras?.links?.size || (wasMoved && counterpart.parent !== holder))
      link(holder, counterpart);
    return counterpart;
  }

  return create(top).proxy as Node;
}
