import { type ErrorCode, FlockError, type SourceLocation } from "@flock-signals/core";

/** A function of your own that formulas may call. It is trusted, and its work is not counted. */
export type FormulaFunction = (...args: never[]) => unknown;

/** Options of `formula`. */
export interface FormulaOptions {
  /** More functions to call by name. They win over built-in ones. */
  functions?: Readonly<Record<string, FormulaFunction>> | undefined;
  /** For errors: where the first character stands in a file, or where any character does. */
  location?: SourceLocation | ((offset: number) => SourceLocation) | undefined;
  /** For syntax errors: the key that the formula is meant for. */
  path?: string | undefined;
  /** The most characters that the source may have. The default is 10,000. */
  maxLength?: number | undefined;
  /** The most steps that one calculation may take. The default is ten million. */
  maxSteps?: number | undefined;
  /** Makes an error of whatever `warnings` would report. */
  strict?: boolean | undefined;
}

export const DEFAULT_MAX_STEPS = 10_000_000;
const DEFAULT_MAX_LENGTH = 10_000;
/** How much of a long line is shown on each side of a caret. */
const EXCERPT_REACH = 60;

function limitOption(name: string, value: number): number {
  if (typeof value === "number" && value > 0) return value;
  throw new FlockError("bad-argument", `${name} must be a number above 0.`);
}

/** The text of a formula and its settings: all that its runs, at any place, have in common. */
export class Program {
  readonly maxSteps: number;
  readonly maxLength: number;

  constructor(
    readonly source: string,
    readonly options: FormulaOptions,
  ) {
    this.maxSteps = limitOption("maxSteps", options.maxSteps ?? DEFAULT_MAX_STEPS);
    this.maxLength = limitOption("maxLength", options.maxLength ?? DEFAULT_MAX_LENGTH);
  }

  /** Whether the two calculate the same, wherever they were written. */
  isLike(other: Program): boolean {
    return (
      this.source === other.source &&
      this.maxSteps === other.maxSteps &&
      this.options.functions === other.options.functions
    );
  }

  /** Where a character stands in the formula's file, if it came from one. */
  locate(offset: number): SourceLocation | undefined {
    const { location } = this.options;
    if (typeof location === "function") return location(offset);
    return location && this.advance(location, offset);
  }

  /** Refuses the formula, pointing at a character. */
  refuse(offset: number, reason: string, code: ErrorCode = "syntax"): never {
    const location = this.locate(offset) ?? this.advance({ line: 1, column: 1 }, offset);
    const { path } = this.options;
    throw new FlockError(code, `${reason}\n${this.excerpt(offset)}`, { path, location });
  }

  /** The lines of a block in a file are indented alike, so each starts in the first one's column. */
  private advance(start: SourceLocation, offset: number): SourceLocation {
    const lines = this.source.slice(0, offset).split("\n");
    const line = start.line + lines.length - 1;
    return { ...start, line, column: start.column + lines.at(-1)!.length };
  }

  private excerpt(offset: number): string {
    const head = this.source.slice(0, offset).split("\n").at(-1)!;
    const tail = this.source.slice(offset).split(/\r?\n/, 1)[0]!;
    const before = head.length > EXCERPT_REACH ? `...${head.slice(-EXCERPT_REACH)}` : head;
    const after = tail.length > EXCERPT_REACH ? `${tail.slice(0, EXCERPT_REACH)}...` : tail;
    const line = `${before}${after}`.replace(/\p{Cc}/gu, " ");
    return `  ${line}\n  ${" ".repeat([...before].length)}^`;
  }
}
