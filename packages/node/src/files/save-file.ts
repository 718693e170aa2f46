import { statSync } from "node:fs";
import { FlockError } from "@flock-signals/core";
import { toJson, toYaml, type WriteOptions } from "@flock-signals/serialize";
import { BASE_KEY, formatOf, fromText, rewrite, settle } from "@flock-signals/serialize/internal";
import { writeAtomically } from "./atomic-write.ts";
import { Bases, type LoadOptions } from "./bases.ts";
import { ioError } from "./io-error.ts";
import { type FilePath, moduleOf, toPath } from "./paths.ts";
import { encodeText, readText } from "./text.ts";
import { noteSave } from "./watch-file.ts";

/** Options of `saveFile`. */
export interface SaveOptions
  extends WriteOptions,
    Pick<LoadOptions, "encoding" | "limits" | "onWarning" | "strict"> {
  /** Writes the whole model anew, keeping nothing of a file that is there. */
  readonly fresh?: boolean | undefined;
}

/** All that the text of a file inherits by `_BASE_`, as a definition. */
export function inheritedBy(text: string, file: string, options: LoadOptions = {}): object {
  if (!text.includes(BASE_KEY)) return {};
  const lenient = { ...options, errors: "record", strict: false, onWarning: () => {} } as const;
  return settle(new Bases(lenient).of(fromText(text, { ...lenient, file }), file));
}

function exists(file: string): boolean {
  try {
    return statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch (error) {
    throw ioError("save", file, error);
  }
}

/** What an author may have put into a file beyond its values: comments, bases, a later format. */
const AUTHORS_OWN = /(?:^|\s)(?:#|\/[/*])|_BASE_|\$format/;

function contentFor(node: object, file: string, options: SaveOptions): string | Uint8Array {
  const anew = (formatOf(file, "") === "json" ? toJson : toYaml)(node, options);
  if (options.fresh || !exists(file)) return anew;
  let hasMoreThanValues = true;
  try {
    const { text, ...encoding } = readText(file, options);
    hasMoreThanValues = AUTHORS_OWN.test(text);
    const inherited = inheritedBy(text, file, options);
    return encodeText(rewrite(text, node, { ...options, file, inherited }), encoding);
  } catch (cause) {
    if (!(cause instanceof FlockError)) throw cause;
    if (!hasMoreThanValues) return anew;
    const cure = "Nothing was saved. Mend the file, or replace it with { fresh: true }.";
    const { code, reason, path, location } = cause;
    throw new FlockError(code, `${reason} ${cure}`, { path, location, cause });
  }
}

/**
 * Saves a node as it is now: as JSON if the path ends in `.json`, else as YAML. The file is replaced
 * whole or not at all, and keeps its comments, layout, `_BASE_`, encoding and permissions.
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
  await writeAtomically(file, contentFor(node, file, options), {
    afterReplace: () => noteSave(node, file),
  });
}
