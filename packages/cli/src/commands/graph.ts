import type { Command } from "commander";
import { examples, formatOption, type ModelOptions, withModelOptions } from "../options.ts";

interface Options extends ModelOptions {
  readonly format: "mermaid" | "dot";
}

async function draw(files: string[], options: Options): Promise<void> {
  const { graph, toDot, toMermaid } = await import("@flock-signals/core");
  const { limitSize, open } = await import("../model/index.ts");
  const model = await open(files, options);
  limitSize(model, model.root);
  process.stdout.write((options.format === "dot" ? toDot : toMermaid)(graph(model.root)));
}

export function registerGraph(program: Command): void {
  const command = program
    .command("graph")
    .description("print which key feeds which, as a diagram")
    .argument("<file...>", "a model (- for standard input), and any layers over it")
    .addOption(formatOption("mermaid", "dot"));
  withModelOptions(command)
    .addHelpText(
      "after",
      examples("graph loan.yaml", "graph loan.yaml --format dot | dot -Tsvg > loan.svg"),
    )
    .action(draw);
}
