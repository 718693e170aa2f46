import { fstatSync } from "node:fs";

/** Spells out control characters other than line ends, so that a file cannot steer the terminal. */
export function printable(text: string): string {
  return text.replace(
    /[^\P{Cc}\n]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Hides the password of any URL, since a mistyped argument is quoted in its error. */
export function withoutPasswords(text: string): string {
  return text
    .replace(/(:\/\/[^\s:/]*:).*@/g, "$1***@")
    .replace(/([?&]password=)[^\s&']*/g, "$1***");
}

export function print(lines: readonly string[]): void {
  if (lines.length > 0) process.stdout.write(`${printable(lines.join("\n"))}\n`);
}

/** Prints the message alone. An `AggregateError` stands for its errors. */
export function printError(error: unknown): void {
  if (error instanceof AggregateError && error.errors.length > 0) error.errors.forEach(printError);
  else
    process.stderr.write(
      `error: ${printable(withoutPasswords(error instanceof Error ? error.message : `${error}`))}\n`,
    );
}

export function printWarning({ message }: { readonly message: string }): void {
  process.stderr.write(`warning: ${printable(message)}\n`);
}

/** Whether standard output and standard error lead to the same terminal, pipe or file. */
export function isOneStream(): boolean {
  const [out, err] = [fstatSync(1), fstatSync(2)];
  return out.dev === err.dev && out.ino === err.ino;
}
