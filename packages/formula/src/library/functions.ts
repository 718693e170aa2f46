// The functions that a formula may call by name, apart from the aggregates.
import { setOwn } from "@flock-signals/core/internal";
import type { Run } from "../runtime/run.ts";
import {
  type Fields,
  isObject,
  itemsOf,
  keysOf,
  kindOf,
  member,
  operand,
  STEPS_PER_KEY,
  spendOnLookup,
  toKey,
  toText,
} from "../runtime/values.ts";

export type Builtin = (run: Run, ...args: unknown[]) => unknown;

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

function numeric(run: Run, value: unknown): number {
  return typeof value === "number" ? value : (operand(run, value) as number);
}

/** One of JavaScript's functions. As a callback it is given more than it takes. */
export function native(call: Numeric, arity: number = call.length): Builtin {
  if (arity === 1) return (run, a) => call(numeric(run, a));
  if (arity === 2) return (run, a, b) => call(numeric(run, a), numeric(run, b));
  return (run, ...args) => call(...args.map((value) => numeric(run, value)));
}

/** Moves the decimal point in the number as it is written, which multiplying would not do exactly. */
function shift(value: number, places: number): number {
  const [digits, exponent] = value.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) + places}`);
}

/** The largest power of ten that a number holds exactly. */
const EXACT_DIGITS = 22;
const POWERS = Array.from({ length: EXACT_DIGITS + 1 }, (_, digits) => Number(`1e${digits}`));

function round(run: Run, given: unknown, digits: unknown = 0): number {
  const value = +numeric(run, given);
  if (typeof digits !== "number" || !Number.isInteger(digits) || Math.abs(digits) > 300) {
    run.fail("type-mismatch", "round() takes a whole number of digits, from -300 to 300.");
  }
  if (digits === 0 || value === 0 || !Number.isFinite(value)) return Math.round(value);
  const scale = POWERS[digits] ?? Number.NaN;
  const scaled = value * scale;
  const whole = Math.round(scaled);
  if (Math.abs(scaled) < 1e12 && Math.abs(scaled - whole) < 0.499) return whole / scale;
  run.spend(20);
  const exact = shift(value, digits);
  if (Math.abs(exact) >= 2 ** 52) return value;
  return Math.round(exact) && shift(Math.round(exact), -digits);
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
  const numbers: number[] = [];
  for (let i = 0; i < length; i++) numbers.push(start + i * step);
  return numbers;
}

function fromEntries(run: Run, entries: unknown): Fields {
  const object: Fields = {};
  for (const entry of itemsOf(run, entries)) {
    if (!isObject(entry)) run.fail("type-mismatch", `expected [key, value], got ${kindOf(entry)}.`);
    run.spend(STEPS_PER_KEY);
    setOwn(object, toKey(run, member(run, entry, 0, 0)), member(run, entry, 1, 0));
  }
  return object;
}

function hasOwn(run: Run, object: unknown, key: unknown): boolean {
  spendOnLookup(run, object);
  return Object.hasOwn(object as object, toKey(run, key));
}

export const FUNCTIONS: ReadonlyMap<string, Builtin> = new Map<string, Builtin>([
  ...MATH.map((name): [string, Builtin] => [name, native(Math[name as "pow"])]),
  ["hypot", native(Math.hypot, Infinity)],
  ["round", round],
  ["range", range],
  ["Number", (run, ...args) => (args.length > 0 ? Number(numeric(run, args[0])) : 0)],
  ["String", (run, ...args) => (args.length > 0 ? toText(run, args[0]) : "")],
  ["Boolean", (_, value) => Boolean(value)],
  ["isNaN", native((value) => Number.isNaN(+value), 1)],
  ["isFinite", native((value) => Number.isFinite(+value), 1)],
  ["parseInt", native(Number.parseInt as unknown as Numeric)],
  ["parseFloat", native(Number.parseFloat as unknown as Numeric)],
  ["keys", keysOf],
  ["values", (run, object) => keysOf(run, object).map((key) => member(run, object, key, 0))],
  [
    "entries",
    (run, object) => keysOf(run, object).map((key) => [key, member(run, object, key, 0)]),
  ],
  ["fromEntries", fromEntries],
  ["hasOwn", hasOwn],
]);
