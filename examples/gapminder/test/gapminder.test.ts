import { subscribe } from "flock-signals";
import { expect, test, vi } from "vitest";
import { createWorld, loadObservations, withRule } from "../model.ts";

const total = (rows, pick) => rows.reduce((sum, row) => sum + pick(row), 0);
const distinct = (rows, field) => [...new Set(rows.map((row) => `${row[field]}`))];

function expectAgreement(world, plain) {
  expect(world.rows.map((row) => row.lifeYears)).toEqual(
    plain.map((row) => row.pop * row.life_expect),
  );
  expect(Object.keys(world.byYear)).toEqual(distinct(plain, "year").sort());
  for (const [year, summary] of Object.entries(world.byYear)) {
    const rows = plain.filter((row) => `${row.year}` === year);
    const population = total(rows, (row) => row.pop);
    expect(summary.population).toBe(population);
    expect(summary.lifeExpectancy).toBeCloseTo(
      total(rows, (row) => row.pop * row.life_expect) / population,
      9,
    );
  }
  expect(Object.keys(world.byCountry)).toEqual(distinct(plain, "country"));
  for (const [country, years] of Object.entries(world.byCountry)) {
    const rows = plain.filter((row) => row.country === country);
    expect(world.fertilityByCountry[country]).toBeCloseTo(
      total(rows, (row) => row.fertility) / rows.length,
      9,
    );
    expect(rows.map((row) => years[row.year].pop)).toEqual(rows.map((row) => row.pop));
  }
}

test("the table agrees with plain arithmetic, before and after edits", () => {
  const plain = loadObservations();
  const world = createWorld(plain);
  expect(plain.length).toBeGreaterThan(600);
  subscribe(world, () => {});
  expectAgreement(world, plain);

  const added = {
    country: "Atlantis",
    cluster: 9,
    year: 2010,
    pop: 1000,
    life_expect: 99,
    fertility: 2,
  };
  world.rows.push(withRule(added));
  expect(world.rows.at(-1).region).toBe("Unknown");
  plain.push(added);
  for (const rows of [world.rows, plain]) {
    rows[3].pop *= 2;
    rows[300].life_expect = 50;
    rows[400].year = 1950;
    rows[500].country = "Lemuria";
    rows.splice(11, 11);
    rows.sort((a, b) => a.pop - b.pop);
  }
  expectAgreement(world, plain);
});

test("the top ten equals a plain sort and find, and is told of only its own changes", () => {
  const plain = loadObservations();
  const world = createWorld(plain);
  const line = ({ country }, region) => `${country}, ${region}`;
  const expected = (year) =>
    plain
      .filter((row) => row.year === year)
      .sort((a, b) => b.life_expect - a.life_expect)
      .slice(0, 10)
      .map((row) => line(row, world.regions.find(({ id }) => id === row.cluster).name));
  const told = [];
  subscribe(world, "longestLived", (rows) => told.push(rows.map((row) => line(row, row.region))));

  const india = plain.findIndex((row) => row.country === "India" && row.year === 2005);
  for (const rows of [world.rows, plain]) rows[india].life_expect = 70;
  world.regionById[0].name = "Southern Asia";
  expect(told).toEqual([]);
  for (const rows of [world.rows, plain]) rows[india].life_expect = 99;
  expect(told.splice(0)).toEqual([expected(2005)]);
  world.regionById[0].name = "South Asia";
  expect(told.splice(0)).toEqual([["India, South Asia", ...expected(2005).slice(1)]]);
  world.year = 1955;
  expect(told).toEqual([expected(1955)]);
});

test("the script reports only what changes", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  await import("../main.ts");
  const lines = log.mock.calls.map(([line]) => line);
  log.mockRestore();
  const years = lines.filter((line) => line.startsWith("  ")).map((line) => line.slice(2, 6));
  expect(years).toEqual(["2005", "2010"]);
  expect(lines.filter((line) => line.startsWith("01.")).map((line) => line.split(":")[0])).toEqual([
    "01. Japan (East Asia and the Pacific)",
    "01. India (South Asia)",
    "01. India (Southern Asia)",
  ]);
});
