import { type ErrorCode, FlockError, type Key } from "@flock-signals/core";
import { rootNodeOf } from "@flock-signals/core/nodes";
import { rulePath, type Site } from "@flock-signals/core/rules";
import type { Program } from "./program.ts";

/** A compiled expression. */
export type Evaluate = (run: Run) => unknown;

export type Callback = (...args: unknown[]) => unknown;

/** Gives a callback that works within one run. */
export type MakeCallback = (run: Run) => Callback;

/** The steps that many runs share. */
export interface Allowance {
  limit: number;
  left: number;
  /** Once they have run out, every formula fails with this one error, so it is told once. */
  error?: FlockError | undefined;
}

/** A call that is calculated once for many formulas, which may each have it in another place. */
export interface SharedCall {
  readonly text: string;
  /** Where it starts in the formula that asked first, and that formula's path. */
  readonly start: number;
  readonly path: string;
}

/** The value of an expression, and the steps that it took. */
export interface Outcome {
  readonly value: unknown;
  readonly steps: number;
}

/** The errors of shared calls, with their offsets. Each formula that meets one makes it its own. */
const sharedErrors = new WeakMap<FlockError, { call: SharedCall; offset: number }>();

const NO_LOCALS: unknown[] = [];

const overall: Allowance = { limit: Infinity, left: Infinity };

/**
 * Gives all formulas together so many steps from now on. It is for a program that calculates a
 * stranger's file once: any number of formulas may each stay just within their own limit.
 */
export function limitAllFormulas(steps: number): void {
  overall.limit = overall.left = steps;
  overall.error = undefined;
}

/** As many steps again, for checking the formulas. There are none if they ran out already. */
export function spareAllowance(): Allowance {
  return { limit: overall.limit, left: overall.left > 0 ? overall.limit : 0 };
}

export function isLimitedOverall(): boolean {
  return overall.limit !== Infinity;
}

/**
 * One calculation of a formula. A step is one operation, or one item or a few characters that an
 * operation visits or makes, so the limit on steps bounds both time and memory.
 */
export class Run {
  /** The parameters of callbacks. No callback can call itself, so each parameter needs one slot. */
  declare locals: unknown[];
  /** What is worth keeping during the run, such as the values of keys that callbacks read. */
  declare remembered: unknown[] | undefined;
  declare readonly program: Program;
  declare readonly self: object;
  declare private readonly givenRoot: object | undefined;
  declare stepsLeft: number;
  /** The formula's key, in a run that core does not know to be that key's. */
  declare readonly ownKey: Key | undefined;
  /** Set in the run that core knows to be that key's, if its names can go straight to their cells. */
  declare site: Site | undefined;
  /** Set in the runs of a shared call, which belong to no key. */
  declare sharedCall: SharedCall | undefined;
  declare readonly allowance: Allowance;

  constructor(
    program: Program,
    self: object,
    root: object | undefined,
    steps: number,
    ownKey?: Key,
    allowance: Allowance = overall,
  ) {
    this.locals = NO_LOCALS;
    this.site = undefined;
    this.remembered = undefined;
    this.program = program;
    this.self = self;
    this.givenRoot = root;
    this.stepsLeft = steps;
    this.ownKey = ownKey;
    this.sharedCall = undefined;
    this.allowance = allowance;
  }

  /** Looking for it is one more dependency, which the rows of an aggregate seldom need. */
  get root(): object {
    return this.givenRoot ?? rootNodeOf(this.self);
  }

  /** Most formulas have no callback, so the first one makes the room for parameters. */
  makeLocals(): unknown[] {
    if (this.locals === NO_LOCALS) this.locals = [];
    return this.locals;
  }

  /** Call this before doing the work. */
  spend(steps: number): void {
    this.stepsLeft -= steps;
    if (this.stepsLeft < 0 || steps > this.allowance.left) this.failOnSteps();
    this.allowance.left -= steps;
  }

  /** Pays for work that matters only if very many formulas do it. */
  spendOverall(steps: number): void {
    if (steps > this.allowance.left) this.failOnSteps();
    this.allowance.left -= steps;
  }

  /** Counts work towards this formula's limit, which the overall one has been charged for already. */
  spendOwn(steps: number): void {
    this.stepsLeft -= steps;
    if (this.stepsLeft < 0) this.failOnSteps();
  }

  measure(evaluate: Evaluate): Outcome {
    const before = this.stepsLeft;
    try {
      return { value: evaluate(this), steps: before - this.stepsLeft };
    } catch (error) {
      throw this.describe(error);
    }
  }

  /** Pays for making or reading so many characters. */
  spendOnText(length: number): void {
    this.checkTextLength(length);
    this.spend(length >>> 3);
  }

  checkTextLength(length: number): void {
    const { maxSteps } = this.program;
    if (length <= maxSteps) return;
    this.fail("limit", `a text may have ${maxSteps} characters. Raise the step limit for more.`);
  }

  fail(code: ErrorCode, reason: string, offset = 0): never {
    throw this.error(code, reason, offset);
  }

  /** The path that this run's errors name. */
  path(): string {
    return this.sharedCall?.path ?? rulePath();
  }

  /** Gives an error of JavaScript's, of a user's function or of a shared call the formula's place. */
  describe(error: unknown): unknown {
    if (!(error instanceof Error)) return error;
    if (!(error instanceof FlockError)) return this.error("rule-failed", error.message, 0, error);
    const shared = sharedErrors.get(error);
    if (!shared || shared.call === this.sharedCall) return error;
    const start = this.program.source.indexOf(shared.call.text);
    if (start < 0) return error;
    const inCall = shared.offset - shared.call.start;
    return this.error(error.code, error.reason, inCall < 0 ? 0 : start + inCall, error.cause);
  }

  private error(code: ErrorCode, reason: string, offset: number, cause?: unknown): FlockError {
    const place = { path: this.path(), location: this.program.locate(offset) };
    const error = new FlockError(code, reason, cause ? { ...place, cause } : place);
    if (this.sharedCall) sharedErrors.set(error, { call: this.sharedCall, offset });
    return error;
  }

  private failOnSteps(): never {
    if (this.stepsLeft >= 0) {
      const { allowance } = this;
      allowance.left = 0;
      const reason = `the formulas together take over ${allowance.limit} steps. Raise the step limit.`;
      allowance.error ??= this.error("limit", reason, 0);
      sharedErrors.delete(allowance.error);
      throw allowance.error;
    }
    const { maxSteps } = this.program;
    this.fail("limit", `the formula takes over ${maxSteps} steps. Split it, or raise the limit.`);
  }
}
