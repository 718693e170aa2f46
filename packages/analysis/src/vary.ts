import { FlockError, type Path } from "@flock-signals/core";
import { ABSENT, fail, isPlainObject } from "@flock-signals/core/internal";
import { formatPath, parsePath, readPath, requirePath } from "@flock-signals/core/paths";
import { detachedValue, expectModel, type Keys, orError, write } from "./trial.ts";
import { withWatchedFork } from "./watched-fork.ts";

/** Options of {@link vary}. */
export interface VaryOptions {
  /** The most combinations to calculate. By default 100,000. */
  readonly limit?: number | undefined;
}

function isMissing(node: object, keys: Keys): boolean {
  return orError(() => readPath(node, keys)) === ABSENT;
}

function checkInputs(node: object, inputs: unknown, limit: number): void {
  if (!isPlainObject(inputs)) {
    fail("bad-argument", "", "vary() takes the values for each input, as in { rate: [4, 5] }.");
  }
  if (!(limit >= 1)) fail("bad-argument", "", "the limit of vary() must be 1 or more.");
  let count = 1;
  for (const [path, values] of Object.entries(inputs)) {
    if (!Array.isArray(values)) fail("bad-argument", path, "give a list of values, as in [4, 5].");
    if (isMissing(node, parsePath(path))) requirePath(node, parsePath(path));
    count *= values.length;
  }
  if (count > limit) {
    const cure = "Try fewer values, or raise the limit.";
    fail("limit", "", `there are ${count} combinations, and the limit is ${limit}. ${cure}`);
  }
}

/** Every way to take one value from each list. The last list changes fastest. */
function combinationsOf(lists: readonly (readonly unknown[])[]): unknown[][] {
  if (lists.some((list) => list.length === 0)) return [];
  return lists.reduce<unknown[][]>(
    (starts, list) => starts.flatMap((start) => list.map((value) => [...start, value])),
    [[]],
  );
}

/**
 * A data table: one row for each combination of the inputs' values, with the inputs and the outputs
 * under their paths. Where an output fails, the row holds its `FlockError`. The model is not changed.
 *
 * @example
 * const order = flock({ price: 10, qty: 2, get total() { return this.price * this.qty; } });
 * vary(order, { qty: [1, 5] }, ["total"]); // => [{ qty: 1, total: 10 }, { qty: 5, total: 50 }]
 */
export function vary(
  node: object,
  inputs: Readonly<Record<string, readonly unknown[]>>,
  outputs: string | readonly Path[],
  { limit = 100_000 }: VaryOptions = {},
): Record<string, unknown>[] {
  expectModel(node, "vary");
  const paths = typeof outputs === "string" ? [outputs] : outputs;
  if (!Array.isArray(paths) || paths.length === 0) {
    fail("bad-argument", "", 'vary() takes the outputs last, as in ["payment"].');
  }
  const results = paths.map((path: Path) => ({
    name: typeof path === "string" ? path : formatPath(parsePath(path)),
    keys: parsePath(path),
  }));
  return withWatchedFork(node, (fork) => {
    const { copy } = fork;
    checkInputs(copy, inputs, limit);
    const names = Object.keys(inputs);
    const places = names.map(parsePath);
    const readers = results.map(({ keys }) => fork.watch(() => detachedValue(copy, keys)));
    const rows = combinationsOf(Object.values(inputs)).map((values) => {
      const refusal = write(
        copy,
        places.map((keys, index) => [keys, values[index]]),
      );
      return Object.fromEntries([
        ...names.map((name, index) => [name, values[index]]),
        ...results.map(({ name }, index) => [name, refusal ?? orError(readers[index]!)]),
      ]);
    });
    // A row of a schedule may exist for some inputs only. A path that never does is a slip.
    for (const { name, keys } of results) {
      const neverWorks = rows.every((row) => row[name] instanceof FlockError);
      if (neverWorks && isMissing(node, keys)) requirePath(node, keys);
    }
    return rows;
  });
}
