import { config, lock, mergeEnv } from "@flock-signals/config";
import { isConfig } from "@flock-signals/config/internal";
import { clone, FlockError, type Model } from "@flock-signals/core";
import type { Untyped } from "@flock-signals/serialize/internal";
import type { LoadOptions } from "../files/bases.ts";
import { loadFile } from "../files/load-file.ts";
import { type FilePath, toPath } from "../files/paths.ts";
import { mergeFile } from "../merge-file.ts";
import { CommandLine } from "./arguments.ts";
import { helpText } from "./help.ts";
import { applyOverrides } from "./overrides.ts";

/** Options of {@link parseFlags}. Those of `loadFile` apply to the file. */
export interface FlagOptions<Config extends object = object> extends LoadOptions {
  /** The word that the flags start with. By default `config`. */
  readonly name?: string | undefined;
  /** The defaults, over which the file is merged. Without them, the file is the whole config. */
  readonly config?: Config | undefined;
  /** The file to use if no flag names one. */
  readonly file?: FilePath | undefined;
  /** Also merges the environment variables with this prefix, after the file and before the flags. */
  readonly envPrefix?: string | undefined;
  /** Whether to lock the result. By default it is. */
  readonly lock?: boolean | undefined;
  /** Lets the file, the variables and the flags add keys. */
  readonly newKeys?: boolean | undefined;
  /** Takes the text for `--help`, which stays in `rest`. By default it is printed, and the process exits. */
  readonly onHelp?: ((text: string) => void) | undefined;
}

/** What {@link parseFlags} gives. */
export interface ParsedFlags<Config> {
  readonly config: Config;
  /** The file that was used, with its `:argument`. */
  readonly file: string | undefined;
  /** The values of the flags by path, as `mergeFlat` takes them. */
  readonly overrides: Record<string, unknown>;
  /** The words that are not this config's, for another parser. */
  readonly rest: string[];
}

function ownCopy(defaults: object): object {
  return isConfig(defaults) ? clone(defaults) : config(defaults);
}

async function load(file: string | undefined, options: FlagOptions): Promise<object | undefined> {
  if (!options.config)
    return file === undefined ? undefined : ownCopy(await loadFile(file, options));
  const cfg = ownCopy(options.config);
  if (file !== undefined) await mergeFile(cfg, file, options);
  return cfg;
}

async function printAndExit(text: string): Promise<never> {
  // Exiting at once could cut off what goes to a pipe.
  await new Promise((written) => process.stdout.write(text, written));
  process.exit(0);
}

/**
 * Makes a config from a command line: a copy of the defaults, then `--config=file`, then each
 * `--config.key=value` in order. The field's type decides how its flag is read.
 *
 * @example
 * const defaults = config({ lr: 0.1, debug: false });
 * const flags = await parseFlags(["--config.lr=3e-4", "--config.debug", "in.csv"], { config: defaults });
 * snapshot(flags.config); // => { lr: 0.0003, debug: true }
 * flags.rest; // => ["in.csv"]
 */
export function parseFlags<Config extends object>(
  argv: readonly string[],
  options: FlagOptions<Config> & { readonly config: Config },
): Promise<ParsedFlags<Model<Config>>>;
export function parseFlags<Shape extends object = Untyped>(
  argv: readonly string[],
  options?: FlagOptions,
): Promise<ParsedFlags<NoInfer<Shape>>>;
export async function parseFlags(
  argv: readonly string[],
  options: FlagOptions = {},
): Promise<ParsedFlags<object>> {
  const { name = "config", envPrefix, newKeys, onWarning, strict, onHelp = printAndExit } = options;
  if (!Array.isArray(argv) || argv.some((word) => typeof word !== "string")) {
    throw new FlockError(
      "bad-argument",
      "parseFlags() takes words, such as process.argv.slice(2).",
    );
  }
  if (typeof name !== "string" || !/^[^-\s.=[][^\s.=[]*$/.test(name)) {
    throw new FlockError(
      "bad-argument",
      `the option name is one word without dashes in front, such as "config".`,
    );
  }
  const line = new CommandLine(argv, name);
  const file = line.file ?? (options.file === undefined ? undefined : toPath(options.file));
  const cfg = await load(file, options);
  const merging = { newKeys, onWarning, strict };
  if (cfg && envPrefix !== undefined) mergeEnv(cfg, process.env, { ...merging, prefix: envPrefix });
  if (line.wantsHelp) await onHelp(helpText(name, cfg, file));
  if (!cfg)
    throw new FlockError("bad-argument", `there is no config. Name a file: --${name}=path.`);
  const overrides = applyOverrides(cfg, line.overrides, merging);
  if (options.lock ?? true) lock(cfg);
  return { config: cfg, file, overrides, rest: line.rest };
}
