// How text is written in a CSV cell, so that neither a parser nor a spreadsheet takes it for more.

/** What a spreadsheet would run, behind any apostrophes that already guard it. */
const RUNS = /^'*(?:[\t\r]|\s*[=+\-@])/;

/** Puts an apostrophe before text that starts like a formula. */
export function guardText(text: string): string {
  return RUNS.test(text) ? `'${text}` : text;
}

/** The reverse of {@link guardText}. */
export function unguardText(text: string): string {
  return text[0] === "'" && RUNS.test(text) ? text.slice(1) : text;
}

export function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** One cell of a comma-separated line. Text stays text, and `undefined` is a blank. */
export function csvField(value: string | number | undefined): string {
  if (typeof value !== "string") return `${value ?? ""}`;
  const text = guardText(value);
  return /[",;\t\r\n]/.test(text) ? quoted(text) : text;
}
