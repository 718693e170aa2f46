// The functions that a formula may call by name, apart from the aggregates.
import { setOwn } from "@flock-signals/core/internal";
import type { Run } from "../runtime/run.ts";
import {
  checkBigint,
  type Fields,
  isObject,
  itemsOf,
  keyFor,
  kindOf,
  member,
  objectKeys,
  STEPS_PER_KEY,
  spendOnLookup,
  spendOnNewKey,
  toKey,
  toNumeric,
  toText,
} from "../runtime/values.ts";

import { DATE_FUNCTIONS } from "./dates.ts";
import { FINANCE_FUNCTIONS } from "./finance.ts";
import { round } from "./rounding.ts";
import { anything, type Builtin, define, numberWhere, refuseArgument } from "./signatures.ts";
import { STATISTICS } from "./statistics.ts";

type Numeric = (...args: number[]) => unknown;

const MATH = `abs acos acosh asin asinh atan atan2 atanh cbrt ceil clz32 cos cosh exp expm1 floor
  fround imul log log10 log1p log2 pow sign sin sinh sqrt tan tanh trunc`.split(/\s+/);

/** The functions that turn whatever they are given into numbers, as JavaScript's do. */
export const TAKES_NUMBERS: ReadonlySet<string> = new Set([
  ...MATH,
  "hypot",
  "round",
  "min",
  "max",
]);

/** One of JavaScript's functions. As a callback it is given more than it takes. */
function native(call: Numeric, arity: number = call.length): Builtin {
  if (arity === 1) return (run, a) => call(toNumeric(run, a));
  if (arity === 2) return (run, a, b) => call(toNumeric(run, a), toNumeric(run, b));
  return (run, ...args) => call(...args.map((value) => toNumeric(run, value)));
}

function range(run: Run, ...args: unknown[]): number[] {
  const given = (args.length === 1 ? [0, ...args] : args) as number[];
  const [start, stop, step = 1] = given as [number, number, number?];
  if (given.length < 2 || given.length > 3 || step === 0) {
    run.fail("bad-argument", "write range(stop) or range(start, stop, step), with a step not 0.");
  }
  for (const value of given) {
    if (typeof value === "number" && !Number.isNaN(value)) continue;
    const got = typeof value === "number" ? value : kindOf(value);
    run.fail("type-mismatch", `range() takes numbers, got ${got}.`);
  }
  const length = Math.max(Math.ceil((stop - start) / step) || 0, 0);
  run.spend(length);
  const numbers = new Array<number>(length);
  for (let i = 0; i < length; i++) numbers[i] = start + i * step;
  return numbers;
}

function fromEntries(run: Run, entries: unknown): Fields {
  const object: Fields = {};
  for (const entry of itemsOf(run, entries)) {
    if (!isObject(entry)) run.fail("type-mismatch", `expected [key, value], got ${kindOf(entry)}.`);
    run.spend(STEPS_PER_KEY);
    spendOnNewKey(run);
    setOwn(object, toKey(run, member(run, entry, 0, 0)), member(run, entry, 1, 0));
  }
  return object;
}

function hasOwn(run: Run, object: unknown, key: unknown): boolean {
  spendOnLookup(run, object);
  return Object.hasOwn(object as object, keyFor(run, object, key));
}

const aNumber = numberWhere("a number", (value) => !Number.isNaN(value));

function clamp(run: Run, value: number, low: number, high: number): number {
  if (low <= high) return Math.min(Math.max(value, low), high);
  return run.fail("bad-argument", `in clamp(x, low, high), ${low} is above ${high}.`);
}

/** Whether exactly one of two tests holds, or the bits that exactly one of two numbers has. */
function xor(run: Run, a: unknown, b: unknown): unknown {
  if (typeof a === "boolean" && typeof b === "boolean") return a !== b;
  if (typeof a === "bigint" && typeof b === "bigint")
    return checkBigint(run, a) ^ checkBigint(run, b);
  if (Number.isInteger(a) && Number.isInteger(b)) return (a as number) ^ (b as number);
  const odd = typeof a === "boolean" || Number.isInteger(a) ? b : a;
  return refuseArgument(run, "each argument of xor()", "a test, or each a whole number", odd);
}

/** The functions that convert their arguments as JavaScript does, and take no callback. */
export const JAVASCRIPT_FUNCTIONS: ReadonlyMap<string, Builtin> = new Map<string, Builtin>([
  ...MATH.map((name): [string, Builtin] => [name, native(Math[name as "pow"])]),
  ["hypot", native(Math.hypot, Infinity)],
  ["round", round],
  ["range", range],
  ["Number", (run, ...args) => (args.length > 0 ? Number(toNumeric(run, args[0])) : 0)],
  ["String", (run, ...args) => (args.length > 0 ? toText(run, args[0]) : "")],
  ["Boolean", (_, value) => Boolean(value)],
  ["isNaN", native((value) => Number.isNaN(+value), 1)],
  ["isFinite", native((value) => Number.isFinite(+value), 1)],
  ["parseInt", native(Number.parseInt as unknown as Numeric)],
  ["parseFloat", native(Number.parseFloat as unknown as Numeric)],
  ["keys", objectKeys],
  ["values", (run, object) => objectKeys(run, object).map((key) => member(run, object, key, 0))],
  [
    "entries",
    (run, object) => objectKeys(run, object).map((key) => [key, member(run, object, key, 0)]),
  ],
  ["fromEntries", fromEntries],
  ["hasOwn", hasOwn],
]);

export const FUNCTIONS: ReadonlyMap<string, Builtin> = new Map<string, Builtin>([
  ...JAVASCRIPT_FUNCTIONS,
  define("clamp(x, low, high)", [aNumber, aNumber, aNumber], clamp),
  define("xor(a, b)", [anything, anything], xor),
  ...STATISTICS,
  ...DATE_FUNCTIONS,
  ...FINANCE_FUNCTIONS,
]);
