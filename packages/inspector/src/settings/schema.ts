// The format of `$page`. Whatever does not fit is reported and passed over, and stays in the file.
import type { Key } from "@flock-signals/core";
import { nearest } from "@flock-signals/core/internal";
import { formatPath, parsePath } from "@flock-signals/core/paths";
import { type Format, STYLES } from "../model/format.ts";
import { isRecord, type Keys } from "../model/tree.ts";

/** How the page shows one value, or one column of a table. */
export interface Hint extends Format {
  readonly label?: string | undefined;
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly step?: number | undefined;
  readonly choices?: readonly (string | number)[] | undefined;
  /** Whether this is one of the results that matter most. */
  readonly main?: boolean | undefined;
}

export interface Chart {
  /** Its place in the file's list. */
  readonly index: number;
  readonly title?: string;
  readonly type: "line" | "bar";
  readonly table: string;
  /** Without it, the rows are numbered. */
  readonly x?: string;
  readonly y: readonly string[];
}

export interface Scenario {
  /** Its place in the file's list. */
  readonly index: number;
  readonly name: string;
  /** By path. */
  readonly inputs: Readonly<Record<string, unknown>>;
}

/** Hears of a part of `$page` that is passed over. */
export type Report = (keys: Keys, reason: string) => void;

type Field = readonly [fits: (value: unknown) => boolean, expected: string];

const isText = (value: unknown): value is string => typeof value === "string";

function isPath(value: unknown): boolean {
  try {
    return isText(value) && !!parsePath(value);
  } catch {
    return false;
  }
}

const listOf = (fits: Field[0]) => (value: unknown) =>
  Array.isArray(value) && value.length > 0 && value.every(fits);
const oneOf = (words: readonly string[]): Field => [
  (value) => words.includes(value as string),
  `one of ${words.join(", ")}`,
];

const TEXT: Field = [isText, "text"];
const NUMBER: Field = [Number.isFinite, "a number"];
const CURRENCY: Field = [(it) => isText(it) && /^[A-Z]{3}$/.test(it), "a code such as EUR"];

const PAGE: Record<string, Field> = {
  title: TEXT,
  currency: CURRENCY,
  hints: [isRecord, "a map from paths to hints"],
  charts: [Array.isArray, "a list"],
  scenarios: [Array.isArray, "a list"],
};

const HINT: Record<string, Field> = {
  label: TEXT,
  format: oneOf(STYLES),
  currency: CURRENCY,
  digits: [(it) => Number.isInteger(it) && +it! >= 0 && +it! <= 15, "a whole number from 0 to 15"],
  unit: TEXT,
  min: NUMBER,
  max: NUMBER,
  step: [(it) => Number.isFinite(it) && +it! > 0, "a number over 0"],
  choices: [listOf((it) => isText(it) || Number.isFinite(it)), "a list of texts or numbers"],
  main: [(it) => typeof it === "boolean", "true or false"],
};

const CHART: Record<string, Field> = {
  title: TEXT,
  type: oneOf(["line", "bar"]),
  table: [isPath, "the path of a table"],
  x: [isText, "the name of a column"],
  y: [(it) => isText(it) || listOf(isText)(it), "a column, or a list of columns"],
};

const SCENARIO: Record<string, Field> = {
  name: [(it) => isText(it) || Number.isFinite(it), "text"],
  inputs: [(it) => isRecord(it) && Object.keys(it).every(isPath), "a map from paths to values"],
};

/** The fields of a map that fit. It gives nothing if one of those that are needed does not. */
function fieldsOf(
  given: unknown,
  fields: Record<string, Field>,
  at: { keys: Keys; report: Report; needed?: readonly string[] },
): Record<string, unknown> | undefined {
  const { keys, report, needed = [] } = at;
  const names = Object.keys(fields);
  if (!isRecord(given)) return void report(keys, `expected a map, with ${names.join(", ")}.`);
  const fitting = Object.entries(given).filter(([name, value]) => {
    const [fits, expected] = Object.hasOwn(fields, name) ? fields[name]! : [];
    if (fits?.(value)) return true;
    const guess = nearest(name, names);
    const cure = guess ? `Did you mean "${guess}"?` : `Use ${names.join(", ")}.`;
    report([...keys, name], fits ? `expected ${expected}.` : `this is not known here. ${cure}`);
    return false;
  });
  const found = Object.fromEntries(fitting);
  const missing = needed.find((name) => !Object.hasOwn(given, name));
  if (missing) report(keys, `this needs "${missing}".`);
  return needed.every((name) => name in found) ? found : undefined;
}

export interface General {
  readonly title?: string;
  readonly currency?: string;
  readonly hints?: Record<string, unknown>;
  readonly charts?: unknown[];
  readonly scenarios?: unknown[];
}

export function readGeneral(page: unknown, report: Report): General {
  return fieldsOf(page, PAGE, { keys: [], report }) ?? {};
}

export function readHints(given: General["hints"], report: Report): Map<string, Hint> {
  const hints = new Map<string, Hint>();
  for (const [path, fields] of Object.entries(given ?? {})) {
    const keys: Key[] = ["hints", path];
    const hint: Hint | undefined = fieldsOf(fields, HINT, { keys, report });
    if (!isPath(path)) report(keys, "write a path like loan.rate.");
    else if (hint) hints.set(formatPath(parsePath(path)), hint);
    const hasEnd = hint?.min !== undefined || hint?.max !== undefined;
    if (hasEnd && !(hint.min! < hint.max!))
      report(keys, "a slider needs a min, and a max above it.");
  }
  return hints;
}

export function readCharts(given: General["charts"], report: Report): Chart[] {
  return (given ?? []).flatMap((entry, index) => {
    const at = { keys: ["charts", index], report, needed: ["table", "y"] };
    const chart = fieldsOf(entry, CHART, at);
    return chart
      ? [{ type: "line", ...chart, y: [chart.y].flat(), index } as unknown as Chart]
      : [];
  });
}

export function readScenarios(given: General["scenarios"], report: Report): Scenario[] {
  return (given ?? []).flatMap((entry, index) => {
    const found = fieldsOf(entry, SCENARIO, {
      keys: ["scenarios", index],
      report,
      needed: ["name"],
    });
    const inputs = (found?.inputs ?? {}) as Scenario["inputs"];
    return found ? [{ index, name: `${found.name}`, inputs }] : [];
  });
}
