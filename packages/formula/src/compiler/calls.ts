// A call names its function or method in the source, so what a formula can run is known from its text.
import { nearest } from "@flock-signals/core/internal";
import type * as Syntax from "acorn";
import { AGGREGATES, isAggregateName } from "../library/aggregates.ts";
import { FUNCTIONS, JAVASCRIPT_FUNCTIONS } from "../library/functions.ts";
import { MAKES_ARRAY, METHOD_NAMES, methodFinder, TAKES_CALLBACK } from "../library/methods.ts";
import type { Builtin } from "../library/signatures.ts";
import type { Evaluate } from "../runtime/run.ts";
import { kindOf, SKIPPED, skips } from "../runtime/values.ts";
import { addsNumbers, compileAggregate, fits, takesNumbers } from "./aggregate-call.ts";
import { compileArrow, compileCallback } from "./callbacks.ts";
import { findFunction, ownFunction } from "./callees.ts";
import type { Compiler } from "./compiler.ts";
import { compileShared } from "./shared-call.ts";
import { cureForFunction } from "./spellings.ts";
import { unwrap } from "./syntax.ts";

const MUTATORS = /^(add|clear|copyWithin|delete|fill|pop|push|set.*|shift|splice|unshift)$/;
const COPYING_FORMS: Readonly<Record<string, string>> = { sort: "toSorted", reverse: "toReversed" };

/** A call that fails before its arguments do, as its message says more: `IF(A1, TRUE, FALSE)`. */
function compileFailing(compiler: Compiler, node: Syntax.CallExpression, fail: Evaluate): Evaluate {
  const compile = (argument: Syntax.Expression): Evaluate => compileArgument(compiler, argument);
  compiler.nested(node, 1, () => compiler.list(node.arguments, compile));
  return fail;
}

/** An argument of a function that may take callbacks. */
function compileArgument(compiler: Compiler, argument: Syntax.Expression): Evaluate {
  return unwrap(argument).type === "ArrowFunctionExpression"
    ? compileCallback(compiler, argument)
    : compiler.expression(argument);
}

function compileFunction(
  compiler: Compiler,
  node: Syntax.CallExpression,
  callee: Syntax.Identifier,
): Evaluate {
  const { name } = callee;
  const isOwn = ownFunction(compiler, name) !== undefined;
  const aggregate = isOwn || compiler.parameters.includes(name) ? undefined : AGGREGATES.get(name);
  if (aggregate?.failsWhenRead && !fits(aggregate, node.arguments)) {
    const reason = `write this call like ${aggregate.usage}.`;
    return compileFailing(compiler, node, (run) => run.fail("bad-argument", reason, node.start));
  }
  const ofNumbers = aggregate && addsNumbers(compiler, node.arguments) && aggregate.ofNumbers;
  if (aggregate && !ofNumbers && !takesNumbers(name, node.arguments)) {
    const compile = (): Evaluate => compileAggregate(compiler, node, name, aggregate);
    return compileShared(compiler, node, aggregate.isView ?? false, compile);
  }
  const call = ofNumbers || findFunction(compiler, callee);
  if (!isOwn && !aggregate && !FUNCTIONS.has(name)) return compileFailing(compiler, node, call);
  // An older file may mean a function of its user's by a newer name, and must open without it.
  const takesCallbacks = isOwn || !(aggregate || JAVASCRIPT_FUNCTIONS.has(name));
  const compile = (): Evaluate => compileInvocation(compiler, node, call, takesCallbacks);
  const isStatistic = !isOwn && !aggregate && isAggregateName(name);
  return isStatistic ? compileShared(compiler, node, false, compile) : compile();
}

