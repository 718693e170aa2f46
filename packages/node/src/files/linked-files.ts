// The files of rows that a model links to.
import { realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { FlockError } from "@flock-signals/core";
import type { ReadOptions } from "@flock-signals/serialize";
import { type OpenLink, warn } from "@flock-signals/serialize/internal";
import { type FileWrite, isBeingWritten } from "./atomic-write.ts";
import { encodeInCodePage } from "./code-page.ts";
import { ioError } from "./io-error.ts";
import { refuseWorkbook } from "./paths.ts";
import { type Decoded, type DecodeOptions, encodeText, readText } from "./text.ts";

interface Options extends DecodeOptions, Pick<ReadOptions, "onWarning" | "strict"> {
  readonly onFile?: ((path: string) => void) | undefined;
}

/** Rows, stored as the old ones were. A spreadsheet needs the mark to recognise UTF-8. */
export function encodeRows(text: string, old: Decoded, file: string, options: Options): Uint8Array {
  if (!old.codePage) return encodeText(text, old);
  const bytes = encodeInCodePage(text, old.codePage);
  if (bytes) return bytes;
  const reason = `${old.codePage} lacks some of the new characters, so ${file} becomes UTF-8.`;
  warn(options, new FlockError("syntax", reason));
  return encodeText(text, { encoding: "utf-8", hasBom: true });
}

/** A model from a stranger must not read or replace other files, by a symbolic link either. */
function checkPlace(file: string, folder: string): void {
  let path: string;
  try {
    path = relative(realpathSync(folder), realpathSync(file));
    // A pipe or a device might never end.
    if (!statSync(file).isFile()) throw new Error("it is not a regular file");
  } catch (cause) {
    throw ioError("read", file, cause);
  }
  if (path.startsWith(`..${sep}`) || isAbsolute(path)) {
    throw new FlockError(
      "io",
      `${file} is a link that leads out of the model's folder. Copy it in.`,
    );
  }
}

/**
 * Reads the files for one load or one save, and remembers how each was stored.
 *
 *   const files = new LinkedFiles({ onFile });
 *   fromText(text, { file, openCsv: files.open });
 *   files.texts;                // by name, to send to a page
 *   files.writes(saved.csv);    // for `writeAllAtomically`, beside the model's own text
 */
export class LinkedFiles {
  private readonly opened = new Map<string, Decoded & { readonly file: string }>();

  constructor(private readonly options: Options) {}

  readonly open: OpenLink = (link, model = "") => {
    const { options } = this;
    const folder = dirname(model);
    const file = join(folder, link.file.replaceAll("\\", "/"));
    refuseWorkbook(file);
    if (!/\.(?:csv|tsv|txt)$/i.test(file)) {
      throw new FlockError(
        "bad-argument",
        `!csv reads .csv, .tsv and .txt files, and not ${file}.`,
      );
    }
    options.onFile?.(file);
    checkPlace(file, folder);
    const decoded = readText(file, { ...options, encoding: link.encoding ?? options.encoding });
    this.opened.set(link.file, { ...decoded, file });
    return { file, text: decoded.text };
  };

  /** The text of each file that has been opened, by the name that its link gives it. */
  get texts(): Record<string, string> {
    return Object.fromEntries([...this.opened].map(([name, { text }]) => [name, text]));
  }

  /** The writes for some new texts. Only a file that has been opened can be written. */
  writes(changed: ReadonlyMap<string, string>): FileWrite[] {
    for (const name of changed.keys()) {
      if (!this.opened.has(name)) throw new FlockError("io", `the model has no !csv ${name}.`);
    }
    return [...this.opened].flatMap(([name, old]) => {
      // An earlier save that is still under way would leave its own rows there.
      const text = changed.get(name) ?? (isBeingWritten(old.file) ? old.text : undefined);
      if (text === undefined) return [];
      return [{ path: old.file, data: encodeRows(text, old, old.file, this.options) }];
    });
  }
}
