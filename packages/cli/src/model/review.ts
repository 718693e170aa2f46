import { FlockError } from "@flock-signals/core";
import { formatPath } from "@flock-signals/core/paths";
import type { ModelOptions } from "../options.ts";
import { isUnreadable, type Model, open } from "./open.ts";
import { locationOf } from "./origins.ts";
import { causesOf, eachLeaf } from "./problems.ts";
import { recordAt } from "./values.ts";

const MOST_ODD_RESULTS = 10;

/** The messages for what is wrong with a model, and for what only looks so. */
export interface Review {
  readonly problems: readonly string[];
  readonly warnings: readonly string[];
}

/** A slip after a dot is no error, as in JavaScript, and shows only in what the rule gives. */
function oddResults(model: Model, values: unknown): FlockError[] {
  const odd: FlockError[] = [];
  eachLeaf(values, [], (value, keys) => {
    if (odd.length === MOST_ODD_RESULTS || !(value === undefined || Number.isNaN(value))) return;
    const path = formatPath(keys);
    const reason = `the value is ${value}. Is a key misspelt, or is text used as a number?`;
    odd.push(new FlockError("type-mismatch", reason, { path, location: locationOf(model, path) }));
  });
  return odd;
}

function inOrder(errors: FlockError[]): string[] {
  const files = [...new Set(errors.map(({ location }) => location?.file))];
  const fileOf = ({ location }: FlockError): number => files.indexOf(location?.file);
  const lineOf = ({ location }: FlockError): number => location?.line ?? 0;
  return errors
    .sort((a, b) => fileOf(a) - fileOf(b) || lineOf(a) - lineOf(b))
    .map(({ message }) => message);
}

export async function review(files: readonly string[], options: ModelOptions): Promise<Review> {
  const problems: FlockError[] = [];
  const warnings: FlockError[] = [];
  const faults: FlockError[] = [];
  try {
    const onFault = (fault: FlockError): void => void faults.push(fault);
    const onWarning = (warning: FlockError): void => void warnings.push(warning);
    const model = await open(
      files,
      { ...options, strict: false },
      { errors: "record", onWarning, onFault },
    );
    const { value, failures } = recordAt(model, "");
    for (const cause of causesOf(model, failures)) problems.push(cause);
    warnings.push(...oddResults(model, value));
  } catch (error) {
    if (!(error instanceof FlockError) || isUnreadable(error)) throw error;
    problems.push(error);
  }
  // A fault is among the problems already, unless its key was overridden or reading stopped.
  const unlisted = faults.filter((fault) => !problems.some((it) => it.location === fault.location));
  const doubts = [...new Map(warnings.map((warning) => [warning.message, warning])).values()];
  return {
    problems: inOrder([...problems, ...unlisted, ...(options.strict ? doubts : [])]),
    warnings: options.strict ? [] : inOrder(doubts),
  };
}
