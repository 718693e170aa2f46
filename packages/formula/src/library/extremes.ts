// `min` and `max`, which take dates as well as numbers.

import { type Extreme, pickDate } from "@flock-signals/aggregate/internal";
import { isTree } from "@flock-signals/core/internal";
import { asDate } from "../runtime/dates.ts";
import type { Callback, Run } from "../runtime/run.ts";
import { toNumeric } from "../runtime/values.ts";
import { expectNumbers, refuseRow, valuesIn } from "./rows.ts";
import type { Builtin } from "./signatures.ts";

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
