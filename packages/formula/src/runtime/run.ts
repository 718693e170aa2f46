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
  declare private readonly allowance: Allowance;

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

  /** Gives an error of JavaScript's, or of a user's function, the formula's place. */
  describe(error: unknown): unknown {
    if (error instanceof FlockError || !(error instanceof Error)) return error;
    const details = { path: rulePath(), location: this.program.locate(0), cause: error };
    return new FlockError("rule-failed", error.message, details);
  }

  private error(code: ErrorCode, reason: string, offset: number): FlockError {
    return new FlockError(code, reason, {
      path: rulePath(),
      location: this.program.locate(offset),
    });
  }

  private failOnSteps(): never {
    if (this.stepsLeft >= 0) {
      const { allowance } = this;
      allowance.left = 0;
      const reason = `the formulas together take over ${allowance.limit} steps. Raise the step limit.`;
      allowance.error ??= this.error("limit", reason, 0);
      throw allowance.error;
    }
    const { maxSteps } = this.program;
    this.fail("limit", `the formula takes over ${maxSteps} steps. Split it, or raise the limit.`);
  }
}
