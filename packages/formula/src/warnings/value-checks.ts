// The warnings that depend on the values that meet in an operation.
import { isTree } from "@flock-signals/core/internal";
import type * as Syntax from "acorn";
import { unwrap } from "../compiler/syntax.ts";
import { asDate, compareDates, isMidnight } from "../runtime/dates.ts";
import { isNothing, kindOf } from "../runtime/values.ts";
import { calledName, type Outline } from "./outline.ts";
import { AMPERSAND, EQUALITIES, ORDERINGS, unquotedDate } from "./source-checks.ts";

/** An expression, and what it gave. */
export interface Operand {
  readonly node: Syntax.AnyNode;
  readonly value: unknown;
}

/** A doubt about one operand. Its reason goes on from the operand's name: "is null, ...". */
export interface Doubt {
  readonly about?: Operand;
  readonly topic: string;
  readonly reason: string;
}

const LONGEST_NUMBER = 40;
const SHOWN_CHARACTERS = 30;

/** Text that a person reads as a number: `1200.5`, `1,000`, `1 000`, `10%`, `$5` or `(20)`. */
const NUMBER_LIKE = /^[-+(\s\p{Sc}]*[.,]?\d[\d.,'\s]*(e[-+]?\d+)?[%)\s\p{Sc}]*$/iu;

/** As milliseconds, a number below this is within days of 1970, so it was a year or a count. */
const SMALLEST_TIMESTAMP = 1e9;

function isBlank(value: unknown): boolean {
  return typeof value === "string" && value.trim() === "";
}

function looksLikeNumber(value: unknown): value is string {
  return typeof value === "string" && value.length <= LONGEST_NUMBER && NUMBER_LIKE.test(value);
}

function showText(text: string): string {
  const shown = text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}...` : text;
  return `the text ${JSON.stringify(shown)}`;
}

function missing(outline: Outline, about: Operand): Doubt {
  const { value, node } = about;
  const effect = isBlank(value)
    ? "is blank, not a number"
    : value === null
      ? "is null, which counts as 0"
      : "is missing, so the result is NaN";
  const fallback = `(${outline.quote(node)} ${isBlank(value) ? "||" : "??"} 0)`;
  return { about, topic: "missing", reason: `${effect}. Give it a value, or write ${fallback}.` };
}

function notANumber(about: Operand, effect: string): Doubt {
  const text = about.value as string;
  if (asDate(text)) return dateAsNumber(about);
  const plain = /^[\d.]+%$/.test(text) ? +(Number.parseFloat(text) / 100).toPrecision(15) : 1200.5;
  const cure = `Write it as a plain number, like ${plain}, with no quotes, commas or units.`;
  return { about, topic: "text", reason: `is ${showText(text)}, ${effect}. ${cure}` };
}

function dateAsNumber(about: Operand): Doubt {
  const cure = "Use addDays(d, n), addMonths(d, n) or daysBetween(from, to).";
  return { about, topic: "date", reason: `is a date, which is not a number of days. ${cure}` };
}

/** Checks a value that is about to be used as a number. */
export function checkNumber(outline: Outline, about: Operand): Doubt | undefined {
  const { value } = about;
  if (isNothing(value) || isBlank(value)) return missing(outline, about);
  if (typeof value === "string" && Number.isNaN(+value)) {
    return notANumber(about, "so the result is NaN");
  }
  if (!isTree(value)) return undefined;
  const cure = Array.isArray(value)
    ? "Use sum(), or map() for each item."
    : "Pick one of its keys.";
  return { about, topic: "collection", reason: `is ${kindOf(value)}, not a number. ${cure}` };
}

/** Checks a value that is about to become part of a text. */
export function checkText(outline: Outline, about: Operand): Doubt | undefined {
  const { value } = about;
  const written = outline.quote(about.node);
  if (value instanceof Date) {
    const cure = `Write ${written}.toISOString().slice(0, 10).`;
    const reason = `is a date, whose text depends on the computer's time zone. ${cure}`;
    return { about, topic: "date", reason };
  }
  if (!isNothing(value)) return undefined;
  const cure = `Give it a value, or write (${written} ?? "").`;
  return { about, topic: "missing", reason: `has no value, so the text says "${value}". ${cure}` };
}

/** Checks what `sort()` gave when it had no callback. */
export function checkSorted({ value }: Operand): Doubt | undefined {
  const isBefore = (item: unknown, i: number, all: unknown[]): boolean =>
    typeof item === "number" && typeof all[i - 1] === "number" && item < (all[i - 1] as number);
  if (!Array.isArray(value) || !value.some(isBefore)) return undefined;
  const reason = "numbers are sorted as text, with 10 before 9. Write toSorted((a, b) => a - b).";
  return { topic: "sort", reason };
}

