import { type Command, InvalidArgumentError } from "commander";
import type { SolveOptions } from "../model/questions.ts";
import {
  decimal,
  examples,
  formatOption,
  type ModelOptions,
  withModelOptions,
} from "../options.ts";

function range(text: string): [number, number] {
  const ends = text.split(/\.\.|,/);
  if (ends.length !== 2) throw new InvalidArgumentError("Write it like 0..10.");
  return [decimal(ends[0]!), decimal(ends[1]!)];
}

async function solve(files: string[], options: ModelOptions & SolveOptions): Promise<void> {
  const { open } = await import("../model/index.ts");
  const { printSolution } = await import("../model/questions.ts");
  printSolution(await open(files, options), options);
}

export function registerSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("find the input at which a result meets a target")
    .argument("<file...>", "a model (- for standard input), and any layers over it")
    .requiredOption("--input <path>", "the number to change")
    .requiredOption("--output <path>", "the result to watch")
    .requiredOption("--target <number>", "what the result should be", decimal)
    .option("--between <low..high>", "the values to search (default: any)", range)
    .option("--integer", "try whole numbers only")
    .option("--tolerance <number>", "how far the result may be from the target", decimal)
    .addOption(formatOption("text", "csv", "json"));
  withModelOptions(command)
    .addHelpText(
      "after",
      examples(
        "solve loan.yaml --input rate --output payment --target 1000",
        "solve loan.yaml --input months --output payment --target 1500 --between 12..480",
      ),
    )
    .action(solve);
}
