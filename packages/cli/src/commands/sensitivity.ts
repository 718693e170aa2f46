import type { Command } from "commander";
import type { SensitivityOptions } from "../model/questions.ts";
import {
  decimal,
  examples,
  formatOption,
  type ModelOptions,
  repeated,
  withModelOptions,
} from "../options.ts";

function fraction(text: string): number {
  return text.endsWith("%") ? decimal(text.slice(0, -1)) / 100 : decimal(text);
}

async function rank(files: string[], options: ModelOptions & SensitivityOptions): Promise<void> {
  const { open } = await import("../model/index.ts");
  const { printSwings } = await import("../model/questions.ts");
  printSwings(await open(files, options), options);
}

export function registerSensitivity(program: Command): void {
  const command = program
    .command("sensitivity")
    .description("show which inputs move a result most")
    .argument("<file...>", "a model (- for standard input), and any layers over it")
    .requiredOption("--output <path>", "the result to watch")
    .option("--input <path>", "an input to move (repeatable; default: all that feed it)", repeated)
    .option("--by <fraction>", "how far to move each, as 0.1 or 10%", fraction, 0.1)
    .addOption(formatOption("text", "csv", "json"));
  withModelOptions(command)
    .addHelpText(
      "after",
      examples(
        "sensitivity loan.yaml --output payment",
        "sensitivity loan.yaml --output totalPaid --input rate --input months --by 25%",
      ),
    )
    .action(rank);
}
