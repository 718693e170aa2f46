// Numbers as spreadsheets show them: `1,234.50`, `1.234,50 €`, `12%`, `($5.00)`.
import type { DecimalMark } from "./style.ts";

const CODES = "USD|EUR|GBP|JPY|CNY|CHF|CAD|AUD|NZD|INR|SEK|NOK|DKK|PLN|CZK|HUF|BRL|MXN|ZAR|SGD|HKD";
const CURRENCY = `(?:[A-Z]{1,2}\\$|\\p{Sc}|${CODES}|kr\\.?|zł|Kč|Ft|Fr\\.|Rs\\.?)`;
const PARTS = new RegExp(
  `^(?<open>\\()?(?<sign>[-+−–])?(?<before>${CURRENCY}\\s*)?(?<innerSign>[-−(])?` +
    `(?<digits>[\\d.,](?:[\\d.,'’\\s]*[\\d.,])?)(?<exponent>[eE][-+]?\\d+)?` +
    `(?<after>\\s*(?:%|${CURRENCY}))?(?<close>[)-])?$`,
  "u",
);

/** Groups of three, or in India of two and then three. */
function digitsWith(decimal: string, thousands: string): RegExp {
  const grouped = `[1-9]\\d{0,2}(?<group>[${thousands}'’ \u00a0\u202f\u2009])(?:(?:\\d{3}\\k<group>)*|(?:\\d\\d\\k<group>)+)\\d{3}`;
  return new RegExp(`^(?<whole>${grouped}|\\d*)(?:[${decimal}](?<fraction>\\d+))?$`);
}

const DIGITS = { ".": digitsWith(".", ","), ",": digitsWith(",", ".") };
const SIMPLE = { ".": /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?$/, ",": /^-?(?:0|[1-9]\d{0,14})$/ };
/** As JavaScript, Python and R write them. */
const NOT_FINITE = new Map([
  ...["NaN", "nan"].map((text) => [text, NaN] as const),
  ...["Infinity", "inf", "Inf"].flatMap(
    (text) =>
      [
        [text, Infinity],
        [`-${text}`, -Infinity],
      ] as const,
  ),
]);
const LONGEST = 100;

/** A leading zero, a telephone number, more digits than a number holds, or an id such as `12E45`. */
const CODE = /^(?:0\d+|\+\d{7,}|-?\d{16,}|\d{2,}[eE]\d+)$/;

export function isCode(text: string): boolean {
  return CODE.test(text);
}

type Parts = Partial<Record<string, string>>;

function partsOf(text: string, decimal: DecimalMark): Parts | undefined {
  const outer = text.length <= LONGEST ? PARTS.exec(text)?.groups : undefined;
  const inner = outer && DIGITS[decimal].exec(outer.digits!)?.groups;
  return inner && { ...outer, ...inner };
}

/** The number that a text stands for, if any. Codes such as `007` count only with `takesCodes`. */
export function readNumber(
  text: string,
  decimal: DecimalMark,
  takesCodes = false,
): number | undefined {
  if (SIMPLE[decimal].test(text)) return Number(text);
  if (NOT_FINITE.has(text)) return NOT_FINITE.get(text);
  const parts = partsOf(text, decimal);
  if (!parts || (!takesCodes && (isCode(text) || /^0\d/.test(parts.whole!)))) return undefined;
  const { open, sign, innerSign, whole, fraction = "0", exponent, after, close } = parts;
  const isBracketed = open !== undefined || innerSign === "(";
  const signs = [open, sign, innerSign, close === "-"].filter(Boolean);
  if (signs.length > 1 || isBracketed !== (close === ")")) return undefined;
  // Moving the point in the text keeps 7% at exactly 0.07.
  const power = Number(exponent?.slice(1) ?? 0) - (after?.endsWith("%") ? 2 : 0);
  const size = Number(`${whole!.replace(/\D/g, "")}.${fraction}e${power}`);
  if (!Number.isFinite(size)) return undefined;
  return signs.length > 0 && sign !== "+" ? -size : size;
}

/** The currency or the percent sign of a number's text, or `""`. */
export function unitOf(text: string): string {
  if (SIMPLE["."].test(text)) return "";
  const { before, after } = PARTS.exec(text)?.groups ?? {};
  return (before ?? after ?? "").trim();
}

/** A number with all its digits. Long integers get an exponent, as they would read back as codes. */
export function plainNumber(value: number, decimal: DecimalMark): string {
  const text = Math.abs(value) >= 1e15 ? value.toExponential() : `${value}`;
  return Object.is(value, -0) ? "-0" : text.replace(".", decimal);
}

/** A number in the manner of another cell: its currency, thousands mark and decimals. */
export function numberLike(sample: string, value: number, decimal: DecimalMark): string {
  const like = partsOf(sample, decimal);
  if (!like || !Number.isFinite(value)) return plainNumber(value, decimal);
  const { before = "", after = "", group = "", fraction: decimals = "" } = like;
  const [mantissa, power] = Math.abs(value).toExponential().split("e");
  const shown = Number(`${mantissa}e${Number(power) + (after.endsWith("%") ? 2 : 0)}`);
  const [whole, fraction = ""] = `${shown}`.split(".");
  // A bare 2.5 does not show that the file pads its decimals, but 2.50 and $2.55 do.
  const isPadded = decimals.endsWith("0") || before !== "" || after !== "";
  const padded = isPadded ? fraction.padEnd(decimals.length, "0") : fraction;
  const digits = whole!.replace(/\B(?=(?:\d{3})+$)/g, group) + (padded && decimal + padded);
  const size = before + digits + after;
  const text = value >= 0 ? size : like.close === ")" ? `(${size})` : `-${size}`;
  return Object.is(readNumber(text, decimal), value) ? text : plainNumber(value, decimal);
}
