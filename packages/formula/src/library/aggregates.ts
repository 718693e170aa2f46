// The aggregates, each in two forms that agree: the aggregate package's rule, which caches each
// row, and one plain pass, for a source that is made anew at every run.

import * as rules from "@flock-signals/aggregate";
import { addUp } from "@flock-signals/aggregate/internal";
import { setOwn } from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";
import { pathTo } from "@flock-signals/core/paths";
import type { Callback, Run } from "../runtime/run.ts";
import {
  type Fields,
  isCollection,
  isObject,
  keysOf,
  kindOf,
  member,
  toKey,
} from "../runtime/values.ts";
import { type Builtin, native } from "./functions.ts";

/**
 * An argument after the source. A `row` callback takes a row, and may be a field's path instead. A
 * `group` callback takes many rows, and a `pair` two values. All may go on to take the key.
 */
export type Parameter = "row" | "group" | "pair" | "value";

export interface Aggregate {
  /** How a call is written, for messages. */
  readonly usage: string;
  readonly parameters: readonly Parameter[];
  /** How many of the parameters must be given. */
  readonly required?: number;
  /** Names the last parameters, if they are written as one object. */
  readonly named?: readonly string[];
  /** Whether the rule's result is a node whose rows are calculated as they are read. */
  readonly isView?: boolean;
  readonly pass: (run: Run, source: unknown, ...args: never[]) => unknown;
  /** Makes the rule. The source and each `value` are given as functions. */
  readonly rule: (...args: never[]) => unknown;
}

type Entry = [key: string | number, row: unknown];

function rowsOf(run: Run, source: unknown): Entry[] {
  if (!isCollection(source)) {
    run.fail("type-mismatch", `expected an array or an object of rows, got ${kindOf(source)}.`);
  }
  if (!Array.isArray(source)) return keysOf(run, source).map((k) => [k, member(run, source, k, 0)]);
  run.spend(source.length);
  const rows: Entry[] = [];
  source.forEach((row, index) => void rows.push([index, row]));
  return rows;
}

/** The rows as the same kind of collection as their source. */
function like(source: unknown, rows: Entry[]): unknown {
  return Array.isArray(source) ? rows.map(([, row]) => row) : Object.fromEntries(rows);
}

function mapped(run: Run, source: unknown, map?: Callback): Entry[] {
  const rows = rowsOf(run, source);
  if (typeof map === "function") for (const row of rows) row[1] = map(row[1], row[0]);
  return rows;
}

function reduction(
  name: string,
  rule: Aggregate["rule"],
  reduce: (all: number[]) => unknown,
): Aggregate {
  function pass(run: Run, source: unknown, pick?: Callback): unknown {
    const numbers = mapped(run, source, pick).map(([key, value]) => {
      if (typeof value === "number") return value;
      const row = isNode(source) ? pathTo(source, key) : `row ${JSON.stringify(key)}`;
      return run.fail(
        "type-mismatch",
        `${name}() needs a number for ${row}, got ${kindOf(value)}.`,
      );
    });
    return numbers.length > 0 || name === "sum" ? reduce(numbers) : undefined;
  }
  return {
    usage: `${name}(rows, r => r.x)`,
    parameters: ["row"],
    pass,
    rule,
  };
}

function count(run: Run, source: unknown, test?: Callback): number {
  if (typeof test === "function") return mapped(run, source, test).filter(([, ok]) => ok).length;
  if (Array.isArray(source)) return source.length;
  return (isCollection(source) ? keysOf(run, source) : rowsOf(run, source)).length;
}

function fold(run: Run, source: unknown, map: Callback, combine: Callback, empty: unknown) {
  const values = mapped(run, source, map).map(([, value]) => value);
  return values.length > 0 ? values.reduce((a, b) => combine(a, b)) : empty;
}

const NO_ROWS = Symbol();

function foldRule(source: () => object, map: Callback, combine: Callback, empty?: () => unknown) {
  const rule = rules.fold(source, { map, combine, empty: NO_ROWS as unknown }) as Callback;
  return (self: object, root: object): unknown => {
    const result = rule(self, root);
    return result === NO_ROWS ? empty?.() : result;
  };
}

function scan(run: Run, source: unknown, step: Callback, initial: unknown): unknown {
  let previous = initial;
  function next(row: unknown, key: unknown): unknown {
    previous = step(previous, row, key);
    return previous;
  }
  return like(source, mapped(run, source, next));
}

function filter(run: Run, source: unknown, test: Callback): unknown {
  const passing = rowsOf(run, source).filter(([key, row]) => test(row, key));
  return like(source, passing);
}

