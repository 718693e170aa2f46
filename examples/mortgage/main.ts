import { FlockError, type Rule, ruleset, snapshot, subscribe } from "flock-signals";
import { createMortgage, type Instalment, type Mortgage } from "./model.ts";
import { parseTerms } from "./terms.ts";

const USAGE = "Usage: npm start -- [principal=200000] [rate=6] [months=360]";

const money = new Intl.NumberFormat("en-US", {
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
  signDisplay: "negative",
}).format;

const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

function printColumns(...cells: string[]): void {
  console.log(cells.map((cell, i) => cell.padStart(i === 0 ? 7 : 15)).join(" "));
}

function printInstalment({ month, interest, repaid, balance }: Instalment): void {
  printColumns(`${month}`, money(interest), money(repaid), money(balance));
}

function printSummary(loan: Mortgage): void {
  console.log(`${money(loan.principal)} at ${loan.rate}% over ${plural(loan.months, "month")}`);
  console.log(
    `costs ${money(loan.payment)} a month and ${money(loan.totalInterest)} in interest.\n`,
  );
  printColumns("month", "interest", "repaid", "balance");
  loan.schedule.slice(0, 3).forEach(printInstalment);
  if (loan.months > 4) printColumns("...");
  loan.schedule.slice(3).slice(-1).forEach(printInstalment);
}

/** Swaps each rule for one that also notes its key in the returned list. */
function noteRuns(loan: Mortgage): string[] {
  const runs: string[] = [];
  for (const [key, rule] of Object.entries(ruleset(loan))) {
    const noted: Rule<unknown> = (self, root) => {
      runs.push(key);
      return (rule as Rule<unknown>).call(self, self, root);
    };
    Object.assign(loan, { [key]: noted });
  }
  return runs;
}

function showRateChange(loan: Mortgage): void {
  const runs = noteRuns(loan);
  for (const key of ["payment", "totalInterest", "totalPaid"] as const) {
    subscribe(loan, key, (now, before) =>
      console.log(`  ${key}: ${money(before)} -> ${money(now)}`),
    );
  }
  const rowsBefore = new Set(snapshot(loan.schedule));
  runs.length = 0;

  const rate = Number((loan.rate + (loan.rate >= 1 ? -1 : 1)).toFixed(10));
  console.log(`\nSetting the rate to ${rate}% tells the subscribers:`);
  loan.rate = rate;

  // A row that has changed has a new snapshot.
  const rows = snapshot(loan.schedule).filter((row) => !rowsBefore.has(row)).length;
  const names = `${runs.sort().join(", ")} and ${plural(rows, "row")} of the schedule`;
  console.log(`Counting a row as one, ${runs.length + rows} rules re-ran:\n  ${names}.`);
}

function main(args: string[]): void {
  if (args.includes("--help") || args.includes("-h")) {
    console.log(USAGE);
    return;
  }
  const loan = createMortgage(parseTerms(args));
  printSummary(loan);
  showRateChange(loan);
}

try {
  main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof FlockError)) throw error;
  console.error(`${error.message}\n${USAGE}`);
  process.exitCode = 2;
}
