// What a file writes bare although a new file would tag or quote it. Edits follow suit.
import { readPlain } from "../read/scalars.ts";
import type { Syntax } from "../read/syntax.ts";

export interface Habits {
  /** Whether it has integers too long for a number, with no `!bigint`. */
  readonly hasBareBigints: boolean;
  /** The kinds of key, such as `404` or `2030-01-31`, that it leaves unquoted. */
  readonly bareKeys: ReadonlySet<string>;
}

export const NO_HABITS: Habits = { hasBareBigints: false, bareKeys: new Set() };

export function kindOfKey(key: string): string {
  const value = readPlain(key);
  return value instanceof Date ? "date" : typeof value;
}

/** Whether a bigint is written as bare digits. Short ones never are, as they would become numbers. */
export function isBare(value: bigint, { hasBareBigints }: Habits): boolean {
  return hasBareBigints && readPlain(`${value}`) === value;
}

export function habitsOf(text: string, root: Syntax): Habits {
  let hasBareBigints = false;
  const bareKeys = new Set<string>();
  function visit(syntax: Syntax): void {
    if (syntax.kind === "labelled") {
      if (syntax.tag !== "!bigint") visit(syntax.value);
    } else if (syntax.kind === "scalar") {
      const isLong = syntax.style === "plain" && syntax.text.length > 15;
      hasBareBigints ||= isLong && typeof readPlain(syntax.text) === "bigint";
    } else if (syntax.kind !== "alias") {
      for (const { key, start, value } of syntax.entries) {
        if (syntax.kind === "map" && /^[-\d]/.test(text[start]!)) bareKeys.add(kindOfKey(key));
        visit(value);
      }
    }
  }
  visit(root);
  bareKeys.delete("string");
  return { hasBareBigints, bareKeys };
}
