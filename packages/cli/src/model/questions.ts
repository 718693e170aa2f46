// What `solve`, `vary` and `sensitivity` calculate, and how they print it.
import { goalSeek, type Swing, sensitivity, vary } from "@flock-signals/analysis";
import { mergeList } from "@flock-signals/config";
import { fork, get } from "@flock-signals/core";
import { fail } from "@flock-signals/core/internal";
import { parsePath } from "@flock-signals/core/paths";
import { toJson } from "@flock-signals/serialize";
import type { Setting } from "../options.ts";
import { print, printable } from "../terminal.ts";
import { oneLine } from "./brief.ts";
import type { Model } from "./open.ts";
import { cellText, printRows, type Row, type RowFormat } from "./rows.ts";
import { limitSize } from "./values.ts";

const RANGE = /^([^,]+?)\.\.([^,:]+)(?::([^,]+))?$/;
/** A comma separates values, unless it is in quotes or brackets. */
const ITEM = /(?:"[^"]*"|'[^']*'|\[[^\]]*\]|\{[^}]*\}|[^,])+/g;

export interface SolveOptions {
  readonly input: string;
  readonly output: string;
  readonly target: number;
  readonly between?: [number, number];
  readonly integer?: boolean;
  readonly tolerance?: number;
  readonly format: RowFormat;
}

export function printSolution({ root }: Model, options: SolveOptions): void {
  const { input, output, format } = options;
  const { value, result } = goalSeek(root, options);
  if (format === "json") process.stdout.write(toJson({ input, value, output, result }));
  else if (format === "csv")
    printRows([input, output], [{ [input]: value, [output]: result }], format);
  else
    print([
      `${oneLine(input)} = ${+value.toPrecision(12)}`,
      `${oneLine(output)} = ${cellText(result)}`,
    ]);
}

function rangeOf({ path, text }: Setting, limit: number): number[] | undefined {
  const [, ...parts] = RANGE.exec(text) ?? [];
  const [from, to, step] = [parts[0], parts[1], parts[2] ?? 1].map(Number) as [
    number,
    number,
    number,
  ];
  if (!Number.isFinite(from) || !Number.isFinite(to)) return undefined;
  if (!(Number.isFinite(step) && step > 0)) {
    fail("bad-argument", path, "the step of a range must be over 0, as in 4..6:0.5.");
  }
  const count = Math.floor(Math.abs(to - from) / step + 1e-9) + 1;
  if (count > limit) {
    fail("limit", path, `${text} has ${count} values. Take a larger step, or raise --limit.`);
  }
  // Rounding to the digits of the largest value keeps 0.1 + 0.2 from showing as 0.30000000000000004.
  const size = Math.max(Math.abs(from), Math.abs(to), step);
  const digits = Math.min(Math.max(14 - Math.floor(Math.log10(size)), 0), 100);
  const at = (index: number): number => from + Math.sign(to - from) * step * index;
  return Array.from({ length: count }, (_, index) => +at(index).toFixed(digits) + 0);
}

/** The values of one `--input`. Each is read to suit its key, as `--set` would read it. */
function valuesOf({ root }: Model, setting: Setting, limit: number): unknown[] {
  const { path, text } = setting;
  const range = rangeOf(setting, limit);
  if (range) return range;
  const items = text.match(ITEM);
  if (!items) fail("bad-argument", path, `give the values to try, as in ${path}=4,5,6.`);
  return items.map((item) => {
    const copy = fork(root);
    mergeList(copy, [path, item.trim()], { source: "--input" });
    return vary(copy, {}, [path])[0]![path];
  });
}

export interface VaryOptions {
  readonly input: readonly Setting[];
  readonly output: readonly string[];
  readonly limit: number;
  readonly format: RowFormat;
}

export function printVariations(model: Model, options: VaryOptions): void {
  const { input, output, limit, format } = options;
  const paths = input.map(({ path }) => path);
  const repeated = paths.find((path, index) => paths.indexOf(path) < index);
  if (repeated) fail("bad-argument", repeated, "this input is given twice. List its values once.");
  const inputs = Object.fromEntries(input.map((it) => [it.path, valuesOf(model, it, limit)]));
  for (const path of output) limitOutput(model, path);
  const rows = vary(model.root, inputs, output, { limit });
  limitSize(model, rows);
  printRows([...new Set([...paths, ...output])], rows, format);
}

/** Refuses an output that is too large before it is copied for every row. */
function limitOutput(model: Model, path: string): void {
  let value: unknown;
  try {
    value = get(model.root, parsePath(path));
  } catch {
    // It may work with other inputs, and `vary` reports it if it does not.
  }
  limitSize(model, value, path);
}

export interface SensitivityOptions {
  readonly output: string;
  readonly input?: readonly string[];
  readonly by: number;
  readonly format: RowFormat;
}

export function printSwings({ root }: Model, options: SensitivityOptions): void {
  const { output, input: inputs, by, format } = options;
  const swings = sensitivity(root, output, { inputs, by });
  const rowOf = ({ path, low, high }: Swing): Row => ({ path, low, high });
  printRows(["path", "low", "high"], swings.map(rowOf), format);
  for (const { path, rounded } of swings) {
    if (!rounded) continue;
    const note = `${path} takes whole numbers only, so ${rounded.join(" and ")} were tried.`;
    process.stderr.write(`note: ${printable(note)}\n`);
  }
}
