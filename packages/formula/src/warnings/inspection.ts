import type { Key } from "@flock-signals/core";
import { compile } from "../compiler/compile.ts";
import { parse } from "../compiler/parse.ts";
import type { Program } from "../runtime/program.ts";
import { type Allowance, type Evaluate, Run } from "../runtime/run.ts";
import { ValueChecks } from "./checks.ts";
import { Outline } from "./outline.ts";
import { checkSource, type Finding } from "./source-checks.ts";

/** A formula compiled a second time, with its checks, to be calculated beside the model. */
export class Inspection {
  private readonly inSource: readonly Finding[];
  private readonly evaluate: Evaluate;
  private readonly steps: number;
  private found = new Map<string, Finding>();

  constructor(readonly program: Program) {
    const tree = parse(program);
    const outline = new Outline(program, tree);
    const checks = new ValueChecks(outline, (_, finding) => this.note(finding));
    const compiled = compile(program, tree, { checks, cachesRows: false });
    this.inSource = checkSource(outline);
    this.evaluate = compiled.evaluate;
    this.steps = compiled.steps;
  }

  /** What is doubtful about the formula at one key, with one finding for each topic. */
  findingsAt(self: object, key: Key, root: object, allowance: Allowance): Iterable<Finding> {
    if (this.found.size > 0) this.found = new Map();
    for (const finding of this.inSource) this.note(finding);
    if (allowance.left <= 0) return this.found.values();
    const { program } = this;
    const run = new Run(program, self, root, program.maxSteps, key, allowance);
    try {
      run.spend(this.steps);
      this.evaluate(run);
    } catch {
      // The formula fails in the same way when its key is read, and that is where it is reported.
    }
    return this.found.values();
  }

  private note(finding: Finding): void {
    if (!this.found.has(finding.topic)) this.found.set(finding.topic, finding);
  }
}
