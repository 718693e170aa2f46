// The points that a search has tried, in order of their input.
import { FlockError } from "@flock-signals/core";

export interface Sample {
  readonly value: number;
  /** `NaN` if the model fails at this value. */
  readonly result: number;
  /** The result less the target. Every comparison with it is false where the model fails. */
  readonly gap: number;
  readonly error?: FlockError;
  /** How long the model took, in milliseconds. */
  readonly duration: number;
}

/** Ends a search from any depth, once it has met the target or used up its evaluations. */
export class SearchEnded extends Error {
  constructor(readonly solution?: Sample) {
    super();
  }
}

export interface Problem {
  readonly calculate: (value: number) => number | FlockError;
  readonly target: number;
  readonly tolerance: number;
  readonly maxEvaluations: number;
}

export class Samples {
  all: Sample[] = [];
  private evaluations = 0;

  constructor(private readonly problem: Problem) {}

  get isSpent(): boolean {
    return this.evaluations >= this.problem.maxEvaluations;
  }

  /** The sample that came nearest to the target. Among equals, the one nearest to `start`. */
  closest(start: number): Sample | undefined {
    const distance = ({ value }: Sample): number => Math.abs(value - start);
    return this.all
      .filter(({ error }) => !error)
      .sort((a, b) => Math.abs(a.gap) - Math.abs(b.gap) || distance(a) - distance(b))[0];
  }

  /** Each sample with the next. */
  pairs(): [Sample, Sample][] {
    return this.all.slice(1).map((sample, index) => [this.all[index]!, sample]);
  }

  forget(isUnwanted: (sample: Sample) => boolean): void {
    this.all = this.all.filter((sample) => !isUnwanted(sample));
  }

  meetsTarget({ gap }: Sample): boolean {
    return Math.abs(gap) <= this.problem.tolerance;
  }

  /** Calculates the model at a value, unless that has been done. */
  measure(value: number): Sample {
    const { all, problem } = this;
    const next = all.findIndex((sample) => sample.value >= value);
    if (all[next]?.value === value) return all[next];
    if (this.isSpent) throw new SearchEnded();
    this.evaluations++;
    const began = performance.now();
    const outcome = problem.calculate(value);
    const duration = performance.now() - began;
    const sample =
      outcome instanceof FlockError
        ? { value, result: Number.NaN, gap: Number.NaN, error: outcome, duration }
        : { value, result: outcome, gap: outcome - problem.target, duration };
    all.splice(next < 0 ? all.length : next, 0, sample);
    return sample;
  }

  /** Like `measure`, but a value that meets the target ends the search. */
  test(value: number): Sample {
    const sample = this.measure(value);
    if (this.meetsTarget(sample)) throw new SearchEnded(sample);
    return sample;
  }
}
