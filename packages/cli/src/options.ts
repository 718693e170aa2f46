// What the commands have in common.
import { type Command, InvalidArgumentError, Option } from "commander";

/** One `--set path=text`. */
export interface Setting {
  readonly path: string;
  readonly text: string;
}

export interface ModelOptions {
  readonly set?: readonly Setting[];
  readonly newKeys?: boolean;
  readonly encoding?: string;
  readonly maxSteps?: number;
  readonly maxBytes?: number;
  readonly maxDepth?: number;
  readonly maxNodes?: number;
  readonly maxFormulaLength?: number;
  readonly functions?: string;
  readonly csv?: readonly string[];
  readonly strict?: boolean;
}

/** The path ends at the first `=` that is not in a quoted key. */
const SETTING = /^((?:\['(?:\\.|[^'\\])*'\]|\["(?:\\.|[^"\\])*"\]|[^=])+?)=(.*)$/s;

export function addSetting(given: string, earlier: Setting[] = []): Setting[] {
  const [, path, text] = SETTING.exec(given) ?? [];
  if (path === undefined) throw new InvalidArgumentError("Write it like rate=5 or loan.rate=5.");
  return [...earlier, { path: path.trim(), text: text! }];
}

export function wholeNumber(least: number, most = Infinity): (text: string) => number {
  return (text) => {
    const number = /^\d/.test(text) ? Number(text.replaceAll("_", "")) : Number.NaN;
    if (Number.isSafeInteger(number) && number >= least && number <= most) return number;
    const limit = most === Infinity ? "" : ` to ${most}`;
    throw new InvalidArgumentError(`Give a whole number from ${least}${limit}.`);
  };
}

export function decimal(text: string): number {
  const number = text.trim() === "" ? Number.NaN : Number(text.replaceAll("_", ""));
  if (Number.isFinite(number)) return number;
  throw new InvalidArgumentError("Give a number such as 1200 or 0.5.");
}

export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function withModelOptions(command: Command): Command {
  return command
    .option(
      "--set <path=value>",
      "change a value, or with '!rule ...' a rule (repeatable)",
      addSetting,
    )
    .option("--new-keys", "let layers and --set add keys")
    .option("--strict", "make every warning an error")
    .option("--encoding <name>", "for files that are not Unicode, as in windows-1252")
    .option(
      "--csv <option>",
      "how to read a CSV file, as in 'dateOrder: dmy' (repeatable)",
      repeated,
    )
    .option("--functions <module>", "run a .ts or .js file, and let formulas call its exports")
    .option("--max-steps <count>", "the step limit of a formula (default: 1e7)", wholeNumber(1))
    .option("--max-nodes <count>", "the most values in a file (default: 1e6)", wholeNumber(1))
    .option("--max-bytes <count>", "the largest file (default: 16 MB)", wholeNumber(1))
    .option("--max-depth <levels>", "the deepest nesting (default: 200)", wholeNumber(1))
    .option("--max-formula-length <count>", "the longest formula (default: 10000)", wholeNumber(1));
}

/** The first format is the default. */
export function formatOption(...formats: string[]): Option {
  return new Option("--format <format>", "how to print").choices(formats).default(formats[0]);
}

export function onlyOption(): Option {
  return new Option("--only <path>", "look at this key alone (repeatable)").argParser(repeated);
}

export function examples(...calls: string[]): string {
  return `\nExamples:\n${calls.map((call) => `  flock-signals ${call}`).join("\n")}`;
}
