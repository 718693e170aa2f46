// The built-in array methods work on a node through its traps. These stand in for the ones that
// write, to make each a single change, and for the common passes, to spare them a trap per row.

import { untracked } from "@preact/signals-core";
import { redirect } from "./copy-context.ts";
import { definitionOf } from "./entry.ts";
import { hasIdentity, identityOf } from "./identity.ts";
import { ListState, stateOf } from "./state.ts";
import { ABSENT, isAbsent } from "./storage.ts";
import { tracer } from "./tracing.ts";
import { assertWritable, splice } from "./write.ts";

type Callback = (this: unknown, ...args: unknown[]) => unknown;
type Method = (list: ListState, args: unknown[]) => unknown;

const builtIn = Array.prototype as unknown as Record<string | symbol, Callback>;

/** An index argument as the built-in methods read it. */
function clamp(index: unknown, size: number): number {
  const whole = Math.trunc(index as number) || 0;
  return whole < 0 ? Math.max(size + whole, 0) : Math.min(whole, size);
}

/** The value of an item about to be moved or removed, which a failing rule must not prevent. */
function peekValue(list: ListState, index: number): unknown {
  try {
    return untracked(() => list.scan(index, true));
  } catch {
    return undefined;
  }
}

function cut(list: ListState, args: unknown[]): unknown[] {
  const start = clamp(args[0], list.peekSize());
  const rest = list.peekSize() - start;
  const count = args.length === 1 ? rest : clamp(Math.max(args[1] as number, 0), rest);
  const removed = new Array(count);
  for (let i = 0; i < count; i++) {
    const value = peekValue(list, start + i);
    if (value !== ABSENT) removed[i] = value;
  }
  splice(list, start, count, args.slice(2));
  return removed;
}

/** What the array holds, rules included, in the form in which it could be assigned. */
export function heldBy(list: ListState): unknown[] {
  const held = new Array(list.peekSize());
  for (let i = 0; i < held.length; i++) {
    const entry = list.peek(i);
    if (entry !== ABSENT) held[i] = definitionOf(entry);
  }
  return held;
}

function rearrange(list: ListState, held: unknown[]): object {
  splice(list, 0, held.length, held);
  return list.proxy;
}

function sort(list: ListState, [compare]: unknown[]): object {
  const held = heldBy(list);
  const values = held.map((_, index) => peekValue(list, index));
  // Sorting the values themselves keeps the built-in order for text, `undefined` and holes.
  const places = new Map<unknown, unknown[]>();
  for (let i = held.length; i-- > 0; ) {
    if (i in held && !places.get(values[i])?.push(held[i])) places.set(values[i], [held[i]]);
  }
  untracked(() => builtIn.sort!.call(values, compare));
  return rearrange(
    list,
    values.map((value) => places.get(value)!.pop()),
  );
}

const writers: Record<string, Method> = {
  push(list, values) {
    splice(list, list.peekSize(), 0, values);
    return list.peekSize();
  },
  unshift(list, values) {
    splice(list, 0, 0, values);
    return list.peekSize();
  },
  pop: (list) => cut(list, [-1, 1])[0],
  shift: (list) => cut(list, [0, 1])[0],
  splice: cut,
  sort,
};
for (const name of ["reverse", "fill", "copyWithin"]) {
  writers[name] = (list, args) =>
    rearrange(list, builtIn[name]!.apply(heldBy(list), args) as unknown[]);
}

/** Visits each item that is not a hole, to the end. */
function each(list: ListState, visit: (value: unknown, index: number) => void): void {
  for (let index = 0, size = list.size(); index < size; index++) {
    const value = list.scan(index, true);
    if (!isAbsent(value)) visit(value, index);
  }
}

/** The first index, and its value, at which the callback's answer is `wanted`. */
function search(
  list: ListState,
  [test, self]: unknown[],
  wanted: boolean,
  holes: boolean,
): [number, unknown?] {
  for (let index = 0, size = list.size(); index < size; index++) {
    const item = list.scan(index);
    if (isAbsent(item) && !holes) continue;
    const value = isAbsent(item) ? undefined : item;
    if (!(test as Callback).call(self, value, index, list.proxy) !== wanted) return [index, value];
  }
  return [-1];
}

