// What a command gives back: a line of metrics whenever it likes, and a result at its end.
import { constants } from "node:buffer";
import { closeSync, existsSync, openSync, readSync } from "node:fs";
import { basename } from "node:path";
import { TextDecoder } from "node:util";
import { isPlainObject } from "@flock-signals/core/internal";
import { readText } from "@flock-signals/node/internal";
import { reasonOf, show } from "../errors.ts";
import { decode } from "../store/json.ts";
import { remove } from "../store/run-folder.ts";
import type { HistoryRow, Values } from "../types.ts";
import {
  type Attempt,
  AttemptFailure,
  appendOutput,
  type Product,
  toHistoryRow,
  toProduct,
} from "./attempt.ts";

/** Polling works on every file system, and change events do not. */
const POLL_MS = 100;
const CHUNK_BYTES = 64 * 1024;

/** Python writes NaN and the infinities as bare words, which JSON does not have. */
const STRING_OR_NON_FINITE = /"[^"\\]*(?:\\.[^"\\]*)*"|(NaN|-?Infinity)/g;

function parse(text: string): unknown {
  const json = text.replace(STRING_OR_NON_FINITE, (string, word) =>
    word ? `{"$number":"${word}"}` : string,
  );
  return decode(JSON.parse(json));
}

/** Follows the file to which a command appends a JSON object on each line, and logs each. */
export class MetricsFile {
  /** The last value of each name, once there has been a line. */
  latest: Values | undefined;
  /** What is wrong with the first line that could not be read. */
  problem: string | undefined;
  private readonly timer = setInterval(() => this.read(), POLL_MS);
  private decoder: TextDecoder | undefined;
  private position = 0;
  private unfinished = "";
  private lines = 0;
  private rows = 0;

  constructor(
    private readonly file: string,
    private readonly attempt: Attempt,
  ) {}

  /** Reads what is left, once the command has ended. */
  close(): void {
    clearInterval(this.timer);
    this.read();
    this.take(this.unfinished);
    if (this.problem) appendOutput(this.attempt.dir, `warning: ${this.problem}\n`);
    // The run's history now holds all of it.
    else if (this.position > 0) remove(this.file);
  }

  private read(): void {
    let handle: number | undefined;
    try {
      if (!existsSync(this.file)) return;
      handle = openSync(this.file, "r");
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      for (;;) {
        const length = readSync(handle, chunk, 0, CHUNK_BYTES, this.position);
        if (length === 0) return;
        this.position += length;
        // Windows PowerShell's `>>` writes UTF-16.
        this.decoder ??= new TextDecoder(chunk[0] === 0xff ? "utf-16le" : "utf-8");
        const text =
          this.unfinished + this.decoder.decode(chunk.subarray(0, length), { stream: true });
        const lines = text.split("\n");
        this.unfinished = lines.pop()!;
        for (const line of lines) this.take(line);
      }
    } catch {
      // Windows refuses while the command has the file locked, and the next look may succeed.
    } finally {
      if (handle !== undefined) closeSync(handle);
    }
  }

  private take(line: string): void {
    this.lines++;
    if (!line.trim()) return;
    let row: HistoryRow;
    try {
      const values = parse(line) as Values;
      row = toHistoryRow(values.step ?? this.rows, values);
    } catch {
      const cure = 'Append one JSON object on each line, such as {"step": 1, "loss": 0.5}.';
      this.problem ??= `${basename(this.file)}:${this.lines}: cannot read ${show(line)}. ${cure}`;
      return;
    }
    const { step: _, ...values } = row;
    this.rows++;
    this.latest = { ...this.latest, ...values };
    this.attempt.log(row);
  }
}

function readResult(file: string): unknown {
  try {
    return parse(readText(file, { limits: { bytes: constants.MAX_STRING_LENGTH } }).text);
  } catch (error) {
    throw new AttemptFailure(`the command's result is not JSON in UTF-8: ${reasonOf(error)}`);
  }
}

/** What a command that has succeeded gives. Without a result, its metrics are the last that it logged. */
export function collect(
  file: string,
  metrics: MetricsFile,
  attempt: Attempt,
  needsResult: boolean,
): Product {
  if (!existsSync(file)) {
    if (metrics.problem) throw new AttemptFailure(metrics.problem);
    if (metrics.latest || !needsResult) return toProduct({ metrics: metrics.latest }, attempt.dir);
    throw new AttemptFailure(
      'the command wrote no result. Write JSON such as {"metrics": {"loss": 0.1}} to the file that FLOCK_RESULT names.',
    );
  }
  const result = readResult(file);
  if (!isPlainObject(result)) return toProduct(result, attempt.dir);
  const { history = [], ...output } = result;
  if (!Array.isArray(history) || !history.every(isPlainObject)) {
    const cure = 'a list such as [{"step": 0, "loss": 0.5}]';
    throw new AttemptFailure(`history: expected ${cure}, not ${show(history)}.`);
  }
  history.forEach((row, index) => void attempt.log(toHistoryRow(row.step ?? index, row)));
  const product = toProduct(output, attempt.dir);
  remove(file);
  return product;
}
