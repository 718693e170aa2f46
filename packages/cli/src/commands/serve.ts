import { once } from "node:events";
import { fileURLToPath } from "node:url";
import type { Command } from "commander";
import { interruptible } from "../interrupt.ts";
import { wholeNumber } from "../options.ts";

/** Every chunk of the built command lies in `dist`, beside the page's folder. */
export const PAGE_FOLDER: string = fileURLToPath(new URL("inspector/", import.meta.url));

export function registerServe(program: Command): void {
  program
    .command("serve")
    .description("open a model as a web page, to explore, edit and save it")
    .argument("<file>", "a YAML or JSON model")
    .option("--port <number>", "0 for any (default: 4747, if free)", wholeNumber(0, 65_535))
    .option("--encoding <name>", "for a file that is not Unicode, as in windows-1252")
    .action(async (file: string, options: { port?: number; encoding?: string }) => {
      const { serve } = await import("@flock-signals/node/internal");
      const { url, close } = await serve(file, { ...options, page: PAGE_FOLDER });
      await interruptible(async (signal) => {
        process.stdout.write(`Open this link in a browser:\n\n  ${url}\n\nPress Ctrl+C to stop.\n`);
        await once(signal, "abort");
        await close();
      });
    });
}
