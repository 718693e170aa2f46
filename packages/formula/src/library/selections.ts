// The plain passes that filter, sort, group and index rows.

import { sortedIndexes } from "@flock-signals/aggregate/internal";
import type { Key } from "@flock-signals/core";
import { setOwn } from "@flock-signals/core/internal";
import { dateKey } from "../runtime/dates.ts";
import type { Callback, Run } from "../runtime/run.ts";
import {
  checkBigint,
  type Fields,
  isNothing,
  isObject,
  kindOf,
  spendOnNewKey,
  toKey,
} from "../runtime/values.ts";
import { eachRow, rowName, rowsOf } from "./rows.ts";
import { numberWhere, refuseArgument } from "./signatures.ts";

const aLimit = numberWhere("a whole number from 0 up", (n) => n >= 0 && Math.floor(n) === n);

export function sortBy(
  run: Run,
  source: unknown,
  keyOf: Callback,
  descending: unknown = false,
  limit: unknown = Infinity,
): unknown[] {
  if (typeof descending !== "boolean") {
    refuseArgument(run, '"descending" in sortBy()', "true or false", descending);
  }
  const most = aLimit(run, limit, '"limit" in sortBy()');
  const rows = rowsOf(run, source);
  const keys = rows.map(([key, row]) => keyOf(row, key));
  const comparisons = Math.ceil(Math.log2(rows.length + 1));
  for (const key of keys) {
    checkBigint(run, key);
    run.spend(comparisons * (1 + (typeof key === "string" ? key.length >>> 6 : 0)));
  }
  const nameAt = (index: number): string => rowName(source, rows[index]![0]);
  const order = sortedIndexes(keys, descending, nameAt);
  if (!Array.isArray(order))
    run.fail("type-mismatch", `in ${nameAt(order.index)}, ${order.reason}`);
  return order.slice(0, most).map((index) => rows[index]![1]);
}

/** A group's or a row's name, before it is made text. */
export function toName(value: unknown): unknown {
  return value instanceof Date ? dateKey(value) : value;
}

export function indexBy(run: Run, source: unknown, keyOf: Callback): Fields {
  const index: Fields = {};
  const places = new Map<string, Key>();
  eachRow(run, source, (row, place) => {
    const name = toName(keyOf(row, place));
    if (isObject(name) || isNothing(name) || Number.isNaN(name)) {
      const what = `the key of ${rowName(source, place)} in indexBy()`;
      refuseArgument(run, what, "text, a number or a date", name);
    }
    const text = `${toKey(run, name)}`;
    if (places.has(text)) {
      const both = `${rowName(source, places.get(text)!)} and ${rowName(source, place)}`;
      const clash = `${both} both have ${JSON.stringify(text)}. Change one, or use groupBy()`;
      run.fail("type-mismatch", `indexBy() needs a different key for each row, but ${clash}.`);
    }
    spendOnNewKey(run);
    places.set(text, place);
    setOwn(index, text, row);
  });
  return index;
}

export function filter(run: Run, source: unknown, test: Callback): unknown {
  if (Array.isArray(source)) {
    run.spend(source.length);
    return source.filter((row, index) => test(row, index));
  }
  const passing = rowsOf(run, source).filter(([key, row]) => test(row, key));
  return Object.fromEntries(passing);
}

/** An object with a key for each list: the list, or what `reduce` makes of it. */
export function summarize(lists: Map<string, unknown[]>, reduce?: Callback): Fields {
  const result: Fields = {};
  for (const [name, list] of lists) setOwn(result, name, reduce ? reduce(list, name) : list);
  return result;
}

export function groupBy(run: Run, source: unknown, nameOf: Callback, summary?: Callback): Fields {
  const groups = new Map<string, unknown[]>();
  eachRow(run, source, (row, key) => {
    const name = toName(nameOf(row, key));
    if (isObject(name)) {
      run.fail(
        "type-mismatch",
        `a group is named by text, a number or a date, not by ${kindOf(name)}.`,
      );
    }
    const text = `${toKey(run, name)}`;
    if (groups.get(text)?.push(row)) return;
    spendOnNewKey(run);
    groups.set(text, [row]);
  });
  return summarize(groups, summary);
}
