import { flock, subscribe } from "flock-signals";
import { aggregate, max, min } from "flock-signals/aggregate";
import { expect, test } from "vitest";
import { counter, errorOf, range } from "./helpers.ts";

test("the earliest and the latest date follow edits, one row at a time", () => {
  const runs = counter();
  const model = flock({
    rows: range(300).map((i) => ({ at: new Date(10 + i) })),
    first: min("rows", (row) => runs.note(row.at)),
    last: max("rows", "at"),
  });
  subscribe(model, () => {});
  expect([+model.first, +model.last, runs.take()]).toEqual([10, 309, 300]);
  model.rows[150].at = new Date(1);
  model.rows.push({ at: new Date(999) });
  expect([model.first, model.last, runs.take()]).toEqual([new Date(1), new Date(999), 2]);
  model.rows[7].at = new Date(Number.NaN);
  expect([+model.first, +model.last]).toEqual([Number.NaN, Number.NaN]);
});

test.each([
  [new Date(1), 5, "needs a date for rows[40], as in rows[0], not 5"],
  [new Date(1), null, "needs a date for rows[40], as in rows[0], not null"],
  [5, new Date(1), "needs a number for rows[40], as in rows[0], not an instance of Date"],
])("among %o, %o is an error that names its row, and heals", (usual, odd, text) => {
  const model = flock({ rows: range(50).map(() => ({ at: usual })), last: max("rows", "at") });
  subscribe(model, "last", () => {}, { onError() {} });
  model.rows[40].at = odd;
  expect(errorOf(() => model.last)).toMatchObject({
    code: "type-mismatch",
    path: "rows[40].at",
    reason: expect.stringContaining(text),
  });
  model.rows[40].at = usual;
  expect(model.last).toEqual(usual);
});

test("text alone is refused", () => {
  const { message } = errorOf(() => flock({ xs: ["a"], least: min("xs") }).least);
  expect(message).toContain("xs[0]: min() needs a number or a date");
});

test("max serves as a reducer of dates", () => {
  const maps = [{ seen: new Date(2) }, { seen: new Date(1) }];
  expect(flock({ latest: aggregate(maps, max) }).latest.seen).toEqual(new Date(2));
});
