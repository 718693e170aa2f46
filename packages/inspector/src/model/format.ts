// Numbers and dates as a hint asks for them, and the way back from what a box shows.
import { show, showExactly } from "./text.ts";

export const STYLES = ["number", "money", "percent", "date", "month"] as const;

export interface Format {
  readonly format?: (typeof STYLES)[number] | undefined;
  /** An ISO code, for money. */
  readonly currency?: string | undefined;
  /** How many decimals. */
  readonly digits?: number | undefined;
  /** Written after a number, which it does not scale. */
  readonly unit?: string | undefined;
  /** Only a column of years or codes goes without thousands marks. */
  readonly isUngrouped?: boolean | undefined;
}

// Formulas are written with a decimal point, so results are too, in every locale.
const LOCALE = "en-US";
/** A box shows this many digits at most. Only typing in it changes the value. */
const DIGITS_IN_BOX = 10;

const DATES = {
  date: new Intl.DateTimeFormat(LOCALE, { timeZone: "UTC", dateStyle: "medium" }),
  month: new Intl.DateTimeFormat(LOCALE, { timeZone: "UTC", year: "numeric", month: "short" }),
};

const formatters = new Map<string, Intl.NumberFormat>();

function formatterOf(format: Format, more: Intl.NumberFormatOptions = {}): Intl.NumberFormat {
  const options: Intl.NumberFormatOptions = {
    signDisplay: "negative",
    useGrouping: !format.isUngrouped,
    ...(format.format === "percent" && { style: "percent" }),
    ...(format.format === "money" && { style: "currency", currency: format.currency ?? "USD" }),
    ...more,
  };
  const key = JSON.stringify(options);
  if (!formatters.has(key)) formatters.set(key, new Intl.NumberFormat(LOCALE, options));
  return formatters.get(key)!;
}

function withUnit(text: string, { unit }: Format): string {
  return !unit ? text : `${text}${/^[%‰°]/.test(unit) ? "" : " "}${unit}`;
}

function between(least: number, most: number): Intl.NumberFormatOptions {
  return { minimumFractionDigits: least, maximumFractionDigits: Math.max(least, most) };
}

export function formatsNumbers({ format, digits, unit }: Format): boolean {
  return digits !== undefined || !!unit || (!!format && format !== "date" && format !== "month");
}

/** How many decimals it takes to write a number, as it would be shown, in so many digits. */
export function decimalsOf(value: number, format: Format, digits = DIGITS_IN_BOX): number {
  const shown = format.format === "percent" ? value * 100 : value;
  const [mantissa, exponent] = (+shown.toPrecision(digits)).toExponential().split("e");
  return Math.min(Math.max((mantissa!.split(".")[1]?.length ?? 0) - Number(exponent), 0), 20);
}

/** The decimals of a currency's small change. */
export function centsOf(format: Format): number {
  if (format.format !== "money") return 0;
  return formatterOf(format).resolvedOptions().maximumFractionDigits!;
}

/** A result, rounded for reading. */
export function showAs(value: unknown, format: Format): string {
  if (value instanceof Date && !Number.isNaN(+value)) {
    const style = format.format;
    return style === "date" || style === "month" ? DATES[style].format(value) : showExactly(value);
  }
  const isPlain = typeof value !== "number" || !(Math.abs(value) < 1e15);
  if (isPlain || !formatsNumbers(format)) return show(value);
  const { digits = format.format === "money" ? centsOf(format) : undefined } = format;
  const most = Math.abs(value) < 0.01 ? decimalsOf(value, format, 2) : 2;
  const options = digits === undefined ? between(0, Math.min(most, 8)) : between(digits, digits);
  return withUnit(formatterOf(format, options).format(value), format);
}

/** An input. It has the format's decimals, and any more that the value has. */
export function showInBox(value: number, format: Format): string {
  const size = Math.abs(value);
  if (!formatsNumbers(format) || !(size < 1e15) || (size > 0 && size < 1e-9)) return `${value}`;
  const wholeDigits = `${Math.trunc(size)}`.length;
  const most = decimalsOf(value, format, Math.max(DIGITS_IN_BOX, Math.min(wholeDigits + 4, 17)));
  const least = format.digits ?? (most > 0 ? centsOf(format) : 0);
  return withUnit(formatterOf(format, between(least, most)).format(value), format);
}

/** A number in few characters, for the axis of a chart. */
export function showShort(value: number, format: Format): string {
  const options = { notation: "compact", maximumSignificantDigits: 4 } as const;
  return withUnit(formatterOf(format, options).format(value), format);
}

/** The digits in a box's text, without the signs that its format puts around them. */
export function bareDigits(text: string, format: Format): string {
  const parts = formatterOf(format).formatToParts(1);
  const signs = parts.filter(({ type }) => type === "currency" || type === "percentSign");
  const code = format.format === "money" ? (format.currency ?? "USD") : undefined;
  const bare = [format.unit, code, ...signs.map(({ value }) => value)]
    .reduce<string>((rest, sign) => (sign ? rest.replace(sign, "") : rest), text)
    .trim()
    .replace(/^\((.*)\)$/, "-$1")
    .replace(/^[-−]\s*/, "-");
  // Typing into "2,000" leaves its comma out of place. Before one or two digits, it may be a decimal one.
  return /^-?[1-9][\d,]*,\d{3,}(\.\d*)?$/.test(bare) ? bare.replaceAll(",", "") : bare;
}

/** The one format for a column: its hint's, with the decimals that its numbers need. */
export function formatOfColumn(values: readonly unknown[], hint: Format, isInput: boolean): Format {
  const { format, currency, unit } = hint;
  const given = { format, currency, unit, digits: hint.digits };
  const numbers = values.filter((value): value is number => Number.isFinite(value));
  if (hint.digits !== undefined || numbers.length === 0) return given;
  if (format === "money") return { ...given, digits: centsOf(hint) };
  const largest = numbers.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const fractions = [...new Set(numbers.filter((it) => format === "percent" || it % 1 !== 0))];
  if (fractions.length === 0) {
    return { ...given, digits: 0, isUngrouped: !format && (isInput || largest < 10_000) };
  }
  if (largest < 1e-6) return given;
  const scale = format === "percent" ? largest * 100 : largest;
  const most = Math.max(2, 3 - Math.floor(Math.log10(scale)));
  let digits = isInput || format === "percent" ? 0 : 2;
  for (const value of fractions) {
    if (digits === most) break;
    digits = Math.min(Math.max(digits, decimalsOf(value, hint)), most);
  }
  return { ...given, digits };
}
