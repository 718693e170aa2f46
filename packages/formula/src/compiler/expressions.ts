// Turns a syntax tree into closures. What is not listed here is refused.
import { setOwn } from "@flock-signals/core/internal";
import type * as Syntax from "acorn";
import {
  binary,
  binaryRun,
  logical,
  logicalRun,
  OPERATORS,
  type Operator,
  unary,
} from "../runtime/operators.ts";
import type { Evaluate, Run } from "../runtime/run.ts";
import {
  type Fields,
  keyFor,
  member,
  objectKeys,
  SKIPPED,
  STEPS_PER_KEY,
  skips,
  toText,
} from "../runtime/values.ts";
import { compileCall } from "./calls.ts";
import type { Compiler } from "./compiler.ts";
import { compileBoundMember, compileName, onceARun } from "./names.ts";
import { interned, staticKey } from "./syntax.ts";

/** Longer runs of operators, as in `a + b + c + ...`, become loops and so need no stack. */
const LONGEST_NESTED_RUN = 6;

const CANNOT_CHANGE = "a formula cannot change anything.";
const REFUSALS: Readonly<Record<string, string>> = {
  ArrowFunctionExpression: "an arrow function can only be a callback, as in rows.map(r => r.x).",
  AssignmentExpression: `${CANNOT_CHANGE} To compare, write ===.`,
  FunctionExpression: "write a callback as an arrow function: r => r.x.",
  NewExpression: 'a formula cannot use "new". For a date, write date("2030-01-31").',
  SequenceExpression: "a formula is one expression. Write numbers without commas: 1000 or 1_000.",
  ThisExpression: 'write the name of the key without "this.".',
  UpdateExpression: CANNOT_CHANGE,
};

type Infix = Syntax.BinaryExpression | Syntax.LogicalExpression;

export function compileNode(compiler: Compiler, node: Syntax.AnyNode): Evaluate {
  switch (node.type) {
    case "Literal":
      return compileLiteral(compiler, node);
    case "Identifier":
      return compileIdentifier(compiler, node);
    case "TemplateLiteral":
      return compileTemplate(compiler, node);
    case "ArrayExpression":
      if (node.elements.includes(null)) compiler.refuse(node, "this array has a comma too many.");
      compiler.builds = true;
      compiler.steps += STEPS_PER_KEY;
      return compiler.list(node.elements as Syntax.Expression[]);
    case "ObjectExpression":
      return compileObject(compiler, node);
    case "UnaryExpression":
      return (
        unary(node.operator, compiler.expression(node.argument)) ??
        compiler.refuse(node, CANNOT_CHANGE)
      );
    case "BinaryExpression":
    case "LogicalExpression":
      return compileInfix(compiler, node);
    case "ConditionalExpression": {
      const test = compiler.expression(node.test);
      const consequent = compiler.expression(node.consequent);
      const alternate = compiler.expression(node.alternate);
      return (run) => (test(run) ? consequent(run) : alternate(run));
    }
    case "MemberExpression":
      return compileMember(compiler, node);
    case "CallExpression":
      return compileCall(compiler, node);
    case "ChainExpression": {
      const chain = compiler.expression(node.expression);
      return (run) => {
        const value = chain(run);
        return value === SKIPPED ? undefined : value;
      };
    }
    default:
      return compiler.refuse(node, REFUSALS[node.type] ?? "this is not allowed in a formula.");
  }
}

function compileLiteral(compiler: Compiler, node: Syntax.Literal): Evaluate {
  if (node.regex) compiler.refuse(node, "a formula cannot use a regular expression.");
  if (/^0\d/.test(node.raw!)) {
    const isInDate = /\d[-/]/.test(compiler.program.source.slice(0, node.start).slice(-2));
    const orDate = isInDate ? ' For a date, write date("2030-01-31").' : "";
    compiler.refuse(node, `write the number without the leading 0.${orDate}`);
  }
  const { value } = node;
  return () => value;
}

function compileIdentifier(compiler: Compiler, node: Syntax.Identifier): Evaluate {
  const { name, start } = node;
  const slot = compiler.parameters.lastIndexOf(name);
  compiler.names.push({ node, slot });
  compiler.usesPosition ||= name === "index" || name === "previous";
  if (slot >= 0) return (run) => run.locals[slot];
  const read = compileName(interned(name), start, [...compiler.parameters]);
  return compiler.isOutermost ? read : onceARun(read, compiler.remembered++);
}

