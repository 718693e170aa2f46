// In a column such as `p / sum(lines, "p")`, the sum is the same for every row. A call like that is
// calculated once, as if it stood in its *scope*: the innermost node in which one of its names is found.
// Each row looks for the scope itself, so a row that gains a key of such a name gets its own result.

import { idOf, readShared, sharedCell } from "@flock-signals/aggregate/internal";
import { untracked } from "@flock-signals/core";
import { parentOf, rootNodeOf } from "@flock-signals/core/nodes";
import { scopeOf, weighRule } from "@flock-signals/core/rules";
import type * as Syntax from "acorn";
import { FirstReaders } from "../runtime/first-readers.ts";
import type { Program } from "../runtime/program.ts";
import { type Evaluate, type Outcome, Run, type SharedCall } from "../runtime/run.ts";
import { isCallback } from "./callees.ts";
import type { Compiler } from "./compiler.ts";
import { LITERALS, onceARun } from "./names.ts";
import { interned } from "./syntax.ts";

/** A name in a call that is none of its parameters. */
interface FreeName {
  readonly name: string;
  /** Whether it means the same in every row even if no node has such a key, as `PI` does. */
  readonly hasDefault: boolean;
}

/** A view takes its path from its rule's key, and a shared one has none. So a lone formula keeps its own. */
const viewOwners = new FirstReaders(1);

function findName({ self, ownKey }: Run, name: string): object | undefined {
  const start = ownKey === name ? parentOf(self) : self;
  return start && scopeOf(start, name);
}

/** The scope of some names, unless one of them depends on where the formula is, or is unknown. */
function findScope(run: Run, names: readonly FreeName[], mayBeSelf: boolean): object | undefined {
  const { self } = run;
  const scopes = new Set<object>();
  for (const { name, hasDefault } of names) {
    const scope = findName(run, name) ?? (name === "root" ? rootNodeOf(self) : undefined);
    if (scope ? scope === self && !mayBeSelf : !hasDefault) return undefined;
    if (scope) scopes.add(scope);
  }
  if (scopes.size < 2 && !scopes.has(self)) return [...scopes][0];
  let scope = self;
  while (!scopes.has(scope)) scope = parentOf(scope)!;
  // A formula looks past its own key, but a shared call has no key to look past.
  const skipsOwnKey = ({ name }: FreeName): boolean =>
    Object.hasOwn(self, name) && findName(run, name) !== self;
  return scope === self && names.some(skipsOwnKey) ? undefined : scope;
}

/** Gives the outcome of a call in a scope, from a cell that all formulas with that call share. */
function compileCell(
  compiler: Compiler,
  { start }: Syntax.CallExpression,
  text: string,
  evaluate: Evaluate,
): (run: Run, scope: object) => Outcome {
  const { incrementals } = compiler;
  const { options } = compiler.program;
  const functions = Object.entries(options.functions ?? {}).map(([name, it]) => [
    name,
    idOf(Object(it)),
  ]);
  const settings = JSON.stringify([!!options.strict, functions, compiler.isOutermost]);
  const weight = compiler.stackWeight();
  let name: string | undefined;

  /** It must not be given the run that asks first, or the cell would keep that run's row alive. */
  function create(program: Program, scope: object, call: SharedCall): () => Outcome {
    let last: Outcome | undefined;
    return () => {
      weighRule(weight);
      const run = new Run(program, scope, undefined, program.maxSteps);
      run.sharedCall = call;
      const outcome = run.measure(evaluate);
      const isSame = last?.steps === outcome.steps && Object.is(last.value, outcome.value);
      if (!isSame) last = outcome;
      return last!;
    };
  }

  return (run, scope) => {
    // The cached calls of a formula divide its steps, and their number is known only by now.
    name ??= `${settings}${incrementals.count} ${text}`;
    const cell = sharedCell(scope, `${run.program.maxSteps}${name}`, () =>
      create(run.program, scope, { text, start, path: untracked(() => run.path()) }),
    );
    return readShared(cell, scope, ({ code, reason }) => run.fail(code, reason, start));
  };
}

/** Compiles a call of an aggregate, which `compile` does, so that rows share it where they can. */
export function compileShared(
  compiler: Compiler,
  node: Syntax.CallExpression,
  isView: boolean,
  compile: () => Evaluate,
): Evaluate {
  const [evaluate, identifiers] = compiler.withFreeNames(compile);
  if (!identifiers) return evaluate;
  const names = [...new Set(identifiers.map(({ name }) => name))]
    .filter((name) => !LITERALS.has(name))
    .map((name) => ({
      name: interned(name),
      hasDefault: Object.hasOwn(Math, name) || isCallback(compiler, name),
    }));
  const { isOutermost } = compiler;
  const { checks, remember } = compiler.options;
  const text = compiler.program.source.slice(node.start, node.end);
  const outcomeIn = remember?.(evaluate) ?? compileCell(compiler, node, text, evaluate);
  const mayOwnView = isView && isOutermost && !remember;

  const shared: Evaluate = (run) => {
    // A callback runs many times, so a call in it is worth sharing even within one formula.
    const scope = findScope(run, names, !isOutermost);
    if (!scope || (mayOwnView && viewOwners.admit(run.self, text, scope))) return evaluate(run);
    if (checks) for (const identifier of identifiers) checks.spelling(run, identifier);
    const { value, steps } = outcomeIn(run, scope);
    run.spendOwn(steps);
    return value;
  };
  return isOutermost ? shared : onceARun(shared, compiler.remembered++);
}
