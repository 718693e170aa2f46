// The aggregates, each in two forms that agree: the aggregate package's rule, which caches each
// row, and one plain pass, for a source that is made anew at every run.

import * as rules from "@flock-signals/aggregate";
import { addUp, type Extreme } from "@flock-signals/aggregate/internal";
import { isTree } from "@flock-signals/core/internal";
import type { Callback, Run } from "../runtime/run.ts";
import { type Fields, objectKeys, toKey } from "../runtime/values.ts";
import { extremeOfRows, extremeOfValues } from "./extremes.ts";
import { numbersAmong, numbersIn, rowsOf, valuesIn } from "./rows.ts";
import { filter, groupBy, indexBy, sortBy, summarize, toName } from "./selections.ts";
import type { Builtin } from "./signatures.ts";
import { STATISTICS } from "./statistics.ts";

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
  /**
   * Whether a call of another shape is compiled all the same. An older file may mean a function of
   * its user's by this name, and must open without it.
   */
  readonly failsWhenRead?: boolean;
  /** Converts what the first callback gives, for the rule. */
  readonly convertPick?: (value: unknown) => unknown;
  readonly pass: (run: Run, source: unknown, ...args: never[]) => unknown;
  /** Makes the rule. The source and each `value` are given as functions. */
  readonly rule: (...args: never[]) => unknown;
  /** The form that is given the numbers themselves. */
  readonly ofNumbers?: Builtin;
}

function column(run: Run, source: unknown, map: Callback): unknown {
  if (Array.isArray(source)) return valuesIn(run, source, map);
  return Object.fromEntries(rowsOf(run, source).map(([key, row]) => [key, map(row, key)]));
}

/** The aggregates that also take their numbers one by one, as in `sum(a, b, c)`. */
const TOTALS = {
  sum: addUp,
  mean: (all: number[]) => (all.length > 0 ? addUp(all) / all.length : undefined),
};

function total(name: keyof typeof TOTALS): Aggregate {
  return {
    usage: `${name}(rows, r => r.x)`,
    parameters: ["row"],
    pass: (run, source, pick?: Callback) => TOTALS[name](numbersIn(run, name, source, pick)),
    rule: name === "sum" ? rules.sum : rules.mean,
    ofNumbers: (run, ...args) => TOTALS[name](numbersAmong(run, name, args)),
  };
}

function extreme(name: Extreme): Aggregate {
  return {
    usage: `${name}(rows, r => r.x)`,
    parameters: ["row"],
    pass: (run, source, pick?: Callback) => extremeOfRows(run, name, source, pick),
    rule: name === "min" ? rules.min : rules.max,
  };
}

function count(run: Run, source: unknown, test?: Callback): number {
  if (typeof test === "function") return valuesIn(run, source, test).filter(Boolean).length;
  if (Array.isArray(source)) return source.length;
  return (isTree(source) ? objectKeys(run, source) : rowsOf(run, source)).length;
}

function fold(run: Run, source: unknown, map: Callback, combine: Callback, empty: unknown) {
  const values = valuesIn(run, source, map);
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
  return column(run, source, next);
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
  ["sum", total("sum")],
  ["mean", total("mean")],
  ["min", extreme("min")],
  ["max", extreme("max")],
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
      pass: column,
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
      convertPick: toName,
      pass: groupBy,
      rule: rules.groupBy,
    },
  ],
  [
    "sortBy",
    {
      usage: "sortBy(rows, r => r.x, { descending: true, limit: 10 })",
      parameters: ["row", "value", "value"],
      required: 1,
      named: ["descending", "limit"],
      isView: true,
      failsWhenRead: true,
      pass: sortBy,
      rule: (
        source: () => object,
        keyOf: () => number,
        descending?: () => boolean,
        limit?: () => number,
      ) => rules.sortBy(source, keyOf, { descending, limit }),
    },
  ],
  [
    "indexBy",
    {
      usage: "indexBy(rows, r => r.id)",
      parameters: ["row"],
      required: 1,
      isView: true,
      failsWhenRead: true,
      convertPick: toName,
      pass: indexBy,
      rule: rules.indexBy,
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

/** Whether a function goes through rows: an aggregate, or a statistic, which has no cached form. */
export function isAggregateName(name: string): boolean {
  return AGGREGATES.has(name) || STATISTICS.some(([statistic]) => statistic === name);
}

/** An aggregate that is given values only, as in `groups.map(sum)` or `max(a, b)`. */
export function aggregateOfValues(name: string): Builtin | undefined {
  const found = AGGREGATES.get(name);
  if (!found || found.required) return undefined;
  if (name === "min" || name === "max") return extremeOfValues(name);
  return (run, source) => found.pass(run, source);
}
