// The numbers that a chart draws.
import { FlockError } from "@flock-signals/core";
import { ABSENT, isTree } from "@flock-signals/core/internal";
import { readStep } from "@flock-signals/core/paths";
import { valuesAt } from "../model/cell.ts";
import { type Keys, keysIn } from "../model/tree.ts";
import type { Chart } from "../settings/schema.ts";

/** One column of one model. */
export interface Line {
  readonly xs: readonly unknown[];
  readonly ys: readonly (number | null)[];
}

/** Several lines over one axis. */
export interface Points {
  /** Where each point is along the axis, in rising order. */
  readonly positions: readonly number[];
  /** The value of the chart's `x` at each point. */
  readonly xs: readonly unknown[];
  readonly series: readonly (readonly (number | null)[])[];
  /** Whether positions are the values of `x` themselves, and do not merely count the points. */
  readonly isScaled: boolean;
}

/** A column as a line, or else why it cannot be drawn. */
export function lineOf(model: object, table: Keys, x: Chart["x"], y: string): Line | string {
  const rows = valuesAt(model, table);
  if (rows instanceof FlockError) return "its table cannot be calculated.";
  if (!isTree(rows)) return "the model has no such table.";
  const keys = keysIn(rows);
  const column = (name: string): unknown[] =>
    keys.map((key) => {
      const row = readStep(rows, key);
      return isTree(row) || name !== "value" ? readStep(row, name) : row;
    });
  const xs = x === undefined ? keys.map((it) => (typeof it === "number" ? it + 1 : it)) : column(x);
  const ys = column(y);
  const isMissing = (values: unknown[]) => keys.length > 0 && values.every((it) => it === ABSENT);
  if (isMissing(xs) || isMissing(ys)) return `the table has no column "${isMissing(xs) ? x : y}".`;
  return { xs, ys: ys.map((value) => (Number.isFinite(value) ? (value as number) : null)) };
}

function positionOf(x: unknown): number {
  return typeof x === "number" || x instanceof Date ? +x : Number.NaN;
}

function rises({ xs }: Line): boolean {
  const positions = xs.map(positionOf);
  return positions.every((it, i) => Number.isFinite(it) && (i === 0 || it > positions[i - 1]!));
}

/** Lines up values that have the same `x`. Scenarios may differ in their number of rows. */
export function pointsOf(lines: readonly Line[], type: Chart["type"]): Points {
  const areRising = lines.every(rises);
  const xsById = new Map<string, unknown>();
  const byId = lines.map(({ xs, ys }) => {
    const seen = new Map<string, number>();
    const ids = xs.map((x) => {
      const name = String(x instanceof Date ? +x : x);
      seen.set(name, (seen.get(name) ?? 0) + 1);
      const id = `${seen.get(name)} ${name}`;
      xsById.set(id, x);
      return id;
    });
    return new Map(ids.map((id, index) => [id, ys[index]!]));
  });
  const points = [...xsById];
  if (areRising) points.sort(([, a], [, b]) => positionOf(a) - positionOf(b));
  const isScaled = areRising && type === "line";
  return {
    isScaled,
    positions: points.map(([, x], index) => (isScaled ? positionOf(x) : index)),
    xs: points.map(([, x]) => x),
    series: byId.map((ys) => points.map(([id]) => ys.get(id) ?? null)),
  };
}
