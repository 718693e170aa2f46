// Dates as spreadsheets show them: `2027-04-03`, `3/4/27`, `03.04.2027 14:30`, `April 3, 2027`.
import type { DateOrder } from "./style.ts";

const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );
const WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? )?";
const NAME = "(?<name>[a-z]{3,9})\\.?";
const DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th|\\.)?";
const YEAR = "(?<year>\\d{4}|\\d\\d)";
const TIME =
  "(?:(?:T|,? +)(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d+))?)?" +
  "(?:\\s?(?<half>[ap]m))?(?: ?(?:Z|UTC|GMT)?(?<zone>[-+]\\d\\d(?::?\\d\\d)?)?))?";

/** In the last two, `a`, `b` and `c` are the day, the month and the year in an order to be told. */
const SPELLINGS = [
  "(?<year>\\d{4})(?<mark>[-/.])(?<month>\\d\\d?)\\k<mark>(?<day>\\d\\d?)",
  "(?<year>\\d{4})年(?<month>\\d\\d?)月(?<day>\\d\\d?)日",
  `${WEEKDAY}${DAY}[-/ ]?${NAME},?[-/ ]?${YEAR}`,
  `${WEEKDAY}${NAME}[- ]${DAY}(?:, ?|[- ])${YEAR}`,
  "(?<a>\\d\\d?)(?<mark>[-/]|\\. ?)(?<b>\\d\\d?)\\k<mark>(?<c>\\d{4})",
  // With dots and single digits, this would be a version such as 1.2.10.
  "(?=\\d\\d\\.\\d\\d|\\d+[-/])(?<a>\\d\\d?)(?<mark>[-/.])(?<b>\\d\\d?)\\k<mark>(?<c>\\d\\d)",
].map((day) => `^${day}${TIME}$`);

const READERS = SPELLINGS.map((source) => new RegExp(source, "i"));
/** These also tell where each part stands, which is slower. */
const LOCATORS = SPELLINGS.map((source) => new RegExp(source, "di"));

/** As in POSIX, a two-digit year from this one on is in the 1900s. */
const CENTURY_PIVOT = 69;

const ROLES = {
  dmy: { a: "day", b: "month", c: "year" },
  mdy: { a: "month", b: "day", c: "year" },
  ymd: { a: "year", b: "month", c: "day" },
} as const;

type Parts = Partial<Record<string, string>>;

function matchOf(text: string, patterns: readonly RegExp[]): RegExpExecArray | undefined {
  if (text.length < 6 || text.length > 60) return undefined;
  for (const pattern of patterns) {
    const match = pattern.exec(text);
    if (match) return match;
  }
  return undefined;
}

function monthNamed(name: string): number {
  return MONTHS.findIndex((month) => month.toLowerCase().startsWith(name.toLowerCase())) + 1;
}

/** The milliseconds from midnight in UTC, or NaN if there is no such time. */
function timeOf({ hour, minute, second = "0", fraction = "", half, zone }: Parts): number {
  if (hour === undefined) return 0;
  if (+hour > (half ? 12 : 23) || +minute! > 59 || +second > 59) return NaN;
  const hours = half ? (+hour % 12) + (/p/i.test(half) ? 12 : 0) : +hour;
  const offset = zone ? +zone.slice(1, 3) * 60 + +zone.slice(3).replace(":", "") : 0;
  const minutes = hours * 60 + +minute! + (zone?.[0] === "-" ? offset : -offset);
  return (minutes * 60 + +second) * 1000 + +fraction.padEnd(3, "0").slice(0, 3);
}

/** The date that a text stands for, if any. Without a zone it is in UTC. */
export function readDate(text: string, order: DateOrder): Date | undefined {
  const parts: Parts | undefined = matchOf(text, READERS)?.groups;
  if (!parts) return undefined;
  let { year, month, day } = parts;
  if (parts.a !== undefined) {
    const { a, b, c } = parts;
    [year, month, day] = order === "ymd" ? [a, b, c] : order === "dmy" ? [c, b, a] : [c, a, b];
  }
  const century = year!.length > 2 ? 0 : +year! < CENTURY_PIVOT ? 2000 : 1900;
  const monthIndex = (parts.name ? monthNamed(parts.name) : +month!) - 1;
  const date = new Date(0);
  date.setUTCFullYear(century + +year!, monthIndex, +day!);
  // `Date` rolls 30 February over into March.
  if (date.getUTCMonth() !== monthIndex || date.getUTCDate() !== +day!) return undefined;
  return Number.isNaN(date.setTime(date.getTime() + timeOf(parts))) ? undefined : date;
}

export function plainDate(date: Date): string {
  return (date.toJSON() ?? "Invalid Date").replace("T00:00:00.000Z", "");
}

/** A date in the manner of another cell, or as ISO 8601 if that manner cannot hold it. */
export function dateLike(sample: string, date: Date, order: DateOrder): string {
  const match = matchOf(sample, LOCATORS);
  if (!match || Number.isNaN(date.getTime())) return plainDate(date);
  const like: Parts = match.groups!;
  const hours = date.getUTCHours();
  const hasZeros = !/(?<!\d)\d(?!\d)/.test(sample.replace(/\d+:.*/, ""));
  const two = (value: number): string => `${value}`.padStart(2, "0");
  const spell: Record<string, (old: string) => string> = {
    year: (old) => `${date.getUTCFullYear()}`.padStart(4, "0").slice(-old.length),
    month: () => two(date.getUTCMonth() + 1).replace(hasZeros ? /^$/ : /^0/, ""),
    day: () => two(date.getUTCDate()).replace(hasZeros ? /^$/ : /^0/, ""),
    name: (old) =>
      MONTHS[date.getUTCMonth()]!.slice(0, old.length > 4 || /^ju..$/i.test(old) ? 9 : 3),
    hour: (old) => `${like.half ? hours % 12 || 12 : hours}`.padStart(old.length, "0"),
    minute: () => two(date.getUTCMinutes()),
    second: () => two(date.getUTCSeconds()),
    fraction: (old) => `${date.getUTCMilliseconds()}`.padStart(3, "0").padEnd(old.length, "0"),
    half: () => (hours < 12 ? "AM" : "PM"),
    zone: (old) => `+${old.slice(1).replace(/\d/g, "0")}`,
  };
  let text = sample;
  // From the right, so that the places of the parts still to come stay as they are.
  for (const [group, span] of Object.entries(match.indices!.groups!).reverse()) {
    const write = spell[(ROLES[order] as Parts)[group] ?? group];
    if (span && write) text = text.slice(0, span[0]) + write(like[group]!) + text.slice(span[1]);
  }
  // The sample's weekday and its "3rd" would be wrong for another day.
  text = text.replace(new RegExp(`^${WEEKDAY}`, "i"), "").replace(/(?<=\d)(?:st|nd|rd|th)/i, "");
  return readDate(text, order)?.getTime() === date.getTime() ? text : plainDate(date);
}
