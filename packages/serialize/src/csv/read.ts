import { setOwn, setSource } from "@flock-signals/core/internal";
import type { Untyped } from "../format.ts";
import { limitOf, warn } from "../options.ts";
import { Input } from "../read/input.ts";
import { type CellValue, ColumnTyper, type Reading } from "./columns.ts";
import { unguardText } from "./escape.ts";
import { type Layout, layoutOf, looksLikeData } from "./layout.ts";
import { type CsvOptions, checkStyle, didYouMean, faultAt, shown } from "./options.ts";
import { type CsvRecord, countOf, eachRecord, isBlank } from "./records.ts";

export type CsvRow = Record<string, CellValue>;

export interface Column extends Reading {
  readonly name: string;
  /** Which cell of a line it is. */
  readonly position: number;
  /** A cell that shows how the column is written, or `""`. */
  readonly sample: string;
}

/** A CSV text that has been read. */
export interface Sheet extends Layout, Omit<Reading, "type"> {
  /** Without a byte-order mark. */
  readonly text: string;
  readonly columns: readonly Column[];
  readonly rows: CsvRow[];
  /** The line of each row. */
  readonly lines: readonly number[];
}

const TOTAL = /^(?:(?:grand |sub-?)?totals?|sum|summe|gesamt|totaal|totale):?$/i;

function failOnSize(options: CsvOptions, line: number): never {
  const reason = `over ${limitOf(options, "nodes")} values. Raise limits.nodes to read it.`;
  throw faultAt(options, line, reason, "limit");
}

/** The parser builds a whole line before it hands it over, so a huge one is refused beforehand. */
function checkMarks(text: string, options: CsvOptions): void {
  const most = 4 * limitOf(options, "nodes");
  const marks = ['"', "\n", "\r", options.delimiter ?? ",", ";", "\t", "|"];
  if (text.length > most && marks.some((mark) => countOf(mark, text) > most))
    failOnSize(options, 1);
}

function checkQuotes({ hasBadQuote, line }: CsvRecord, options: CsvOptions): void {
  if (!hasBadQuote) return;
  const reason = 'a quoted cell is not closed properly. Close it, and write a quote inside as "".';
  throw faultAt(options, line, reason);
}

function namesIn(header: CsvRecord, options: CsvOptions): string[] {
  checkQuotes(header, options);
  const names = header.cells.map(unguardText);
  const seen = new Set<string>();
  for (const name of names) {
    if (name !== "" && seen.has(name)) {
      throw faultAt(options, header.line, `two columns are named ${shown(name)}. Rename one.`);
    }
    seen.add(name);
  }
  const unknown = Object.keys(options.columnTypes ?? {}).find((name) => !seen.has(name));
  if (unknown === undefined) return names;
  const reason = `columnTypes names "${unknown}", which is no column. ${didYouMean(unknown, names)}`;
  throw faultAt(options, header.line, reason, "unknown-key");
}

function checkShape(
  record: CsvRecord,
  header: CsvRecord,
  width: number,
  options: CsvOptions,
): void {
  const { cells, line } = record;
  checkQuotes(record, options);
  const isLong = cells.findLastIndex((cell) => cell !== "") >= header.cells.length;
  if (isLong || cells.length < width) {
    const reason = `this row has ${cells.length} ${cells.length === 1 ? "cell" : "cells"}, but the header on line ${header.line} has ${width}.`;
    const cure = isLong
      ? "Quote a cell that contains the delimiter, or pass headerLine if that is not the header."
      : "Add the missing cells, even if blank, or remove the line.";
    throw faultAt(options, line, `${reason} ${cure}`);
  }
  if (width > 1 && header.cells.every((name, i) => name === (cells[i] ?? ""))) {
    throw faultAt(options, line, `this line repeats the header of line ${header.line}. Remove it.`);
  }
}

/** The text of each cell below the header, column by column, and the line of each row. */
function readBody(
  text: string,
  layout: Layout,
  header: CsvRecord,
  options: CsvOptions,
): { cells: string[][]; lines: number[] } {
  const most = limitOf(options, "nodes");
  if (header.cells.length > most) failOnSize(options, header.line);
  const width = header.cells.findLastIndex((name) => name !== "") + 1;
  const blanks = new Set(options.blanks);
  const cells = header.cells.map((): string[] => []);
  const lines: number[] = [];
  let count = 1;
  eachRecord(text, layout, { from: header.start, line: header.line }, (record) => {
    if (record.start === header.start || record.start === text.length) return;
    const isSkipped = isBlank(record);
    count += isSkipped ? 1 : cells.length + 1;
    if (count > most) failOnSize(options, record.line);
    if (isSkipped) return;
    checkShape(record, header, width, options);
    lines.push(record.line);
    for (let i = 0; i < cells.length; i++) {
      const cell = record.cells[i] ?? "";
      cells[i]!.push(blanks.has(cell) ? "" : cell);
    }
  });
  return { cells, lines };
}

