import { type Expression, type Options, parseExpressionAt, tokenizer, tokTypes } from "acorn";
import type { Program } from "../runtime/program.ts";
import { cureForSyntax } from "./spellings.ts";

// As a script, so that `yield`, `public` and `package` may be keys.
const OPTIONS: Options = { ecmaVersion: 2023, preserveParens: true, allowHashBang: false };

/** The offset of the first token from `start` on, if there is one. */
function nextToken(source: string, start: number): number | undefined {
  const token = tokenizer(" ".repeat(start) + source.slice(start), OPTIONS).getToken();
  return token.type === tokTypes.eof ? undefined : token.start;
}

function cureAt(source: string, offset: number): string {
  const cure = cureForSyntax(source, offset);
  return cure ? ` ${cure}` : "";
}

function explainFailure(program: Program, error: unknown): never {
  const { message, pos = 0 } = error as Error & { pos?: number };
  if (!(error instanceof SyntaxError) || message.includes("stack space")) {
    program.refuse(0, "the formula is nested too deeply. Split it into several keys.", "limit");
  }
  const { source } = program;
  if (pos >= source.length)
    program.refuse(source.trimEnd().length, `the formula ends too soon.${cureAt(source, pos)}`);
  const reason = message.replace(/ \(\d+:\d+\)$/, "");
  program.refuse(pos, `${reason[0]!.toLowerCase()}${reason.slice(1)}.${cureAt(source, pos)}`);
}

/** A list in a file may repeat a few short formulas in every row. Nothing ever changes a tree. */
const recent = new Map<string, Expression>();
const MAX_RECENT = 64;
const MAX_RECENT_LENGTH = 500;

/** The syntax tree of a formula, which must be one JavaScript expression. */
export function parse(program: Program): Expression {
  const { source, maxLength } = program;
  if (source.length > maxLength) {
    const reason = `the formula has over ${maxLength} characters. Split it into several keys.`;
    program.refuse(0, reason, "limit");
  }
  if (recent.has(source)) return recent.get(source)!;
  if (source.trim() === "") program.refuse(0, "the formula is empty.");
  if (source.trimStart().startsWith("=")) {
    program.refuse(source.indexOf("="), 'write the formula without the leading "=".');
  }
  let tree: Expression;
  let surplus: number | undefined;
  try {
    tree = parseExpressionAt(source, 0, OPTIONS);
    if (tree.end < source.length) surplus = nextToken(source, tree.end);
  } catch (error) {
    explainFailure(program, error);
  }
  if (surplus !== undefined) {
    const cure = cureAt(source, surplus) || " A formula is one expression.";
    program.refuse(surplus, `expected an operator or the end.${cure}`);
  }
  if (recent.size === MAX_RECENT) recent.clear();
  if (source.length <= MAX_RECENT_LENGTH) recent.set(source, tree);
  return tree;
}
