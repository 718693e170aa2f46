// The library's messages name its own options. The command has flags for them.
import { FlockError } from "@flock-signals/core";
import { formatOf } from "@flock-signals/serialize/internal";
import type { ModelOptions } from "../options.ts";

const FLAGS: readonly (readonly [option: RegExp, flag: string])[] = [
  [/\{ encoding: "(.+?)" \}/, "--encoding $1"],
  [/\blimits\.(bytes|depth|nodes)\b/, "--max-$1"],
  [/in the "functions" option/, "in a module, with --functions FILE"],
];

const CSV_OPTION = /\b(?:decimal|dateOrder|headerLine|columnTypes|blanks)\b/;

function moreAdvice(
  { code, reason, location }: FlockError,
  options: ModelOptions,
  file: string,
): string {
  if (code === "unknown-key" && !options.newKeys && reason.startsWith("there is no key")) {
    return "\n  To add a key, use --new-keys.";
  }
  const option = location && formatOf(location.file).holdsRows && CSV_OPTION.exec(reason)?.[0];
  if (!option) return "";
  return location.file === file
    ? `\n  Give an option as --csv '${option}: ...'.`
    : `\n  Give an option as !csv { file: ..., ${option}: ... }.`;
}

export function inFlags(text: string): string {
  return FLAGS.reduce((result, [option, flag]) => result.replace(option, flag), text);
}

/** An error from opening `file`, with its cure in the command's terms. */
export function withAdvice<Thrown>(
  error: Thrown,
  options: ModelOptions,
  file: string,
): Thrown | FlockError {
  if (!(error instanceof FlockError)) return error;
  const reason = inFlags(error.reason) + moreAdvice(error, options, file);
  return reason === error.reason ? error : new FlockError(error.code, reason, error);
}
