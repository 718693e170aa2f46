// `!csv`: rows that a model keeps in a CSV file. This package never touches a disk, so the caller
// supplies each file's text.
import { FlockError, type Key } from "@flock-signals/core";
import { Marker, setOwn } from "@flock-signals/core/internal";
import { formatPath } from "@flock-signals/core/paths";
import { isMap, LINK_TAG, type Saved, type SavedMap, sameSaved } from "../format.ts";
import type { Link, OpenLink, ReadOptions } from "../options.ts";
import type { Reader } from "../read/reader.ts";
import { planList } from "../rewrite/plan.ts";
import { linkedRows } from "../tables/parts.ts";
import { filledRows } from "../tables/saved.ts";
import { editSheet, sameCell } from "./edit.ts";
import { didYouMean, faultInStyle, STYLE_OPTIONS } from "./options.ts";
import { type CsvRow, definitionOf, readSheet, type Sheet } from "./read.ts";
import { optionsNeeded, QUIETLY } from "./read-back.ts";
import type { CsvStyle } from "./style.ts";
import { cellOf, flatRow } from "./write.ts";

type CsvLink = Link & CsvStyle;

const LINK_OPTIONS: readonly string[] = ["file", "encoding", ...STYLE_OPTIONS];

function linkIn(content: Saved): CsvLink {
  return (typeof content === "string" ? { file: content } : content) as unknown as CsvLink;
}

function faultInLink(link: CsvLink): string | undefined {
  const unknown = Object.keys(link).find((name) => !LINK_OPTIONS.includes(name));
  if (unknown) return `!csv has no option "${unknown}". ${didYouMean(unknown, LINK_OPTIONS)}`;
  if (/^(?:[/\\~]|\w+:)|(?:^|[/\\])\.\.(?:[/\\]|$)/.test(link.file)) {
    return `${link.file} is not in or under the model's folder. Move it there, and name it from there.`;
  }
  if (typeof (link.encoding ?? "") !== "string")
    return 'encoding is a name such as "windows-1252".';
  return faultInStyle(link);
}

/** The rows that a `!csv` at the offset `start` stands for. */
export function readLink(reader: Reader, content: Saved, start: number): CsvRow[] {
  const { options } = reader.input;
  const link = linkIn(content);
  const fault = faultInLink(link);
  if (fault) throw reader.error(start, fault);
  if (!options.openCsv) {
    const reason = "!csv needs the model's folder. Read the model with loadFile().";
    throw reader.error(start, reason, "io");
  }
  let opened: ReturnType<OpenLink>;
  try {
    opened = options.openCsv(link, options.file);
  } catch (error) {
    if (!(error instanceof FlockError) || error.location) throw error;
    throw reader.error(start, error.reason, error.code);
  }
  const { file, text } = opened;
  const { limits, onWarning, strict } = options;
  const sheet = readSheet(text, { ...link, file, limits, onWarning, strict });
  reader.countLinked(sheet.rows.length * (sheet.columns.length + 1), text.length, start);
  linkedRows.add(sheet.rows);
  return definitionOf(sheet, file);
}

export interface LinkOptions extends Pick<ReadOptions, "file" | "limits"> {
  readonly openCsv: OpenLink;
}

/** Where some rows are in the model, and what their table gives them, if they are in one. */
export interface RowsPlace {
  readonly keys: readonly Key[];
  readonly defaults: SavedMap;
  /** The names of the columns that are calculated. */
  readonly rules: readonly string[];
}

/** Works out the new text of each CSV file that a model's rows are kept in. */
export class LinkEditor {
  /** The new text of each CSV file that changes, by the name that its link gives it. */
  readonly changed = new Map<string, string>();
  /** By each file's own name, since two links may spell it differently. */
  private readonly texts = new Map<string, { text: string; keys: readonly Key[] }>();

  constructor(private readonly options: LinkOptions) {}

  /** Puts rows into the file of a link, and gives the link as it has to be written now. */
  edit(wanted: Saved[], stated: Marker<Saved>, place: RowsPlace): Saved {
    const { keys } = place;
    const { openCsv, limits } = this.options;
    const link = linkIn(stated.value);
    const fault = faultInLink(link);
    if (fault) throw new FlockError("syntax", fault, { path: formatPath(keys) });
    const { file, text: oldText } = openCsv(link, this.options.file);
    const sheet = readSheet(oldText, { ...link, ...QUIETLY, file, limits });
    const rows = cellsFor(wanted, sheet, place);
    const text = editSheet(sheet, rows, link);
    const other = this.texts.get(file);
    if (other && other.text !== text) {
      const reason = `${formatPath(other.keys)} is kept in ${file} too, and now differs. Give each a file of its own.`;
      throw new FlockError("bad-argument", reason, { path: formatPath(keys) });
    }
    this.texts.set(file, { text, keys });
    if (text === sheet.text) return stated;
    const needed = optionsNeeded(text, rows, { sheet, style: link, keys });
    if (needed instanceof FlockError) throw needed;
    this.changed.set(link.file, text);
    if (Object.keys(needed).length === 0) return stated;
    return new Marker(LINK_TAG, { ...link, ...needed } as unknown as SavedMap);
  }
}

/**
 * The cells that a sheet should have for a table's rows. A blank stays blank while its row has the
 * default, and the cells under a calculated column's name, which the model never saw, stay too.
 */
function cellsFor(wanted: Saved[], sheet: Sheet, { keys, defaults, rules }: RowsPlace): SavedMap[] {
  const names = new Set(sheet.columns.map(({ name }) => name));
  const columns = {
    ...defaults,
    ...Object.fromEntries(rules.map((name) => [name, new Marker("rule", "")])),
  };
  const isTable = Object.keys(columns).length > 0;
  const filled = (row: CsvRow): Saved =>
    Object.fromEntries(
      Object.entries(row).filter(([name, cell]) => cell !== null || !Object.hasOwn(defaults, name)),
    );
  const steps = isTable
    ? planList(filledRows(sheet.rows.map(filled), columns) as Saved[], wanted)
    : [];
  return wanted.map((given, index) => {
    const path = [...keys, index];
    if (!isTable || !isMap(given)) return flatRow(given, path);
    const [row, old = {}] = [{ ...given }, sheet.rows[steps[index]!.old ?? -1]];
    for (const [name, value] of Object.entries(defaults)) {
      if (sameCell(cellOf(row, name), null) && !sameCell(value, null)) {
        const reason = "in CSV, a blank would be read as this column's default. Give it a value.";
        throw new FlockError("type-mismatch", reason, { path: formatPath([...path, name]) });
      }
      if (!sameSaved(row[name], value) || !sameCell(cellOf(old, name), null)) continue;
      if (names.has(name)) setOwn(row, name, null);
      else delete row[name];
    }
    for (const name of rules) if (names.has(name)) setOwn(row, name, cellOf(old, name));
    return flatRow(row, path);
  });
}
