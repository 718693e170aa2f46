// Finds the function that a name in a call stands for.
import { nearest } from "@flock-signals/core/internal";
import type * as Syntax from "acorn";
import { AGGREGATES, aggregateOfValues } from "../library/aggregates.ts";
import { type Builtin, FUNCTIONS } from "../library/functions.ts";
import type { Callback } from "../runtime/run.ts";
import type { Compiler } from "./compiler.ts";

export function ownFunction({ program }: Compiler, name: string): Callback | undefined {
  const { functions = {} } = program.options;
  return Object.hasOwn(functions, name) ? (functions[name] as Callback) : undefined;
}

/** An unknown function fails only when it is called, so that its file can be read and saved. */
export function findFunction(compiler: Compiler, node: Syntax.Identifier): Builtin {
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
    const guess = nearest(name, [
      ...Object.keys(functions),
      ...AGGREGATES.keys(),
      ...FUNCTIONS.keys(),
    ]);
    const cure = guess ? `Did you mean "${guess}"?` : 'Pass your own in the "functions" option.';
    const reason =
      name === "random"
        ? "a formula has no random(), since the same keys must give the same value."
        : `there is no function "${name}". ${cure}`;
    run.fail("unknown-key", reason, start);
  };
}
