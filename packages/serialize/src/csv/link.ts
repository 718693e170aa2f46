// `!csv`: rows that a model keeps in a CSV file. This package never touches a disk, so the caller
// supplies each file's text.
import { FlockError, type Key } from "@flock-signals/core";
import { Marker, setOwn } from "@flock-signals/core/internal";
import { formatPath } from "@flock-signals/core/paths";
import { isMap, isTagged, type Saved, type SavedMap } from "../format.ts";
import type { OpenCsv, ReadOptions } from "../options.ts";
import type { Reader } from "../read/reader.ts";
import { editSheet } from "./edit.ts";
import { didYouMean, faultInStyle, STYLE_OPTIONS } from "./options.ts";
import { type CsvRow, definitionOf, readSheet } from "./read.ts";
import { optionsNeeded, QUIETLY } from "./read-back.ts";
import type { CsvLink } from "./style.ts";
import { flatRow } from "./write.ts";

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
  let opened: ReturnType<OpenCsv>;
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
  return definitionOf(sheet, file);
}

export interface RelinkOptions extends Pick<ReadOptions, "file" | "limits"> {
  readonly openCsv: OpenCsv;
}

/** Takes the rows out of a model wherever its old text has a `!csv`, and edits those files. */
export class Relinker {
  /** The new text of each CSV file that changes, by the name that its link gives it. */
  readonly changed = new Map<string, string>();
  /** By each file's own name, since two links may spell it differently. */
  private readonly texts = new Map<string, { text: string; keys: readonly Key[] }>();

  constructor(private readonly options: RelinkOptions) {}

  /** `wanted`, with each link of `stated` in the place of the rows that it holds. */
  relink(wanted: Saved, stated: Saved, keys: readonly Key[] = []): Saved {
    if (isTagged(wanted, "table") && isMap(wanted.value)) {
      const old = isTagged(stated, "table") && isMap(stated.value) ? stated.value.rows : stated;
      const rows = this.relink(wanted.value.rows, old, keys);
      return new Marker("table", { ...wanted.value, ...(rows !== undefined && { rows }) });
    }
    if (stated instanceof Marker) {
      if (stated.tag === "csv")
        return Array.isArray(wanted) ? this.edit(wanted, stated, keys) : wanted;
      if (!isTagged(wanted, stated.tag)) return this.relink(wanted, stated.value, keys);
      return new Marker(stated.tag, this.relink(wanted.value, stated.value, keys));
    }
    if (Array.isArray(wanted) && Array.isArray(stated)) {
      return wanted.map((item, index) => this.relink(item, stated[index], [...keys, index]));
    }
    if (!isMap(wanted) || !isMap(stated)) return wanted;
    const map = { ...wanted };
    for (const key of Object.keys(stated).filter((it) => Object.hasOwn(wanted, it))) {
      setOwn(map, key, this.relink(wanted[key], stated[key], [...keys, key]));
    }
    return map;
  }

  private edit(wanted: Saved[], stated: Marker<Saved>, keys: readonly Key[]): Saved {
    const { openCsv, limits } = this.options;
    const link = linkIn(stated.value);
    const fault = faultInLink(link);
    if (fault) throw new FlockError("syntax", fault, { path: formatPath(keys) });
    const { file, text: oldText } = openCsv(link, this.options.file);
    const sheet = readSheet(oldText, { ...link, ...QUIETLY, file, limits });
    const rows = wanted.map((row, index) => flatRow(row, [...keys, index]));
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
    return new Marker("csv", { ...link, ...needed } as unknown as SavedMap);
  }
}
