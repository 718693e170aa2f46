import { parse } from "node:path";
import type { Command } from "commander";
import { examples } from "../options.ts";
import { print } from "../terminal.ts";
import { PAGE_FOLDER } from "./serve.ts";

async function build(file: string, options: { out?: string; encoding?: string }): Promise<void> {
  const { buildPage } = await import("@flock-signals/node/internal");
  const { out = `${parse(file).name}.html`, encoding } = options;
  const sources = await buildPage(file, { out, encoding, page: PAGE_FOLDER });
  print([
    `Wrote ${out}. Whoever has it can read all of these files, with their formulas and comments:`,
    ...sources.map((source) => `  ${source}`),
  ]);
}

export function registerBuild(program: Command): void {
  program
    .command("build")
    .description("write a model as one web page, which works offline and can be sent to others")
    .argument("<file>", "a YAML or JSON model")
    .option("--out <file>", "the page to write (default: the model's name with .html)")
    .option("--encoding <name>", "for a file that is not Unicode, as in windows-1252")
    .addHelpText("after", examples("build loan.yaml --out loan.html"))
    .action(build);
}