/** Warns of a first line that is no header, and of a last line that is no row. */
function checkEnds({ header, columns, rows, lines }: Sheet, options: CsvOptions): void {
  const isData = ({ name, type }: Column): boolean =>
    type !== "text" && looksLikeData(name) && !/^(?:19|20)\d\d$/.test(name);
  const typed = columns.filter(({ type }) => type !== "text");
  if (!options.headerLine && rows.length > 0 && typed.length > 0 && typed.every(isData)) {
    const cure = `Add a line of names above it, or pass headerLine: ${header!.line} if these are the names.`;
    warn(
      options,
      faultAt(
        options,
        header!.line,
        `this line is read as the header, but looks like data. ${cure}`,
      ),
    );
  }
  const label = Object.values(rows.at(-1) ?? {}).find((value) => value !== null);
  if (rows.length > 1 && typed.length > 0 && typeof label === "string" && TOTAL.test(label)) {
    const reason = "this line looks like a total, and is read as a row, so sums would count twice.";
    warn(options, faultAt(options, lines.at(-1)!, `${reason} Remove it.`));
  }
}

export function readSheet(raw: string, options: CsvOptions): Sheet {
  checkStyle(options);
  Input.checkSize(raw, options);
  const text = raw.replace(/^\uFEFF+/, "");
  if (text.includes("\0")) {
    const line = countOf("\n", text.slice(0, text.indexOf("\0"))) + 1;
    throw faultAt(options, line, "a NUL character: this is binary data, or undecoded UTF-16.");
  }
  checkMarks(text, options);
  const layout = layoutOf(text, options);
  const { header } = layout;
  if (!header) return { ...layout, text, columns: [], rows: [], lines: [] };
  const names = namesIn(header, options);
  const { cells, lines } = readBody(text, layout, header, options);

  const taken = new Set(names);
  const named = names.flatMap((given, position) => {
    const sample = cells[position]!.find((cell) => cell !== "") ?? "";
    if (given === "" && sample === "") return [];
    let name = given || `column${position + 1}`;
    while (given === "" && taken.has(name)) name += "_";
    const reason = `column ${position + 1} has no name, and is read as "${name}". Give it one.`;
    if (given === "") warn(options, faultAt(options, header.line, reason));
    return [{ name, position, sample, cells: cells[position]! }];
  });
  const typed = new ColumnTyper(options, layout.delimiter, lines).type(named);
  const rows = lines.map((_, index) => {
    const row: CsvRow = {};
    for (let i = 0; i < named.length; i++)
      setOwn(row, named[i]!.name, typed.columns[i]!.values[index]);
    return row;
  });
  const columns = named.map(({ name, position, sample }, i) => {
    const { values, ...reading } = typed.columns[i]!;
    return { ...reading, name, position, sample };
  });
  const sheet = { ...layout, ...typed, text, columns, rows, lines };
  checkEnds(sheet, options);
  return sheet;
}

/** A sheet's rows as a definition, in which each knows its line. */
export function definitionOf({ rows, lines }: Sheet, file: string | undefined): CsvRow[] {
  for (const [index, line] of lines.entries()) {
    setSource(rows, index, { location: { file, line, column: 1 } });
  }
  return rows;
}

/**
 * Reads CSV as a list of rows, with the header's names as keys. The delimiter and each column's
 * type are found from the text, and a blank cell is `null`. What could be read in two ways is
 * refused, with the option that settles it. `Row` is taken on trust.
 *
 * @example
 * fromCsv("code;price\n007;1.200,50 €\n"); // => [{ code: "007", price: 1200.5 }]
 * fromCsv("due\n03/04/2027\n"); // throws syntax
 * fromCsv("due\n03/04/2027\n", { dateOrder: "dmy" }); // => [{ due: new Date("2027-04-03") }]
 */
export function fromCsv<Row extends object = Untyped>(
  text: string,
  options: CsvOptions = {},
): NoInfer<Row>[] {
  return definitionOf(readSheet(text, options), options.file) as Row[];
}
