// A save would take a renamed key for one that was removed and one that was added, and so lose its
// place and its comments. Renaming it in the old text first keeps both.
import { isTree, sourceOf } from "@flock-signals/core/internal";
import { readStep } from "@flock-signals/core/paths";
import { tableInfo } from "@flock-signals/core/tables";
import { renameColumn } from "@flock-signals/serialize/internal";
import type { Rename } from "../model/history.ts";
import { isRecord } from "../model/tree.ts";

/** The model's text, and those of its linked files by name. */
export interface Texts {
  readonly text: string;
  readonly csv: Readonly<Record<string, string>>;
}

/** The name at the start of some text, spelled anew within any quotes that it has. */
function respelled(text: string, { from, to }: Rename): string {
  const quote = /^["']?/.exec(text)![0];
  const rest = text.slice(quote.length + from.length);
  const isKey = text.startsWith(quote + from) && /^["']?\s*:/.test(rest);
  // Unquoted, YAML would take these for booleans or null.
  const needsQuotes = !quote && /^(y|n|yes|no|on|off|true|false|null)$/i.test(to);
  return isKey ? (needsQuotes ? `"${to}"` : quote + to) + rest : text;
}

/** `own` is what the texts define. What cannot be found there is left for the save to deal with. */
export function renameInTexts({ text, csv }: Texts, own: object, rename: Rename): Texts {
  const held = rename.holder.reduce(
    (at, key) => readStep(tableInfo(at)?.rows ?? at, key),
    own as unknown,
  );
  const { rows: holder = held, columns } = tableInfo(held) ?? {};
  const firstRow = Array.isArray(holder) ? sourceOf(holder, 0)?.location : undefined;
  const file = firstRow?.file !== undefined && Object.hasOwn(csv, firstRow.file) && firstRow.file;
  const rows = isTree(holder) && !file ? Object.values(holder) : [];
  const lines = text.split(/(?<=\n|\r(?!\n))/);
  const maps = (rename.isColumn ? [...rows, columns] : [holder]).filter(isRecord);
  const places = maps
    .filter((map) => !Object.hasOwn(map, rename.to))
    .flatMap((map) => sourceOf(map, rename.from)?.location ?? [])
    .sort((a, b) => b.line - a.line || b.column - a.column);
  for (const { line, column } of places) {
    const old = lines[line - 1]!;
    lines[line - 1] = old.slice(0, column - 1) + respelled(old.slice(column - 1), rename);
  }
  const header = file && {
    [file]: renameColumn(csv[file]!, firstRow!.line, rename.from, rename.to),
  };
  return { text: lines.join(""), csv: { ...csv, ...header } };
}
