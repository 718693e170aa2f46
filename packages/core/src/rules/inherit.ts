import { type CopyContext, inCopyContext } from "../tree/copy-context.ts";
import { stateOf } from "../tree/state.ts";
import type { Rule } from "../tree/types.ts";

type AnyRule = Rule<unknown>;

const inherited = new WeakMap<
  object,
  { readonly original: AnyRule; readonly copyContext: CopyContext }
>();

/** The function that a rule of a clone or fork was inherited from, or the rule itself. */
export function originalRule<T extends object>(rule: T): T {
  return (inherited.get(rule)?.original as T | undefined) ?? rule;
}

/** Gives a copy's version of each rule: one whose reads, by whatever route, go through `copyContext`. */
export function inheritor(copyContext: CopyContext): (rule: AnyRule) => AnyRule {
  const made = new WeakMap<AnyRule, AnyRule>();
  return (rule) => {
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
    inherited.set(heir, { original, copyContext: combined });
    return heir;
  };
}
