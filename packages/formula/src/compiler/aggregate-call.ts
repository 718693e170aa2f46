import { ABSENT } from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";
import { parsePath, readPath } from "@flock-signals/core/paths";
import type * as Syntax from "acorn";
import { type Aggregate, aggregateOfValues, type Parameter } from "../library/aggregates.ts";
import { type Evaluate, isLimitedOverall, type Run } from "../runtime/run.ts";
import { isCollection, spendOnLookup } from "../runtime/values.ts";
import { compileCallback } from "./callbacks.ts";
import type { Compiler } from "./compiler.ts";
import { type Argument, compileIncremental, DECLINED } from "./incremental.ts";
import { staticKey, unwrap } from "./syntax.ts";

type Given = Syntax.Expression | Syntax.SpreadElement;

/** Whether an expression is like `a.b[0].c`. */
function isPath(given: Syntax.AnyNode): boolean {
  const node = unwrap(given);
  if (node.type !== "MemberExpression") return node.type === "Identifier";
  return isPath(node.object) && (node.property.type === "Literal" || isPath(node.property));
}

function isText(node: Syntax.AnyNode): node is Syntax.Literal & { value: string } {
  return node.type === "Literal" && typeof node.value === "string";
}

/** Whether a call of `min` or `max` is the one of `Math`. */
export function takesNumbers(name: string, args: readonly Given[]): boolean {
  if (name !== "min" && name !== "max") return false;
  if (args[0]?.type === "SpreadElement") return true;
  const last = args[1] && unwrap(args[1]);
  const isPick =
    last &&
    (last.type === "ArrowFunctionExpression" || (isText(last) && Number.isNaN(+last.value)));
  return args.length !== 1 && !(args.length === 2 && isPick);
}

/** The arguments after the source, with those that are written as an object put in their places. */
function arrange(
  { parameters, named = [] }: Aggregate,
  given: Given[],
): (Given | undefined)[] | undefined {
  const positional = parameters.length - named.length;
  const [options, ...surplus] = given.slice(positional);
  if (!options) return given;
  if (surplus.length > 0 || named.length === 0 || options.type !== "ObjectExpression")
    return undefined;
  const arranged: (Given | undefined)[] = given.slice(0, positional);
  for (const property of options.properties) {
    if (property.type !== "Property" || property.computed) return undefined;
    if (!named.includes(staticKey(property))) return undefined;
    arranged[positional + named.indexOf(staticKey(property))] = property.value;
  }
  return Array.from(arranged);
}

function compileField(compiler: Compiler, node: Syntax.Node, field: string): Argument {
  let keys: ReturnType<typeof parsePath>;
  try {
    keys = parsePath(field);
  } catch {
    compiler.refuse(node, "write the path of a field like a.b[0]['c.d'].");
  }
  const evaluate: Evaluate = (run) => (row: unknown) => {
    run.spend(keys.length);
    const value = readPath(row, keys);
    if (value !== ABSENT) return value;
    spendOnLookup(run, row);
    return undefined;
  };
  return { kind: "row", evaluate, field };
}

function compileArgument(compiler: Compiler, given: Syntax.AnyNode, kind: Parameter): Argument {
  const node = unwrap(given);
  if (kind === "value") return { kind, evaluate: compiler.inner(() => compiler.expression(node)) };
  if (kind === "row" && isText(node)) return compileField(compiler, node, node.value);
  const takesKey = node.type === "ArrowFunctionExpression" && node.params.length > 1;
  return { kind, evaluate: compileCallback(compiler, node, kind === "pair" ? 2 : 1), takesKey };
}

/** Compiles a call such as `sum(rows, r => r.total)`. */
export function compileAggregate(
  compiler: Compiler,
  node: Syntax.CallExpression,
  name: string,
  aggregate: Aggregate,
): Evaluate {
  const { parameters, required = 0, named, pass } = aggregate;
  const [first, ...rest] = node.arguments;
  const arranged = arrange(aggregate, rest);
  const lastRequired = arranged?.[required - 1];
  const isSpread = node.arguments.some(({ type }) => type === "SpreadElement");
  if (!first || !arranged || isSpread || (required > 0 && !lastRequired)) {
    compiler.refuse(node, `write this call like ${aggregate.usage}.`);
  }
  const source = compiler.expression(first);
  const args = arranged.map((it, i) => it && compileArgument(compiler, it, parameters[i]!));
  const ofValues = args.length === 0 && !named ? aggregateOfValues(name) : undefined;
  const cached =
    compiler.options.cachesRows && compiler.isOutermost && isPath(first)
      ? compileIncremental(compiler, { aggregate, source, args })
      : undefined;
  const { usesIndex } = compiler;
  // A program that limits all formulas calculates them once, and would gain nothing by a cache.
  // And cached rows cannot tell where in an array their formula is.
  const mayCache = (run: Run): boolean =>
    !isLimitedOverall() && !(usesIndex && Array.isArray(run.self));
  return (run) => {
    const rows = source(run);
    const result = cached && isNode(rows) && mayCache(run) ? cached(run) : DECLINED;
    if (result !== DECLINED) return result;
    if (ofValues && !isCollection(rows)) return ofValues(run, rows);
    return pass(run, rows, ...(args.map((argument) => argument?.evaluate(run)) as never[]));
  };
}
