export type DecimalMark = "." | ",";
export type DateOrder = "dmy" | "mdy" | "ymd";
export type ColumnType = "text" | "number" | "date" | "boolean";

/** How a CSV file is written. Each of these is worked out from the file, unless it is given. */
export interface CsvStyle {
  /** What stands between cells, such as `";"` or `"\t"`. */
  readonly delimiter?: string | undefined;
  /** The decimal mark. It settles `1,200` and `1.200`. */
  readonly decimal?: "." | "," | undefined;
  /** The order of day, month and year. It settles `03/04/2027`. */
  readonly dateOrder?: "dmy" | "mdy" | "ymd" | undefined;
  /** The line that names the columns, counted from 1. Lines above it are skipped. */
  readonly headerLine?: number | undefined;
  /** The types of some columns, by name. */
  readonly columnTypes?:
    | Readonly<Record<string, "text" | "number" | "date" | "boolean">>
    | undefined;
  /** Texts that stand for a blank cell, such as `["n/a"]`. */
  readonly blanks?: readonly string[] | undefined;
}
