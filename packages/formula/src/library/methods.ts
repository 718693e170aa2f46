// The methods that a formula may call. Each pays for its work first, and none changes its receiver.
import { isPlainObject } from "@flock-signals/core/internal";
import { compareDates } from "../runtime/dates.ts";
import type { Callback, Run } from "../runtime/run.ts";
import {
  checkBigint,
  checkDepth,
  join,
  member,
  objectKeys,
  operand,
  toText,
} from "../runtime/values.ts";

type Method<Receiver> = (run: Run, receiver: Receiver, args: unknown[]) => unknown;
type Table<Receiver> = ReadonlyMap<string, Method<Receiver>>;

/** Finding a locale's rules takes as long as hundreds of operators. */
const STEPS_PER_LOCALE = 500;
const STEPS_PER_DATE = 10;

/** Makes a table from groups of names that are alike. */
function table<Receiver>(
  groups: Record<string, (name: string) => Method<Receiver>>,
): Table<Receiver> {
  return new Map(
    Object.entries(groups).flatMap(([names, make]) =>
      names.split(" ").map((name) => [name, make(name)] as const),
    ),
  );
}

function invoke(receiver: unknown, name: string, args: unknown[]): unknown {
  const methods = receiver as Record<string, Callback>;
  if (args.length > 1) return methods[name]!(...args);
  return args.length === 0 ? methods[name]!() : methods[name]!(args[0]);
}

/** Calls a method of JavaScript's that takes numbers and text, and pays for what it made. */
function simple(run: Run, receiver: unknown, name: string, args: unknown[]): unknown {
  for (let i = 0; i < args.length; i++) args[i] = operand(run, args[i]);
  const result = invoke(receiver, name, args);
  if (typeof result === "string") run.spendOnText(result.length);
  else if (Array.isArray(result)) run.spend(result.length);
  return result;
}

function localized(run: Run, receiver: unknown, name: string, args: unknown[]): unknown {
  const options = (object: object): object =>
    Object.fromEntries(
      objectKeys(run, object).map((key) => [key, operand(run, member(run, object, key, 0))]),
    );
  const isComparison = name === "localeCompare";
  if (!isComparison || args.length > 1) run.spend(STEPS_PER_LOCALE);
  const operands = args.map((value, position) => {
    if (isPlainObject(value) && position === (isComparison ? 2 : 1)) return options(value);
    return value === undefined ? value : toText(run, value);
  });
  // Collation reorders accents, and locale tags are checked for repeats, both in quadratic time.
  for (const text of [receiver, ...operands]) {
    if (typeof text === "string") run.spend(text.length + text.length ** 2 / 256);
  }
  return invoke(receiver, name, operands);
}

function flatten(run: Run, items: unknown[], levels: number, to: unknown[], depth = 0): unknown[] {
  checkDepth(run, depth);
  run.spend(items.length);
  items.forEach((item) => {
    if (levels >= 1 && Array.isArray(item)) flatten(run, item, levels - 1, to, depth + 1);
    else to.push(item);
  });
  return to;
}

function isSameDate(date: Date, other: unknown): boolean {
  return date === other || compareDates(date, other) === 0;
}

function sorted(run: Run, items: unknown[], [compare]: unknown[]): unknown[] {
  run.spend(items.length);
  return [...items].sort((a, b) => {
    if (compare) return operand(run, (compare as Callback)(a, b)) as number;
    run.spend(1);
    if (a instanceof Date && b instanceof Date) return a.getTime() - b.getTime();
    const [left, right] = [toText(run, a), toText(run, b)];
    return left < right ? -1 : left > right ? 1 : 0;
  });
}

const ARRAY = table<unknown[]>({
  // The callback pays for each item.
  "every filter find findIndex findLast findLastIndex map reduce reduceRight some":
    (name) => (_, items, args) =>
      invoke(items, name, args),
  flatMap: () => (run, items, args) => flatten(run, invoke(items, "map", args) as unknown[], 1, []),
  flat:
    () =>
    (run, items, [levels = 1]) =>
      flatten(run, items, +(operand(run, levels) as number), []),
  "sort toSorted": () => sorted,
  "reverse toReversed": () => (run, items) => {
    run.spend(items.length);
    return [...items].reverse();
  },
  "includes indexOf lastIndexOf":
    (name) =>
    (run, items, [wanted, ...from]) => {
      const perItem = typeof wanted === "string" ? 1 + (wanted.length >>> 3) : 1;
      run.spend(items.length * perItem);
      const rest = from.map((it) => operand(run, it));
      if (!(wanted instanceof Date))
        return invoke(items, name, [checkBigint(run, wanted), ...rest]);
      run.spend(items.length * STEPS_PER_DATE);
      return invoke(
        items.map((item) => isSameDate(wanted, item)),
        name,
        [true, ...rest],
      );
    },
  concat: () => (run, items, args) => flatten(run, [items, ...args], 1, []),
  join:
    () =>
    (run, items, [separator = ","]) =>
      join(run, items, toText(run, separator)),
  toString: () => (run: Run, items: unknown[]) => join(run, items, ","),
  at:
    () =>
    (run, items, [index]) =>
      items.at(operand(run, index) as number),
  slice: (name) => (run, items, args) => simple(run, items, name, args),
});

