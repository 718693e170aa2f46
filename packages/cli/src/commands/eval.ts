import type { Command } from "commander";
import { examples, formatOption, type ModelOptions, withModelOptions } from "../options.ts";

interface Options extends ModelOptions {
  readonly format: string;
}

async function evaluate(args: string[], options: Options): Promise<void> {
  const { openWithPath, valueText } = await import("../model/index.ts");
  const { model, path } = await openWithPath(args, options);
  process.stdout.write(valueText(model, path ?? "", options.format));
}

export function registerEval(program: Command): void {
  const command = program
    .command("eval")
    .description("print a model's values, or the one at a path")
    .usage("<file...> [path] [options]")
    .argument("<file...>", "a model (- for standard input), any layers over it, and last a path")
    .addOption(formatOption("yaml", "json", "csv"));
  withModelOptions(command)
    .addHelpText(
      "after",
      examples(
        "eval loan.yaml",
        "eval loan.yaml payment --set rate=5",
        "eval loan.yaml 'schedule[-1]' --format json",
        "eval loan.yaml schedule --format csv",
        "eval defaults.yaml experiment.yaml optimizer",
        "eval - total < order.json",
      ),
    )
    .action(evaluate);
}