function compileInvocation(
  compiler: Compiler,
  node: Syntax.CallExpression,
  call: Builtin,
  takesCallbacks: boolean,
): Evaluate {
  const compile = (argument: Syntax.Expression): Evaluate =>
    takesCallbacks ? compileArgument(compiler, argument) : compiler.expression(argument);
  const given = node.arguments;
  if (
    given.length === 0 ||
    given.length > 2 ||
    given.some(({ type }) => type === "SpreadElement")
  ) {
    const args = compiler.nested(node, 1, () => compiler.list(given, compile));
    return (run) => call(run, ...args(run));
  }
  const [a, b] = (given as Syntax.Expression[]).map(compile) as [Evaluate, Evaluate?];
  return b ? (run) => call(run, a(run), b(run)) : (run) => call(run, a(run));
}

/** Whether an expression gives an array that nothing else can see. */
function isFresh(compiler: Compiler, given: Syntax.AnyNode): boolean {
  const node = unwrap(given);
  if (node.type !== "CallExpression") return node.type === "ArrayExpression";
  const callee = unwrap(node.callee);
  if (callee.type === "MemberExpression") {
    return MAKES_ARRAY.test((callee.property as Syntax.Identifier).name);
  }
  const { name } = callee as Syntax.Identifier;
  return JAVASCRIPT_FUNCTIONS.has(name) && !ownFunction(compiler, name);
}

function methodName(compiler: Compiler, callee: Syntax.MemberExpression): string {
  const { property } = callee;
  if (callee.computed) compiler.refuse(property, "call a method by its name, as in a.join().");
  const { name } = property as Syntax.Identifier;
  if (Object.hasOwn(COPYING_FORMS, name) && !isFresh(compiler, callee.object)) {
    compiler.refuse(property, `${name}() would change the array. Use ${COPYING_FORMS[name]}().`);
  }
  if (METHOD_NAMES.has(name)) return name;
  const holder = unwrap(callee.object);
  if (holder.type === "Identifier" && holder.name === "Date" && name === "now") {
    compiler.refuse(holder, `there is no Date.now(). ${cureForFunction("now")}`);
  }
  if (FUNCTIONS.has(name) || AGGREGATES.has(name)) {
    compiler.refuse(property, `${name} is a function here: write ${name}(...) with no prefix.`);
  }
  const guess = nearest(name, METHOD_NAMES);
  const cure = MUTATORS.test(name)
    ? " A formula cannot change anything."
    : guess
      ? ` Did you mean "${guess}"?`
      : "";
  compiler.refuse(property, `a formula cannot call the method "${name}".${cure}`);
}

function compileMethod(
  compiler: Compiler,
  node: Syntax.CallExpression,
  callee: Syntax.MemberExpression,
): Evaluate {
  const name = methodName(compiler, callee);
  const object = compiler.expression(callee.object);
  const hasCallback = TAKES_CALLBACK.test(name);
  if (hasCallback && node.arguments[0]?.type === "SpreadElement") {
    compileCallback(compiler, node.arguments[0]);
  }
  const args = compiler.nested(node, 1, () =>
    compiler.list(node.arguments, (argument, position) =>
      hasCallback && position === 0
        ? compileCallback(compiler, argument)
        : compiler.expression(argument),
    ),
  );
  const find = methodFinder(name);
  const { optional } = callee;
  const offset = callee.property.start;
  return (run) => {
    const receiver = object(run);
    if (skips(receiver, optional)) return SKIPPED;
    const method = find(receiver);
    if (method) return method(run, receiver as never, args(run));
    return run.fail("rule-failed", `cannot call ${name}() on ${kindOf(receiver)}.`, offset);
  };
}

export function compileCall(compiler: Compiler, node: Syntax.CallExpression): Evaluate {
  const callee = unwrap(node.callee);
  if (node.optional) compiler.refuse(node, "a formula cannot use ?.(). Write a?.method() instead.");
  compiler.builds = true;
  if (callee.type === "Identifier") return compileFunction(compiler, node, callee);
  if (callee.type === "MemberExpression") return compileMethod(compiler, node, callee);
  if (callee.type !== "ArrowFunctionExpression") {
    compiler.refuse(callee, "only a function's name, a method or an arrow function can be called.");
  }
  const make = compileArrow(compiler, callee);
  const args = compiler.nested(node, 1, () => compiler.list(node.arguments));
  return (run) => make(run)(...args(run));
}
