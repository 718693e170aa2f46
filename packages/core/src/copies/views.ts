// A view, such as the result of `filter`, is not copied: the copy's own rule makes another. But a
// rule may name the original's view by a variable, and a key may store it. Both lead to the copy's.

import type { Key } from "../base/path.ts";
import { inheritor, originalRule } from "../rules/inherit.ts";
import { arrayView, objectView, ruleBehind } from "../rules/view.ts";
import type { CopyContext } from "../tree/copy-context.ts";
import type { Inherit } from "../tree/interceptors.ts";
import { RuleCell } from "../tree/rule-cell.ts";
import { ListState, type NodeState, stateOf } from "../tree/state.ts";
import { ABSENT } from "../tree/storage.ts";
import type { Rule } from "../tree/types.ts";

type FindView = () => NodeState | undefined;

/** How each stand-in finds the view that it stands for. */
const finders = new WeakMap<NodeState, FindView>();

/** Finds the view at a key. If `rule` made it, that rule is asked even after the key has lost it. */
function viewFinder(
  holder: NodeState,
  key: Key,
  rule: Rule<unknown> | undefined,
  isList: boolean,
): FindView {
  const displaced = rule && new RuleCell(rule, holder, key, false);
  return () => {
    const entry = displaced && holder.entry(key);
    const isInPlace = typeof entry === "function" && originalRule(entry) === originalRule(rule!);
    const view = stateOf(displaced && !isInPlace ? displaced.read() : holder.read(key));
    return view instanceof ListState === isList ? view : undefined;
  };
}

/** A view that runs no rule until it is read. It is empty while there is no view to stand for. */
function createStandIn(
  holder: NodeState,
  key: Key,
  rule: Rule<unknown> | undefined,
  isList: boolean,
): NodeState {
  const find = viewFinder(holder, key, rule, isList);
  const source = {
    get: (at: Key) => (find() ? find()!.read(at) : ABSENT),
    has: (at: Key) => find()?.has(at) ?? false,
    keys: () => (find()?.keys() ?? []) as string[],
    size: () => (find() as ListState | undefined)?.size() ?? 0,
  };
  const place = { node: holder.proxy, key, rule, copyContext: undefined };
  const standIn = stateOf(isList ? arrayView(source, place) : objectView(source, place))!;
  finders.set(standIn, find);
  return standIn;
}

/** Gives a copy's stand-in for a view, or the view itself if `findNode` leaves its holder alone. */
export function viewCopier(findNode: CopyContext, inherit: Inherit): CopyContext {
  const standIns = new WeakMap<NodeState, NodeState>();
  return function copyView(view) {
    const { parent, key } = view;
    if (!parent || key === undefined) return view;
    if (!standIns.has(view)) {
      const holder = parent.isView ? copyView(parent) : findNode(parent);
      if (holder === parent) return view;
      const rule = parent.isView ? undefined : ruleBehind.get(view);
      const isList = view instanceof ListState;
      standIns.set(view, createStandIn(holder, key, rule && inherit(rule), isList));
    }
    return standIns.get(view)!;
  };
}

/** Extends a context for stored nodes to views. */
export function redirectViews(findNode: CopyContext): CopyContext {
  let copyView: CopyContext | undefined;
  return function context(state): NodeState {
    const found = findNode(state);
    if (!found.isView) return found;
    copyView ??= viewCopier(findNode, inheritor(context));
    const standIn = copyView(found);
    // An aggregate does less work over a real view than over a stand-in.
    return standIn === found ? found : (finders.get(standIn)!() ?? standIn);
  };
}
