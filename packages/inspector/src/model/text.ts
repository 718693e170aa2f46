// How values and errors are put into words for someone who does not program.

import { FlockError } from "@flock-signals/core";
import { ABSENT, Marker } from "@flock-signals/core/internal";
import { formatPath, parsePath } from "@flock-signals/core/paths";
import { shapeOf } from "./table-trees.ts";
import { formulaText, isRecord, type Keys } from "./tree.ts";

// Formulas are written with a decimal point, so results are too, in every locale.
const LOCALE = "en-US";
/** Four digits are not grouped, as they may be a year. */
const whole = new Intl.NumberFormat(LOCALE, { useGrouping: "min2", signDisplay: "negative" });
const large = new Intl.NumberFormat(LOCALE, { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const small = new Intl.NumberFormat(LOCALE, { maximumSignificantDigits: 4 });

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString(LOCALE)} ${noun}${count === 1 ? "" : "s"}`;
}

function showNumber(value: number): string {
  if (Number.isNaN(value)) return "not a number";
  const size = Math.abs(value);
  const isExtreme = Number.isFinite(value) && size !== 0 && (size < 1e-6 || size >= 1e15);
  if (isExtreme) return Number(value.toPrecision(4)).toExponential();
  return (Number.isInteger(value) ? whole : size < 10 ? small : large).format(value);
}

/** A value on one line. Numbers are rounded for reading. */
export function show(value: unknown): string {
  if (typeof value === "number") return showNumber(value);
  return showExactly(value);
}

/** A value, or a piece of a tree, on one line with every digit. */
export function showExactly(value: unknown): string {
  if (value === null || value === undefined || value === ABSENT || value === "") return "empty";
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "function") return `= ${formulaText(value)}`;
  if (typeof value !== "object") return String(value);
  if (value instanceof FlockError) return "error";
  if (value instanceof Date) {
    return value.toJSON()?.replace(/T00:00:00\.000Z|\.000(?=Z)/, "") ?? "invalid date";
  }
  if (value instanceof Marker) return `${value.tag} ${summarize(value.value)}`;
  if (Array.isArray(value)) return plural(value.length, "item");
  if (isRecord(value)) return plural(Object.keys(value).length, "value");
  return Symbol.iterator in value ? summarize([...(value as Set<unknown>)]) : "a special value";
}

/** The digits that a rounded text leaves out, but for the noise of binary fractions. */
export function finerDigits(value: unknown, shown: string): string | undefined {
  if (typeof value !== "number" || !Number.isFinite(value)) return undefined;
  const fine = Number(value.toPrecision(14));
  const digits = Math.abs(Number(/\d[\d.]*(e.\d+)?/.exec(shown.replaceAll(",", ""))?.[0]));
  const isExact = [1, 100].some((scale) => +Math.abs(value * scale).toPrecision(14) === digits);
  return isExact ? undefined : `${fine}`;
}

/** Like `showExactly`, but with the beginning of what a plain list or group holds. */
export function summarize(value: unknown): string {
  if (!Array.isArray(value) && !isRecord(value)) return showExactly(value);
  if (shapeOf(value)) return `a table with ${Object.keys(shapeOf(value)!.columns).join(", ")}`;
  const entries = Object.entries(value);
  const parts = entries
    .slice(0, 6)
    .map(([key, item]) => (Array.isArray(value) ? "" : `${key}: `) + showExactly(item));
  return [...parts, ...(entries.length > parts.length ? ["…"] : [])].join(", ") || "empty";
}

/** A place as the page names it. Rows count from 1, as in the tables. */
export function nameOf(keys: Keys): string {
  return keys.map((key) => (typeof key === "number" ? `row ${key + 1}` : key || '""')).join(" › ");
}

/** What is wrong at a place. If the fault lies in another value, it says which. */
export function explainError(error: FlockError, keys: Keys): string {
  if (error.code === "cycle") return error.reason.replaceAll("->", "→");
  if (error.code === "required" && error.path === formatPath(keys)) return "This needs a value.";
  const reason = error.reason.charAt(0).toUpperCase() + error.reason.slice(1);
  const isOwn = error.path === "" || error.path === formatPath(keys);
  return isOwn ? reason : `Caused by ${nameOf(parsePath(error.path))}: ${error.reason}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Like `messageOf`, for a place where the path and the location would say nothing new. */
export function reasonOf(error: unknown): string {
  return error instanceof FlockError ? error.reason : messageOf(error);
}
