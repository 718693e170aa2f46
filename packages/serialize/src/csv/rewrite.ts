import { FlockError } from "@flock-signals/core";
import { warn } from "../options.ts";
import { editSheet } from "./edit.ts";
import type { CsvOptions } from "./options.ts";
import { readSheet } from "./read.ts";
import { optionsNeeded, QUIETLY } from "./read-back.ts";
import { type CsvWriteOptions, keysOfNode, rowsToWrite } from "./write.ts";

/** The text for some rows, made by editing an old CSV text. Only the cells that differ change. */
export function rewriteCsv(
  text: string,
  node: object,
  options: CsvOptions & CsvWriteOptions,
): string {
  const keys = keysOfNode(node);
  const rows = rowsToWrite(node, options, keys);
  const sheet = readSheet(text, { ...options, ...QUIETLY });
  const edited = editSheet(sheet, rows, options);
  if (edited === sheet.text) return edited;
  const needed = optionsNeeded(edited, rows, { sheet, style: options, keys });
  if (needed instanceof FlockError) warn(options, needed);
  else if (Object.keys(needed).length > 0) {
    const reason = `${options.file} will need these options to be read: ${JSON.stringify(needed)}.`;
    warn(options, new FlockError("syntax", reason));
  }
  return edited;
}

/** The text with another name for one column. The header is looked for above `firstRowLine`. */
export function renameColumn(csv: string, firstRowLine: number, from: string, to: string): string {
  const lines = csv.split(/(?<=\n|\r(?!\n))/);
  const name = from.replace(/[^\p{L}\d]/gu, (sign) =>
    /[\^$\\.*+?()[\]{}|/]/.test(sign) ? `\\${sign}` : sign,
  );
  const cell = new RegExp(String.raw`(?<=(?:^|[,;\t|]) *"?)${name}(?="? *(?:[,;\t|\r\n]|$))`, "u");
  const header = lines.slice(0, firstRowLine - 1).findLastIndex((line) => cell.test(line));
  if (header >= 0) lines[header] = lines[header]!.replace(cell, () => to);
  return lines.join("");
}
