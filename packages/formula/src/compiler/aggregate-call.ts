import { isTree } from "@flock-signals/core/internal";
import { isNode, ownerOf } from "@flock-signals/core/nodes";
import { parsePath } from "@flock-signals/core/paths";
import type * as Syntax from "acorn";
import { type Aggregate, aggregateOfValues, type Parameter } from "../library/aggregates.ts";
import { DECLINED, fieldPicker } from "../library/rows.ts";
import { asDate } from "../runtime/dates.ts";
import { FirstReaders } from "../runtime/first-readers.ts";
import { type Callback, type Evaluate, isLimitedOverall, type Run } from "../runtime/run.ts";
import { isObject, member, objectKeys } from "../runtime/values.ts";
import { compileCallback } from "./callbacks.ts";
import { isCallback } from "./callees.ts";
import type { Compiler } from "./compiler.ts";
import { type Argument, compileIncremental } from "./incremental.ts";
import { fieldsReadBy, throughSharedColumns } from "./shared-columns.ts";
import { interned, staticKey, unwrap } from "./syntax.ts";

type Given = Syntax.Expression | Syntax.SpreadElement;

/** A cache takes memory for each row of its source, so only so many nodes get one for the same call. */
const cacheOwners = new FirstReaders(16);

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

/** Whether a call of `sum` or `mean` is like `sum(a, b, c)`, as far as its source shows. */
export function addsNumbers(compiler: Compiler, args: readonly Given[]): boolean {
  const nodes = args.map(unwrap);
  if (nodes.some(({ type }) => type === "ArrowFunctionExpression")) return false;
  if (nodes.length > 2 || nodes.some(({ type }) => type === "SpreadElement")) return true;
  const [, second] = nodes;
  if (!second || isText(second)) return false;
  return second.type !== "Identifier" || compiler.parameters.includes(second.name);
}

/**
 * In `sum(a, b)`, `b` may be a key to add or a function to pick with. It picks if `a` has rows that
 * are not numbers, or if it is a function that can take a row.
 */
function compileAddend(compiler: Compiler, { ofNumbers }: Aggregate, given: Given | undefined) {
  const node = given && unwrap(given);
  if (!ofNumbers || node?.type !== "Identifier") return undefined;
  const addend = compiler.expression(node);
  const picks = isCallback(compiler, node.name);
  return (run: Run, first: unknown): unknown => {
    const isPicked = isTree(first) && (picks || isObject(firstRow(run, first)));
    return isPicked ? DECLINED : ofNumbers(run, first, addend(run));
  };
}

function firstRow(run: Run, rows: object): unknown {
  return member(run, rows, Array.isArray(rows) ? 0 : (objectKeys(run, rows)[0] ?? 0), 0);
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
  const [first] = keys;
  const isName = typeof first === "string" && !(first in Object.prototype);
  const fields = isName ? { always: [first], sometimes: [] } : undefined;
  return { kind: "row", evaluate: (run) => fieldPicker(run, keys), field, fields };
}

/** The `x` of `r => r.x`. */
function propertyReadBy(node: Syntax.AnyNode): string | undefined {
  if (node.type !== "ArrowFunctionExpression") return undefined;
  const [[row], body] = [node.params, node.body];
  if (row?.type !== "Identifier" || body.type !== "MemberExpression" || body.computed)
    return undefined;
  const isOfRow = body.object.type === "Identifier" && body.object.name === row.name;
  return isOfRow ? interned((body.property as Syntax.Identifier).name) : undefined;
}

function compileArgument(compiler: Compiler, given: Syntax.AnyNode, kind: Parameter): Argument {
  const node = unwrap(given);
  if (kind === "value") return { kind, evaluate: compiler.inner(() => compiler.expression(node)) };
  if (kind === "row" && isText(node)) return compileField(compiler, node, node.value);
  const takesKey = node.type === "ArrowFunctionExpression" && node.params.length > 1;
  const evaluate = compileCallback(compiler, node, kind === "pair" ? 2 : 1);
  // The checks for warnings have to see every read.
  if (compiler.options.checks) return { kind, evaluate, takesKey };
  const fields = kind === "row" ? fieldsReadBy(node) : undefined;
  return { kind, evaluate, takesKey, property: propertyReadBy(node), fields };
}

/** Whether a call has the arguments that its aggregate takes. */
export function fits(aggregate: Aggregate, args: readonly Given[]): boolean {
  const { required = 0 } = aggregate;
  const arranged = arrange(aggregate, args.slice(1));
  if (args.length === 0 || !arranged || args.some(({ type }) => type === "SpreadElement"))
    return false;
  const pick = arranged[0] && unwrap(arranged[0]);
  if (aggregate.failsWhenRead && pick && !isText(pick))
    return /^(Arrow|Identifier)/.test(pick.type);
  return required === 0 || arranged[required - 1] !== undefined;
}

/** Compiles a call such as `sum(rows, r => r.total)`. */
export function compileAggregate(
  compiler: Compiler,
  node: Syntax.CallExpression,
  name: string,
  aggregate: Aggregate,
): Evaluate {
  const { parameters, named, pass } = aggregate;
  const [first, ...rest] = node.arguments;
  if (!fits(aggregate, node.arguments)) {
    compiler.refuse(node, `write this call like ${aggregate.usage}.`);
  }
  const [source, sourceNames] = compiler.withFreeNames(() => compiler.expression(first!));
  const args = arrange(aggregate, rest)!.map(
    (it, i) => it && compileArgument(compiler, it, parameters[i]!),
  );
  const ofValues = args.length === 0 && !named ? aggregateOfValues(name) : undefined;
  const cached =
    compiler.options.cachesRows && compiler.isOutermost && isPath(first!)
      ? compileIncremental(compiler, { aggregate, source, args })
      : undefined;
  const field = args[0]?.field;
  const ofDates = asDate(field) && (name === "min" || name === "max") && aggregateOfValues(name);
  const addTo = compileAddend(compiler, aggregate, rest[0]);
  const { usesPosition, isOutermost } = compiler;
  const text = compiler.program.source.slice(node.start, node.end);
  const fields = compiler.options.cachesRows && sourceNames ? args[0]?.fields : undefined;
  /** Whether many passes go through these rows: one for each row of a table, or in a callback. */
  const isRepeated = ({ self }: Run, rows: object): boolean =>
    !isOutermost ||
    (args.length > 0 && ownerOf(rows) !== self && !cacheOwners.admit(self, text, rows));
  // A program that limits all formulas calculates them once, and would gain nothing by a cache.
  // And cached rows cannot tell where in an array their formula is.
  const mayCache = (run: Run): boolean =>
    !isLimitedOverall() && !(usesPosition && Array.isArray(run.self));
  return (run) => {
    const rows = source(run);
    const total = addTo ? addTo(run, rows) : DECLINED;
    if (total !== DECLINED) return total;
    const repeats = isNode(rows) && isRepeated(run, rows);
    const result = cached && isNode(rows) && !repeats && mayCache(run) ? cached(run) : DECLINED;
    if (result !== DECLINED) return result;
    if (ofValues && !isTree(rows)) return ofValues(run, rows);
    // In `max(due, "2030-01-31")`, the text is no field's path.
    if (ofDates && rows instanceof Date) return ofDates(run, rows, field);
    const given = args.map((argument) => argument?.evaluate(run));
    if (!repeats || !fields) return pass(run, rows, ...(given as never[]));
    const [copy, pick] = throughSharedColumns(rows, fields, given[0] as Callback);
    return pass(run, copy, ...([pick, ...given.slice(1)] as never[]));
  };
}
