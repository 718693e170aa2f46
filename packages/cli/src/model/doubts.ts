// Warnings, from the readers and from the formulas.
import { FlockError } from "@flock-signals/core";
import { warnings } from "@flock-signals/formula";
import { printWarning } from "../terminal.ts";

/** `diff` opens a file twice, and should not say everything twice. */
const printed = new Set<string>();

/** Lets warnings be printed again, for a new version of a file. */
export function forgetWarnings(): void {
  printed.clear();
}

export function formulaWarnings(root: object): FlockError[] {
  return warnings(root).map(
    ({ reason, path, location }) => new FlockError("type-mismatch", reason, { path, location }),
  );
}

/** Prints warnings on standard error or, with `--strict`, fails with them. */
export function report(doubts: readonly FlockError[], isStrict: boolean | undefined): void {
  if (isStrict && doubts.length > 0) throw new AggregateError(doubts);
  for (const doubt of doubts) {
    if (!printed.has(doubt.message)) printWarning(doubt);
    printed.add(doubt.message);
  }
}
