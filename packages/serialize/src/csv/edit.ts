// Makes a CSV text hold other rows, changing only the cells that differ.
import { setOwn } from "@flock-signals/core/internal";
import { type Saved, type SavedMap, sameSaved } from "../format.ts";
import { planList } from "../rewrite/plan.ts";
import { dateLike } from "./dates.ts";
import { quoted } from "./escape.ts";
import { numberLike } from "./numbers.ts";
import type { Column, Sheet } from "./read.ts";
import { type CsvRecord, eachRecord, isBlank } from "./records.ts";
import type { CsvStyle, DecimalMark } from "./style.ts";
import { cellOf, field, namesIn, plainCell, writeRows } from "./write.ts";

/** A CSV file has one blank, which stands for a missing key and for empty text too. */
export function sameCell(a: Saved, b: Saved): boolean {
  return sameSaved(a === "" ? null : (a ?? null), b === "" ? null : (b ?? null));
}

/** The mark for new decimals. Where cells are parted by semicolons, it is usually a comma. */
export function decimalOf({ decimal, delimiter }: Sheet): DecimalMark {
  return decimal ?? (delimiter[0] === ";" ? "," : ".");
}

class SheetEditor {
  private readonly dropped: ReadonlySet<number>;
  private readonly columns: readonly Column[];
  private readonly added: readonly Column[];

  constructor(
    private readonly sheet: Sheet,
    private readonly header: CsvRecord,
    private readonly rows: readonly SavedMap[],
  ) {
    const names = namesIn(rows);
    const isKept = ({ name }: Column): boolean => rows.length === 0 || names.has(name);
    this.dropped = new Set(sheet.columns.filter((it) => !isKept(it)).map((it) => it.position));
    const known = new Set(sheet.columns.map(({ name }) => name));
    const end = Math.max(...sheet.columns.map(({ position }) => position + 1));
    this.added = [...names]
      .filter((name) => !known.has(name))
      .map((name, index) => ({ name, position: end + index, type: "text", sample: "" }));
    this.columns = [...sheet.columns.filter(isKept), ...this.added];
  }

  text(): string {
    const { sheet, header } = this;
    const { text, newline } = sheet;
    const records: CsvRecord[] = [];
    eachRecord(text, sheet, { from: header.start, line: header.line }, (record) => {
      if (record.start > header.start && !isBlank(record)) records.push(record);
    });
    const names = [...header.written];
    for (const { name, position } of this.added) {
      names[position] = this.cell(name, "", names[position - 1]!);
    }
    // Each row is kept with the line break and the blank lines that lead to it.
    const lines = planList(
      sheet.rows,
      this.rows.map((row) => this.comparable(row)),
    ).map(({ old = -1 }, index) => {
      const record = records[old];
      const lead = record ? text.slice((records[old - 1] ?? header).end, record.start) : newline;
      return lead + this.line(this.rows[index]!, sheet.rows[old], record, records.at(-1));
    });
    const tail = text.slice((records.at(-1) ?? header).end);
    return text.slice(0, header.start) + this.joined(names) + lines.join("") + tail;
  }

  /** A row as the old text would give it, so that the two can be paired. */
  private comparable(row: SavedMap): SavedMap {
    const cells = {};
    for (const { name } of this.sheet.columns) {
      const value = cellOf(row, name);
      setOwn(cells, name, value === "" ? null : (value ?? null));
    }
    return cells;
  }

  private joined(cells: readonly string[]): string {
    return Array.from(cells, (cell) => cell ?? "")
      .filter((_, position) => !this.dropped.has(position))
      .join(this.sheet.delimiter);
  }

  /** A new row takes the manner of the last old one. */
  private line(
    row: SavedMap,
    old: SavedMap | undefined,
    record: CsvRecord | undefined,
    last: CsvRecord | undefined,
  ): string {
    const cells = record ? [...record.written] : this.header.cells.map(() => "");
    const like = record ?? last;
    for (const column of this.columns) {
      const { name, position } = column;
      const value = cellOf(row, name);
      if (old && Object.hasOwn(old, name) && sameCell(old[name], value)) continue;
      const sample = (like?.cells[position] || column.sample).trim();
      cells[position] = this.cell(value, sample, like?.written[position] ?? "", column);
    }
    return this.joined(cells);
  }

  private cell(value: Saved, sample: string, written: string, column?: Column): string {
    const text = this.spelled(value, sample, column);
    const { delimiter } = this.sheet;
    const oldText = written.trim().slice(1, -1);
    const choseQuotes = written[0] === '"' && field(oldText, delimiter) === oldText;
    const mayRun = typeof value === "string" && /[,;\t]\s*[=+\-@]/.test(text);
    const cell = choseQuotes || mayRun ? quoted(text) : field(text, delimiter);
    return cell[0] === '"' ? cell : /^ */.exec(written)![0] + cell;
  }

  private spelled(value: Saved, sample: string, column: Column | undefined): string {
    const { sheet } = this;
    // A column of whole numbers fits either mark, so only one with a mark in it has a say.
    const decimal = (/\d[.,]\d/.test(sample) && column?.decimal) || decimalOf(sheet);
    if (typeof value === "number" && column?.decimal) return numberLike(sample, value, decimal);
    if (value instanceof Date) return dateLike(sample, value, column?.dateOrder ?? "dmy");
    if (typeof value !== "boolean" || column?.type !== "boolean") return plainCell(value, decimal);
    const word = `${value}`;
    if (/^[A-Z]+$/.test(sample)) return word.toUpperCase();
    return /^[A-Z]/.test(sample) ? word[0]!.toUpperCase() + word.slice(1) : word;
  }
}

/** The text of a sheet with other rows, in its own style. `style` is for a sheet that is empty. */
export function editSheet(sheet: Sheet, rows: readonly SavedMap[], style: CsvStyle): string {
  const { header, delimiter } = sheet;
  if (!header) return writeRows(rows, { ...style, delimiter });
  return new SheetEditor(sheet, header, rows).text();
}
