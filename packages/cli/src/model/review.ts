import { FlockError } from "@flock-signals/core";
import { formatPath } from "@flock-signals/core/paths";
import type { ModelOptions } from "../options.ts";
import { inFlags } from "./advice.ts";
import { formulaWarnings } from "./doubts.ts";
import { assemble, isUnreadable, type Model } from "./open.ts";
import { locationOf } from "./origins.ts";
import { causesOf, eachLeaf } from "./problems.ts";
import { recordAt } from "./values.ts";

const MOST_ODD_RESULTS = 10;
const LIKELY_CAUSES = "Is a key misspelt, or is text used as a number?";

/** The messages for what is wrong with a model, and for what only looks so. */
export interface Review {
  readonly problems: readonly string[];
  readonly warnings: readonly string[];
}

/** A slip after a dot is no error, as in JavaScript, and shows only in what the rule gives. */
function oddResults(model: Model, values: unknown): FlockError[] {
  const odd: FlockError[] = [];
  const columns = new Set<string>();
  eachLeaf(values, [], (value, keys) => {
    if (odd.length === MOST_ODD_RESULTS || !(value === undefined || Number.isNaN(value))) return;
    const column = formatPath(keys.map((key) => (typeof key === "number" ? 0 : key)));
    if (columns.has(column)) return;
    columns.add(column);
    const path = formatPath(keys);
    const reason = `the value is ${value}. ${LIKELY_CAUSES}`;
    odd.push(new FlockError("type-mismatch", reason, { path, location: locationOf(model, path) }));
  });
  return odd;
}

/** Where a formula's own warning tells why its result is odd, the two become one. */
function withCauses(odd: readonly FlockError[], doubts: readonly FlockError[]): FlockError[] {
  const rest = new Set(doubts);
  const explained = odd.map((result) => {
    const cause = doubts.find(({ path }) => path === result.path);
    if (!cause) return result;
    rest.delete(cause);
    const reason = result.reason.replace(`. ${LIKELY_CAUSES}`, () => `: ${cause.reason}`);
    return new FlockError(cause.code, reason, cause);
  });
  return [...explained, ...rest];
}

function inOrder(errors: FlockError[]): string[] {
  const files = [...new Set(errors.map(({ location }) => location?.file))];
  const fileOf = ({ location }: FlockError): number => files.indexOf(location?.file);
  const lineOf = ({ location }: FlockError): number => location?.line ?? 0;
  return errors
    .sort((a, b) => fileOf(a) - fileOf(b) || lineOf(a) - lineOf(b))
    .map(({ message }) => inFlags(message));
}

export async function review(files: readonly string[], options: ModelOptions): Promise<Review> {
  const problems: FlockError[] = [];
  const warnings: FlockError[] = [];
  const faults: FlockError[] = [];
  try {
    const onFault = (fault: FlockError): void => void faults.push(fault);
    const model = await assemble(files, options, warnings, { errors: "record", onFault });
    const { value, failures } = recordAt(model, "");
    for (const cause of causesOf(model, failures)) problems.push(cause);
    warnings.push(...withCauses(oddResults(model, value), formulaWarnings(model.root)));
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
