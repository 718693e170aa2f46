import fc from "fast-check";
import { flock, snapshot, subscribe } from "flock-signals";
import { formula } from "flock-signals/formula";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { errorOf } from "../../../test/errors.ts";
import { calculate, failureOf } from "./helpers.ts";

const on = (text) => new Date(text);

const DATA = {
  due: on("2028-01-31"),
  same: on("2028-01-31"),
  paid: on("2028-03-01"),
  late: on("2027-12-31T23:30Z"),
  holidays: [on("2028-03-01"), on("2028-01-31")],
  closed: new Set([on("2028-01-31")]),
  rows: ["2028-03-01", "2028-01-31", "2028-03-01"].map((text, n) => ({ due: on(text), n })),
};

const CASES = [
  ['date("2028-01-31")', DATA.due],
  ['date("2027-12-31T23:30")', DATA.late],
  ['date("2028-01-01 01:30+02:00")', DATA.late],
  ["date(2028, 1, 31)", DATA.due],
  ["date(30, 1, 1)", on("0030-01-01")],
  ['["2028-01-31"].map(date)', [DATA.due]],
  ["[year(late), month(late), day(late), weekday(late)]", [2027, 12, 31, 5]],
  ['[year("2028-01-01"), weekday("2028-01-02"), weekday("2028-01-03")]', [2028, 7, 1]],
  ["addDays(due, 30)", DATA.paid],
  ['addDays("2028-03-11", 200)', on("2028-09-27")],
  ["addMonths(due, 1)", on("2028-02-29")],
  ["addMonths(due, 13)", on("2029-02-28")],
  ["addMonths(late, -1)", on("2027-11-30T23:30Z")],
  ['addYears("2028-02-29", 1)', on("2029-02-28")],
  ["[daysBetween(due, paid), daysBetween(paid, due), daysBetween(late, due)]", [30, -30, 31]],
  ['[monthsBetween(due, "2028-02-28"), monthsBetween(due, "2028-02-29")]', [0, 1]],
  ['[monthsBetween(paid, late), monthsBetween(paid, "2028-02-29")]', [-2, 0]],
  ["[due == same, due === same, due != same, due !== same]", [true, true, false, false]],
  ["[due == paid, due < paid, due >= same, due == null]", [false, true, true, false]],
  ['[due >= "2026-01-01", "2029-01-01" < due, due === "2028-01-31"]', [true, false, true]],
  ["[holidays.includes(due), holidays.indexOf(due), holidays.includes(late)]", [true, 1, false]],
  ["[closed.has(due), closed.has(paid)]", [true, false]],
  ["[paid, late, due].toSorted()", [DATA.late, DATA.due, DATA.paid]],
  ['[max(due, paid), min(due, late), max(late, "2028-01-31")]', [DATA.paid, DATA.late, DATA.due]],
  ["[max(holidays), min([...holidays]), min(...holidays)]", [DATA.paid, DATA.due, DATA.due]],
  ["[max(rows, 'due'), min(rows, r => r.due)]", [DATA.paid, DATA.due]],
  ["groupBy(rows, 'due', count)", { "2028-03-01": 2, "2028-01-31": 1 }],
  ["groupBy([...rows], r => r.due, count)", { "2028-03-01": 2, "2028-01-31": 1 }],
  ["groupBy(rows, r => r.due, count)[paid]", 2],
  ["keys(groupBy([late], d => d))", ["2027-12-31T23:30:00.000Z"]],
  ['round(xnpv(0.1, [-100, 110], ["2027-03-01", "2028-02-29"]), 9) + 0', 0],
];

describe.each([
  ["Pacific/Kiritimati", -840],
  ["Europe/London", 0],
  ["America/Los_Angeles", 480],
])("in %s", (zone, offset) => {
  const before = process.env.TZ;
  beforeAll(() => {
    process.env.TZ = zone;
    expect(DATA.due.getTimezoneOffset()).toBe(offset);
  });
  afterAll(() => {
    if (before === undefined) delete process.env.TZ;
    else process.env.TZ = before;
  });

  test.each(CASES)("%s", (source, expected) => {
    expect(snapshot(flock({ ...DATA, result: formula(source) })).result).toEqual(expected);
  });

  test("counting undoes adding", () => {
    const from = fc.date({ min: on("1900-01-01"), max: on("2100-01-01"), noInvalidDate: true });
    const source = `[daysBetween(from, addDays(from, n)), monthsBetween(from, addMonths(from, n)),
      monthsBetween(from, addDays(addMonths(from, n + 1), -1))]`;
    fc.assert(
      fc.property(from, fc.nat(500), (from, n) => {
        expect(calculate(source, { from, n })).toEqual([n, n, n]);
      }),
    );
  });
});

test.each([
  ['date("2028-02-30")', "type-mismatch", 'but is "2028-02-30"'],
  ['date("31/01/2028")', "type-mismatch", 'like "2030-01-31"'],
  ["date(2028, 2, 30)", "bad-argument", "not a real date"],
  ["date(31, 1, 2028)", "bad-argument", "year, month, day"],
  ["date(2028, 1)", "bad-argument", "date(year, month, day)"],
  ["year(null)", "type-mismatch", '"date" in year() must be a real date'],
  ["year(45000)", "type-mismatch", "but is 45000"],
  ["addMonths(due, 1.5)", "type-mismatch", "a whole number"],
  ["addDays(due, 1e15)", "bad-argument", "beyond the calendar"],
  ["weekday(due, 2)", "bad-argument", "like weekday(date)"],
  ["max([due, 1])", "type-mismatch", "needs a date for row 1"],
])("%s is refused", (source, code, text) => {
  expect(failureOf(source, DATA)).toMatchObject({
    code,
    path: "result",
    reason: expect.stringContaining(text),
  });
});

test("the latest date is kept up row by row, and the rows may turn to numbers and back", () => {
  let calls = 0;
  const functions = { seen: (value) => (++calls ? value : 0) };
  const rows = Array.from({ length: 200 }, (_, i) => ({ at: new Date(i) }));
  const m = flock({ rows, last: formula("max(rows, r => seen(r.at))", { functions }) });
  subscribe(m, "last", () => {}, { onError() {} });
  calls = 0;
  m.rows[3].at = new Date(500);
  expect(m.last).toEqual(new Date(500));
  expect(calls).toBe(1);
  m.rows[3].at = null;
  expect(errorOf(() => m.last).message).toMatch(/needs a date for rows\[3\]/);
  m.rows = [{ at: 2 }, { at: 1 }];
  expect(m.last).toBe(2);
  m.rows = [{ at: DATA.due }];
  expect(m.last).toEqual(DATA.due);
});
