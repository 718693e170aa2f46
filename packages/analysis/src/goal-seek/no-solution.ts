import { FlockError } from "@flock-signals/core";
import { straddle } from "./narrow.ts";
import type { Sample, Samples } from "./samples.ts";
import type { Outcome, Range } from "./search.ts";

/** A value of an input, and the output that it gives. */
export interface Solution {
  readonly value: number;
  readonly result: number;
}

/**
 * What `goalSeek` throws if no value meets the target. Its code is `no-solution`.
 *
 * @example
 * const model = flock({ x: 3, get square() { return this.x ** 2; } });
 * try {
 *   goalSeek(model, { input: "x", output: "square", target: -1 });
 * } catch (error) {
 *   if (!(error instanceof NoSolutionError)) throw error;
 *   error.closest; // => { value: 0, result: 0 }
 * }
 */
export class NoSolutionError extends FlockError {
  /** The nearest that the search came. There is none if the output failed at every value. */
  readonly closest: Solution | undefined;

  constructor(reason: string, details: { path: string; closest?: Solution; cause?: unknown }) {
    super("no-solution", reason, details);
    this.closest = details.closest;
  }
}

interface Question extends Range {
  readonly input: string;
  readonly output: string;
  readonly target: number;
}

function figure(value: number): string {
  return `${+value.toPrecision(10)}`;
}

/** What stood in the way, as far as the samples show it, and what to do about it. */
function obstacle(
  samples: Samples,
  outcome: Outcome,
  { input }: Question,
  closest: Sample,
): string {
  const narrower = "Give a range to search in.";
  const distance = ([a]: Sample[]): number => Math.abs(a!.value - closest.value);
  const [a, b] =
    samples
      .pairs()
      .filter((pair) => straddle(...pair))
      .sort((one, other) => distance(one) - distance(other))[0] ?? [];
  const isClosed = a && b && !outcome.domain?.hasRoom(a.value, b.value);
  if (isClosed && outcome.domain?.isWhole) {
    return ` It goes from ${figure(a.result)} at ${a.value} to ${figure(b.result)} at ${b.value}.`;
  }
  if (isClosed) return ` It jumps past the target where ${input} is ${figure(a.value)}.`;
  if (samples.isSpent) return ` The search used up its evaluations. ${narrower}`;
  if (outcome.costlyBeyond.length > 0) {
    return ` The model is too large to try beyond ${figure(outcome.costlyBeyond[0]!)}. ${narrower}`;
  }
  const isFlat = samples.all.every(({ error, result }) => error || result === closest.result);
  return isFlat ? ` It did not change with ${input} at all.` : "";
}

export function noSolution(samples: Samples, outcome: Outcome, question: Question): FlockError {
  const { input, output: path, target, start, min, max } = question;
  const range = Number.isFinite(min) || Number.isFinite(max) ? ` from ${min} to ${max}` : "";
  const none = `found no ${outcome.domain?.isWhole ? "whole " : ""}value of ${input}${range} that gives ${target}.`;
  const closest = samples.closest(start);
  if (!closest) {
    const cause = (samples.all.find(({ value }) => value === start) ?? samples.all[0])?.error;
    const reason = `${none} It failed at every value tried${cause ? `: ${cause.message}` : "."}`;
    return new NoSolutionError(reason, { path, cause });
  }
  const { value, result } = closest;
  const nearest = `The closest is ${figure(result)}, where ${input} is ${figure(value)}.`;
  const reason = `${none} ${nearest}${obstacle(samples, outcome, question, closest)}`;
  return new NoSolutionError(reason, { path, closest: { value, result } });
}
