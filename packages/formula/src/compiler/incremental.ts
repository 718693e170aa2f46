// An aggregate over a node caches each row, so its callbacks run at other times than the formula,
// and cannot draw on its steps. Each row gets an equal share of them instead. When a row needs
// more, one plain pass over all rows decides whether the whole is within the limit.

import { onlyReads } from "@flock-signals/aggregate/internal";
import { FlockError, type Rule, untracked } from "@flock-signals/core";
import {
  currentPlace,
  type Derived,
  derive,
  statefulRule,
  weighRule,
} from "@flock-signals/core/rules";
import type { Aggregate, Parameter } from "../library/aggregates.ts";
import { DECLINED } from "../library/rows.ts";
import type { Program } from "../runtime/program.ts";
import {
  type Callback,
  type Evaluate,
  type MakeCallback,
  Run,
  type SharedCall,
} from "../runtime/run.ts";
import { isObject, spendOnResult } from "../runtime/values.ts";
import type { Compiler } from "./compiler.ts";
import type { FieldsRead } from "./shared-columns.ts";

/** A compiled argument of an aggregate. */
export interface Argument {
  readonly kind: Parameter;
  readonly evaluate: Evaluate;
  /** The path that was given in place of a callback. */
  readonly field?: string;
  /** A callback that takes the key has to run again when its row moves. */
  readonly takesKey?: boolean;
  /** The `x` of a callback that is just `r => r.x`. */
  readonly property?: string | undefined;
  /** Given if the callback uses its row only to read these. */
  readonly fields?: FieldsRead | undefined;
}

/** One call of an aggregate in a formula. */
export interface AggregateCall {
  readonly aggregate: Aggregate;
  readonly source: Evaluate;
  readonly args: readonly (Argument | undefined)[];
}

/** What the memory for caching one row is worth. */
const STEPS_PER_CACHED_ROW = 10;

/** One call at one place in a model. */
class CachedAggregate {
  private readonly place = currentPlace();
  private readonly rule: Rule<unknown>;
  private readonly audit: Derived<void>;
  private rows = 0;
  private usesSinceCount = 0;
  private sharedCall: SharedCall | undefined;

  constructor(
    private readonly program: Program,
    private readonly call: AggregateCall,
    /** How many calls share the formula's steps. */
    private readonly calls: number,
    private readonly weight: number,
    private readonly self: object,
  ) {
    const args = call.args.map((argument) => argument && this.adapt(argument));
    const source = (): unknown => call.source(this.start());
    this.rule = (call.aggregate.rule as Callback)(source, ...args) as Rule<unknown>;
    this.audit = derive(() => this.passOverAll(), this.place);
  }

  read({ root, sharedCall }: Run): unknown {
    this.sharedCall = sharedCall;
    if (this.share() < STEPS_PER_CACHED_ROW) return DECLINED;
    try {
      return this.rule.call(this.self, this.self, root);
    } catch (error) {
      if (error instanceof FlockError && error.code === "limit") return DECLINED;
      throw error;
    }
  }

  private start(steps: number = this.program.maxSteps): Run {
    const run = new Run(this.program, this.self, undefined, steps, this.place.key);
    run.sharedCall = this.sharedCall;
    return run;
  }

  /** The steps for one row. Counting an object's rows takes a pass, so it is done once in a pass. */
  private share(): number {
    if (++this.usesSinceCount > this.rows) {
      this.rows = untracked(() => this.countRows());
      this.usesSinceCount = 0;
    }
    return this.program.maxSteps / (this.calls * Math.max(this.rows, 1));
  }

  private countRows(): number {
    const sizeOf = (rows: unknown): number =>
      Array.isArray(rows) ? rows.length : isObject(rows) ? Reflect.ownKeys(rows).length : 0;
    const source = this.call.source(this.start());
    const holdsMaps = this.call.aggregate.parameters[0] === "group";
    if (!holdsMaps) return sizeOf(source);
    return Object.values(source as object).reduce((rows, map) => rows + sizeOf(map), 0);
  }

  private adapt({ kind, evaluate, field, takesKey, property }: Argument): unknown {
    const convert = kind === "row" ? this.call.aggregate.convertPick : undefined;
    if (field !== undefined && !convert) return field;
    if (kind === "value") return () => measured(this.start(), (run) => () => evaluate(run));
    const make = evaluate as MakeCallback;
    if (kind === "pair")
      return (a: unknown, b: unknown, key: unknown) => this.invoke(make, 2, a, b, key);
    if (kind === "group") {
      return (rows: unknown[], key: unknown) => this.invoke(make, rows.length || 1, rows, key);
    }
    const finish = convert ?? ((value: unknown): unknown => value);
    if (takesKey) return (row: unknown, key: unknown) => finish(this.invoke(make, 1, row, key));
    const ofRow = (row: unknown): unknown => finish(this.invoke(make, 1, row));
    return property && this.call.aggregate.ofNumbers ? onlyReads(property, ofRow) : ofRow;
  }

  private invoke(make: MakeCallback, shares: number, ...args: unknown[]): unknown {
    weighRule(this.weight);
    const run = this.start(this.share() * shares);
    try {
      return measured(run, make, args);
    } catch (error) {
      // A reduction's error reaches `read`, but a view's rows fail later and one by one.
      if (run.stepsLeft >= 0 || !this.call.aggregate.isView) throw error;
    }
    this.audit.read();
    return measured(this.start(), make, args);
  }

  private passOverAll(): void {
    weighRule(this.weight);
    const run = this.start();
    const args = this.call.args.map((argument) => {
      if (!argument || argument.kind === "value") return argument?.evaluate(run);
      return (...given: unknown[]) => measured(run, argument.evaluate as MakeCallback, given);
    });
    this.call.aggregate.pass(run, this.call.source(run), ...(args as never[]));
  }
}

/** Calls a callback whose result will be kept. */
function measured(run: Run, make: MakeCallback, args: unknown[] = []): unknown {
  try {
    const result = make(run)(...args);
    spendOnResult(run, result);
    return result;
  } catch (error) {
    throw run.describe(error);
  }
}

/** Compiles the form of a call that caches its rows. It gives the result, or `DECLINED`. */
export function compileIncremental(compiler: Compiler, call: AggregateCall): Evaluate {
  const { program, incrementals } = compiler;
  const weight = compiler.stackWeight();
  const cacheHere: Rule<CachedAggregate> = statefulRule((self) => {
    const cached = new CachedAggregate(program, call, incrementals.count, weight, self);
    return () => cached;
  });
  incrementals.count++;
  return (run) => cacheHere.call(run.self, run.self, run.root).read(run);
}
