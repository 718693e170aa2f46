import type * as Syntax from "acorn";
import type { MakeCallback, Run } from "../runtime/run.ts";
import { itemsOf, member } from "../runtime/values.ts";
import { findFunction } from "./callees.ts";
import type { Compiler } from "./compiler.ts";
import { unwrap } from "./syntax.ts";

type Bind = (run: Run, value: unknown) => void;

/** The method, the callback and their helpers are all on the stack beneath a callback's body. */
const LEVELS_PER_CALLBACK = 5;

/** Declares the names in a parameter, and compiles the code that gives them their values. */
function compilePattern(compiler: Compiler, node: Syntax.AnyNode): Bind {
  const inner = (pattern: Syntax.AnyNode): Bind =>
    compiler.nested(pattern, 1, () => compilePattern(compiler, pattern));
  compiler.steps++;
  switch (node.type) {
    case "Identifier": {
      const slot = compiler.parameters.push(node.name) - 1;
      return (run, value) => {
        run.makeLocals()[slot] = value;
      };
    }
    case "ArrayPattern": {
      const binds = node.elements.map((element) => element && inner(element));
      return (run, value) => {
        const items = Array.isArray(value) ? value : [...itemsOf(run, value)];
        for (let i = 0; i < binds.length; i++) binds[i]?.(run, member(run, items, i, node.start));
      };
    }
    case "ObjectPattern": {
      const binds = node.properties.map((property): Bind => {
        if (property.type === "RestElement" || property.computed) return refuse(compiler, property);
        const key = compiler.key(property);
        const bind = inner(property.value);
        return (run, value) => bind(run, member(run, value, key(run), property.start));
      });
      if (binds.length === 0) refuse(compiler, node);
      return (run, value) => {
        for (const bind of binds) bind(run, value);
      };
    }
    default:
      return refuse(compiler, node);
  }
}

function refuse(compiler: Compiler, node: Syntax.Node): never {
  compiler.refuse(node, "a parameter is a name, { a, b } or [a, b]. For a default, use ??.");
}

/** Compiles an arrow function. Each call pays for the whole body. */
export function compileArrow(
  compiler: Compiler,
  node: Syntax.ArrowFunctionExpression,
): MakeCallback {
  if (node.async) compiler.refuse(node, "a callback cannot be async.");
  if (node.body.type === "BlockStatement") {
    const reason = "a callback is one expression. For an object, write r => ({ ... }).";
    compiler.refuse(node.body, reason);
  }
  const { steps: stepsOutside, parameters } = compiler;
  const first = parameters.length;
  const binds = node.params.map((parameter) => compilePattern(compiler, parameter));
  const body = compiler.nested(node, LEVELS_PER_CALLBACK, () =>
    compiler.inner(() => compiler.expression(node.body)),
  );
  const steps = compiler.steps - stepsOutside;
  compiler.steps = stepsOutside + 1;
  parameters.length = first;

  if (binds.length <= 2 && node.params.every(({ type }) => type === "Identifier")) {
    // A slot that this callback does not use is free: only callbacks inside it could own it.
    return (run) => (a, b) => {
      run.spend(steps);
      const locals = run.makeLocals();
      locals[first] = a;
      locals[first + 1] = b;
      return body(run);
    };
  }
  return (run) =>
    (...args) => {
      run.spend(steps);
      for (let i = 0; i < binds.length; i++) binds[i]!(run, args[i]);
      return body(run);
    };
}

/** Compiles an arrow function, or the name of a function that is to get so many arguments. */
export function compileCallback(
  compiler: Compiler,
  given: Syntax.AnyNode,
  arity = 4,
): MakeCallback {
  const node = unwrap(given);
  if (node.type === "ArrowFunctionExpression") return compileArrow(compiler, node);
  if (node.type !== "Identifier") compiler.refuse(node, "expected a callback, such as r => r.x.");
  const call = findFunction(compiler, node, ` For a field, write r => r.${node.name}.`);
  // In `prices.map(round)`, nobody means the index as the number of digits.
  const count = call.required ?? arity;
  return (run) =>
    (...args) => {
      run.spend(1);
      return call(run, ...args.slice(0, count));
    };
}
