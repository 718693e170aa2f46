import type { Command } from "commander";
import type { Recording } from "../model/index.ts";
import { examples, type ModelOptions, onlyOption, withModelOptions } from "../options.ts";
import { print, printError } from "../terminal.ts";

interface Options extends ModelOptions {
  readonly only?: string[];
}

async function watch(files: string[], options: Options, command: Command): Promise<void> {
  if (files.includes("-")) command.error("error: standard input cannot be watched. Give a file.");
  const { Watcher } = await import("@flock-signals/node/internal");
  const { differenceLine, differences, forgetWarnings, isUnreadable, open, record } = await import(
    "../model/index.ts"
  );
  let last: Recording | undefined;

  // The model is made anew, since a save may change a field's type or take a base away.
  async function reload(isSave: boolean): Promise<void> {
    watcher.clear();
    forgetWarnings();
    for (const file of files) watcher.add(file);
    const now = record(await open(files, options, { onFile: watcher.add }), options.only);
    const found = differences(last ?? now, now);
    print(found.map(differenceLine));
    for (const failure of now.failures) printError(failure);
    if (isSave && found.length === 0) {
      process.stderr.write(last ? "No value changed.\n" : "The model loads now.\n");
    }
    last = now;
  }

  let reloading = Promise.resolve();
  const watcher = new Watcher(() => {
    reloading = reloading.then(() => reload(true)).catch(printError);
  });
  try {
    await reload(false);
  } catch (error) {
    if (isUnreadable(error)) {
      watcher.stop();
      throw error;
    }
    printError(error);
  }
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit());
  process.stderr.write(`Watching ${files.join(", ")}. Press Ctrl-C to stop.\n`);
}

export function registerWatch(program: Command): void {
  const command = program
    .command("watch")
    .description("print the values that change each time a file is saved")
    .argument("<file...>", "a model, and any layers over it")
    .addOption(onlyOption());
  withModelOptions(command)
    .addHelpText("after", examples("watch loan.yaml", "watch loan.yaml --only payment"))
    .action(watch);
}
