// The command's flags, as options for the readers.
import { FlockError } from "@flock-signals/core";
import { isPlainObject } from "@flock-signals/core/internal";
import { DEFAULT_MAX_STEPS } from "@flock-signals/formula/internal";
import type { LoadOptions } from "@flock-signals/node";
import { importModule } from "@flock-signals/node/internal";
import { fromYaml } from "@flock-signals/serialize";
import { STYLE_OPTIONS } from "@flock-signals/serialize/internal";
import type { ModelOptions } from "../options.ts";

/** The functions that a module exports by name, or in an object as its default. */
async function functionsIn(file: string): Promise<LoadOptions["functions"]> {
  const { default: main, ...named } = await importModule(file);
  const offered = Object.entries({ ...(isPlainObject(main) && main), ...named });
  const functions = offered.filter(([, value]) => typeof value === "function");
  if (functions.length > 0) return Object.fromEntries(functions) as LoadOptions["functions"];
  const cure = "Export each by name, as in: export const vat = (net) => net * 0.2";
  throw new FlockError("bad-argument", `${file} has no functions for formulas. ${cure}`);
}

function csvStyle(flags: readonly string[]): object {
  const style = Object.assign(
    {},
    ...flags.map((flag) => fromYaml(`{ ${flag} }`, { file: "--csv" })),
  );
  const unknown = Object.keys(style).find((name) => !(STYLE_OPTIONS as string[]).includes(name));
  if (unknown === undefined) return style;
  const cure = `Write it like 'dateOrder: dmy'. There are: ${STYLE_OPTIONS.join(", ")}.`;
  throw new FlockError("bad-argument", `--csv has no option "${unknown}". ${cure}`);
}

export async function readingOptions(options: ModelOptions): Promise<LoadOptions> {
  return {
    ...csvStyle(options.csv ?? []),
    encoding: options.encoding,
    functions: options.functions === undefined ? undefined : await functionsIn(options.functions),
    limits: {
      bytes: options.maxBytes,
      depth: options.maxDepth,
      nodes: options.maxNodes,
      formulaLength: options.maxFormulaLength,
      formulaSteps: options.maxSteps ?? DEFAULT_MAX_STEPS,
    },
  };
}
