// Finds the function that a name in a call stands for.
import { nearest } from "@flock-signals/core/internal";
import type * as Syntax from "acorn";
import { AGGREGATES, aggregateOfValues } from "../library/aggregates.ts";
import { FUNCTION_NAMES } from "../library/function-names.ts";
import { FUNCTIONS } from "../library/functions.ts";
import type { Builtin } from "../library/signatures.ts";
import type { Callback } from "../runtime/run.ts";
import type { Compiler } from "./compiler.ts";
import { cureForFunction } from "./spellings.ts";

export function ownFunction({ program }: Compiler, name: string): Callback | undefined {
  const { functions = {} } = program.options;
  return Object.hasOwn(functions, name) ? (functions[name] as Callback) : undefined;
}

/** Whether a name is that of a function that can be given one value. */
export function isCallback(compiler: Compiler, name: string): boolean {
  if (ownFunction(compiler, name) || AGGREGATES.has(name)) return true;
  return FUNCTIONS.has(name) && (FUNCTIONS.get(name)!.required ?? 1) === 1;
}

function cureForUnknown(name: string, own: readonly string[]): string {
  const known = [...own, ...FUNCTION_NAMES];
  const foreign = cureForFunction(name);
  const guess = foreign
    ? own.find((it) => it.toLowerCase() === name.toLowerCase())
    : nearest(name, known);
  if (guess) return `Did you mean "${guess}"?`;
  return foreign ?? 'Pass your own in the "functions" option.';
}

/** An unknown function fails only when it is called, so that its file can be read and saved. */
export function findFunction(compiler: Compiler, node: Syntax.Identifier, advice = ""): Builtin {
  const { name, start } = node;
  if (compiler.parameters.includes(name)) {
    compiler.refuse(node, `"${name}" is a parameter, and so not a function.`);
  }
  const own = ownFunction(compiler, name);
  if (own) return (_, ...args) => own(...args);
  const builtin = FUNCTIONS.get(name) ?? aggregateOfValues(name);
  if (builtin) return builtin;
  const aggregate = AGGREGATES.get(name);
  if (aggregate) compiler.refuse(node, `write this call like ${aggregate.usage}.`);
  const { functions = {} } = compiler.program.options;
  return (run) => {
    const reason =
      name === "random"
        ? "a formula has no random(), since the same keys must give the same value."
        : `there is no function "${name}". ${cureForUnknown(name, Object.keys(functions))}${advice}`;
    run.fail("unknown-key", reason, start);
  };
}
