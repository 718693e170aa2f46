import { FlockError } from "@flock-signals/core";
import { isPlainObject, nearest } from "@flock-signals/core/internal";
import type { ReadOptions } from "../options.ts";
import type { CsvStyle } from "./style.ts";

/** Options of `fromCsv`. */
export interface CsvOptions
  extends CsvStyle,
    Pick<ReadOptions, "file" | "limits" | "onWarning" | "strict"> {}

const TYPES: unknown[] = ["text", "number", "date", "boolean"];

const EXPECTED: Record<keyof CsvStyle, [expects: string, test: (value: unknown) => boolean]> = {
  delimiter: [
    'a mark such as ";" or "\\t"',
    (it) => typeof it === "string" && /^[^"\r\n\uFEFF]+$/.test(it),
  ],
  decimal: ['"." or ","', (it) => it === "." || it === ","],
  dateOrder: ['"dmy", "mdy" or "ymd"', (it) => it === "dmy" || it === "mdy" || it === "ymd"],
  headerLine: ["the number of a line", (it) => Number.isInteger(it) && (it as number) > 0],
  columnTypes: [
    'a map from column names to "text", "number", "date" or "boolean"',
    (it) => isPlainObject(it) && Object.values(it).every((type) => TYPES.includes(type)),
  ],
  blanks: [
    'a list of texts, such as ["n/a"]',
    (it) => Array.isArray(it) && it.every((blank) => typeof blank === "string"),
  ],
};

export const STYLE_OPTIONS = Object.keys(EXPECTED) as (keyof CsvStyle)[];

/** What is wrong with the first option that cannot be used, if there is one. */
export function faultInStyle(style: CsvStyle): string | undefined {
  const bad = STYLE_OPTIONS.find(
    (name) => style[name] !== undefined && !EXPECTED[name][1](style[name]),
  );
  return bad && `the option ${bad} is ${EXPECTED[bad][0]}.`;
}

export function checkStyle(style: CsvStyle): void {
  const fault = faultInStyle(style);
  if (fault) throw new FlockError("bad-argument", fault);
}

export function didYouMean(name: string, known: readonly string[]): string {
  const guess = nearest(name, [...known]);
  return guess ? `Did you mean "${guess}"?` : `There are: ${known.slice(0, 20).join(", ")}.`;
}

/** An error or a warning about a line of the file. */
export function faultAt(
  { file }: CsvOptions,
  line: number,
  reason: string,
  code: "syntax" | "limit" | "unknown-key" = "syntax",
): FlockError {
  return new FlockError(code, reason, { location: { file, line, column: 1 } });
}

/** A cell's text, short enough for a message. */
export function shown(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}...` : text);
}
