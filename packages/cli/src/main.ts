#!/usr/bin/env node
import { createRequire } from "node:module";
import { Command, CommanderError } from "commander";
import { registerBuild } from "./commands/build.ts";
import { registerCheck } from "./commands/check.ts";
import { registerDiff } from "./commands/diff.ts";
import { registerEval } from "./commands/eval.ts";
import { registerExplain } from "./commands/explain.ts";
import { registerGraph } from "./commands/graph.ts";
import { registerReport } from "./commands/report.ts";
import { registerSensitivity } from "./commands/sensitivity.ts";
import { registerServe } from "./commands/serve.ts";
import { registerSolve } from "./commands/solve.ts";
import { registerSweep } from "./commands/sweep.ts";
import { registerVary } from "./commands/vary.ts";
import { registerWatch } from "./commands/watch.ts";
import { registerWorker } from "./commands/worker.ts";
import { examples } from "./options.ts";
import { printError, withoutPasswords } from "./terminal.ts";

const FAILED = 1;
const MISUSED = 2;

const { version } = createRequire(import.meta.url)("flock-signals/package.json");

const program = new Command("flock-signals")
  .description("Calculate, explain and compare live models in YAML, JSON or TypeScript files.")
  .version(version)
  .exitOverride()
  .configureOutput({ outputError: (text, write) => write(withoutPasswords(text)) })
  .showHelpAfterError("(add --help for usage)")
  .addHelpText(
    "after",
    `${examples(
      "eval loan.yaml payment --set rate=5",
      "explain defaults.yaml experiment.yaml optimizer.lr",
      "diff loan.yaml --set months=240",
      "check loan.yaml",
    )}\n\nThe exit code is 0 on success, 1 for a fault in a file or a model, and 2 for wrong usage.`,
  );

for (const register of [
  registerEval,
  registerExplain,
  registerGraph,
  registerCheck,
  registerDiff,
  registerWatch,
  registerSolve,
  registerVary,
  registerSensitivity,
  registerServe,
  registerBuild,
  registerSweep,
  registerWorker,
  registerReport,
]) {
  register(program);
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave once it has enough.
  if (error.code === "EPIPE") process.exit();
  printError(error);
  process.exit(FAILED);
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : MISUSED;
  } else {
    printError(error);
    process.exitCode = FAILED;
  }
}
