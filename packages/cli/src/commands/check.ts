import type { Command } from "commander";
import { examples, type ModelOptions, withModelOptions } from "../options.ts";
import { isOneStream, print, printError, printWarning } from "../terminal.ts";

interface Options extends ModelOptions {
  readonly layers?: boolean;
}

function counted({ length }: readonly unknown[], noun: string): string {
  return length === 1 ? `1 ${noun}` : `${length || "no"} ${noun}s`;
}

/** Prints a model's problems, and says whether it has none. */
async function checkOne(files: string[], options: Options): Promise<boolean> {
  const { review } = await import("../model/index.ts");
  const { problems, warnings } = await review(files, options);
  const isDoubtful = problems.length === 0 && warnings.length > 0;
  const caveat = isDoubtful ? `, but ${counted(warnings, "warning")}` : "";
  const count = counted(problems, "problem") + caveat;
  const name = files.map((file) => (file === "-" ? "stdin" : file)).join(" + ");
  print([...problems, ...warnings.map((warning) => `warning: ${warning}`), `${name}: ${count}`]);
  // As with every command, they also go to standard error, unless that would show them twice.
  if (!isOneStream()) for (const message of warnings) printWarning({ message });
  return problems.length === 0;
}

async function check(files: string[], options: Options): Promise<void> {
  for (const layers of options.layers ? [files] : files.map((file) => [file])) {
    const isSound = await checkOne(layers, options).catch(printError);
    if (!isSound) process.exitCode = 1;
  }
}

export function registerCheck(program: Command): void {
  const command = program
    .command("check")
    .description("list every problem in a model, with its line")
    .argument("<file...>", "models to check one by one (- for standard input)")
    .option("--layers", "check the files as layers of one model");
  withModelOptions(command)
    .addHelpText(
      "after",
      examples(
        "check loan.yaml",
        "check models/*.yaml",
        "check --layers defaults.yaml experiment.yaml",
      ),
    )
    .action(check);
}
