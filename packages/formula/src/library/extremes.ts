// `min` and `max`, which take dates as well as numbers.

import * as rules from "@flock-signals/aggregate";
import { FlockError } from "@flock-signals/core";
import { isTree } from "@flock-signals/core/internal";
import { asDate } from "../runtime/dates.ts";
import type { Callback, Run } from "../runtime/run.ts";
import { toNumeric } from "../runtime/values.ts";
import { DECLINED, expectNumbers, refuseRow, valuesIn } from "./rows.ts";
import type { Builtin } from "./signatures.ts";

export type Extreme = "min" | "max";

/** The earlier or the later of two dates. An invalid one wins, as NaN does among numbers. */
function pickDate(name: Extreme, a: Date, b: Date): Date {
  return Object.is(Math[name](a.getTime(), b.getTime()), a.getTime()) ? a : b;
}

export function extremeOfRows(run: Run, name: Extreme, source: unknown, pick?: Callback): unknown {
  const values = valuesIn(run, source, pick);
  if (values.length === 0) return undefined;
  if (values[0] instanceof Date) {
    const other = values.findIndex((value) => !(value instanceof Date));
    if (other < 0) return (values as Date[]).reduce((a, b) => pickDate(name, a, b));
    refuseRow(run, `${name}() needs a date`, source, values, other);
  }
  return expectNumbers(run, name, source, values).reduce((a, b) => Math[name](a, b));
}

/** `max(a, b, ...)`, or `max(rows)`. */
export function extremeOfValues(name: Extreme): Builtin {
  const pick = Math[name];
  return (run, ...args) => {
    const [a, b] = args;
    if (args.length === 2 && typeof a === "number" && typeof b === "number") return pick(a, b);
    if (args.some(isTree)) {
      if (args.length === 1) return extremeOfRows(run, name, a);
      const forms = `${name}(rows), ${name}(rows, r => r.x) or ${name}(...rows, 0)`;
      run.fail("type-mismatch", `write ${forms}.`);
    }
    const dates = args.some((value) => value instanceof Date) ? args.map(asDate) : undefined;
    if (dates?.every((date) => date !== undefined)) {
      return dates.reduce((a, b) => pickDate(name, a, b));
    }
    return pick(...args.map((value) => toNumeric(run, value)));
  };
}

/** Stands for rows of which only some have dates. A plain pass finds the row to name. */
const MIXED = Symbol();

/** The rule that caches rows. It tries first whichever of numbers and dates it found last. */
export function extremeRule(name: Extreme, source: () => object, pick?: Callback): Callback {
  const ofNumbers = (name === "min" ? rules.min : rules.max)(source, pick as never) as Callback;
  const ofDates = rules.fold<unknown>(source as never, {
    map: pick,
    combine(a, b) {
      if (a instanceof Date && b instanceof Date) return pickDate(name, a, b);
      return [a, b].some((it) => it instanceof Date || it === MIXED) ? MIXED : undefined;
    },
    empty: undefined,
  }) as Callback;
  let hadDates = false;
  return (self, root) => {
    const date = hadDates && ofDates(self, root);
    if (date instanceof Date) return date;
    hadDates = false;
    try {
      return ofNumbers(self, root);
    } catch (error) {
      const isMismatch = error instanceof FlockError && error.code === "type-mismatch";
      const date = isMismatch && ofDates(self, root);
      hadDates = date instanceof Date;
      if (hadDates) return date;
      if (date === MIXED) return DECLINED;
      throw error;
    }
  };
}
