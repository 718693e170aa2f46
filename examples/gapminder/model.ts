// Gapminder's figures for population and life expectancy, as published in `vega-datasets`.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { flock, type TableRows, table } from "flock-signals";
import { filter, groupBy, indexBy, mean, sortBy, sum } from "flock-signals/aggregate";

/** One country in one year. `cluster` is the id of its region. */
export interface Observation {
  country: string;
  cluster: number;
  year: number;
  pop: number;
  life_expect: number;
  fertility: number;
}

export interface Row extends Observation {
  /** The weight of the row's life expectancy in an average over people. */
  readonly lifeYears: number;
  /** The name of the row's region, from the second table. */
  readonly region: string;
}

export interface Region {
  id: number;
  name: string;
}

export interface YearSummary {
  readonly population: number;
  /** Weighted by population. */
  readonly lifeExpectancy: number;
}

export interface World {
  rows: TableRows<Row, Observation>;
  regions: Region[];
  regionById: Readonly<Record<string, Region>>;
  /** The year that `longestLived` ranks. */
  year: number;
  ofYear: readonly Row[];
  longestLived: readonly Row[];
  byYear: Readonly<Record<string, YearSummary>>;
  /** The mean over the years. */
  fertilityByCountry: Readonly<Record<string, number | undefined>>;
  /** Each country's rows by year: `byCountry.Japan[1955]`. */
  byCountry: Readonly<Record<string, Readonly<Record<string, Row>>>>;
}

const REGIONS: Region[] = [
  { id: 0, name: "South Asia" },
  { id: 1, name: "Europe and Central Asia" },
  { id: 2, name: "Sub-Saharan Africa" },
  { id: 3, name: "America" },
  { id: 4, name: "East Asia and the Pacific" },
  { id: 5, name: "Middle East and North Africa" },
];

export function loadObservations(): Observation[] {
  // The package's own loader fetches from the web, and its data files are not among its exports.
  const entry = createRequire(import.meta.url).resolve("vega-datasets");
  return JSON.parse(readFileSync(join(dirname(entry), "../data/gapminder.json"), "utf8"));
}

const COLUMNS = {
  lifeYears: (row: Observation): number => row.pop * row.life_expect,
  region: (row: Observation, world: World): string =>
    world.regionById[row.cluster]?.name ?? "Unknown",
};

/** One row that calculates by itself. Once it is added to the table, it has all the columns. */
export function withRule(observation: Observation): Omit<Row, "region"> {
  return flock<Omit<Row, "region">>({ ...observation, lifeYears: COLUMNS.lifeYears });
}

function summarize(rows: readonly Row[]): YearSummary {
  return flock<YearSummary & { lifeYears: number }>({
    population: sum(rows, "pop"),
    lifeYears: sum(rows, "lifeYears"),
    lifeExpectancy: (year) => year.lifeYears / year.population,
  });
}

export function createWorld(observations: Observation[] = loadObservations()): World {
  return flock<World>({
    rows: table(observations, COLUMNS),
    regions: REGIONS,
    regionById: indexBy((world) => world.regions, "id"),
    year: 2005,
    ofYear: filter(
      (world) => world.rows,
      function (row) {
        return row.year === this.year;
      },
    ),
    longestLived: sortBy((world) => world.ofYear, "life_expect", { descending: true, limit: 10 }),
    byYear: groupBy((world) => world.rows, "year", summarize),
    fertilityByCountry: groupBy("rows", "country", (rows) => mean(rows, "fertility")),
    byCountry: groupBy(
      (world) => world.rows,
      "country",
      (rows) => indexBy(rows, "year"),
    ),
  });
}
