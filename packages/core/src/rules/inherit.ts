import { type CopyContext, currentCopyContext, inCopyContext } from "../tree/copy-context.ts";
import type { Box } from "../tree/entry.ts";
import { stateOf } from "../tree/state.ts";
import {
  COLUMN_RULE,
  HANDLER,
  handlerOf,
  type Inherit,
  type KeyHandler,
  type Marks,
} from "../tree/template.ts";
import type { Rule } from "../tree/types.ts";

type AnyRule = Rule<unknown>;

const inherited = new WeakMap<
  object,
  { readonly original: AnyRule; readonly copyContext: CopyContext }
>();

/** The function that a column, or a rule of a clone or fork, was made from, or the rule itself. */
export function originalRule<T extends object>(rule: T): T {
  const from = inherited.get(rule)?.original ?? (rule as Marks)[COLUMN_RULE];
  return from ? originalRule(from as T) : rule;
}

/** A setter may name the original by its variable too. */
function inContext(handler: KeyHandler, context: CopyContext): KeyHandler {
  return {
    accessors: handler.accessors,
    write(...args) {
      const outer = currentCopyContext();
      const combined: CopyContext = outer ? (state) => outer(context(state)) : context;
      inCopyContext(combined, () => handler.write(...args));
    },
  };
}

/** Gives a copy's version of each rule: one whose reads, by whatever route, go through `copyContext`. */
export function inheritor(copyContext: CopyContext): (rule: AnyRule) => AnyRule {
  const made = new WeakMap<AnyRule, AnyRule>();
  return function inherit(rule) {
    const known = made.get(rule);
    if (known) return known;
    // A copy of a copy sees the first original's variable through both contexts.
    const { original = rule, copyContext: inner } = inherited.get(rule) ?? {};
    const combined: CopyContext = inner ? (state) => copyContext(inner(state)) : copyContext;
    const heir: AnyRule = (self, root) => {
      const result = inCopyContext(combined, () => original.call(self, self, root));
      const state = stateOf(result);
      return state ? combined(state).proxy : result;
    };
    // A formula's `source` is a property of its function.
    made.set(rule, Object.assign(heir, original));
    const handler = handlerOf(rule);
    if (handler)
      (heir as Marks)[HANDLER] = handler.copy?.(inherit) ?? inContext(handler, copyContext);
    inherited.set(heir, { original, copyContext: combined });
    return heir;
  };
}

/** A copy's version of a box, whose handler may hold rules. */
export function inheritBox(box: Box, inherit: Inherit): Box {
  const handler = handlerOf(box)?.copy?.(inherit);
  const copy = handler && Object.create(Object.getPrototypeOf(box));
  return copy ? Object.assign(copy, box, { [HANDLER]: handler }) : box;
}
