// Finds a file's delimiter and its header, from its first lines.
import { readDate } from "./dates.ts";
import { readNumber } from "./numbers.ts";
import { type CsvOptions, faultAt } from "./options.ts";
import { type CsvRecord, type Dialect, eachRecord, isBlank, newlineOf } from "./records.ts";

export interface Layout extends Dialect {
  /** A file with nothing in it has none. */
  readonly header: CsvRecord | undefined;
}

/** Of two that fit equally well, the earlier wins: a comma is the likeliest to be part of a cell. */
const DELIMITERS = ["\t", ";", ",", "|"];
const SAMPLE_RECORDS = 50;
const SAMPLE_LENGTH = 200_000;
/** Excel's way to name the delimiter, on a first line of its own. */
const DECLARATION = /^"?sep=(.)"?(?:\r\n?|\n)/i;

/** Whether a cell is a number or a date, and so is unlikely to be a column's name. */
export function looksLikeData(cell: string): boolean {
  const value = readNumber(cell, ".") ?? readNumber(cell, ",");
  return (value ?? readDate(cell, "dmy") ?? readDate(cell, "mdy")) !== undefined;
}

function filled({ cells }: CsvRecord): number {
  return cells.filter((cell) => cell !== "").length;
}

/**
 * Whether the records above one are a title. A line of one cell nearly always is. A wider one may
 * be the header of a ragged file, so it is passed over only if a blank line or a `#` sets it apart.
 */
function isBelowTitle(records: readonly CsvRecord[], index: number): boolean {
  const [record, above, below] = [records[index]!, records.slice(0, index), records[index + 1]];
  const hasOnlyNames = !record.cells.some(looksLikeData);
  const headsData = hasOnlyNames && below?.cells.some(looksLikeData) === true;
  const isComment = ({ cells }: CsvRecord): boolean => cells[0]!.startsWith("# ");
  if (above.every(isComment) && !isComment(record) && headsData) return true;
  const widest = Math.max(...above.map(filled));
  if (filled(record) <= widest || looksLikeData(record.cells[0]!)) return false;
  if (record.start > above.at(-1)!.next && hasOnlyNames) return widest === 1 || below !== undefined;
  const isIndented = above.some(({ cells }) => cells[0] === "");
  return widest === 1 && (isIndented ? headsData : below !== undefined);
}

function headerIn(records: readonly CsvRecord[]): CsvRecord | undefined {
  let index = 0;
  // A title may have several lines, each wider than the one before.
  for (let at = 1; at < records.length; at++) if (isBelowTitle(records, at)) index = at;
  return records[index];
}

/** How many records agree on having the same number of cells, if that is more than one. */
function agreement(records: readonly CsvRecord[]): number {
  const counts = new Map<number, number>();
  for (const { cells, hasBadQuote } of records) {
    const { length } = cells;
    if (length > 1 && !hasBadQuote) counts.set(length, (counts.get(length) ?? 0) + 1);
  }
  return Math.max(0, ...counts.values());
}

export function layoutOf(text: string, options: CsvOptions): Layout {
  const newline = newlineOf(text);
  const declared = DECLARATION.exec(text);
  const begin = declared ? { from: declared[0].length, line: 2 } : { from: 0, line: 1 };
  const { headerLine } = options;
  // A title need not be valid CSV, so its lines are counted and not parsed.
  for (; headerLine && begin.line < headerLine && begin.from < text.length; begin.line++) {
    begin.from = text.indexOf(newline.at(-1)!, begin.from) + 1 || text.length;
  }
  function sample(delimiter: string, length = SAMPLE_LENGTH): CsvRecord[] {
    const records: CsvRecord[] = [];
    eachRecord(text.slice(0, begin.from + length), { delimiter, newline }, begin, (record) => {
      if (!isBlank(record)) records.push(record);
      return records.length < SAMPLE_RECORDS;
    });
    return records;
  }
  function layoutWith(delimiter: string): Layout {
    const records = sample(delimiter, Infinity);
    if (headerLine && records[0]?.line !== headerLine) {
      throw faultAt(options, headerLine, "headerLine names this line, which has no column names.");
    }
    return { delimiter, newline, header: headerLine ? records[0] : headerIn(records) };
  }

  const given = options.delimiter ?? declared?.[1];
  if (given) return layoutWith(given);
  const scores = DELIMITERS.map((delimiter) => agreement(sample(delimiter)));
  const best = Math.max(...scores);
  const usual = /\.tsv$/i.test(options.file ?? "") ? "\t" : ",";
  const layout = layoutWith(best > 0 ? DELIMITERS[scores.indexOf(best)]! : usual);
  const { delimiter, header } = layout;
  if (header?.cells.length === 1 && delimiter === ",") {
    // With one column there is no semicolon to show that its commas are decimal marks.
    const rows = sample(";").filter(({ line }) => line > header.line);
    const isNumeric = rows.every(({ cells }) => looksLikeData(cells[0]!));
    if (best > 0 && isNumeric) return { ...layout, delimiter: ";" };
  }
  // Quotes count only at the start of a cell, so in `a, "b, c"` the space is part of the delimiter.
  const isSpaced = header?.written.slice(1).every((cell) => /^ \S/.test(cell));
  return isSpaced && header!.cells.length > 1 && text.includes(`${delimiter} "`)
    ? layoutWith(`${delimiter} `)
    : layout;
}
