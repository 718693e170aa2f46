import type * as Syntax from "acorn";
import type { Program } from "../runtime/program.ts";
import type { Evaluate } from "../runtime/run.ts";
import { Compiler, type CompilerOptions } from "./compiler.ts";
import { compileNode } from "./expressions.ts";

/** A formula as a closure, with its measures. */
export interface Compiled {
  readonly evaluate: Evaluate;
  /** What one run costs, apart from its callbacks and functions. */
  readonly steps: number;
  /** Whether the result may be larger than anything in the model. */
  readonly builds: boolean;
  /** How many more ordinary rules would take as much of the stack. */
  readonly weight: number;
}

export function compile(
  program: Program,
  tree: Syntax.Expression,
  options: CompilerOptions,
): Compiled {
  const compiler = new Compiler(program, compileNode, options);
  const evaluate = compiler.expression(tree);
  const { steps, builds } = compiler;
  return { evaluate, steps, builds, weight: compiler.stackWeight() };
}
