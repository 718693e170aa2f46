import { statSync } from "node:fs";
import { FlockError } from "@flock-signals/core";
import type { WriteOptions } from "@flock-signals/serialize";
import {
  BASE_KEY,
  type CsvStyle,
  formatOf,
  rewriteAll,
  settle,
} from "@flock-signals/serialize/internal";
import { type FileWrite, writeAllAtomically } from "./atomic-write.ts";
import { Bases, type LoadOptions, readModel } from "./bases.ts";
import { ioError } from "./io-error.ts";
import { encodeRows, LinkedFiles } from "./linked-files.ts";
import { type FilePath, moduleOf, refuseWorkbook, toPath } from "./paths.ts";
import { encodeText, readText } from "./text.ts";
import { noteSave } from "./watch-file.ts";

/** Options of `saveFile`. Those of `fromCsv` apply where the path itself is a CSV file. */
export interface SaveOptions
  extends WriteOptions,
    CsvStyle,
    Pick<LoadOptions, "encoding" | "limits" | "onWarning" | "strict"> {
  /** Writes the whole model anew, keeping nothing of a file that is there. */
  readonly fresh?: boolean | undefined;
}

/** All that the text of a file inherits by `_BASE_`, as a definition. */
function inheritedBy(text: string, file: string, options: LoadOptions): object {
  if (!text.includes(BASE_KEY)) return {};
  const lenient = { ...options, errors: "record", strict: false, onWarning: () => {} } as const;
  return settle(new Bases(lenient).of(readModel(text, file, lenient), file));
}

function hasContent(file: string): boolean {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats?.isFile() === true && stats.size > 0;
  } catch (error) {
    throw ioError("save", file, error);
  }
}

/** What an author may have put into a file beyond its values: comments, bases, links, a format. */
const AUTHORS_OWN = /(?:^|\s)(?:#|\/[/*])|_BASE_|!csv|\$format/;

/** An error about a file that is there has a place in it, or a cause. Others are about the model. */
function isAboutFile(error: unknown): error is FlockError {
  return error instanceof FlockError && (error.location !== undefined || error.code === "io");
}

function withCure(cause: FlockError): FlockError {
  const cure = "Nothing was saved. Mend the file, or replace it with { fresh: true }.";
  const { code, reason, path, location } = cause;
  return new FlockError(code, `${reason} ${cure}`, { path, location, cause });
}

function writesFor(node: object, file: string, options: SaveOptions): FileWrite[] {
  const format = formatOf(file);
  function anew(): FileWrite[] {
    const text = format.write(node, { ...options, file });
    // Without the mark, Excel reads UTF-8 in the system's code page.
    const hasBom = format.holdsRows && /\P{ASCII}/u.test(text);
    return [{ path: file, data: encodeText(text, { encoding: "utf-8", hasBom }) }];
  }
  if (options.fresh || !hasContent(file)) return anew();
  let hasMoreThanValues = true;
  try {
    const old = readText(file, options);
    hasMoreThanValues = format.holdsRows || AUTHORS_OWN.test(old.text);
    const inherited = inheritedBy(old.text, file, options);
    const files = new LinkedFiles(options);
    const saved = rewriteAll(old.text, node, { ...options, file, inherited, openCsv: files.open });
    const encode = format.holdsRows ? encodeRows : encodeText;
    return [
      ...files.writes(saved.csv),
      { path: file, data: encode(saved.text, old, file, options) },
    ];
  } catch (error) {
    if (!isAboutFile(error)) throw error;
    if (hasMoreThanValues) throw withCure(error);
    return anew();
  }
}

/**
 * Saves a node as it is now: as JSON, CSV or TSV if the path ends so, else as YAML. The file and
 * those that it names with `!csv` are replaced whole or not at all. Each keeps its comments, layout,
 * `_BASE_`, encoding and permissions.
 *
 * @example
 * await saveFile(flock({ lr: 0.1, half: formula("lr / 2") }), "run.json", { rules: "values" });
 * await loadFile("run.json"); // => { lr: 0.1, half: 0.05 }
 */
export async function saveFile(
  node: object,
  path: FilePath,
  options: SaveOptions = {},
): Promise<void> {
  if (typeof node !== "object" || node === null) {
    throw new FlockError("bad-argument", "saveFile() takes the model first, and then the path.");
  }
  const file = toPath(path);
  if (moduleOf(file) || file.endsWith(".py")) {
    throw new FlockError("bad-argument", `${file} is code. Save to a .yaml or a .json file.`);
  }
  refuseWorkbook(file);
  await writeAllAtomically(writesFor(node, file, options), {
    afterReplace: () => noteSave(node, file),
  });
}
