// A shortcut for long tables. The YAML library takes about a second for 10,000 rows, and nearly all
// rows are written in one of two ways that a few patterns can read:
//
//   - { name: tea, cost: !rule qty * 2 }
//   - name: cake
//     cost: 3
//
// The library still reads the first and the last row of each run, and so decides whether they are
// rows at all. It sees those between them as one comment. Any other row ends a run.
import type { Input } from "./input.ts";
import type { Entry, Scalar, Syntax } from "./syntax.ts";

/** Shorter runs are not worth it. */
const MIN_RUN = 20;

const KEY = /[\p{L}\d_$](?: ?[\p{L}\d_$.-]){0,99}(?=: )/uy;
const TAG = /![a-z]+(?= )/y;
const QUOTED = /"[^"\\\p{C}]*"|'[^'\p{C}]*'/uy;
const DASH = / *- +/y;
/** The rest of a line, and the blank lines and comments below it. */
const LINE_END = /(?: +#[^\n]*| *)\n(?: *(?:#[^\n]*)?\n){0,1000}/y;

/** Text without quotes. A colon or a hash sign could end it, so a colon may only be inside a word. */
function plainText(forbidden: string): RegExp {
  const character = String.raw`(?:[^\s\p{C}:#${forbidden}]|:(?=[\p{L}\d]))`;
  const first = String.raw`(?=-?[\p{L}\d_$(.+~])`;
  return new RegExp(`${first}${character}{1,500}(?: +${character}{1,500}){0,500}`, "uy");
}

const PLAIN = { block: plainText(""), flow: plainText(String.raw`,\[\]\{\}`) };

interface Row {
  readonly entry: Entry;
  readonly lineStart: number;
  /** Where the next line with anything on it starts. */
  readonly next: number;
}

class RowReader {
  /** The keys of the row above, which the next row nearly always has too. */
  private readonly keys: (string | undefined)[] = [];

  constructor(private readonly input: Input) {}

  /** The row that starts on a line, if it is a simple one. It may go on in the line at `next`. */
  row(lineStart: number): Row | undefined {
    const { input } = this;
    const at = input.skip(DASH, lineStart);
    if (at === lineStart) return undefined;
    const value = input.text[at] === "{" ? this.flowMap(at) : this.blockMap(at, at - lineStart);
    const next = value && this.nextLine(value.end);
    if (!value || !next) return undefined;
    const start = this.pastSpaces(lineStart);
    return { entry: { start, from: start + 1, key: "", value }, lineStart, next };
  }

  private pastSpaces(start: number): number {
    let at = start;
    while (this.input.text[at] === " ") at++;
    return at;
  }

  private nextLine(from: number): number | undefined {
    const end = this.input.skip(LINE_END, from);
    return end > from ? end : undefined;
  }

  private flowMap(start: number): Syntax | undefined {
    const { input } = this;
    const entries: Entry[] = [];
    let at = start;
    do {
      const entry = this.pair(this.pastSpaces(at + 1), entries.length, PLAIN.flow);
      if (!entry) return undefined;
      entries.push(entry);
      at = this.pastSpaces(entry.value.end);
    } while (input.text[at] === ",");
    if (input.text[at] !== "}") return undefined;
    return { kind: "map", style: "flow", entries, start, end: at + 1 };
  }

  private blockMap(start: number, indent: number): Syntax | undefined {
    const entries: Entry[] = [];
    for (let at = start; ; ) {
      const entry = this.pair(at, entries.length, PLAIN.block);
      const next = entry && this.nextLine(entry.value.end);
      if (!entry || !next) return undefined;
      entries.push(entry);
      at = this.pastSpaces(next);
      if (at - next === indent) continue;
      return { kind: "map", style: "block", entries, start, end: entry.value.end };
    }
  }

  private pair(start: number, column: number, plain: RegExp): Entry | undefined {
    const key = this.key(start, column);
    if (key === undefined) return undefined;
    const from = start + key.length + 1;
    const value = this.value(this.pastSpaces(from), plain);
    return value && { start, from, key, merges: false, value };
  }

  private key(start: number, column: number): string | undefined {
    const { text } = this.input;
    const above = this.keys[column];
    if (above && text.startsWith(above, start) && text.startsWith(": ", start + above.length))
      return above;
    const end = this.input.skip(KEY, start);
    this.keys[column] = end > start ? text.slice(start, end) : undefined;
    return this.keys[column];
  }

  private value(start: number, plain: RegExp): Syntax | undefined {
    const { input } = this;
    const from = input.text[start] === "!" ? input.skip(TAG, start) : start;
    const value = this.scalar(this.pastSpaces(from), plain);
    if (!value || from === start) return value;
    const tag = input.text.slice(start, from);
    return { kind: "labelled", tag, anchor: undefined, start, from, end: value.end, value };
  }

  private scalar(start: number, plain: RegExp): Scalar | undefined {
    const { text } = this.input;
    const style = text[start] === '"' ? "double" : text[start] === "'" ? "single" : "plain";
    const end = this.input.skip(style === "plain" ? plain : QUOTED, start);
    if (end === start) return undefined;
    const content = style === "plain" ? text.slice(start, end) : text.slice(start + 1, end - 1);
    return { kind: "scalar", style, text: content, start, end };
  }
}

/** Rows that follow each other at one indentation. */
function runsIn(input: Input): Row[][] {
  const reader = new RowReader(input);
  const runs: Row[][] = [];
  const indentOf = ({ entry, lineStart }: Row): number => entry.start - lineStart;
  let run: Row[] = [];
  for (let at = 0; at < input.text.length; ) {
    const row = reader.row(at);
    if (run.length > 0 && (!row || indentOf(row) !== indentOf(run[0]!))) run = [];
    if (row && run.push(row) === MIN_RUN) runs.push(run);
    at = row ? row.next : input.text.indexOf("\n", at) + 1 || input.text.length;
  }
  return runs;
}

export interface Shortcut {
  /** The text for the library, in which all that it reads is where it was. */
  readonly text: string;
  /** The rows that it will not see, by the start of the row before them. */
  readonly rows: Map<number, readonly Entry[]>;
}

/** A text that may hold too many values is left to the library, which refuses it in less memory. */
function mayPassLimit({ text, maxNodes }: Input): boolean {
  let colons = 0;
  for (let at = text.indexOf(":"); at >= 0; at = text.indexOf(":", at + 1)) colons++;
  return colons > maxNodes / 2;
}

export function shortcutFor(input: Input): Shortcut | undefined {
  const runs = mayPassLimit(input) ? [] : runsIn(input);
  if (runs.length === 0) return undefined;
  const rows = new Map<number, readonly Entry[]>();
  let text = "";
  for (const run of runs) {
    const [from, to] = [run[1]!.lineStart, run.at(-1)!.lineStart];
    rows.set(
      run[0]!.entry.start,
      run.slice(1, -1).map(({ entry }) => entry),
    );
    text += `${input.text.slice(text.length, from)}${"#".repeat(to - from - 1)}\n`;
  }
  return { text: text + input.text.slice(text.length), rows };
}
