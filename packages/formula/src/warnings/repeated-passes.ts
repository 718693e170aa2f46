// Finds a formula that goes through a whole table in each row of another, which is slow once both are long.

import { isNode } from "@flock-signals/core/nodes";
import type * as Syntax from "acorn";
import { unwrap } from "../compiler/syntax.ts";
import { isAggregateName } from "../library/aggregates.ts";
import { TAKES_CALLBACK } from "../library/methods.ts";
import type { Evaluate } from "../runtime/run.ts";
import { calledName, type Outline } from "./outline.ts";
import type { Finding } from "./source-checks.ts";

/** With fewer rows on either side, the work grows little faster than the other side does. */
const FEWEST_ROWS = 100;
/** So many visits to rows that an earlier pass has been through are worth a warning. */
const MANY_VISITS = 500_000;

/** The call that goes through the rows that an expression gives, if there is one. */
function passOver(outline: Outline, node: Syntax.AnyNode): Syntax.AnyNode | undefined {
  const parent = outline.parentOf(node);
  if (parent?.type === "MemberExpression") {
    const call = outline.parentOf(parent);
    const isMethod = call?.type === "CallExpression" && unwrap(call.callee) === parent;
    return isMethod && TAKES_CALLBACK.test(calledName(call) ?? "") ? call : undefined;
  }
  if (parent?.type !== "CallExpression" || unwrap(parent.arguments[0]!) !== node) return undefined;
  const name = outline.builtinCalledBy(parent) ?? "";
  const isLength = name === "count" && parent.arguments.length === 1;
  return isAggregateName(name) && !isLength ? parent : undefined;
}

/** Counts the passes over what an expression gives, if it is the source of some. */
export function countingPasses(
  outline: Outline,
  node: Syntax.AnyNode,
  evaluate: Evaluate,
  note: (finding: Finding) => void,
): Evaluate {
  const call = passOver(outline, node);
  if (!call) return evaluate;
  const sizes = new WeakMap<object, number>();
  let [repeats, visits] = [0, 0];
  const problem = `${calledName(call)}() goes through all of ${outline.quote(node)} again for each row, which is slow for long tables.`;
  const cure =
    "Calculate it once in a key of its own, with groupBy() or indexBy(), and look each row up there.";
  const finding: Finding = {
    topic: `passes at ${node.start}`,
    offset: call.start,
    reason: `${problem} ${cure}`,
    holds: () => repeats >= FEWEST_ROWS && visits >= MANY_VISITS,
  };
  return (run) => {
    const rows = evaluate(run);
    if (!isNode(rows)) return rows;
    const known = sizes.get(rows);
    const size = known ?? (Array.isArray(rows) ? rows : Reflect.ownKeys(rows)).length;
    if (size < FEWEST_ROWS) return rows;
    if (known) [repeats, visits] = [repeats + 1, visits + size];
    sizes.set(rows, size);
    note(finding);
    return rows;
  };
}
