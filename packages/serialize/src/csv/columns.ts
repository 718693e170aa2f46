// Decides what each column holds. A type must fit every cell, and a doubt is never settled by guessing.
import { warn } from "../options.ts";
import { plainDate, readDate } from "./dates.ts";
import { unguardText } from "./escape.ts";
import { isCode, readNumber, unitOf } from "./numbers.ts";
import { type CsvOptions, faultAt, shown } from "./options.ts";
import type { ColumnType, DateOrder, DecimalMark } from "./style.ts";

export type CellValue = string | number | boolean | Date | null;

/** One way to read a column. */
export interface Reading {
  readonly type: ColumnType;
  readonly decimal?: DecimalMark;
  readonly dateOrder?: DateOrder;
}

export interface RawColumn {
  readonly name: string;
  /** A blank is `""`. */
  readonly cells: readonly string[];
}

export interface TypedColumn extends Reading {
  readonly values: readonly CellValue[];
}

const READINGS: readonly Reading[] = [
  { type: "text" },
  { type: "boolean" },
  { type: "number", decimal: "." },
  { type: "number", decimal: "," },
  { type: "date", dateOrder: "dmy" },
  { type: "date", dateOrder: "mdy" },
  { type: "date", dateOrder: "ymd" },
];

/** How many cells show whether a column of text was meant to hold something else. */
const SAMPLE = 200;

function readCell(text: string, reading: Reading, isDeclared: boolean): CellValue | undefined {
  if (text === "") return null;
  if (reading.type === "text") return unguardText(text);
  // East Asian keyboards type digits and signs in full width.
  const bare = (/[\uFF01-\uFF5E]/.test(text) ? text.normalize("NFKC") : text).trim();
  if (reading.decimal) return readNumber(bare, reading.decimal, isDeclared);
  if (reading.dateOrder) return readDate(bare, reading.dateOrder);
  return /^(?:true|false)$/i.test(bare) ? bare.length === 4 : undefined;
}

/** The values of the cells, up to the first that does not fit. */
function readAll(cells: readonly string[], reading: Reading, isDeclared = false): TypedColumn {
  const values: CellValue[] = [];
  for (const cell of cells) {
    const value = readCell(cell, reading, isDeclared);
    if (value === undefined) break;
    values.push(value);
  }
  return { ...reading, values };
}

/** Types the columns of one file together, since one may show how the others write their numbers. */
export class ColumnTyper {
  constructor(
    private readonly options: CsvOptions,
    private readonly delimiter: string,
    /** The line of each row. */
    private readonly lines: readonly number[],
  ) {}

  /** The typed columns, and the decimal mark and the order of dates if the file shows them. */
  type(columns: readonly RawColumn[]): Omit<Reading, "type"> & { columns: TypedColumn[] } {
    const fits = columns.map((column) => this.fitting(column));
    const certain = fits.flatMap((found) => (found.length === 1 ? found : []));
    const agreed = <Name extends "decimal" | "dateOrder">(name: Name): Reading[Name] => {
      const seen = new Set(certain.flatMap((it) => it[name] ?? []));
      return (this.options[name] ?? (seen.size === 1 ? [...seen][0] : undefined)) as Reading[Name];
    };
    const [decimal, dateOrder] = [agreed("decimal"), agreed("dateOrder")];
    const typed = columns.map((column, index) => {
      const found = fits[index]!;
      const likeOthers = found.find((it) =>
        it.decimal ? it.decimal === decimal : it.dateOrder === dateOrder,
      );
      const chosen = found.length === 1 ? found[0]! : (likeOthers ?? this.choose(column, found));
      if (chosen.decimal) this.checkUnits(column);
      return chosen;
    });
    return { ...(decimal && { decimal }), ...(dateOrder && { dateOrder }), columns: typed };
  }

  private declaredType(name: string): ColumnType | undefined {
    const { columnTypes = {} } = this.options;
    return Object.hasOwn(columnTypes, name) ? columnTypes[name] : undefined;
  }

  private isAllowed({ decimal, dateOrder }: Reading): boolean {
    const { options } = this;
    if (decimal) return decimal === (options.decimal ?? decimal);
    if (!dateOrder) return true;
    return options.dateOrder ? dateOrder === options.dateOrder : dateOrder !== "ymd";
  }

