// Runs Papa Parse, and adds what it does not tell: where each record and cell is written.
import Papa from "papaparse";

export interface Dialect {
  readonly delimiter: string;
  readonly newline: "\n" | "\r\n" | "\r";
}

/** One line of the file, or several if a quoted cell has line breaks. */
export interface CsvRecord {
  /** Without quotes or the blanks around them. */
  readonly cells: string[];
  /** Each cell as it is written. */
  readonly written: string[];
  readonly line: number;
  readonly start: number;
  /** Where its last cell ends, before the line break. */
  readonly end: number;
  /** Where the next record starts. */
  readonly next: number;
  readonly hasBadQuote: boolean;
}

export function countOf(char: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(char); at >= 0; at = text.indexOf(char, at + 1)) count++;
  return count;
}

/** The first line break that is not inside quotes. */
export function newlineOf(text: string): Dialect["newline"] {
  const head = text.slice(0, 100_000).replace(/"[^"]*"/g, "");
  return (/\r\n?|\n/.exec(head) ?? /\r\n?|\n/.exec(text) ?? ["\n"])[0] as Dialect["newline"];
}

/** A cell that did not begin with a quote. Aligned columns have blanks before theirs. */
function unpadded(field: string): string {
  const text = field.trim();
  const isQuoted = text.length > 1 && text[0] === '"' && text.endsWith('"');
  return isQuoted ? text.slice(1, -1).replaceAll('""', '"') : text;
}

/** Visits records from the offset `from`, which is on `line`, until `visit` gives `false`. */
export function eachRecord(
  text: string,
  { delimiter, newline }: Dialect,
  { from, line }: { from: number; line: number },
  visit: (record: CsvRecord) => unknown,
): void {
  // Splitting at the last character of a break also reads a file that mixes LF and CRLF.
  const lineEnd = newline === "\r" ? "\r" : "\n";
  let start = from;
  const step = ({ data, errors, meta }: Papa.ParseResult<string[]>): void => {
    const [cells, next] = [data[0]!, meta.cursor];
    let end = next > start && text[next - 1] === lineEnd ? next - 1 : next;
    if (end > start && text[end - 1] === "\r") end--;
    const written: string[] = [];
    let [at, breaks] = [start, 1];
    for (let index = 0; index < cells.length; index++) {
      const field = cells[index]!;
      let stop = at + field.length;
      if (text[at] === '"') {
        if (index < cells.length - 1)
          stop = text.indexOf(delimiter, stop + countOf('"', field) + 2);
        breaks += countOf(lineEnd, field);
        cells[index] = newline === "\n" ? field : field.replaceAll(newline, "\n");
      } else {
        cells[index] = unpadded(field);
      }
      written.push(text.slice(at, index === cells.length - 1 ? end : stop));
      at = stop + delimiter.length;
    }
    const record = { cells, written, line, start, end, next, hasBadQuote: errors.length > 0 };
    if (visit(record) === false) parser.abort();
    [start, line] = [next, line + breaks];
  };
  const config = { delimiter, newline: lineEnd, fastMode: false, step };
  const parser = new Papa.Parser(config as unknown as Papa.ParseConfig);
  parser.parse(text.slice(from), from, false);
}

export function isBlank({ cells }: CsvRecord): boolean {
  return cells.every((cell) => cell === "");
}
