import type * as Syntax from "acorn";
import { partsOf, unwrap } from "../compiler/syntax.ts";
import type { Program } from "../runtime/program.ts";

const LONGEST_QUOTE = 40;

/** The functions and methods whose result is text because its author wanted text. */
const MAKES_TEXT =
  /^(String|join|pad(Start|End)|repeat|to(Exponential|Fixed|ISOString|LocaleString|Precision|String))$/;

/** The name of the function or method that a node calls, if it is a call. */
export function calledName(node: Syntax.AnyNode): string | undefined {
  if (node.type !== "CallExpression") return undefined;
  const callee = unwrap(node.callee);
  const name = callee.type === "MemberExpression" ? callee.property : callee;
  return name.type === "Identifier" ? name.name : undefined;
}

/** A syntax tree, prepared for the questions that the checks ask about it. */
export class Outline {
  /** Every node, each before its parts. */
  readonly nodes: Syntax.AnyNode[];
  private readonly parents = new Map<Syntax.AnyNode, Syntax.AnyNode>();
  private readonly texts = new Set<Syntax.AnyNode>();
  readonly source: string;

  constructor(
    private readonly program: Program,
    tree: Syntax.Expression,
  ) {
    this.source = program.source;
    // These are loops, since `a + b + c + ...` is a tree of any depth.
    this.nodes = [tree];
    for (const node of this.nodes) {
      for (const part of partsOf(node)) {
        this.parents.set(part, node);
        this.nodes.push(part);
      }
    }
    for (const node of [...this.nodes].reverse()) if (this.makesText(node)) this.texts.add(node);
  }

  /** The node that this one is a part of, looking past parentheses. */
  parentOf(node: Syntax.AnyNode): Syntax.AnyNode | undefined {
    const parent = this.parents.get(node);
    return parent?.type === "ParenthesizedExpression" ? this.parentOf(parent) : parent;
  }

  isInside(node: Syntax.AnyNode, test: (outer: Syntax.AnyNode) => boolean): boolean {
    for (let outer = this.parents.get(node); outer; outer = this.parents.get(outer)) {
      if (test(outer)) return true;
    }
    return false;
  }

  /** Whether the source alone shows that an expression gives text, as `"Row " + index` does. */
  isText(node: Syntax.AnyNode): boolean {
    return this.texts.has(unwrap(node));
  }

  /** The name of the function that a node calls, unless that is one of the user's. */
  builtinCalledBy(node: Syntax.AnyNode): string | undefined {
    if (node.type !== "CallExpression" || node.callee.type !== "Identifier") return undefined;
    const { name } = node.callee;
    return Object.hasOwn(this.program.options.functions ?? {}, name) ? undefined : name;
  }

  textOf(node: Syntax.Node): string {
    return this.source.slice(node.start, node.end);
  }

  /** An expression as a message quotes it: on one line, and not too long. */
  quote(node: Syntax.Node): string {
    const text = this.source.slice(node.start, Math.min(node.end, node.start + LONGEST_QUOTE));
    const line = text.replace(/[\s\p{Cc}]+/gu, " ");
    return node.end - node.start > LONGEST_QUOTE ? `${line}...` : line;
  }

  /** Where the operator stands between its operands. */
  operatorAt({ left, right, operator }: Syntax.BinaryExpression): number {
    return left.end + this.source.slice(left.end, right.start).indexOf(operator);
  }

  private makesText(node: Syntax.AnyNode): boolean {
    switch (node.type) {
      case "Literal":
        return typeof node.value === "string";
      case "TemplateLiteral":
        return true;
      case "BinaryExpression":
        return node.operator === "+" && (this.isText(node.left) || this.isText(node.right));
      case "ConditionalExpression":
        return this.isText(node.consequent) && this.isText(node.alternate);
      default:
        return MAKES_TEXT.test(calledName(node) ?? "");
    }
  }
}
