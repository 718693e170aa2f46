// A copy holds an *heir* of each rule: a function that runs the rule under the copy's context. An
// heir of an heir calls the first rule directly, and keeps nothing of the one between.

import { type CopyContext, inCopyContext } from "../tree/copy-context.ts";
import type { Box } from "../tree/entry.ts";
import {
  COLUMN_RULE,
  HANDLER,
  handlerOf,
  type Inherit,
  type KeyHandler,
  type Marks,
} from "../tree/template.ts";
import type { Rule } from "../tree/types.ts";
import { swapNodes } from "./swap.ts";

type AnyRule = Rule<unknown>;

const heirs = new WeakMap<object, { readonly original: AnyRule; readonly context: CopyContext }>();

/** The function that a column, or a rule of a clone or fork, was made from, or the rule itself. */
export function originalRule<T extends object>(rule: T): T {
  const from = heirs.get(rule)?.original ?? (rule as Marks)[COLUMN_RULE];
  return from ? originalRule(from as T) : rule;
}

/** A setter may name the original by its variable too. */
function handlerUnder(context: CopyContext, handler: KeyHandler): KeyHandler {
  return { ...handler, write: (...args) => inCopyContext(context, () => handler.write(...args)) };
}

function createHeir(original: AnyRule, context: CopyContext): AnyRule {
  const heir: AnyRule = (self, root) =>
    swapNodes(
      inCopyContext(context, () => original.call(self, self, root)),
      context,
    );
  heirs.set(heir, { original, context });
  // A formula's `source`, and the marks of a column or an action, are properties of the function.
  return Object.assign(heir, original);
}

/** Gives an heir of each rule. `contextAfter` is told the context that the rule had so far, if any. */
export function inheritWith(
  contextAfter: (earlier: CopyContext | undefined) => CopyContext,
): Inherit {
  const made = new WeakMap<AnyRule, AnyRule>();
  return function inherit(rule) {
    const known = made.get(rule);
    if (known) return known;
    const { original = rule, context: earlier } = heirs.get(rule) ?? {};
    const context = contextAfter(earlier);
    const heir = createHeir(original, context);
    made.set(rule, heir);
    const handler = handlerOf(rule);
    if (handler) {
      (heir as Marks)[HANDLER] =
        handler.copy?.(inherit) ?? handlerUnder(context, handlerOf(original)!);
    }
    return heir;
  };
}

/** Gives heirs for the rules that a copy meets later, such as the columns of a generated table. */
export function inheritor(context: CopyContext): Inherit {
  return inheritWith((earlier) => (earlier ? (state) => context(earlier(state)) : context));
}

/** A copy's version of a box, whose handler may hold rules. */
export function inheritBox(box: Box, inherit: Inherit): Box {
  const handler = handlerOf(box)?.copy?.(inherit);
  const copy = handler && Object.create(Object.getPrototypeOf(box));
  return copy ? Object.assign(copy, box, { [HANDLER]: handler }) : box;
}