/** Checks `text + other`, where neither is written as text. */
function checkJoining(text: Operand, other: Operand): Doubt | undefined {
  const isCode = (value: unknown): boolean => typeof value === "string" && /^0\d/.test(value);
  const wasSum =
    typeof other.value === "number"
      ? looksLikeNumber(text.value) || asDate(text.value) || unwrap(other.node).type === "Literal"
      : [text, other].every(({ value }) => looksLikeNumber(value) && !isCode(value));
  if (!wasSum) return undefined;
  const doubt = notANumber(text, "so + joins and does not add");
  return { ...doubt, reason: `${doubt.reason} To join, write \`\${a}\${b}\`.` };
}

function checkSum(outline: Outline, one: Operand, other: Operand): Doubt | undefined {
  const isQuotedNumber = ({ node, value }: Operand): boolean =>
    node.type === "Literal" && looksLikeNumber(value);
  if (outline.isText(one.node)) {
    const isSum = isQuotedNumber(one) && typeof other.value === "number";
    return isSum ? checkJoining(one, other) : undefined;
  }
  if (outline.isText(other.node)) return checkText(outline, one);
  if (typeof one.value === "string") {
    if (isBlank(one.value) && typeof other.value === "number") return missing(outline, one);
    return checkJoining(one, other);
  }
  if (typeof other.value === "string") return checkText(outline, one);
  return one.value instanceof Date ? dateAsNumber(one) : checkNumber(outline, one);
}

/** The difference of two dates is in milliseconds, which is fine to divide or to sort by. */
function checkDateDifference(outline: Outline, node: Syntax.AnyNode): Doubt | undefined {
  const usesMilliseconds = (outer: Syntax.AnyNode): boolean => {
    if (outer.type !== "BinaryExpression")
      return /^(sort|toSorted|sign)$/.test(`${calledName(outer)}`);
    const isZero = outer.right.type === "Literal" && outer.right.value === 0;
    return outer.operator === "/" || isZero;
  };
  if (outline.isInside(node, usesMilliseconds)) return undefined;
  const reason = `${outline.quote(node)} is in milliseconds. For days, write daysBetween(from, to).`;
  return { topic: "milliseconds", reason };
}

function checkDateComparison(outline: Outline, about: Operand): Doubt | undefined {
  const { value, node } = about;
  const isSmall = typeof value === "number" && value !== 0 && Math.abs(value) < SMALLEST_TIMESTAMP;
  const isOtherText = typeof value === "string" && !isBlank(value);
  if (!(isSmall || isOtherText) || unquotedDate(outline, unwrap(node))) return undefined;
  const what = isOtherText ? showText(value) : "a number";
  const cure = 'Write a date like date("2028-12-31"), or compare year(d).';
  return { about, topic: "date", reason: `is ${what}, and is compared with a date. ${cure}` };
}

function checkOrdering(outline: Outline, one: Operand, other: Operand, result: unknown) {
  // `row.paid > due` is a usual way to pass over the rows with no value, but null is less than 5.
  if (isNothing(one.value) || (isBlank(one.value) && typeof other.value === "number")) {
    return result ? missing(outline, one) : undefined;
  }
  if (typeof one.value !== "string") return undefined;
  if (typeof other.value === "number") {
    return Number.isNaN(+one.value) ? notANumber(one, "so the comparison is false") : undefined;
  }
  const isMisordered =
    typeof other.value === "string" && one.value < other.value && +one.value > +other.value;
  return isMisordered ? notANumber(one, "so it is compared letter by letter") : undefined;
}

/** Checks an operation of two values, which are not both numbers. */
export function checkOperands(
  outline: Outline,
  node: Syntax.BinaryExpression,
  [a, b]: readonly [unknown, unknown],
  result: unknown,
): Doubt[] {
  const { operator } = node;
  const left: Operand = { node: node.left, value: a };
  const right: Operand = { node: node.right, value: b };
  const each = (check: (one: Operand, other: Operand) => Doubt | undefined): Doubt[] =>
    [check(left, right), check(right, left)].filter((doubt) => doubt !== undefined);

  if (operator === "in") return [];
  if (operator === "+") return each((one, other) => checkSum(outline, one, other));
  if (ORDERINGS.has(operator) || EQUALITIES.has(operator)) {
    if (compareDates(a, b) !== undefined) return [];
    return each(
      (one, other) =>
        (other.value instanceof Date && checkDateComparison(outline, one)) ||
        (ORDERINGS.has(operator) ? checkOrdering(outline, one, other, result) : undefined),
    );
  }
  if (operator === "&" && (typeof a === "string" || typeof b === "string")) {
    return [{ topic: "&", reason: AMPERSAND }];
  }
  if (operator === "-" && a instanceof Date && b instanceof Date) {
    const doubt = isMidnight(a) && isMidnight(b) && checkDateDifference(outline, node);
    return doubt ? [doubt] : [];
  }
  // Dividing a date, as in `stamp / 1000`, is done by those who know that it is milliseconds.
  const isDays = ({ value }: Operand, other: Operand): boolean =>
    operator === "-" &&
    value instanceof Date &&
    Math.abs(other.value as number) < SMALLEST_TIMESTAMP;
  return each((one, other) =>
    typeof other.value === "number" && isDays(one, other)
      ? dateAsNumber(one)
      : checkNumber(outline, one),
  );
}
