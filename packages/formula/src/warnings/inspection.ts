import type { Key } from "@flock-signals/core";
import { compile } from "../compiler/compile.ts";
import type { Checks } from "../compiler/compiler.ts";
import { parse } from "../compiler/parse.ts";
import type { Program } from "../runtime/program.ts";
import { type Allowance, type Evaluate, type Outcome, Run } from "../runtime/run.ts";
import { ValueChecks } from "./checks.ts";
import { Outline } from "./outline.ts";
import { countingPasses } from "./repeated-passes.ts";
import { checkSource, type Finding } from "./source-checks.ts";

/** Ends the inspection of a formula whose shared call has failed. */
const FAILED = Symbol();

/** A formula compiled a second time, with its checks, to be calculated beside the model. */
export class Inspection {
  private readonly inSource: readonly Finding[];
  private readonly evaluate: Evaluate;
  private found = new Map<string, Finding>();

  constructor(readonly program: Program) {
    const tree = parse(program);
    const outline = new Outline(program, tree);
    const note = (finding: Finding): void => this.note(finding);
    const values = new ValueChecks(outline, (_, finding) => note(finding));
    const checks: Checks = {
      expression: (compiler, node, evaluate) =>
        countingPasses(outline, node, values.expression(compiler, node, evaluate), note),
      operator: (node, apply) => values.operator(node, apply),
      spelling: (run, name) => values.spelling(run, name),
    };
    const remember = (call: Evaluate) => this.onceForEachScope(call);
    const compiled = compile(program, tree, { checks, cachesRows: false, remember });
    this.inSource = checkSource(outline);
    this.evaluate = (run) => {
      run.spend(compiled.steps);
      return compiled.evaluate(run);
    };
  }

  /** What is doubtful about the formula at one key, with one finding for each topic. */
  findingsAt(self: object, key: Key, root: object, allowance: Allowance): Iterable<Finding> {
    if (this.found.size > 0) this.found = new Map();
    for (const finding of this.inSource) this.note(finding);
    if (allowance.left > 0) this.attempt(this.evaluate, self, allowance, root, key);
    return this.found.values();
  }

  /** Calculates a shared call once, and gives its findings to each row that asks. */
  private onceForEachScope(call: Evaluate): (run: Run, scope: object) => Outcome {
    const known = new Map<object, { outcome: Outcome | undefined; found: Map<string, Finding> }>();
    return (run, scope) => {
      if (!known.has(scope)) {
        const outer = this.found;
        this.found = new Map();
        const outcome = this.attempt(call, scope, run.allowance);
        known.set(scope, { outcome, found: this.found });
        this.found = outer;
      }
      const { outcome, found } = known.get(scope)!;
      for (const finding of found.values()) this.note(finding);
      if (!outcome) throw FAILED;
      return outcome;
    };
  }

  private attempt(
    evaluate: Evaluate,
    self: object,
    allowance: Allowance,
    root?: object,
    key?: Key,
  ): Outcome | undefined {
    const { program } = this;
    try {
      return new Run(program, self, root, program.maxSteps, key, allowance).measure(evaluate);
    } catch {
      // The formula fails in the same way when its key is read, and that is where it is reported.
      return undefined;
    }
  }

  private note(finding: Finding): void {
    if (!this.found.has(finding.topic)) this.found.set(finding.topic, finding);
  }
}
