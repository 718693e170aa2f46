import { FlockError, type ReadyRule } from "@flock-signals/core";
import { originalRule, weighRule } from "@flock-signals/core/rules";
import { Compiler } from "./compiler/compiler.ts";
import { compileNode } from "./compiler/expressions.ts";
import { parse } from "./compiler/parse.ts";
import { type FormulaOptions, Program } from "./runtime/program.ts";
import { Run } from "./runtime/run.ts";
import { spendOnResult } from "./runtime/values.ts";

/** A rule that was written as text, and still has it. */
export type Formula<T = unknown> = ReadyRule<T> & { readonly source: string };

const formulas = new WeakSet<object>();

/** Whether a rule was made by `formula`, or is a clone's or a fork's copy of one that was. */
export function isFormula(rule: unknown): rule is Formula {
  return typeof rule === "function" && formulas.has(originalRule(rule));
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
  const compiler = new Compiler(program, compileNode);
  const evaluate = compiler.expression(parse(program));
  const { steps, builds } = compiler;
  const weight = compiler.stackWeight();

  function rule(self: object, root: object): unknown {
    if (weight > 0) weighRule(weight);
    const run = new Run(program, self, root, program.maxSteps);
    try {
      run.spend(steps);
      const result = evaluate(run);
      if (builds && typeof result !== "number") spendOnResult(run, result);
      return result;
    } catch (error) {
      throw run.describe(error);
    }
  }
  formulas.add(rule);
  return Object.defineProperty(rule, "source", { value: source, enumerable: true }) as Formula<T>;
}
