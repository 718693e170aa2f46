import { compareDates } from "./dates.ts";
import type { Evaluate, Run } from "./run.ts";
import {
  checkBigint,
  failTooBig,
  isNothing,
  isObject,
  keyFor,
  kindOf,
  MAX_BIGINT_BITS,
  operand,
  spendOnLookup,
  toNumeric,
} from "./values.ts";

/** Operands are typed as numbers so that JavaScript's own operators can be given anything. */
type Native = (a: number, b: number) => unknown;
export type Operator = (run: Run, a: unknown, b: unknown) => unknown;

const NATIVE: Readonly<Record<string, Native>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "**": (a, b) => a ** b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
  ">>>": (a, b) => a >>> b,
};

/** Refuses the operations that would take too long for their result to be checked afterwards. */
function checkGrowth(run: Run, symbol: string, a: bigint, b: bigint): void {
  const size = Math.abs(Number(a));
  const bits = symbol === "**" ? Math.log2(size) * Number(b) : symbol === "<<" ? b : -b;
  if (size > 0 && bits > MAX_BIGINT_BITS) failTooBig(run);
}

/** Comparing a bigint with text parses the text, in more than linear time. */
function spendOnParsing(run: Run, a: unknown, b: unknown): void {
  if (typeof a === "bigint" && typeof b === "string") run.spend(b.length ** 2 / 64);
  if (typeof b === "bigint" && typeof a === "string") run.spend(a.length ** 2 / 64);
}

function converting(symbol: string, native: Native): Operator {
  const grows = symbol === "**" || symbol === "<<" || symbol === ">>";
  const compares = /^[<>]=?$/.test(symbol);
  return (run, left, right) => {
    if (typeof left === "number" && typeof right === "number") return native(left, right);
    const later = compares ? compareDates(left, right) : undefined;
    if (later !== undefined) return native(later, 0);
    const a = operand(run, left);
    const b = operand(run, right);
    if (grows && typeof a === "bigint" && typeof b === "bigint") checkGrowth(run, symbol, a, b);
    spendOnParsing(run, a, b);
    const result = native(a as number, b as number);
    if (typeof result === "string") run.checkTextLength(result.length);
    return checkBigint(run, result);
  };
}

function same(run: Run, a: unknown, b: unknown): boolean {
  if (typeof a === "string") run.spendOnText(a.length);
  return checkBigint(run, a) === b || compareDates(a, b) === 0;
}

function looselySame(run: Run, left: unknown, right: unknown): boolean {
  if (isNothing(left) || isNothing(right)) return isNothing(left) && isNothing(right);
  if (compareDates(left, right) === 0) return true;
  if (isObject(left) && isObject(right)) return left === right;
  const [a, b] = [operand(run, left), operand(run, right)];
  spendOnParsing(run, a, b);
  // biome-ignore lint/suspicious/noDoubleEquals: this is the formula's `==`.
  return a == b;
}

function has(run: Run, key: unknown, holder: unknown): boolean {
  spendOnLookup(run, holder);
  if (isObject(holder)) return keyFor(run, holder, key) in holder;
  run.fail("type-mismatch", `"in" needs an object or an array, got ${kindOf(holder)}.`);
}

export const OPERATORS: ReadonlyMap<string, Operator> = new Map<string, Operator>([
  ...Object.entries(NATIVE).map(
    ([symbol, native]) => [symbol, converting(symbol, native)] as const,
  ),
  ["===", same],
  ["!==", (run, a, b) => !same(run, a, b)],
  ["==", looselySame],
  ["!=", (run, a, b) => !looselySame(run, a, b)],
  ["in", has],
]);

/** The commonest operators have closures of their own, in which numbers need no further call. */
export function binary(symbol: string, apply: Operator, left: Evaluate, right: Evaluate): Evaluate {
  switch (symbol) {
    case "+":
      return (run) => {
        const a = left(run);
        const b = right(run);
        return typeof a === "number" && typeof b === "number" ? a + b : apply(run, a, b);
      };
    case "-":
      return (run) => {
        const a = left(run);
        const b = right(run);
        return typeof a === "number" && typeof b === "number" ? a - b : apply(run, a, b);
      };
    case "*":
      return (run) => {
        const a = left(run);
        const b = right(run);
        return typeof a === "number" && typeof b === "number" ? a * b : apply(run, a, b);
      };
    case "/":
      return (run) => {
        const a = left(run);
        const b = right(run);
        return typeof a === "number" && typeof b === "number" ? a / b : apply(run, a, b);
      };
    default:
      return (run) => apply(run, left(run), right(run));
  }
}

export function logical(symbol: string, left: Evaluate, right: Evaluate): Evaluate {
  if (symbol === "&&") return (run) => left(run) && right(run);
  if (symbol === "||") return (run) => left(run) || right(run);
  return (run) => left(run) ?? right(run);
}

/** The closure for a prefix operator, unless it is one that formulas lack. */
export function unary(symbol: string, argument: Evaluate): Evaluate | undefined {
  const number = (run: Run): number => toNumeric(run, argument(run));
  switch (symbol) {
    case "!":
      return (run) => !argument(run);
    case "-":
      return (run) => -number(run);
    case "+":
      return (run) => +number(run);
    case "~":
      return (run) => ~number(run);
    case "typeof":
      return (run) => typeof argument(run);
    case "void":
      return (run) => void argument(run);
    default:
      return undefined;
  }
}

/** `head + a - b ...` as a loop. */
export function binaryRun(head: Evaluate, operators: Operator[], operands: Evaluate[]): Evaluate {
  return (run) => {
    let value = head(run);
    for (let i = 0; i < operands.length; i++) value = operators[i]!(run, value, operands[i]!(run));
    return value;
  };
}

/** `head && a && b ...`, or the same with `||` or `??`, as a loop. */
export function logicalRun(head: Evaluate, symbol: string, operands: Evaluate[]): Evaluate {
  const goesOn = (value: unknown): unknown =>
    symbol === "&&" ? value : symbol === "||" ? !value : value === null || value === undefined;
  return (run) => {
    let value = head(run);
    for (let i = 0; i < operands.length && goesOn(value); i++) value = operands[i]!(run);
    return value;
  };
}
