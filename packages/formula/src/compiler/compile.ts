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

/**
 * A list in a file may repeat one formula in every row, and `parse` gives each the same tree. Code may
 * hold the options of its first formula, so it is kept weakly, which lasts while a file is read.
 */
const shared = new WeakMap<Syntax.Expression, WeakRef<Compiled>>();

export function compile(
  program: Program,
  tree: Syntax.Expression,
  options: CompilerOptions,
): Compiled {
  const isUsual = options.cachesRows && !options.checks && !program.options.functions;
  const known = isUsual && shared.get(tree)?.deref();
  if (known) return known;
  const compiler = new Compiler(program, compileNode, options);
  const evaluate = compiler.expression(tree);
  const { steps, builds } = compiler;
  const compiled = { evaluate, steps, builds, weight: compiler.stackWeight() };
  // Code learns its place in the file from each run, but an aggregate's cache starts runs itself.
  if (isUsual && compiler.incrementals.count === 0) shared.set(tree, new WeakRef(compiled));
  return compiled;
}
