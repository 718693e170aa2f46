// How dates are read from text, compared and used as keys. All of it is in UTC.

export const MS_PER_DAY = 86_400_000;

const ISO_DATE =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?)(Z|[+-]\d\d:\d\d)?)?$/;

/** Reads `2030-01-31`, which may go on to a time and a zone. A time with no zone is in UTC. */
export function parseDate(text: string): Date | undefined {
  const [, day, time = "00:00", zone = "Z"] = ISO_DATE.exec(text) ?? [];
  // `Date` would roll 30 February over into March.
  if (!day || new Date(day).getUTCDate() !== +day.slice(8)) return undefined;
  const date = new Date(`${day}T${time}${zone}`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

export function asDate(value: unknown): Date | undefined {
  if (value instanceof Date) return value;
  return typeof value === "string" ? parseDate(value) : undefined;
}

/**
 * How many milliseconds later `a` is than `b`, if one is a date and the other is a date or the text
 * of one. For any other values it is `undefined`.
 */
export function compareDates(a: unknown, b: unknown): number | undefined {
  if (!(a instanceof Date || b instanceof Date)) return undefined;
  const [first, second] = [asDate(a), asDate(b)];
  return first && second && first.getTime() - second.getTime();
}

export function isMidnight(date: Date): boolean {
  return date.getTime() % MS_PER_DAY === 0;
}

/** A date as the name of a group: `2030-01-31`, with the time unless that is midnight. */
export function dateKey(date: Date): string {
  return (date.toJSON() ?? "Invalid Date").replace("T00:00:00.000Z", "");
}