const passes: Record<string, Method> = {
  forEach: (list, [visit, self]) =>
    each(list, (value, i) => (visit as Callback).call(self, value, i, list.proxy)),
  map(list, [convert, self]) {
    const results = new Array(list.size());
    each(list, (value, i) => {
      results[i] = (convert as Callback).call(self, value, i, list.proxy);
    });
    return results;
  },
  filter(list, [test, self]) {
    const results: unknown[] = [];
    each(
      list,
      (value, i) => (test as Callback).call(self, value, i, list.proxy) && results.push(value),
    );
    return results;
  },
  reduce(list, args) {
    if (args.length < 2) return builtIn.reduce!.apply(list.proxy, args);
    let [combine, result] = args;
    each(list, (value, i) => {
      result = (combine as Callback)(result, value, i, list.proxy);
    });
    return result;
  },
  find: (list, args) => search(list, args, true, true)[1],
  findIndex: (list, args) => search(list, args, true, true)[0],
  some: (list, args) => search(list, args, true, false)[0] >= 0,
  every: (list, args) => search(list, args, false, false)[0] < 0,
};

/** Where a value is, going by `step`. A row is also found by a snapshot, or the object it was built from. */
function indexOf(list: ListState, given: unknown, start: number, step: 1 | -1): number {
  // A copy's rule may name one of the original's rows by a variable.
  const node = stateOf(given);
  const wanted = node ? redirect(node).proxy : given;
  const identity = identityOf(wanted);
  for (let index = start, size = list.size(); index >= 0 && index < size; index += step) {
    const item = list.scan(index);
    if (item === wanted || (identity && hasIdentity(stateOf(item), identity))) return index;
  }
  return -1;
}

const finders: Record<string, Method> = {
  indexOf: (list, [value, start]) => indexOf(list, value, clamp(start, list.size()), 1),
  includes: (list, [value, start]) => indexOf(list, value, clamp(start, list.size()), 1) >= 0,
  lastIndexOf(list, args) {
    const from = args.length > 1 ? Math.trunc(args[1] as number) || 0 : -1;
    const size = list.size();
    return indexOf(list, args[0], from < 0 ? size + from : Math.min(from, size - 1), -1);
  },
};

class Rows implements Iterator<unknown> {
  private nextIndex = 0;

  declare private list: ListState | undefined;

  constructor(list: ListState) {
    this.list = list;
  }

  next(): IteratorResult<unknown> {
    let value = this.list ? this.list.scan(this.nextIndex++) : ABSENT;
    if (isAbsent(value)) {
      value = undefined;
      if (this.list && this.nextIndex > this.list.size()) this.list = undefined;
    }
    // One result object, so that the optimizer can do without it.
    return { done: !this.list, value } as IteratorResult<unknown>;
  }
}
Object.setPrototypeOf(Rows.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].keys())));

export const arrayMethods: Map<string | symbol, Callback> = new Map();

function install(
  name: string | symbol,
  method: Method,
  applies: (list: ListState, args: unknown[]) => boolean,
): void {
  arrayMethods.set(name, function (...args) {
    const state = stateOf(this);
    return state instanceof ListState && applies(state, args)
      ? method(redirect(state), args)
      : builtIn[name]!.apply(this, args);
  });
}

for (const name in writers) {
  install(name, writers[name]!, (list) => {
    assertWritable(list);
    return true;
  });
}
// An explanation needs to see each read, and the built-in method has the error for a bad callback.
for (const name in passes) {
  install(name, passes[name]!, (_, args) => !tracer && typeof args[0] === "function");
}
// NaN and `undefined` have rules of their own, which are left to the built-in methods.
for (const name in finders) install(name, finders[name]!, (_, args) => !tracer && !!args[0]);
for (const name of ["values", Symbol.iterator]) {
  install(
    name,
    (list) => new Rows(list),
    () => !tracer,
  );
}
