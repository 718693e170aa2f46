import { FlockError, type Path } from "@flock-signals/core";
import { ABSENT, fail } from "@flock-signals/core/internal";
import { formatPath, parsePath, readPath, requirePath } from "@flock-signals/core/paths";
import {
  expectModel,
  type Keys,
  notANumber,
  numberAt,
  orError,
  trialsOf,
  write,
} from "../trial.ts";
import { withWatchedFork } from "../watched-fork.ts";
import { noSolution, type Solution } from "./no-solution.ts";
import { Samples } from "./samples.ts";
import { search } from "./search.ts";

/** The question that {@link goalSeek} answers. */
export interface Goal {
  /** The number to change. The search starts from its present value. */
  readonly input: Path;
  readonly output: Path;
  /** What the output should be. */
  readonly target: number;
  /** The lowest and the highest value to try. */
  readonly between?: readonly [number, number] | undefined;
  /** Tries whole numbers only. By default it does so if the model fails at fractions. */
  readonly integer?: boolean | undefined;
  /** How far the output may be from the target. By default, only rounding error is allowed. */
  readonly tolerance?: number | undefined;
  /** How often the output may be calculated. By default 500. */
  readonly maxEvaluations?: number | undefined;
}

function refuse(reason: string): never {
  fail("bad-argument", "", reason);
}

function checkGoal(goal: Goal): void {
  if (goal?.input === undefined || goal.output === undefined) {
    refuse('goalSeek() takes a goal such as { input: "rate", output: "payment", target: 1000 }.');
  }
  const { target, tolerance = 0, maxEvaluations = 1 } = goal;
  if (!Number.isFinite(target)) refuse("the target must be a finite number.");
  if (!(Number.isFinite(tolerance) && tolerance >= 0)) refuse("the tolerance must be 0 or more.");
  if (!(Number.isInteger(maxEvaluations) && maxEvaluations >= 1)) {
    refuse("maxEvaluations must be a whole number, 1 or more.");
  }
}

function rangeOf({ between = [-Infinity, Infinity], integer }: Goal): [number, number] {
  const isPair = Array.isArray(between) && between.length === 2;
  const [min, max] = isPair ? [Math.min(...between), Math.max(...between)] : [0, 0];
  if (!(min < max) || between.some((end) => typeof end !== "number")) {
    refuse("between must be two different numbers, such as [0, 10].");
  }
  if (integer && Math.ceil(min) > max) refuse(`there is no whole number from ${min} to ${max}.`);
  return [min, max];
}

/** An output may fail, or have no value, at the start. It may not be something other than a number. */
function checkOutput(node: object, keys: Keys): void {
  const value = orError(() => readPath(node, keys));
  if (value === ABSENT) requirePath(node, keys);
  if (value == null || typeof value === "number" || value instanceof FlockError) return;
  throw notANumber(keys, value, "output");
}

/**
 * Finds the value of an input at which an output meets a target. The model is not changed. If there
 * is no such value, it throws a {@link NoSolutionError} with the closest that it came.
 *
 * @example
 * const order = flock({ price: 10, qty: 4, get total() { return this.price * this.qty; } });
 * goalSeek(order, { input: "price", output: "total", target: 50 }); // => { value: 12.5, result: 50 }
 */
export function goalSeek(node: object, goal: Goal): Solution {
  expectModel(node, "goalSeek");
  checkGoal(goal);
  const { target, integer, tolerance = Math.abs(target) * 1e-13, maxEvaluations = 500 } = goal;
  const [input, output] = [parsePath(goal.input), parsePath(goal.output)];
  const [min, max] = rangeOf(goal);
  return withWatchedFork(node, (fork) => {
    const { copy } = fork;
    const start = Math.min(Math.max(numberAt(copy, input, "input"), min), max);
    write(copy, [[input, start]]);
    checkOutput(copy, output);
    const tryNumber = trialsOf(fork, output);
    const calculate = (value: number) => tryNumber(input, value);
    const samples = new Samples({ calculate, target, tolerance, maxEvaluations });
    const range = { start, min, max, integer };
    const outcome = search(samples, range);
    if (outcome.solution) return { value: outcome.solution.value, result: outcome.solution.result };
    const names = { input: formatPath(input), output: formatPath(output) };
    throw noSolution(samples, outcome, { ...range, ...names, target });
  });
}
