// The author's comments are the best help there is for someone who did not write the model.

import { sourceOf } from "@flock-signals/core/internal";
import { readPath } from "@flock-signals/core/paths";
import { tableInfo } from "@flock-signals/core/tables";
import { formatOf } from "@flock-signals/serialize/internal";
import type { Notes } from "../model/search.ts";
import { isRecord } from "../model/tree.ts";

const COMMENT = /^(\s*)(?:#+|\/\/+)(.*)/;

/** The first paragraph. A ruler, such as a line of dashes, counts as a blank line. */
function prose(comments: readonly string[]): string | undefined {
  const texts = comments.map((comment) => COMMENT.exec(comment)?.[2]?.trim() ?? "");
  const lines = texts.map((text) => (/[\p{L}\d]/u.test(text) ? text : ""));
  return lines.join("\n").trim().split("\n\n")[0]!.replaceAll("\n", " ") || undefined;
}

/**
 * Finds the comments above and beside each key of a definition that was read from this text. The
 * model as a whole has the comment that opens the file, if a blank line follows it.
 */
export function notesIn(text: string, file: string, definition: object): Notes {
  const lines = text.split(/\r\n?|\n/);
  const format = formatOf(file, text);
  return (keys) => {
    if (keys.length === 0) {
      const end = lines.findIndex((line) => !COMMENT.test(line) && line !== "---");
      return lines[end]?.trim() === "" ? prose(lines.slice(0, end)) : undefined;
    }
    // Rows move, and would take the wrong comments with them. A column's comment is for every row.
    const columns = tableInfo(readPath(definition, keys.slice(0, -2)))?.columns;
    const isInColumn = columns !== undefined && keys.length > 1;
    if (!isInColumn && keys.some((key) => typeof key === "number")) return undefined;
    const holder = isInColumn ? columns : readPath(definition, keys.slice(0, -1));
    const location = isRecord(holder) ? sourceOf(holder, keys.at(-1)!)?.location : undefined;
    const line = location && lines[location.line - 1];
    if (!line || line.search(/\S/) !== location.column - 1) return undefined;
    let first = location.line - 1;
    while (COMMENT.exec(lines[first - 1] ?? "")?.[1]?.length === location.column - 1) first--;
    return prose([...lines.slice(first, location.line - 1), format.commentEnding?.(line) ?? ""]);
  };
}
