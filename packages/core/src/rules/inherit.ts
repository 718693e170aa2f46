// A copy *inherits* each rule: it holds a function that runs the rule under the copy's context. A copy
// of a copy calls the first rule directly, and keeps nothing of the one between.

import type { Box } from "../tree/boxes.ts";
import { type CopyContext, inCopyContext } from "../tree/copy-context.ts";
import type { Inherit, KeyHandler } from "../tree/interceptors.ts";
import { COLUMN_RULE, HANDLER, handlerOf, type Marks } from "../tree/marks.ts";
import type { Rule } from "../tree/types.ts";
import { swapNodes } from "./swap.ts";

type AnyRule = Rule<unknown>;

const inheritedFrom = new WeakMap<
  object,
  { readonly original: AnyRule; readonly context: CopyContext }
>();

/** The function that a column, or a rule of a clone or fork, was made from, or the rule itself. */
export function originalRule<T extends object>(rule: T): T {
  const from = inheritedFrom.get(rule)?.original ?? (rule as Marks)[COLUMN_RULE];
  return from ? originalRule(from as T) : rule;
}

/** A setter may name the original by its variable too. */
function handlerUnder(context: CopyContext, handler: KeyHandler): KeyHandler {
  return { ...handler, write: (...args) => inCopyContext(context, () => handler.write(...args)) };
}

function createInherited(original: AnyRule, context: CopyContext): AnyRule {
  const inherited: AnyRule = (self, root) =>
    swapNodes(
      inCopyContext(context, () => original.call(self, self, root)),
      context,
    );
  inheritedFrom.set(inherited, { original, context });
  // A formula's `source`, and the marks of a column or an action, are properties of the function.
  return Object.assign(inherited, original);
}

/** Gives the function that inherits a rule. `contextAfter` is told the context that the rule had so far, if any. */
export function inheritWith(
  contextAfter: (earlier: CopyContext | undefined) => CopyContext,
): Inherit {
  const made = new WeakMap<AnyRule, AnyRule>();
  return function inherit(rule) {
    const known = made.get(rule);
    if (known) return known;
    const { original = rule, context: earlier } = inheritedFrom.get(rule) ?? {};
    const context = contextAfter(earlier);
    const inherited = createInherited(original, context);
    made.set(rule, inherited);
    const handler = handlerOf(rule);
    if (handler) {
      (inherited as Marks)[HANDLER] =
        handler.copy?.(inherit) ?? handlerUnder(context, handlerOf(original)!);
    }
    return inherited;
  };
}

/** The same, for the rules that a copy meets later, such as the columns of a generated table. */
export function inheritor(context: CopyContext): Inherit {
  return inheritWith((earlier) => (earlier ? (state) => context(earlier(state)) : context));
}

/** A copy's version of a box, whose handler may hold rules. */
export function inheritBox(box: Box, inherit: Inherit): Box {
  const handler = handlerOf(box)?.copy?.(inherit);
  const copy = handler && Object.create(Object.getPrototypeOf(box));
  return copy ? Object.assign(copy, box, { [HANDLER]: handler }) : box;
}
