import type { Input } from "../read/input.ts";
import type { Collection, Entry, Syntax } from "../read/syntax.ts";

const LITERAL = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?)$/;
const WORD = /[^\s,:[\]{}"/]*/y;
const BLANKS_OR_COMMENT = /[ \t\n]+|\/\/[^\n]*/y;
const UNESCAPED = /[^"\\\n]*/y;

/** Python's `json` writes these. */
const NON_FINITE = new Map([
  ["NaN", ".nan"],
  ["Infinity", ".inf"],
  ["-Infinity", "-.inf"],
]);

/** The usual parsers give no positions or have no depth limit, and none knows `NaN`. */
class JsonParser {
  private start = 0;
  private nodes = 0;

  constructor(private readonly input: Input) {
    this.advance(0);
  }

  document(): Syntax {
    const value = this.value(1);
    if (this.char !== undefined) this.fail("the end of the file, which holds one JSON value");
    return value;
  }

  /** The first character of the current token. */
  private get char(): string | undefined {
    return this.input.text[this.start];
  }

  /** Moves to the first token at or after an offset: by default, past a one-character token. */
  private advance(from = this.start + 1): void {
    const { input } = this;
    for (this.start = from; ; ) {
      const { start } = this;
      if (input.text.startsWith("/*", start)) {
        const close = input.text.indexOf("*/", start + 2);
        if (close < 0) throw input.error(start, "this comment is never closed. End it with */.");
        this.start = close + 2;
      } else {
        this.start = input.skip(BLANKS_OR_COMMENT, start);
        if (this.start === start) return;
      }
    }
  }

  private fail(expected: string): never {
    const { input, start, char } = this;
    const word = input.text.slice(start, Math.min(input.skip(WORD, start), start + 20)) || char;
    const visible = word?.replace(/[\s\p{C}]/gu, (it) => `\\u{${it.codePointAt(0)!.toString(16)}}`);
    throw input.error(start, `expected ${expected}, but found ${visible ?? "the end of the file"}`);
  }

  private string(): { text: string; end: number } {
    const { input, start } = this;
    let close = input.skip(UNESCAPED, start + 1);
    while (input.text[close] === "\\") close = input.skip(UNESCAPED, close + 2);
    let text: string;
    try {
      text = JSON.parse(input.text.slice(start, close + 1));
    } catch {
      const reason = "a bad string. Close it on its line, and write \\\\, \\t and \\n escaped.";
      throw input.error(start, reason);
    }
    this.advance(close + 1);
    return { text, end: close + 1 };
  }

  private value(depth: number): Syntax {
    const { input, start, char } = this;
    input.checkNodes(++this.nodes, start);
    if (char === "{" || char === "[") return this.collection(depth);
    if (char === '"') {
      return { kind: "scalar", style: "double", start, ...this.string() };
    }
    const end = input.skip(WORD, start);
    const word = input.text.slice(start, end);
    const text = LITERAL.test(word) ? word : NON_FINITE.get(word);
    if (text === undefined) this.fail("a JSON value (text goes in double quotes)");
    this.advance(end);
    return { kind: "scalar", style: "plain", start, end, text };
  }

  private collection(depth: number): Collection {
    const { input, start } = this;
    // Tags add levels that the model will not have. The reader counts exactly.
    input.checkDepth(depth / 3 - 1, start);
    const [kind, close] = this.char === "{" ? (["map", "}"] as const) : (["list", "]"] as const);
    const entries: Entry[] = [];
    this.advance();
    while (this.char !== close) {
      if (this.char === undefined) throw input.error(start, `this is never closed. Add ${close}.`);
      entries.push(this.entry(kind, depth));
      if (this.char === ",") this.advance();
      else if (this.char !== close && this.char !== undefined) this.fail(`a comma or ${close}`);
    }
    const end = this.start + 1;
    this.advance();
    return { kind, style: "flow", start, end, entries };
  }

  private entry(kind: Collection["kind"], depth: number): Entry {
    const { start } = this;
    if (kind === "list") return { start, from: start, key: "", value: this.value(depth + 1) };
    const key = this.char === '"' ? this.string().text : this.fail("a key in double quotes");
    if (this.char !== ":") this.fail("a colon");
    const from = this.start + 1;
    this.advance();
    return { start, from, key, value: this.value(depth + 1) };
  }
}

/** JSON with comments and trailing commas, as it is written: `{ "$rule": ... }` is an object. */
export function parseJson(input: Input): Syntax {
  return new JsonParser(input).document();
}
