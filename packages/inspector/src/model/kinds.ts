// The types of value that can be typed, and how each goes to and from text.
import { ABSENT, Marker } from "@flock-signals/core/internal";
import { type Cell, isBlank } from "./cell.ts";
import { bareDigits, type Format, formatsNumbers, showInBox } from "./format.ts";

export interface Kind {
  readonly control: "number" | "text" | "lines" | "date" | "datetime-local" | "checkbox";
  readonly write: (value: never) => string;
  /** Gives `ABSENT` for text that is not such a value. */
  readonly read: (text: string) => unknown;
  /** The text one step up or down, for a number. */
  readonly nudge?: (text: string, direction: 1 | -1) => string;
  /** Said when `read` refuses. */
  readonly hint?: string;
}

/** Only full groups of three count, so that a decimal comma, as in 1,5, is never read as 15. */
function ungroup(text: string): string {
  const trimmed = text.trim();
  const isGrouped = /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(trimmed);
  return isGrouped ? trimmed.replaceAll(",", "") : trimmed;
}

function readNumber(text: string): unknown {
  const digits = ungroup(text);
  if (/^-?Infinity$/.test(digits)) return Number(digits);
  const isNumber = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(digits);
  // Adding 0 turns the "-0" on the way to "-0.5" into plain 0.
  return isNumber && Number.isFinite(+digits) ? +digits + 0 : ABSENT;
}

/** Only the year may come first: `03/04/2030` could be either of two days. */
function readDate(text: string): unknown {
  const [, day, time = "00:00"] = /^(\d{4}-\d\d-\d\d)(?:[T ]([\d:.]+)Z?)?$/.exec(text) ?? [];
  const date = new Date(`${day}T${time}Z`);
  return day && date.toJSON()?.startsWith(day) ? date : ABSENT;
}

function readBoolean(text: string): unknown {
  return /^(true|yes)$/i.test(text) || (/^(false|no)$/i.test(text) ? false : ABSENT);
}

/** A box that takes what it shows. In a percentage, 3 is 3%, as it is in a spreadsheet. */
function formattedNumber(format: Format): Kind {
  function read(text: string): unknown {
    const number = readNumber(bareDigits(text, format));
    if (number === ABSENT || format.format !== "percent" || !Number.isFinite(number)) return number;
    // Dividing by 100 would make 0.07% into 0.0007000000000000001.
    const [mantissa, exponent] = (number as number).toExponential().split("e");
    return Number(`${mantissa}e${Number(exponent) - 2}`);
  }
  const example = showInBox(format.format === "percent" ? 0.025 : 1200, format);
  return {
    control: "number",
    write: (value: number) => showInBox(value, format),
    read,
    nudge(text, direction) {
      const digits = nudge(bareDigits(text, format), direction);
      const value = read(digits);
      if (value === ABSENT) return text;
      return showInBox(value as number, { ...format, digits: digits.split(".")[1]?.length ?? 0 });
    },
    hint: `Type a number, such as ${example}.`,
  };
}

const kinds = {
  number: {
    control: "number",
    write: String,
    read: readNumber,
    nudge,
    hint: "Type a number, such as 1200 or 0.5.",
  },
  bigint: {
    control: "number",
    write: String,
    read: (text) => (/^-?\d+$/.test(ungroup(text)) ? BigInt(ungroup(text)) : ABSENT),
    nudge,
    hint: "Type a whole number.",
  },
  string: { control: "text", write: String, read: String },
  lines: { control: "lines", write: String, read: String },
  boolean: { control: "checkbox", write: String, read: readBoolean, hint: "Write yes or no." },
  day: {
    control: "date",
    write: (date: Date) => date.toISOString().slice(0, 10),
    read: readDate,
    hint: "Fill in the whole date, such as 2030-01-31.",
  },
  moment: {
    control: "datetime-local",
    write: (date: Date) => date.toISOString().slice(0, 19),
    read: readDate,
    hint: "Fill in the whole date and time, in UTC.",
  },
  unknown: {
    control: "text",
    write: String,
    read(text) {
      if (text === "true" || text === "false") return text === "true";
      // A leading zero marks a code, such as 007, rather than an amount.
      const number = /^0\d/.test(text) ? ABSENT : readNumber(text);
      return number === ABSENT ? text || null : number;
    },
  },
} satisfies Record<string, Kind>;

const DAY = 86_400_000;

/**
 * How a cell is edited, or `undefined` if it cannot be typed. `filed` is what the file has there,
 * which a value may not show: a blank can be emptied again, and midnight is still a time.
 */
export function kindOf(
  cell: Cell,
  filed?: unknown,
  inTable = false,
  format: Format = {},
): Kind | undefined {
  let kind = kindOfValue(cell);
  const isNumeric = kind === kinds.number || (kind === kinds.unknown && !!format.format);
  if (isNumeric && formatsNumbers(format)) kind = formattedNumber(format);
  if (kind === kinds.day && filed instanceof Date && hasTime(filed)) kind = kinds.moment;
  // Going by the typed text, a box would grow on being left, and move what was being clicked.
  const needsRoom = !inTable && typeof filed === "string" && /[\r\n]|.{30}/.test(filed);
  if (kind === kinds.string && needsRoom) kind = kinds.lines;
  const wasBlank = filed === null || (filed instanceof Marker && isBlank(filed));
  if (!kind || !wasBlank) return kind;
  const { read } = kind;
  return { ...kind, read: (text) => (text ? read(text) : filed) };
}

function hasTime(date: Date): boolean {
  return date.getTime() % DAY !== 0;
}

function kindOfValue({ role, value, marker }: Cell): Kind | undefined {
  if (role !== "input") return undefined;
  if (value === null || isBlank(marker)) {
    if (marker?.value === "number" || marker?.value === "integer") return kinds.number;
    return marker?.value === "string" || marker?.value === "boolean"
      ? kinds[marker.value]
      : kinds.unknown;
  }
  if (value instanceof Date) {
    if (Number.isNaN(value.getTime())) return undefined;
    return hasTime(value) ? kinds.moment : kinds.day;
  }
  const type = typeof value;
  if (type === "string") return /[\r\n]/.test(value as string) ? kinds.lines : kinds.string;
  return type === "number" || type === "bigint" || type === "boolean" ? kinds[type] : undefined;
}

/** The number one step up or down in its last digit: 4.25 goes to 4.26, and 30 to 31. */
function nudge(text: string, direction: 1 | -1): string {
  const [, sign, whole, decimals = "", exponent = ""] =
    /^([-+]?)(\d+)(?:\.(\d*))?(e[-+]?\d+)?$/i.exec(ungroup(text)) ?? [];
  if (whole === undefined) return text;
  const units = BigInt(`${sign}${whole}${decimals}`) + BigInt(direction);
  const digits = `${units < 0 ? -units : units}`.padStart(decimals.length + 1, "0");
  const point = digits.length - decimals.length;
  const fraction = decimals && `.${digits.slice(point)}`;
  return `${units < 0 ? "-" : ""}${digits.slice(0, point)}${fraction}${exponent}`;
}

/** A value as it would be typed into an empty box. */
export function readAnyValue(text: string): unknown {
  const date = readDate(text);
  return date === ABSENT ? kinds.unknown.read(text) : date;
}