function compileTemplate(compiler: Compiler, node: Syntax.TemplateLiteral): Evaluate {
  const texts = node.quasis.map((quasi) => quasi.value.cooked!);
  const parts = node.expressions.map((part) => compiler.expression(part));
  compiler.builds = true;
  compiler.steps += texts.join("").length >>> 3;
  return (run) => {
    let text = texts[0]!;
    for (let i = 0; i < parts.length; i++) text += toText(run, parts[i]!(run)) + texts[i + 1];
    run.checkTextLength(text.length);
    return text;
  };
}

function compileObject(compiler: Compiler, node: Syntax.ObjectExpression): Evaluate {
  const writers = node.properties.map((property) => compileProperty(compiler, property));
  compiler.builds = true;
  compiler.steps += STEPS_PER_KEY;
  return (run) => {
    const object: Fields = {};
    for (const write of writers) write(run, object);
    return object;
  };
}

function compileProperty(
  compiler: Compiler,
  node: Syntax.Property | Syntax.SpreadElement,
): (run: Run, to: Fields) => void {
  if (node.type === "SpreadElement") {
    const evaluate = compiler.nested(node, 1, () => compiler.expression(node.argument));
    return (run, object) => {
      const source = evaluate(run) ?? {};
      for (const key of objectKeys(run, source)) {
        setOwn(object, key, member(run, source, key, node.start));
      }
    };
  }
  if (!node.computed && !node.shorthand && staticKey(node) === "__proto__") {
    compiler.refuse(node, 'a formula cannot set a prototype. For such a key, write ["__proto__"].');
  }
  const key = compiler.key(node);
  const value = compiler.nested(node, 1, () => compiler.expression(node.value));
  return (run, object) => setOwn(object, key(run), value(run));
}

function compileMember(compiler: Compiler, node: Syntax.MemberExpression): Evaluate {
  const { property, optional } = node;
  const offset = property.start;
  const object = compiler.expression(node.object);
  if (node.computed) {
    const key = compiler.expression(property);
    return (run) => {
      const holder = object(run);
      if (skips(holder, optional)) return SKIPPED;
      return member(run, holder, keyFor(run, holder, key(run)), offset);
    };
  }
  const name = interned((property as Syntax.Identifier).name);
  const inGeneral: Evaluate = (run) => {
    const holder = object(run);
    return skips(holder, optional) ? SKIPPED : member(run, holder, name, offset);
  };
  const holder = node.object;
  // A callback remembers its names, and the checks for warnings have to see the holder.
  const isBound = compiler.isOutermost && !compiler.options.checks && name !== "length";
  if (!isBound || holder.type !== "Identifier") return inGeneral;
  return compileBoundMember(interned(holder.name), name, inGeneral);
}

function compileInfix(compiler: Compiler, node: Infix): Evaluate {
  const links: Infix[] = [];
  let first: Syntax.AnyNode = node;
  const continues = (next: Syntax.AnyNode): next is Infix =>
    next.type === node.type &&
    (node.type === "BinaryExpression" || (next as Infix).operator === node.operator);
  for (; continues(first); first = first.left) links.unshift(first);
  for (const { type, operator, right } of links) {
    if (type === "BinaryExpression" && !OPERATORS.has(operator)) {
      compiler.refuse(right, `a formula cannot use "${operator}".`);
    }
    compiler.builds ||= operator === "+";
  }
  const { checks } = compiler.options;
  const operatorOf = (link: Infix): Operator => {
    const apply = OPERATORS.get(link.operator)!;
    return checks?.operator(link as Syntax.BinaryExpression, apply) ?? apply;
  };
  const isLogical = node.type === "LogicalExpression";
  if (links.length <= LONGEST_NESTED_RUN) {
    const [left, right] = [compiler.expression(node.left), compiler.expression(node.right)];
    if (isLogical) return logical(node.operator, left, right);
    return binary(node.operator, operatorOf(node), left, right);
  }
  compiler.steps += links.length - 1;
  const head = compiler.expression(first);
  const operands = links.map(({ right }) => compiler.expression(right));
  if (isLogical) return logicalRun(head, node.operator, operands);
  return binaryRun(head, links.map(operatorOf), operands);
}
