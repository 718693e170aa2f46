// A block of cells from a spreadsheet, written into a table from one cell on.
import type { Key } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import { readPath } from "@flock-signals/core/paths";
import Papa from "papaparse";
import { readCell } from "./cell.ts";
import type { Editor } from "./editor.ts";
import type { Format } from "./format.ts";
import { kindOf } from "./kinds.ts";
import { nameOf, plural } from "./text.ts";
import type { Keys } from "./tree.ts";

export interface Destination {
  readonly table: Keys;
  /** From the first cell on, in the order in which they are shown. */
  readonly rows: readonly Key[];
  readonly columns: readonly Keys[];
  readonly grows: boolean;
  readonly saved: object;
  hintAt(keys: Keys): Format & { readonly choices?: readonly unknown[] | undefined };
}

/** The cells of some copied text, unless it is one value, which a box takes by itself. */
export function blockIn(text: string): string[][] | undefined {
  const trimmed = text.replace(/\r?\n$/, "");
  if (!/[\t\n]/.test(trimmed)) return undefined;
  return Papa.parse<string[]>(trimmed, { delimiter: "\t" }).data;
}

function valueFor(editor: Editor, keys: Keys, text: string, destination: Destination): unknown {
  const cell = readCell(editor.model, keys);
  const hint = destination.hintAt(keys);
  const isMissing = cell.value === ABSENT && cell.role === "input";
  const kind = kindOf(isMissing ? { ...cell, value: null } : cell, undefined, true, hint);
  if (!kind) throw new Error(`${nameOf(keys)} is calculated. Copy the other columns without it.`);
  const isText = typeof cell.value === "string";
  const value = isText ? text : text.trim() === "" ? null : kind.read(text.trim());
  if (value === ABSENT) throw new Error(`“${text}” does not fit ${nameOf(keys)}. ${kind.hint}`);
  if (hint.choices && !hint.choices.includes(value)) {
    throw new Error(`“${text}” does not fit ${nameOf(keys)}. Use ${hint.choices.join(", ")}.`);
  }
  return value;
}

/** Writes all of a block as one step, adding rows as needed. If a cell does not fit, it throws. */
export function paste(editor: Editor, block: readonly string[][], destination: Destination): void {
  const { table, columns, grows, saved } = destination;
  const width = block.reduce((widest, cells) => Math.max(widest, cells.length), 0);
  if (width > columns.length) {
    throw new Error(`The block has ${width} columns, and there is room for ${columns.length}.`);
  }
  const rows = [...destination.rows];
  if (block.length > rows.length && !grows) {
    throw new Error(
      `The block has ${plural(block.length, "row")}, and there is room for ${rows.length}.`,
    );
  }
  editor.history.step(() => {
    const { length } = readPath(editor.model, table) as unknown[];
    const missing = block.length - rows.length;
    editor.writeRows(table, missing, saved);
    for (let added = 0; added < missing; added++) rows.push(length + added);
    for (const [down, cells] of block.entries()) {
      for (const [across, text] of cells.entries()) {
        const keys = [...table, rows[down]!, ...columns[across]!];
        editor.write(keys, valueFor(editor, keys, text, destination));
      }
    }
  });
}
