/** A call that made a rule, such as `asyncRule(fn)`. The rule's own text says nothing to a user. */
export interface RuleCall {
  readonly name: string;
  readonly args: readonly unknown[];
}

export const ruleCalls: WeakMap<object, RuleCall> = new WeakMap();

/** Notes how a rule was made, for a tool that shows its source, and returns the rule. */
export function madeBy<T>(name: string, args: readonly unknown[], rule: T): T {
  ruleCalls.set(rule as object, { name, args });
  return rule;
}
