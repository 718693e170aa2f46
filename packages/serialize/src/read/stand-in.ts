import type { FlockError } from "@flock-signals/core";

const brokenFormulas = new WeakSet<object>();

/** The rule for a value that could not be read. For a formula it keeps the source, to be mended. */
export function standIn(error: FlockError, source: string | undefined): () => never {
  const rule = (): never => {
    throw error;
  };
  if (source) brokenFormulas.add(Object.assign(rule, { source }));
  return rule;
}

export function isBrokenFormula(rule: object): rule is { readonly source: string } {
  return brokenFormulas.has(rule);
}
