// An edited CSV text is read back before it is trusted, since an edit can change how it is read:
// take out the one date that shows the day to come first, and all the others become ambiguous.
import { FlockError, type Key } from "@flock-signals/core";
import { formatPath } from "@flock-signals/core/paths";
import type { SavedMap } from "../format.ts";
import { decimalOf, sameCell } from "./edit.ts";
import { type CsvRow, readSheet, type Sheet } from "./read.ts";
import type { CsvStyle } from "./style.ts";
import { cellOf, namesIn } from "./write.ts";

export const QUIETLY = { strict: false, onWarning: (): void => {} } as const;

/** Why a text does not give these rows, if it does not. `keys` lead to the rows. */
function mismatch(
  text: string,
  style: CsvStyle,
  rows: readonly SavedMap[],
  keys: readonly Key[],
): FlockError | undefined {
  const refusal = (reason: string, ...below: Key[]): FlockError =>
    new FlockError("type-mismatch", reason, { path: formatPath([...keys, ...below]) });
  const blank = rows.findIndex((row) => Object.values(row).every((cell) => sameCell(cell, null)));
  if (blank >= 0)
    return refusal("CSV cannot hold a row of blanks. Fill it in, or remove it.", blank);
  let found: CsvRow[];
  try {
    found = readSheet(text, {
      ...style,
      ...QUIETLY,
      limits: { bytes: Infinity, nodes: Infinity },
    }).rows;
  } catch (error) {
    if (!(error instanceof FlockError)) throw error;
    return refusal(`these rows could not be read back from CSV: ${error.reason}`);
  }
  for (const name of namesIn(rows)) {
    const cells = rows.map((row) => cellOf(row, name));
    const index = cells.findIndex((cell, i) => !sameCell(cell, cellOf(found[i] ?? {}, name)));
    if (index < 0) continue;
    // One odd cell turns all the others into text, and it is the one to name.
    const types = cells.map((cell) => (sameCell(cell, null) ? undefined : typeof cell));
    const usual = types.filter(Boolean).sort()[types.filter(Boolean).length >> 1];
    const odd = types.findIndex((type) => type && type !== usual);
    return odd < 0
      ? refusal("this value would be read back from CSV as another. Change it.", index, name)
      : refusal("a column of a CSV file has one type. Make this cell like the others.", odd, name);
  }
  return undefined;
}

/**
 * The fewest options that must be added to `style` for an edited text to give its rows: as a rule,
 * none. If no options will do, it gives the error.
 */
export function optionsNeeded(
  text: string,
  rows: readonly SavedMap[],
  { sheet, style, keys }: { sheet: Sheet; style: CsvStyle; keys: readonly Key[] },
): CsvStyle | FlockError {
  if (!mismatch(text, style, rows, keys)) return {};
  const names = namesIn(rows);
  const stillThere = Object.entries(style.columnTypes ?? {}).filter(([name]) => names.has(name));
  const texts = [...names]
    .filter((name) => rows.every((row) => typeof (cellOf(row, name) ?? "") === "string"))
    .filter((name) => rows.some((row) => /\d|^(?:true|false)$/i.test(`${cellOf(row, name)}`)))
    .map((name) => [name, "text"]);
  let needed: CsvStyle = {
    delimiter: sheet.delimiter,
    headerLine: sheet.header?.line,
    decimal: sheet.columns.find((it) => /\d[.,]\d/.test(it.sample))?.decimal ?? decimalOf(sheet),
    dateOrder: sheet.dateOrder,
    columnTypes: Object.fromEntries([...texts, ...stillThere]),
  };
  const error = mismatch(text, { ...style, ...needed }, rows, keys);
  if (error) return error;
  for (const option of Object.keys(needed) as (keyof CsvStyle)[]) {
    const { [option]: _, ...fewer } = needed;
    if (!mismatch(text, { ...style, ...fewer }, rows, keys)) needed = fewer;
  }
  return needed;
}
