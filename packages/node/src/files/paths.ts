import { fileURLToPath } from "node:url";
import { FlockError } from "@flock-signals/core";

/** A path, or a `file:` URL such as `new URL("model.yaml", import.meta.url)`. */
export type FilePath = string | URL;

export function toPath(path: FilePath): string {
  // Under jsdom, the global `URL` is not the class of what `pathToFileURL` gives.
  if (typeof path === "object" && path?.protocol === "file:") return fileURLToPath(path);
  if (typeof path === "string" && path !== "") return path;
  throw new FlockError("bad-argument", "expected the path of a file, or a file: URL.");
}

/** The file and the argument in `task.ts:gated`, if the path names a module. */
export function moduleOf(path: string): { file: string; argument: string | undefined } | undefined {
  const match = /^(.*?\.[cm]?[jt]s)(?::(.*))?$/s.exec(path);
  return match ? { file: match[1]!, argument: match[2] } : undefined;
}

export const SAVE_AS_CSV =
  'In the spreadsheet, save the sheet as CSV ("CSV UTF-8"), and use that file.';

export function refuseWorkbook(file: string): void {
  if (!/\.(?:xls[xmb]?|ods|numbers)$/i.test(file)) return;
  const reason = `${file} is a workbook, which cannot be read or written. ${SAVE_AS_CSV}`;
  throw new FlockError("bad-argument", reason);
}
