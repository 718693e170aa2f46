import type { Command } from "commander";
import {
  examples,
  formatOption,
  type ModelOptions,
  onlyOption,
  withModelOptions,
} from "../options.ts";
import { print, printable } from "../terminal.ts";

interface Options extends ModelOptions {
  readonly format: "text" | "json";
  readonly only?: string[];
  readonly exitCode?: boolean;
  readonly layers?: boolean;
}

async function diff(
  file: string,
  other: string | undefined,
  options: Options,
  command: Command,
): Promise<void> {
  if (other === undefined && !options.set) {
    command.error("error: give a second file, or a change with --set");
  }
  const { differenceLine, differences, differencesAsJson, onlyLosesKeys, open, record } =
    await import("../model/index.ts");
  const before = record(await open([file], { ...options, set: [] }), options.only);
  const files = other === undefined ? [file] : options.layers ? [file, other] : [other];
  const after = record(await open(files, options), options.only);
  const found = differences(before, after);
  if (options.format === "json") process.stdout.write(differencesAsJson(found));
  else print(found.map(differenceLine));
  if (other !== undefined && !options.layers && onlyLosesKeys(found)) {
    const hint = `${other} lacks keys of ${file}. If it holds only overrides, add --layers.`;
    process.stderr.write(`note: ${printable(hint)}\n`);
  }
  if (options.exitCode && found.length > 0) process.exitCode = 1;
}

export function registerDiff(program: Command): void {
  const command = program
    .command("diff")
    .description("show what a change does to every value")
    .argument("<file>", "the model before (- for standard input)")
    .argument("[other]", "the model after, to which --set applies (default: the same file)")
    .addOption(onlyOption())
    .addOption(formatOption("text", "json"))
    .option("--layers", "lay the other file over the first, as overrides")
    .option("--exit-code", "exit with 1 if any value differs");
  withModelOptions(command)
    .addHelpText(
      "after",
      examples(
        "diff loan.yaml --set rate=5",
        "diff defaults.yaml experiment.yaml --layers",
        "diff loan.yaml offer.yaml --only payment --only totalPaid",
      ),
    )
    .action(diff);
}