  /** The readings that fit every cell: one, or two that differ in their decimal mark or order. */
  private fitting(column: RawColumn): TypedColumn[] {
    const { name, cells } = column;
    const declared = this.declaredType(name);
    const tried = READINGS.filter(({ type }) => (declared ? type === declared : type !== "text"))
      .filter((reading) => this.isAllowed(reading))
      .map((reading) => readAll(cells, reading, declared !== undefined));
    const found = tried.filter(({ values }) => values.length === cells.length);
    // Only a column of blanks fits several types.
    if (found.length > 0) return found.filter(({ type }) => type === found[0]!.type);
    if (declared) {
      const row = Math.max(...tried.map(({ values }) => values.length));
      const cell = shown(cells[row]!);
      const reason = `${cell} in the column "${name}" is not a ${declared}.`;
      throw faultAt(
        this.options,
        this.lines[row]!,
        `${reason} Mend it, or pass blanks: [${cell}].`,
      );
    }
    this.checkText(column);
    return [readAll(cells, { type: "text" })];
  }

  private choose({ name, cells }: RawColumn, [first, second]: TypedColumn[]): TypedColumn {
    const differs = (row: number): boolean =>
      !Object.is(first!.values[row]?.valueOf(), second!.values[row]?.valueOf());
    const doubtful = cells.filter((_, row) => differs(row));
    if (doubtful.length === 0) return first!;
    // Where dates are written with dots, the day comes first.
    if (first!.dateOrder && doubtful.every((cell) => /^\d+\./.test(cell))) return first!;
    if (first!.decimal && this.showsDecimalPoint(cells, doubtful)) return first!;
    const row = cells.indexOf(doubtful[0]!);
    const [a, b] = [first!, second!].map(({ values, decimal, dateOrder }) => {
      const value = values[row];
      const option = decimal ? `decimal: "${decimal}"` : `dateOrder: "${dateOrder}"`;
      return `${option} reads it as ${value instanceof Date ? plainDate(value) : value}`;
    });
    const reason = `${shown(cells[row]!)} in the column "${name}" is ambiguous.`;
    throw faultAt(this.options, this.lines[row]!, `${reason} The option ${a}, and ${b}.`);
  }

  /** Whether `$1,200` or `1.234` can be taken as an English reader takes them. */
  private showsDecimalPoint(cells: readonly string[], doubtful: readonly string[]): boolean {
    if (doubtful.every((cell) => /[$£¥₹]\s*\d+,/.test(cell))) return true;
    if (this.delimiter[0] === ";" || doubtful.some((cell) => /,|\p{Sc}/u.test(cell))) return false;
    // What writes 1.200 with its zeros would write 950.000, unless the dot marks thousands.
    const hasWholeNumbers = cells.some((cell) => /^-?\d+$/.test(cell));
    return !hasWholeNumbers || !doubtful.some((cell) => cell.endsWith("0"));
  }

  /** Warns of a column that is text only because of a few of its cells. */
  private checkText({ name, cells }: RawColumn): void {
    const sample = cells.filter((cell) => cell !== "").slice(0, SAMPLE);
    const counts = READINGS.map((reading) =>
      reading.type === "text"
        ? 0
        : sample.filter((cell) => readCell(cell, reading, false) !== undefined).length,
    );
    const most = Math.max(...counts);
    if (most * 2 < sample.length || cells.some(isCode)) return;
    const { type } = READINGS[counts.indexOf(most)]!;
    const readings = READINGS.filter((it) => it.type === type && this.isAllowed(it));
    const row = Math.max(...readings.map((reading) => readAll(cells, reading).values.length));
    const [cell, column] = [shown(cells[row]!), JSON.stringify(name)];
    const reason = `the column ${column} is read as text, because ${cell} is not a ${type} like the others.`;
    const cure = `Mend the cell, or pass blanks: [${cell}] or columnTypes: { ${column}: "text" }.`;
    const orHeader =
      row === 0 ? ` If this line is the header, pass headerLine: ${this.lines[0]}.` : "";
    warn(this.options, faultAt(this.options, this.lines[row]!, `${reason} ${cure}${orHeader}`));
  }

  /** Warns of dollars among euros, or of 5 among percentages, since a number keeps no unit. */
  private checkUnits({ name, cells }: RawColumn): void {
    if (this.declaredType(name)) return;
    const example = cells.find((cell) => unitOf(cell) !== "");
    if (example === undefined) return;
    const unit = unitOf(example);
    const row = cells.findIndex((cell) => {
      const other = unitOf(cell);
      return other ? other !== unit : unit === "%" && /^-?[1-9]/.test(cell);
    });
    if (row < 0) return;
    const column = JSON.stringify(name);
    const reason = `the column ${column} mixes ${shown(example)} and ${shown(cells[row]!)}.`;
    const cure = `Use one unit, or pass columnTypes: { ${column}: "number" } to accept both.`;
    warn(this.options, faultAt(this.options, this.lines[row]!, `${reason} ${cure}`));
  }
}
