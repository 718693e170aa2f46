// Small questions about a syntax tree.
import type * as Syntax from "acorn";

/** An expression without the parentheses around it. */
export function unwrap<Node extends { type: string }>(node: Node): Node | Syntax.Expression {
  let inner = node as Node | Syntax.Expression;
  while ("expression" in inner && inner.type === "ParenthesizedExpression") {
    inner = inner.expression as Syntax.Expression;
  }
  return inner;
}

/** The engine's own copy of a key, which it finds faster than a slice of the source. */
export function interned(name: string): string {
  return Object.keys({ [name]: true })[0]!;
}

export function staticKey({ key }: Syntax.Property | Syntax.AssignmentProperty): string {
  return key.type === "Identifier" ? key.name : `${(key as Syntax.Literal).value}`;
}

function isSyntax(value: unknown): value is Syntax.AnyNode {
  return typeof (value as Syntax.Node | null | undefined)?.type === "string";
}

/** The nodes directly below a node. */
export function partsOf(node: Syntax.AnyNode): Syntax.AnyNode[] {
  return Object.values(node).flat().filter(isSyntax);
}
