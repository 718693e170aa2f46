import { untracked } from "@preact/signals-core";
import type { Key } from "../base/path.ts";
import { running } from "../reactive/cell.ts";
import { inheritBox, inheritor } from "../rules/inherit.ts";
import { ArrayState } from "../tree/array-state.ts";
import { Adopted, Box, dataEntry, type Entry, isRuleEntry } from "../tree/entry.ts";
import { guardOf } from "../tree/guard.ts";
import { ObjectState } from "../tree/object-state.ts";
import { link } from "../tree/ownership.ts";
import { expectNode, ListState, NodeState, OWNED, ROOT } from "../tree/state.ts";
import type { Rule } from "../tree/types.ts";

const inheritors = new WeakMap<object, ReturnType<typeof inheritor>>();

/** The version of a rule that a clone would have got, for a rule that was inside a piece of data. */
export function inheritedBy(copy: object, rule: Rule<unknown>): Rule<unknown> {
  return inheritors.get(copy)?.(rule) ?? rule;
}

/**
 * An independent model with the same data, rules and guards. Its rules read the copy, also through
 * the original's variable. A copied subtree's rules still see what was around the original.
 *
 * @example
 * const model = flock({ a: 1, get b() { return this.a + 1; } });
 * const copy = clone(model);
 * copy.a = 10;
 * [model.b, copy.b]; // => [2, 11]
 */
export function clone<Node extends object>(node: Node): Node {
  const top = expectNode(node);
  const copies = new WeakMap<NodeState, NodeState>();
  const inherit = inheritor((state) => copies.get(state) ?? state);
  const originals: NodeState[] = [];

  function copyOf(state: NodeState): NodeState {
    let copy = copies.get(state);
    if (!copy) {
      const key = state.ownership === OWNED ? state.parent!.keyOf(state) : state.key;
      copy =
        state.extras?.template?.createState?.(state.parent, key) ??
        new (state instanceof ListState ? ArrayState : ObjectState)(state.parent, key);
      copy.ownership = ROOT;
      const template = state.extras?.template;
      if (template) copy.more().template = template.copy(inherit);
      copies.set(state, copy);
      originals.push(state);
    }
    return copy;
  }

  function copyEntry(state: NodeState, key: Key): Entry {
    // A rule that clones depends on what it copied. Elsewhere, looking is cheaper than reading.
    const entry = running || state.isView ? state.entry(key) : state.peek(key);
    if (typeof entry === "function") return inherit(entry as Rule<unknown>);
    if (entry instanceof Adopted && !isRuleEntry(entry)) return dataEntry(entry.value);
    if (entry instanceof Box && !(entry instanceof Adopted)) return inheritBox(entry, inherit);
    if (!(entry instanceof NodeState)) return entry;
    const [holder, child] = [copyOf(state), copyOf(entry)];
    if (entry !== top && entry.ownership === OWNED && entry.parent === state && child.key === key) {
      child.parent = holder;
      child.ownership = OWNED;
    } else {
      link(holder, child);
    }
    return child;
  }

  const result = copyOf(top);
  // The list grows as it is read, so that long chains of links need no stack.
  for (const state of originals) {
    const copy = copyOf(state);
    if (copy instanceof ArrayState) {
      const size = (state as ListState).size();
      for (let index = 0; index < size; index++)
        copy.items.push(copy.toItem(copyEntry(state, index), index));
    } else {
      for (const key of state.keys(true)) (copy as ObjectState).slots[key] = copyEntry(state, key);
    }
  }
  for (const state of originals) copyGuard(state, copyOf(state));
  const earlier = inheritors.get(node);
  inheritors.set(result.proxy, earlier ? (rule) => inherit(earlier(rule)) : inherit);
  return result.proxy as Node;
}

/** A copy that has lost its owner also takes the guard that it had from above. */
export function copyGuard(state: NodeState, copy: NodeState): void {
  if (!guardOf(state)) return;
  const guard = copy.ownership === OWNED ? state.extras?.guard : guardOf(state);
  if (guard) copy.more().guard = untracked(() => guard.copy(copy.proxy, state.proxy));
}
