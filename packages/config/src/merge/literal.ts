// Python's literals, as `ast.literal_eval` reads them, and JSON's.
import { MAX_NESTING, setOwn } from "@flock-signals/core/internal";

const DIGITS = String.raw`\d+(?:_\d+)*`;
const EXPONENT = `e[-+]?${DIGITS}`;
const FLOAT = new RegExp(
  String.raw`(?:${DIGITS}\.(?:${DIGITS})?|\.${DIGITS})(?:${EXPONENT})?|${DIGITS}${EXPONENT}`,
  "iy",
);
const INTEGER = /0x(?:_?[\da-f])+|0o(?:_?[0-7])+|0b(?:_?[01])+|[1-9]\d*(?:_\d+)*|0+/iy;
const WORD = /None|null|True|true|False|false/y;
const OPENING_QUOTE = /([ru]?)("""|'''|"|')/iy;
const ESCAPE =
  /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|[0-7]{1,3}|.)/gs;
const BARE_TEXT = /[^\s,()[\]{}'"][^,()[\]{}]*/y;
const BLANKS = /\s*/y;

const ESCAPED = new Map(
  Object.entries({ n: "\n", t: "\t", r: "\r", a: "\x07", b: "\b", f: "\f", v: "\v", "\n": "" }),
);

const NOT_LITERAL = Symbol();

function unescaped(sequence: string): string {
  const code = sequence.slice(1);
  if (/^[0-7]/.test(code)) return String.fromCharCode(Number.parseInt(code, 8));
  if (code.length > 1) return String.fromCodePoint(Number.parseInt(code.slice(1), 16));
  // Python keeps the backslash of an escape that it does not know, as in 'C:\data'.
  return ESCAPED.get(code) ?? (`\\'"/`.includes(code) ? code : sequence);
}

/** A number, unless that would change the digits. */
function integerOf(digits: string): number | bigint {
  const value = Number(digits);
  const isExact = Number.isFinite(value) && BigInt(value) === BigInt(digits);
  return isExact || `${value}` === digits ? value : BigInt(digits);
}

class Parser {
  protected at = 0;

  constructor(protected readonly text: string) {}

  /** The whole text. As in Python, a tuple needs no brackets. */
  all(): unknown {
    const [items, hasComma] = this.sequence("", () => this.value(0));
    if (items.length === 0) throw NOT_LITERAL;
    return hasComma ? items : items[0];
  }

  protected match(pattern: RegExp): RegExpExecArray | null {
    this.skipBlanks();
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private skipBlanks(): void {
    BLANKS.lastIndex = this.at;
    BLANKS.test(this.text);
    this.at = BLANKS.lastIndex;
  }

  /** Passes a character if it is next. The empty string is the end of the text. */
  private take(char: string): boolean {
    this.skipBlanks();
    const isNext = this.text.charAt(this.at) === char;
    if (isNext) this.at += char.length;
    return isNext;
  }

  private sequence<T>(end: string, item: () => T): [items: T[], hasComma: boolean] {
    const items: T[] = [];
    let commas = 0;
    while (!this.take(end)) {
      if (commas < items.length) throw NOT_LITERAL;
      items.push(item());
      if (this.take(",")) commas++;
    }
    return [items, commas > 0];
  }

  private value(depth: number): unknown {
    if (depth > MAX_NESTING) throw NOT_LITERAL;
    const item = (): unknown => this.value(depth + 1);
    if (this.take("[")) return this.sequence("]", item)[0];
    if (this.take("{")) return this.dictionary(item);
    if (this.take("(")) {
      const [items, hasComma] = this.sequence(")", item);
      return items.length === 1 && !hasComma ? items[0] : items;
    }
    return this.scalar();
  }

  protected scalar(): unknown {
    const word = this.match(WORD)?.[0].toLowerCase();
    if (word) return word.startsWith("n") ? null : word === "true";
    return this.string() ?? this.number();
  }

  protected dictionary(item: () => unknown): object {
    const dictionary = {};
    this.sequence("}", () => {
      const key = item();
      if (typeof key === "object" || !this.take(":")) throw NOT_LITERAL;
      setOwn(dictionary, `${key}`, item());
    });
    return dictionary;
  }

  protected string(): string | undefined {
    const [, prefix, quote] = this.match(OPENING_QUOTE) ?? [];
    if (!quote) return undefined;
    const start = this.at;
    while (!this.text.startsWith(quote, this.at)) {
      if (this.at >= this.text.length) throw NOT_LITERAL;
      this.at += this.text[this.at] === "\\" ? 2 : 1;
    }
    const body = this.text.slice(start, this.at);
    this.at += quote.length;
    return prefix!.toLowerCase() === "r" ? body : body.replace(ESCAPE, unescaped);
  }

  private number(): number | bigint {
    const isNegative = !this.take("+") && this.take("-");
    const float = this.match(FLOAT)?.[0].replaceAll("_", "");
    if (float) return isNegative ? -Number(float) : Number(float);
    const digits = this.match(INTEGER)?.[0].replaceAll("_", "");
    if (!digits) throw NOT_LITERAL;
    const size = integerOf(digits);
    return isNegative && size !== 0 ? -size : size;
  }
}

/** Keeps each number as the text that spells it. */
class SpellingParser extends Parser {
  protected override scalar(): unknown {
    const start = this.at;
    const value = super.scalar();
    return typeof value === "number" ? this.text.slice(start, this.at).trim() : value;
  }
}

/** Reads each item as a string field would: as the text that was typed, unless that is `None`. */
class TextItemsParser extends Parser {
  protected override dictionary(): never {
    throw NOT_LITERAL;
  }

  protected override scalar(): unknown {
    const quoted = this.string();
    if (quoted !== undefined) return quoted;
    const text = this.match(BARE_TEXT)?.[0].trim();
    if (text === undefined) throw NOT_LITERAL;
    return text === "None" || text === "null" ? null : text;
  }
}

function parseWith(parser: Parser): unknown {
  try {
    return parser.all();
  } catch (error) {
    if (error === NOT_LITERAL) return undefined;
    throw error;
  }
}

/** The value that a text spells, or `undefined` if it is not a literal. A tuple gives an array. */
export function parseLiteral(text: string): unknown {
  return parseWith(new Parser(text));
}

/** Like {@link parseLiteral}, with each number left as it was typed: `(1.0, 2)` gives `["1.0", "2"]`. */
export function parseSpelling(text: string): unknown {
  return parseWith(new SpellingParser(text));
}

/** Like {@link parseLiteral}, with each item as text: `[3.9, 3.10]` gives `["3.9", "3.10"]`. */
export function parseTextItems(text: string): unknown {
  return parseWith(new TextItemsParser(text)) ?? parseLiteral(text);
}
