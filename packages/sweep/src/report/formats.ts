// A table as text. Each format escapes what would otherwise be taken for its own syntax.
import { csvField } from "@flock-signals/serialize/internal";
import type { Cell, Table } from "./table.ts";

export type TableFormat = "text" | "markdown" | "csv" | "latex";

/** Text on one line, with nothing in it that a terminal would obey or that XML forbids. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufffe\uffff]/gu, (character) => {
    const code = character.charCodeAt(0).toString(16).padStart(4, "0");
    return { "\n": "\\n", "\r": "\\r", "\t": "\\t" }[character] ?? `\\u${code}`;
  });
}

function rounded(number: number, digits: number): string {
  const isLarge = Math.abs(number) >= 10 ** digits && Math.abs(number) < 1e15;
  return `${isLarge ? Math.round(number) : Number(number.toPrecision(digits))}`;
}

interface Style {
  escape(text: string): string;
  readonly plusMinus: string;
}

/** The header and rows as cells padded to their column's width, and which columns hold numbers. */
function layOut(table: Table, style: Style, digits: number): [string[][], boolean[]] {
  const text = (cell: Cell): string => {
    if (typeof cell === "string") return style.escape(printable(cell));
    if (typeof cell !== "object") return `${cell ?? ""}`;
    const { mean, spread } = cell;
    if (spread === undefined || !Number.isFinite(mean)) return rounded(mean, digits);
    return `${rounded(mean, digits)} ${style.plusMinus} ${rounded(spread, Math.max(digits - 2, 1))}`;
  };
  const lines = [table.header, ...table.rows].map((row) => row.map(text));
  const isNumeric = table.header.map((_, i) =>
    table.rows.every((row) => typeof row[i] !== "string"),
  );
  const widths = table.header.map((_, i) =>
    lines.reduce((widest, line) => Math.max(widest, line[i]!.length), 3),
  );
  const pad = (cell: string, i: number): string =>
    isNumeric[i] ? cell.padStart(widths[i]!) : cell.padEnd(widths[i]!);
  return [lines.map((line) => line.map(pad)), isNumeric];
}

function toText(table: Table, digits: number): string[] {
  const [[header, ...rows]] = layOut(table, { escape: (text) => text, plusMinus: "±" }, digits);
  const rule = header!.map((cell) => "-".repeat(cell.length));
  return [header!, rule, ...rows].map((line) => line.join("  ").trimEnd());
}

/** An underscore between letters is not emphasis, and key names are full of them. */
const MARKDOWN_SYNTAX = /[\\`*[\]|~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;

function escapeMarkdown(text: string): string {
  const entities = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  return entities.replace(MARKDOWN_SYNTAX, "\\$&");
}

function toMarkdown(table: Table, digits: number): string[] {
  const style = { escape: escapeMarkdown, plusMinus: "±" };
  const [[header, ...rows], isNumeric] = layOut(table, style, digits);
  const rule = header!.map((cell, i) => "-".repeat(cell.length - 1) + (isNumeric[i] ? ":" : "-"));
  return [header!, rule, ...rows].map((line) => `| ${line.join(" | ")} |`);
}

const LATEX_COMMANDS: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
};

function escapeLatex(text: string): string {
  return (
    text
      .replace(/[\\~^<>|&%$#_{}]/g, (character) => LATEX_COMMANDS[character] ?? `\\${character}`)
      // At the start of a row these would be read as an argument of the line break before them.
      .replace(/^(?=\s*[[*])/, "{}")
      .replace(/-(?=-)/g, "-{}")
  );
}

function toLatex(table: Table, digits: number): string[] {
  const [lines, isNumeric] = layOut(table, { escape: escapeLatex, plusMinus: "$\\pm$" }, digits);
  const [header, ...rows] = lines.map((line) => `${line.join(" & ")} \\\\`);
  const columns = isNumeric.map((numeric) => (numeric ? "r" : "l")).join("");
  const body = ["\\hline", header!, "\\hline", ...rows, "\\hline"];
  return [`\\begin{tabular}{${columns}}`, ...body, "\\end{tabular}"];
}

/** Numbers keep all their digits, and a spread has a column of its own. */
function toCsv({ header, rows }: Table): string[] {
  const spreadOf = (cell: Cell): number | undefined =>
    typeof cell === "object" ? cell.spread : undefined;
  const hasSpread = header.map((_, i) => rows.some((row) => spreadOf(row[i]) !== undefined));
  const names = header.flatMap((name, i) => (hasSpread[i] ? [name, `${name}_std`] : [name]));
  const values = rows.map((row) =>
    row.flatMap((cell, i) => {
      const value = typeof cell === "object" ? cell.mean : cell;
      return hasSpread[i] ? [value, spreadOf(cell)] : [value];
    }),
  );
  return [names, ...values].map((line) => line.map(csvField).join(","));
}

/** Metrics are rounded to `digits` significant digits, except in CSV. */
export function formatTable(table: Table, format: TableFormat, digits: number): string {
  const write = { text: toText, markdown: toMarkdown, csv: toCsv, latex: toLatex }[format];
  return `${write(table, digits).join("\n")}\n`;
}
