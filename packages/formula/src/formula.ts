import { FlockError, type ReadyRule } from "@flock-signals/core";
import { markAsRule, originalRule, siteIn, weighRule } from "@flock-signals/core/rules";
import { compile } from "./compiler/compile.ts";
import { parse } from "./compiler/parse.ts";
import { type FormulaOptions, Program } from "./runtime/program.ts";
import { Run } from "./runtime/run.ts";
import { spendOnResult } from "./runtime/values.ts";
import { strictChecks } from "./warnings/strict.ts";

/** A rule that was written as text, and still has it. */
export type Formula<T = unknown> = ReadyRule<T> & { readonly source: string };

const programs = new WeakMap<object, Program>();

/** The program of a rule made by `formula`, or of a clone's or a fork's copy of one. */
export function programOf(rule: unknown): Program | undefined {
  return typeof rule === "function" ? programs.get(originalRule(rule)) : undefined;
}

export function isFormula(rule: unknown): rule is Formula {
  return programOf(rule) !== undefined;
}

/**
 * A rule written as a JavaScript expression, so that it can be saved. A name is looked up in the
 * rule's own node, then in each ancestor. The formula reaches the model and the functions of the
 * language, and nothing else. A source that is not in the language is refused at once, as `syntax`.
 *
 * @example
 * const order = flock({ price: 10, qty: 2, total: formula<number>("price * qty") });
 * order.qty = 5;
 * order.total; // => 50
 * formula("price * qty").source; // => "price * qty"
 */
export function formula<T = unknown>(source: string, options: FormulaOptions = {}): Formula<T> {
  if (typeof source !== "string") {
    const reason = 'formula() takes its source as text, such as "price * qty".';
    throw new FlockError("bad-argument", reason, { path: options.path });
  }
  const program = new Program(source, options);
  const tree = parse(program);
  const checks = options.strict ? strictChecks(program, tree) : undefined;
  const { evaluate, steps, builds, weight } = compile(program, tree, { checks, cachesRows: true });

  function rule(self: object, root: object): unknown {
    if (weight > 0) weighRule(weight);
    const run = new Run(program, self, root, program.maxSteps);
    run.site = siteIn(self);
    try {
      run.spend(steps);
      const result = evaluate(run);
      if (builds && typeof result !== "number") spendOnResult(run, result);
      return result;
    } catch (error) {
      throw run.describe(error);
    }
  }
  programs.set(rule, program);
  return Object.defineProperty(markAsRule(rule), "source", {
    value: source,
    enumerable: true,
  }) as Formula<T>;
}