/** Pays for a search at its worst, when the text almost matches at each place. */
function spendOnSearch(run: Run, text: string, wanted: string): void {
  run.spendOnText(text.length);
  run.spend(Math.floor((Math.max(text.length - wanted.length, 0) * wanted.length) / 64));
}

function replace(run: Run, text: string, name: string, args: unknown[]): string {
  const [wanted, replacement] = [toText(run, args[0]), toText(run, args[1])];
  spendOnSearch(run, text, wanted);
  const matches = name === "replace" ? 1 : text.split(wanted).length + 1;
  // $` and $' stand for all that is before and after a match, and $& for the match.
  const patterns = replacement.match(/\$[`'&]/g) ?? [];
  const inserted = patterns.reduce((n, it) => n + (it === "$&" ? wanted : text).length, 0);
  run.spend(matches * (1 + patterns.length));
  run.spendOnText(matches * (replacement.length + inserted));
  return simple(run, text, name, [wanted, replacement]) as string;
}

const STRING = table<string>({
  "at charAt charCodeAt codePointAt endsWith slice startsWith substring toString":
    (name) => (run, text, args) =>
      simple(run, text, name, args),
  "toLowerCase toUpperCase trim trimEnd trimStart": (name) => (run, text, args) => {
    run.spendOnText(text.length);
    return simple(run, text, name, args);
  },
  "includes indexOf lastIndexOf split": (name) => (run, text, args) => {
    spendOnSearch(run, text, toText(run, args[0]));
    return simple(run, text, name, args);
  },
  "padEnd padStart repeat": (name) => (run, text, args) => {
    const count = Math.max(Math.trunc(operand(run, args[0]) as number) || 0, 0);
    run.checkTextLength(name === "repeat" ? count * text.length || 0 : count);
    return simple(run, text, name, args);
  },
  concat: (name) => (run, text, args) => simple(run, text, name, args),
  "replace replaceAll": (name) => (run, text, args) => replace(run, text, name, args),
  localeCompare: (name) => (run, text, args) => localized(run, text, name, args),
});

const NUMBER = table<unknown>({
  "toExponential toFixed toPrecision toString": (name) => (run, number, args) => {
    const text = simple(run, checkBigint(run, number), name, args) as string;
    run.spend(text.length);
    return text;
  },
  toLocaleString:
    (name: string): Method<unknown> =>
    (run, n, args) =>
      localized(run, checkBigint(run, n), name, args),
});

const DATE_PARTS = ["FullYear", "Month", "Date", "Day", "Hours", "Minutes", "Seconds"];

const DATE = table<Date>({
  [`getTime toISOString ${DATE_PARTS.map((part) => `get${part} getUTC${part}`).join(" ")}`]:
    (name) => (run, date) => {
      run.spend(STEPS_PER_DATE);
      return invoke(date, name, []);
    },
});

const KEYED = table<unknown>({
  "get has":
    (name) =>
    (run, collection, [key]) => {
      if (typeof key === "string") run.spend(key.length);
      if (!(key instanceof Date)) return invoke(collection, name, [key]);
      const keyed = collection as Map<unknown, unknown>;
      run.spend(keyed.size * STEPS_PER_DATE);
      const equal = keyed.has(key) ? key : [...keyed.keys()].find((it) => isSameDate(key, it));
      return invoke(collection, name, [equal ?? key]);
    },
});

export const METHOD_NAMES: ReadonlySet<string> = new Set(
  [ARRAY, STRING, NUMBER, DATE, KEYED].flatMap((methods) => [...methods.keys()]),
);

/** The methods whose first argument is a callback. */
export const TAKES_CALLBACK: RegExp =
  /^(every|filter|find.*|flatMap|map|reduce.*|some|sort|toSorted)$/;

/** The methods that give a new array, which may as well be sorted or reversed in place. */
export const MAKES_ARRAY: RegExp =
  /^(concat|filter|flat|flatMap|map|reverse|slice|sort|split|toReversed|toSorted)$/;

/** Gives the function that finds, for a receiver, its method of this name. */
export function methodFinder(name: string): (receiver: unknown) => Method<never> | undefined {
  const [ofArray, ofString, ofNumber] = [ARRAY.get(name), STRING.get(name), NUMBER.get(name)];
  return (receiver) => {
    if (Array.isArray(receiver)) return ofArray;
    if (typeof receiver === "string") return ofString;
    if (typeof receiver === "number") return ofNumber;
    if (receiver instanceof Date) return DATE.get(name);
    const isKeyed = receiver instanceof Map || receiver instanceof Set;
    const isScalar = typeof receiver === "bigint" || typeof receiver === "boolean";
    if (!(isKeyed || isScalar) || !(name in Object(receiver))) return undefined;
    return isKeyed ? KEYED.get(name) : ofNumber;
  };
}
