import { type ErrorCode, FlockError, type SourceLocation } from "@flock-signals/core";
import { limitOf, type ReadOptions, type TextOptions } from "../options.ts";
import type { Notation } from "./notation.ts";

/** A text being read, with `\n` for every line break and no byte-order mark. */
export class Input {
  readonly text: string;
  private readonly lineStarts = [0];
  private readonly maxDepth: number;
  readonly maxNodes: number;

  static checkSize(raw: string, options: ReadOptions): void {
    if (typeof raw !== "string") {
      throw new FlockError("bad-argument", "expected text. To read a file, use loadFile().");
    }
    const most = limitOf(options, "bytes");
    // A UTF-16 unit takes from one to three bytes, so few texts need to be encoded to tell.
    if (raw.length > most || (raw.length * 3 > most && new Blob([raw]).size > most)) {
      const reason = `larger than ${most} bytes. Raise limits.bytes to read it.`;
      throw new FlockError("limit", reason, {
        location: { file: options.file, line: 1, column: 1 },
      });
    }
  }

  constructor(
    raw: string,
    readonly notation: Notation,
    readonly options: TextOptions,
  ) {
    Input.checkSize(raw, options);
    this.maxDepth = limitOf(options, "depth");
    this.maxNodes = limitOf(options, "nodes");
    this.text = raw.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
    for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1)) {
      this.lineStarts.push(at + 1);
    }
    if (this.text.includes("\0")) {
      const reason = "a NUL character: this is binary data, or UTF-16 that was not decoded.";
      throw this.error(this.text.indexOf("\0"), reason);
    }
  }

  locate(offset: number): SourceLocation {
    const { lineStarts } = this;
    let [low, high] = [0, lineStarts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (lineStarts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { file: this.options.file, line: low + 1, column: offset - lineStarts[low]! + 1 };
  }

  lineStart(offset: number): number {
    return offset - this.locate(offset).column + 1;
  }

  lineEnd(offset: number): number {
    return (this.lineStarts[this.locate(offset).line] ?? this.text.length + 1) - 1;
  }

  /** Where a sticky pattern ends, when tried at an offset. */
  skip(pattern: RegExp, offset: number): number {
    pattern.lastIndex = offset;
    return pattern.test(this.text) ? pattern.lastIndex : offset;
  }

  error(offset: number, reason: string, code: ErrorCode = "syntax", path?: string): FlockError {
    return new FlockError(code, reason, { path, location: this.locate(offset) });
  }

  checkDepth(depth: number, offset: number): void {
    if (depth <= this.maxDepth) return;
    const reason = `nested over ${this.maxDepth} levels deep. Flatten it, or raise limits.depth.`;
    throw this.error(offset, reason, "limit");
  }

  checkNodes(count: number, offset: number): void {
    if (count <= this.maxNodes) return;
    const reason = `over ${this.maxNodes} values, counting what aliases repeat and what CSV files hold.`;
    throw this.error(offset, `${reason} Raise limits.nodes to read it.`, "limit");
  }
}
