import { fail } from "../base/errors.ts";

export const MOST_GENERATED_ROWS = 1_000_000;

let growthListener: ((table: object, added: number) => void) | undefined;

/**
 * Tells one listener how many rows and cells a generated table is about to gain, or lose if that is
 * negative. If it throws, the table fails.
 */
export function beforeGenerating(listener: typeof growthListener): void {
  growthListener = listener;
}

export function checkCount(count: number, path: () => string): number {
  if (!Number.isInteger(count) || count < 0) {
    fail(
      "type-mismatch",
      path(),
      `a count of rows is a whole number, 0 or more, but this is ${count}.`,
    );
  }
  if (count > MOST_GENERATED_ROWS) {
    fail(
      "limit",
      path(),
      `a table can generate ${MOST_GENERATED_ROWS} rows, but this asks for ${count}.`,
    );
  }
  return count;
}

export function reportGrowth(table: object, added: number): void {
  growthListener?.(table, added);
}
