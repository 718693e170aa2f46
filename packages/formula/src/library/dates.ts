// The calendar, in UTC, so that a model gives the same results in every time zone.
import { MS_PER_DAY } from "../runtime/dates.ts";
import type { Run } from "../runtime/run.ts";
import { aDate, type Builtin, define, whole } from "./signatures.ts";

/** Making a date takes as long as this many operators, and it is kept on the heap. */
const STEPS_PER_DATE = 10;

function dateAt(run: Run, time: number): Date {
  run.spend(STEPS_PER_DATE);
  const date = new Date(time);
  if (Number.isNaN(date.getTime())) run.fail("bad-argument", "the date is beyond the calendar.");
  return date;
}

/** Unlike `Date.UTC`, this does not take the year 30 for 1930. Months count from 0, and roll over. */
function timeOf(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month, day);
}

/** The number of the day that a date falls on. */
export function dayNumber(date: Date): number {
  return Math.floor(date.getTime() / MS_PER_DAY);
}

function fromParts(run: Run, year: number, month: number, day: number): Date {
  const date = dateAt(run, timeOf(year, month - 1, day));
  if (date.getUTCMonth() === month - 1 && date.getUTCDate() === day) return date;
  const cure = "The order is year, month, day. To count on from a date, use addMonths or addDays.";
  return run.fail("bad-argument", `date(${year}, ${month}, ${day}) is not a real date. ${cure}`);
}

/** The same day of another month, or that month's last day if it is shorter. */
function addMonths(run: Run, from: Date, months: number): Date {
  const [year, month] = [from.getUTCFullYear(), from.getUTCMonth() + months];
  const day = Math.min(timeOf(year, month, from.getUTCDate()), timeOf(year, month + 1, 0));
  return dateAt(run, day + (from.getTime() - dayNumber(from) * MS_PER_DAY));
}

/** The most months that can be added to `from` without passing the day of `to`. */
function monthsBetween(run: Run, from: Date, to: Date): number {
  if (dayNumber(to) < dayNumber(from)) return 0 - monthsBetween(run, to, from);
  const years = to.getUTCFullYear() - from.getUTCFullYear();
  const months = years * 12 + to.getUTCMonth() - from.getUTCMonth();
  return dayNumber(addMonths(run, from, months)) > dayNumber(to) ? months - 1 : months;
}

const [, dateOfText] = define("date(text)", [aDate], (_, date: Date) => date);
const [, dateOfParts] = define("date(year, month, day)", [whole, whole, whole], fromParts);

const date: Builtin = Object.assign(
  (run: Run, ...args: unknown[]) => (args.length === 1 ? dateOfText : dateOfParts)(run, ...args),
  { required: 1 },
);

export const DATE_FUNCTIONS: readonly [string, Builtin][] = [
  ["date", date],
  define("year(date)", [aDate], (_, date: Date) => date.getUTCFullYear()),
  define("month(date)", [aDate], (_, date: Date) => date.getUTCMonth() + 1),
  define("day(date)", [aDate], (_, date: Date) => date.getUTCDate()),
  define("weekday(date)", [aDate], (_, date: Date) => date.getUTCDay() || 7),
  define("addDays(date, days)", [aDate, whole], (run, from: Date, days: number) =>
    dateAt(run, from.getTime() + days * MS_PER_DAY),
  ),
  define("addMonths(date, months)", [aDate, whole], addMonths),
  define("addYears(date, years)", [aDate, whole], (run, from: Date, years: number) =>
    addMonths(run, from, years * 12),
  ),
  define(
    "daysBetween(from, to)",
    [aDate, aDate],
    (_, from: Date, to: Date) => dayNumber(to) - dayNumber(from),
  ),
  define("monthsBetween(from, to)", [aDate, aDate], monthsBetween),
];
