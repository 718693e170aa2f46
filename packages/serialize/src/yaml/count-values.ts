// The YAML parser needs about a kilobyte for each value, so a long text is first counted without it.
import { CST, Lexer } from "yaml";
import type { Input } from "../read/input.ts";

/**
 * The lexemes of a text. Lines inside `[ ]` and `{ }` may have any indentation, as in PyYAML. The
 * lexer has no option for that, only the field that it checks. `indicator` is empty for a scalar.
 */
export function* lexemesOf(text: string): Generator<[lexeme: string, indicator: string]> {
  const lexer = new Lexer();
  const indentation = lexer as unknown as { indentNext: number };
  let [depth, outerIndent, previous] = [0, 0, ""];
  for (const lexeme of lexer.lex(text)) {
    const indicator = previous === CST.SCALAR ? "" : lexeme;
    if (indicator === "[" || indicator === "{") {
      if (++depth === 1) outerIndent = indentation.indentNext;
      indentation.indentNext = 0;
    } else if ((indicator === "]" || indicator === "}") && depth > 0 && --depth === 0) {
      indentation.indentNext = outerIndent;
    }
    yield [lexeme, indicator];
    previous = indicator;
  }
}

/** Below this many characters for each value allowed, the parser cannot run out of memory first. */
const SHORT = 0.25;

/** `<<` and `$data` add levels that the model will not have. */
const SLACK = 3;

/** Counts values and levels from the lexemes alone. It may count too few, as the reader is exact. */
class Counter {
  private values = 1;
  private offset = 0;
  private lineStart = 0;
  /** The column of each open block collection. A list may stand in the column of its key. */
  private readonly columns: number[] = [];
  private brackets = 0;
  /** Where the text began that may turn out to be a key. */
  private keyStart: number | undefined;
  private expectsItem = false;
  /** The anchors whose values have not ended yet. */
  private readonly open: { name: string; level: number; values: number; offset: number }[] = [];
  private readonly anchorSizes = new Map<string, number>();

  constructor(private readonly input: Input) {}

  take(lexeme: string, indicator: string): void {
    if (indicator === CST.DOCUMENT || indicator === CST.FLOW_END) return;
    const first = indicator[0];
    const isTrivia = first === " " || first === "\t" || first === "\n" || first === "#";
    if (!isTrivia) this.token(indicator);
    if (indicator === CST.SCALAR) return;
    this.offset += lexeme.length;
    if (lexeme.endsWith("\n")) [this.lineStart, this.keyStart] = [this.offset, undefined];
  }

  private get level(): number {
    return this.columns.length + this.brackets;
  }

  private token(indicator: string): void {
    const { offset, keyStart, open } = this;
    const closes = indicator === "]" || indicator === "}";
    if (this.expectsItem && !closes) this.entry();
    const opens = indicator === "[" || indicator === "{";
    this.brackets += opens ? 1 : closes && this.brackets > 0 ? -1 : 0;
    this.expectsItem = opens || (indicator === "," && this.brackets > 0);
    this.keyStart ??= offset;
    if (indicator[0] === "&") {
      open.push({ name: indicator.slice(1), level: this.level, values: this.values, offset });
      this.anchorSizes.delete(indicator.slice(1));
    } else if (indicator[0] === "*") {
      this.values += this.anchorSizes.get(indicator.slice(1)) ?? 0;
    } else if (this.brackets === 0 && (indicator === "-" || indicator === "?")) {
      this.blockEntry(offset - this.lineStart + (indicator === "-" ? 0.5 : 0));
    } else if (this.brackets === 0 && indicator === ":" && keyStart !== undefined) {
      // An anchor before a key stands for the key alone.
      if (open.at(-1)?.offset === keyStart) open.pop();
      this.blockEntry(keyStart - this.lineStart);
    } else if (indicator === ":" && keyStart === undefined) {
      this.keyStart = undefined;
    }
  }

  private blockEntry(column: number): void {
    const { columns } = this;
    while (columns.length > 0 && columns.at(-1)! >= column) columns.pop();
    columns.push(column);
    this.keyStart = undefined;
    this.entry();
  }

  private entry(): void {
    const { input, open, level } = this;
    while (open.length > 0 && open.at(-1)!.level >= level) {
      const { name, values } = open.pop()!;
      this.anchorSizes.set(name, this.values - values);
    }
    input.checkNodes(++this.values, this.offset);
    input.checkDepth(level - SLACK, this.offset);
  }
}

/** Refuses a long text that is sure to pass a limit. */
export function checkCounts(input: Input): void {
  if (input.text.length < input.maxNodes * SHORT) return;
  const counter = new Counter(input);
  for (const [lexeme, indicator] of lexemesOf(input.text)) counter.take(lexeme, indicator);
}
