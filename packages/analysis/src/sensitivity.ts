import { explain, FlockError, isRule, type Path, untracked } from "@flock-signals/core";
import { fail } from "@flock-signals/core/internal";
import { isNode, isView } from "@flock-signals/core/nodes";
import { formatPath, keysTo, parsePath, readPath } from "@flock-signals/core/paths";
import {
  expectModel,
  type Keys,
  numberAt,
  orError,
  type TryNumber,
  trialsOf,
  write,
} from "./trial.ts";
import { withWatchedFork } from "./watched-fork.ts";

/** Options of {@link sensitivity}. */
export interface SensitivityOptions {
  /** The inputs to move. By default, every number that feeds the output. */
  readonly inputs?: readonly Path[] | undefined;
  /** How far to move each, as a fraction of its value. By default 0.1. */
  readonly by?: number | undefined;
}

/** What one input does to an output. A side on which the output fails holds the error. */
export interface Swing {
  readonly path: string;
  /** The output with the input multiplied by `1 - by`. */
  readonly low: number | FlockError;
  /** The output with the input multiplied by `1 + by`. */
  readonly high: number | FlockError;
  /** The two values that were tried instead, if the model takes only whole numbers here. */
  readonly rounded?: readonly [low: number, high: number];
}

/** Each input costs two calculations of an output that may itself read all of them. */
const MAX_INPUTS = 10_000;

/** Whether a number can be written here, unlike the length of a list or a part of a result. */
function isWritable(node: object, keys: Keys): boolean {
  const holder = orError(() => readPath(node, keys.slice(0, -1)));
  if (!isNode(holder) || isView(holder)) return false;
  return !Array.isArray(holder) || typeof keys.at(-1) === "number";
}

/** The paths, from the node, of the numbers in it that an output reads now, directly or not. */
export function inputsOf(node: object, output: Path): string[] {
  const above = keysTo(node);
  const inputs: string[] = [];
  const reached = new Set([explain(node, output as never)]);
  for (const { path, kind, value, external, dependsOn } of reached) {
    for (const source of dependsOn) reached.add(source);
    if (kind !== "data" || external || !Number.isFinite(value)) continue;
    const keys = parsePath(path);
    const below = keys.slice(above.length);
    const isInside = above.every((key, depth) => key === keys[depth]);
    if (isInside && isWritable(node, below)) inputs.push(formatPath(below));
  }
  return [...new Set(inputs)];
}

function swingOf(tryNumber: TryNumber, input: Keys, value: number, by: number): Swing {
  const path = formatPath(input);
  // Without the rounding, 10% over 360 would be 396.00000000000006.
  const at = (change: number) => tryNumber(input, +(value + change).toPrecision(15));
  const change = value * by;
  const [low, high] = [at(-change), at(change)];
  const mayNeedWhole = Number.isInteger(value) && !Number.isInteger(+change.toPrecision(15));
  if (!mayNeedWhole || typeof low === "number" || typeof high === "number") {
    return { path, low, high };
  }
  const step = Math.sign(value) * Math.max(1, Math.round(Math.abs(change)));
  const whole = { path, low: at(-step), high: at(step) };
  if (whole.low instanceof FlockError && whole.high instanceof FlockError) {
    return { path, low, high };
  }
  return { ...whole, rounded: [value - step, value + step] };
}

/** One fork serves for as many inputs as it can, so that a large sum is updated and not added up again. */
function swingsOf(node: object, inputs: readonly Keys[], output: Keys, by: number): Swing[] {
  const swings: Swing[] = [];
  while (swings.length < inputs.length) {
    withWatchedFork(node, (fork) => {
      const tryNumber = trialsOf(fork, output);
      let isRestored = true;
      while (isRestored && swings.length < inputs.length) {
        const input = inputs[swings.length]!;
        const value = numberAt(fork.copy, input, "input");
        const wasRule = isRule(fork.copy, input as never);
        swings.push(swingOf(tryNumber, input, value, by));
        isRestored = !wasRule && !write(fork.copy, [[input, value]]);
      }
    });
  }
  return swings;
}

/**
 * Which inputs move an output most: the output with each input 10% lower and higher, one input at
 * a time. The widest swing comes first. The model is not changed.
 *
 * @example
 * const shop = flock({ sales: 500, rent: 100, get profit() { return this.sales - this.rent; } });
 * sensitivity(shop, "profit")[0]; // => { path: "sales", low: 350, high: 450 }
 */
export function sensitivity(node: object, output: Path, options: SensitivityOptions = {}): Swing[] {
  expectModel(node, "sensitivity");
  const { inputs, by = 0.1 } = options;
  if (!(Number.isFinite(by) && by > 0)) {
    fail("bad-argument", "", "by must be a fraction over 0, such as 0.1 for 10%.");
  }
  if (inputs !== undefined && !Array.isArray(inputs)) {
    fail("bad-argument", "", 'inputs must be a list of paths, such as ["rate"].');
  }
  const outputKeys = parsePath(output);
  return untracked(() => {
    const base = numberAt(node, outputKeys, "output");
    const paths: readonly Path[] = inputs ?? inputsOf(node, outputKeys);
    if (!inputs && paths.length > MAX_INPUTS) {
      const reason = `${paths.length} numbers feed this, and the limit is ${MAX_INPUTS}. Name the inputs to try.`;
      fail("limit", formatPath(outputKeys), reason);
    }
    const swings = swingsOf(node, paths.map(parsePath), outputKeys, by);
    const widthOf = ({ low, high }: Swing): number => {
      const results = [base, low, high].filter((result) => typeof result === "number");
      return Math.max(...results) - Math.min(...results);
    };
    return swings.sort((a, b) => widthOf(b) - widthOf(a));
  });
}
