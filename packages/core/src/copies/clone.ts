import { untracked } from "@preact/signals-core";
import type { Key } from "../base/path.ts";
import { running } from "../reactive/cell.ts";
import { inheritBox, inheritor } from "../rules/inherit.ts";
import { Adopted, Box } from "../tree/boxes.ts";
import { expectNode } from "../tree/copy-context.ts";
import { dataEntry, isRuleEntry } from "../tree/entry.ts";
import { guardOf } from "../tree/guard.ts";
import type { Following } from "../tree/interceptors.ts";
import { link } from "../tree/ownership.ts";
import { ListState, NodeState, OWNED, ROOT, stateOf } from "../tree/state.ts";
import type { Entry } from "../tree/storage.ts";
import type { Rule } from "../tree/types.ts";
import { DataCopier } from "./data.ts";
import { Generation, generationOf } from "./generation.ts";
import { viewCopier } from "./views.ts";

/** The version of a rule that a clone would have got, for a rule that was inside a piece of data. */
export function inheritedBy(copy: object, rule: Rule<unknown>): Rule<unknown> {
  const generation = generationOf(stateOf(copy)!);
  return generation ? inheritor(generation.contextFromStart())(rule) : rule;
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
  const generation = new Generation(top);
  const { inherit } = generation;
  const copies = new Map<NodeState, NodeState>();
  const copyView = viewCopier((state) => (isInside(state) ? copyOf(state) : state), inherit);
  /** Data may hold nodes that have not been met yet, so it is copied last. */
  const data: [holder: NodeState, key: Key, value: unknown, isBoxed: boolean][] = [];

  function isInside(state: NodeState): boolean {
    return copies.has(state) || (state.ownership === OWNED && isInside(state.parent!));
  }

  function copyOf(state: NodeState): NodeState {
    let copy = copies.get(state);
    if (!copy) {
      const key = state.ownership === OWNED ? state.parent!.keyOf(state) : state.key;
      copy = state.template.copy(inherit).createNode(state instanceof ListState, state.parent, key);
      copy.ownership = ROOT;
      copies.set(state, copy);
      generation.add(state, copy);
    }
    return copy;
  }

  function copyChild(state: NodeState, holder: NodeState, key: Key, child: NodeState): NodeState {
    const standIn = child.isView && !state.isView ? copyView(child) : child;
    if (standIn !== child) return standIn;
    const copy = copyOf(child);
    if (child !== top && child.ownership === OWNED && child.parent === state && copy.key === key) {
      copy.parent = holder;
      copy.ownership = OWNED;
    } else {
      link(holder, copy);
    }
    return copy;
  }

  function copyEntry(state: NodeState, holder: NodeState, key: Key): Entry {
    // A rule that clones depends on what it copied. Elsewhere, looking is cheaper than reading.
    let entry = running || state.isView ? state.entry(key) : state.peek(key);
    if (typeof entry === "function") return inherit(entry as Rule<unknown>);
    if (typeof entry !== "object" || entry === null) return entry;
    if (entry instanceof NodeState) return copyChild(state, holder, key, entry);
    const isBoxed = entry instanceof Adopted ? !isRuleEntry(entry) : state.isView;
    if (isBoxed) entry = (entry as Box).value;
    else if (entry instanceof Box) return inheritBox(entry, inherit);
    data.push([holder, key, entry, isBoxed]);
    return undefined;
  }

  const result = copyOf(top);
  // The map grows as it is read, so that long chains of links need no stack.
  for (const [state, copy] of copies) {
    const keys = state instanceof ListState ? Array(state.size()).keys() : state.keys(true);
    for (const key of keys) copy.initialize(key, copyEntry(state, copy, key));
  }
  const copier = new DataCopier();
  const counterpart = (state: NodeState): NodeState =>
    copies.get(state) ?? (state.isView ? copyView(state) : state);
  const copied = new Map<unknown, unknown>();
  for (const [holder, key, value, isBoxed] of data) {
    if (!copied.has(value)) copied.set(value, copier.copy(value, counterpart));
    const own = typeof value === "object" ? copied.get(value) : value;
    const entry = isBoxed ? dataEntry(own) : own;
    if (entry instanceof NodeState) link(holder, entry);
    holder.initialize(key, entry);
  }
  for (const [state, copy] of copies) copyGuard(state, copy);
  generation.complete();
  return result.proxy as Node;
}

/** A copy that has lost its owner also takes the guard that it had from above. */
export function copyGuard(state: NodeState, copy: NodeState, following?: Following): void {
  if (!guardOf(state)) return;
  const guard = copy.ownership === OWNED ? state.extras?.guard : guardOf(state);
  if (guard)
    copy.ensureExtras().guard = untracked(() => guard.copy(copy.proxy, state.proxy, following));
}