/** An object with a key for each list: the list, or what `reduce` makes of it. */
function summarize(lists: Map<string, unknown[]>, reduce?: Callback): Fields {
  const result: Fields = {};
  for (const [name, list] of lists) setOwn(result, name, reduce ? reduce(list, name) : list);
  return result;
}

function groupBy(run: Run, source: unknown, nameOf: Callback, summary?: Callback): Fields {
  const groups = new Map<string, unknown[]>();
  for (const [key, row] of rowsOf(run, source)) {
    const name = nameOf(row, key);
    if (isObject(name)) {
      run.fail("type-mismatch", `a group is named by text or a number, not by ${kindOf(name)}.`);
    }
    const text = `${toKey(run, name)}`;
    if (!groups.get(text)?.push(row)) groups.set(text, [row]);
  }
  return summarize(groups, summary);
}

function aggregate(run: Run, maps: unknown, reduce: Callback, keys?: unknown): Fields {
  const lists = new Map<string, unknown[]>();
  if (keys !== undefined)
    for (const [, key] of rowsOf(run, keys)) lists.set(`${toKey(run, key)}`, []);
  for (const [, map] of rowsOf(run, maps)) {
    for (const [key, value] of rowsOf(run, map)) {
      if (!lists.get(`${key}`)?.push(value) && keys === undefined) lists.set(`${key}`, [value]);
    }
  }
  return summarize(lists, reduce);
}

export const AGGREGATES: ReadonlyMap<string, Aggregate> = new Map<string, Aggregate>([
  ["sum", reduction("sum", rules.sum, addUp)],
  ["mean", reduction("mean", rules.mean, (all) => addUp(all) / all.length)],
  ["min", reduction("min", rules.min, (all) => all.reduce((a, b) => Math.min(a, b)))],
  ["max", reduction("max", rules.max, (all) => all.reduce((a, b) => Math.max(a, b)))],
  [
    "count",
    { usage: "count(rows, r => r.ok)", parameters: ["row"], pass: count, rule: rules.count },
  ],
  [
    "fold",
    {
      usage: "fold(rows, { map: r => r.x, combine: (a, b) => a * b, empty: 1 })",
      parameters: ["row", "pair", "value"],
      required: 2,
      named: ["map", "combine", "empty"],
      pass: fold,
      rule: foldRule,
    },
  ],
  [
    "column",
    {
      usage: "column(rows, r => r.x)",
      parameters: ["row"],
      required: 1,
      isView: true,
      pass: (run, source, map: Callback) => like(source, mapped(run, source, map)),
      rule: rules.column,
    },
  ],
  [
    "scan",
    {
      usage: "scan(rows, (previous, r) => previous + r.x, 0)",
      parameters: ["pair", "value"],
      required: 2,
      isView: true,
      pass: scan,
      rule: rules.scan,
    },
  ],
  [
    "filter",
    {
      usage: "filter(rows, r => r.ok)",
      parameters: ["row"],
      required: 1,
      isView: true,
      pass: filter,
      rule: rules.filter,
    },
  ],
  [
    "groupBy",
    {
      usage: "groupBy(rows, r => r.kind, group => group.length)",
      parameters: ["row", "group"],
      required: 1,
      isView: true,
      pass: groupBy,
      rule: rules.groupBy,
    },
  ],
  [
    "aggregate",
    {
      usage: "aggregate(maps, values => sum(values), { keys })",
      parameters: ["group", "value"],
      required: 1,
      named: ["keys"],
      isView: true,
      pass: aggregate,
      rule: (maps: () => object, reduce: Callback, keys?: () => string[]) =>
        rules.aggregate(maps, reduce, { keys }),
    },
  ],
]);

/** An aggregate that is given values only, as in `groups.map(sum)` or `max(a, b)`. */
export function aggregateOfValues(name: string): Builtin | undefined {
  const found = AGGREGATES.get(name);
  if (!found || found.required) return undefined;
  if (name !== "min" && name !== "max") return (run, source) => found.pass(run, source);
  const pick = Math[name];
  const ofNumbers = native(pick, Infinity);
  return (run, ...args) => {
    const [a, b] = args;
    if (args.length === 2 && typeof a === "number" && typeof b === "number") return pick(a, b);
    if (!args.some(isCollection)) return ofNumbers(run, ...args);
    if (args.length === 1) return found.pass(run, a);
    run.fail("type-mismatch", `write ${name}(rows), ${found.usage} or ${name}(...rows, 0).`);
  };
}
