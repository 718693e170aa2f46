import type { Command } from "commander";
import type { VaryOptions } from "../model/questions.ts";
import {
  addSetting,
  examples,
  formatOption,
  type ModelOptions,
  repeated,
  wholeNumber,
  withModelOptions,
} from "../options.ts";

async function vary(files: string[], options: ModelOptions & VaryOptions): Promise<void> {
  const { open } = await import("../model/index.ts");
  const { printVariations } = await import("../model/questions.ts");
  printVariations(await open(files, options), options);
}

export function registerVary(program: Command): void {
  const command = program
    .command("vary")
    .description("tabulate results for every combination of some inputs")
    .argument("<file...>", "a model (- for standard input), and any layers over it")
    .requiredOption(
      "--input <path=values>",
      "a list such as 4,5,6 or a range such as 4..6:0.5 (repeatable)",
      addSetting,
    )
    .requiredOption("--output <path>", "a result to show (repeatable)", repeated)
    .option("--limit <count>", "the most combinations", wholeNumber(1), 100_000)
    .addOption(formatOption("text", "csv", "json"));
  withModelOptions(command)
    .addHelpText(
      "after",
      examples(
        "vary loan.yaml --input rate=4,5,6 --input months=180,360 --output payment",
        "vary loan.yaml --input rate=3..7:0.25 --output payment --format csv",
      ),
    )
    .action(vary);
}
