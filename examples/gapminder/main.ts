import { subscribe } from "flock-signals";
import { createWorld, type Row, type YearSummary } from "./model.ts";

const world = createWorld();

function describe({ population, lifeExpectancy }: YearSummary): string {
  return `${(population / 1e6).toFixed(0)} million people, living ${lifeExpectancy.toFixed(2)} years`;
}

console.log(`${world.rows.length} rows on ${Object.keys(world.byCountry).length} countries`);
for (const [year, summary] of Object.entries(world.byYear)) {
  console.log(`${year}: ${describe(summary)}`);
}

// A year that has not changed keeps its snapshot.
subscribe(world, "byYear", (now, before) => {
  for (const [year, summary] of Object.entries(now)) {
    if (summary !== before[year]) console.log(`  ${year}: ${describe(summary)}`);
  }
});

function printRanking(rows: readonly Pick<Row, "country" | "region" | "life_expect">[]): void {
  for (const [index, { country, region, life_expect }] of rows.entries()) {
    console.log(
      `${`${index + 1}`.padStart(2, "0")}. ${country} (${region}): ${life_expect.toFixed(1)}`,
    );
  }
}

console.log(`\nThe longest lives in ${world.year}:`);
printRanking(world.longestLived);
subscribe(world, "longestLived", printRanking);

const india = world.byCountry.India![2005]!;

console.log("\nWhat if people in India had lived twenty years longer in 2005?");
india.life_expect += 20;

console.log("\nRenaming a region in the second table reaches the rows that are joined to it.");
world.regionById[india.cluster]!.name = "Southern Asia";

console.log("\nA row for a new year makes a new group.");
world.rows.push({ ...india, year: 2010 });
