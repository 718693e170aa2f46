// The warnings that the text of a formula is enough for, whichever of its branches run.
import type * as Syntax from "acorn";
import { calledName, type Outline } from "./outline.ts";

/** One doubtful thing in a formula. */
export interface Finding {
  /** Findings of one formula with the same topic are told once. */
  readonly topic: string;
  readonly offset: number;
  /** What happened, and the cure. */
  readonly reason: string;
  /** Given if only a look at all rows shows whether there is anything to tell. */
  readonly holds?: () => boolean;
}

export const ORDERINGS: ReadonlySet<string> = new Set(["<", "<=", ">", ">="]);
export const EQUALITIES: ReadonlySet<string> = new Set(["==", "===", "!=", "!=="]);

export const AMPERSAND =
  '"&" works on the bits of numbers, and does not join text. Write + for that.';

const YEAR_FIRST = /^((?:19|2[01])\d\d)([-/])(1[0-2]|[1-9])\2(3[01]|[12]\d|[1-9])$/;
const YEAR_LAST = /^(?:3[01]|[12]\d|[1-9])([-/])(?:3[01]|[12]\d|[1-9])\1(?:19|2[01])\d\d$/;

const UTC_FORMS: Readonly<Record<string, string>> = {
  getFullYear: "year(d)",
  getMonth: "month(d), which counts from 1",
  getDate: "day(d)",
  getDay: "weekday(d), which is 1 on Monday and 7 on Sunday",
  getHours: "getUTCHours()",
  getMinutes: "getUTCMinutes()",
};

/** What a spreadsheet's function of the same name does with a second argument. */
const WITH_SECOND_ARGUMENT: Readonly<Record<string, string>> = {
  log: "log(x) / log(base)",
  floor: "floor(x / step) * step",
  ceil: "ceil(x / step) * step",
  trunc: "trunc(x * 100) / 100 for two decimals",
};

/** The call that was meant, if an expression is a date without quotes, such as `2028-12-31`. */
export function unquotedDate(outline: Outline, node: Syntax.AnyNode): string | undefined {
  if (node.type !== "BinaryExpression") return undefined;
  const text = outline.textOf(node);
  const [, year, , month, day] = YEAR_FIRST.exec(text) ?? [];
  if (year) return `date("${year}-${month!.padStart(2, "0")}-${day!.padStart(2, "0")}")`;
  return YEAR_LAST.test(text) ? "date(year, month, day)" : undefined;
}

/** Whether a `%` is spaced like the sign in `10% + 5`, and not like the operator in `n % -2`. */
function isPercentSign({ source }: Outline, { left, right }: Syntax.BinaryExpression): boolean {
  const between = source.slice(left.end, right.start);
  const after = source.slice(right.start, right.start + 2);
  const last = left.type === "BinaryExpression" ? left.right : left;
  if (/^(\+|-\s)/.test(after)) return true;
  const isAttached = last.type === "Literal" && between.startsWith("%");
  return (isAttached && between !== "%") || (after[0] === "-" && (isAttached || between === "% "));
}

function checkOperator(outline: Outline, node: Syntax.BinaryExpression): Finding | undefined {
  const { operator, left, right } = node;
  const found = (reason: string, topic: string = operator): Finding => ({
    topic,
    offset: outline.operatorAt(node),
    reason,
  });
  if (operator === "^") {
    return found('"^" is exclusive or, not a power. Write ** for a power, or xor(a, b).');
  }
  if (operator === "&" && (outline.isText(left) || outline.isText(right))) return found(AMPERSAND);
  if (operator === "%" && isPercentSign(outline, node)) {
    const last = left.type === "BinaryExpression" ? left.right : left;
    const amount = outline.quote(last);
    const isNumber = last.type === "Literal" && typeof last.value === "number";
    const meant = isNumber ? +((last.value as number) / 100).toPrecision(15) : `${amount} / 100`;
    return found(`"%" gives a remainder, not a percentage. For ${amount}%, write ${meant}.`);
  }
  const family = [ORDERINGS, EQUALITIES].find((operators) => operators.has(operator));
  if (left.type === "BinaryExpression" && family?.has(left.operator)) {
    const [first, middle, last] = [left, left.right, right].map((part) => outline.quote(part));
    const meant = `${first} && ${middle} ${operator} ${last}`;
    return found(`this compares true or false with ${last}. Write ${meant}.`, "chain");
  }
  const date = unquotedDate(outline, node);
  if (!date) return undefined;
  const reason = `${outline.quote(node)} is arithmetic on three numbers. For a date, write ${date}.`;
  return { topic: date, offset: node.start, reason };
}

function checkCall(outline: Outline, node: Syntax.CallExpression): Finding | undefined {
  const [builtin = "", second] = [outline.builtinCalledBy(node), node.arguments[1]];
  if (second && Object.hasOwn(WITH_SECOND_ARGUMENT, builtin)) {
    const reason = `${builtin}() ignores a second argument. Write ${WITH_SECOND_ARGUMENT[builtin]}.`;
    return { topic: builtin, offset: second.start, reason };
  }
  const name = calledName(node) ?? "";
  if (node.callee.type !== "MemberExpression" || !Object.hasOwn(UTC_FORMS, name)) return undefined;
  const reason = `${name}() depends on the computer's time zone. Write ${UTC_FORMS[name]}.`;
  return { topic: name, offset: node.callee.property.start, reason };
}

/** What is doubtful in the source, from left to right. */
export function checkSource(outline: Outline): Finding[] {
  return outline.nodes
    .flatMap((node) => {
      if (node.type === "BinaryExpression") return checkOperator(outline, node) ?? [];
      return (node.type === "CallExpression" && checkCall(outline, node)) || [];
    })
    .sort((a, b) => a.offset - b.offset);
}
