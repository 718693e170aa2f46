// Each everyday operation at a usual size and at ten times that, so that a cliff is seen at once.
// JOBS=shift runs only those with that word in their title.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { duration, rounded, table } from "../figures.ts";
import { jobs } from "../growth/jobs.ts";

/** A larger model fits the processor's cache less well, so some growth past the need is no cliff. */
const MOST_OVER_NEED = 2.5;
const runner = join(import.meta.dirname, "../../.cache/bench-growth/runner.js");

export default async function growth(): Promise<string> {
  buildSync({
    entryPoints: [join(import.meta.dirname, "../growth/runner.ts")],
    outfile: runner,
    bundle: true,
    format: "esm",
    packages: "external",
    tsconfigRaw: {},
  });
  const rows: string[][] = [];
  const cliffs: string[] = [];
  for (const [index, { title, size, needs, measures }] of jobs.entries()) {
    if (!title.includes(process.env.JOBS ?? "")) continue;
    const output = execFileSync(process.execPath, ["--expose-gc", runner, `${index}`]);
    const { usual, ratio } = JSON.parse(`${output}`) as { usual: number; ratio: number };
    const cost = measures === "memory" ? `${rounded(usual / 1e6)} MB` : duration(usual);
    rows.push([title, size.toLocaleString("en-US"), cost, `${needs}×`, `${rounded(ratio)}×`]);
    if (ratio > MOST_OVER_NEED * needs) cliffs.push(title);
  }
  if (cliffs.length > 0) process.exitCode = 1;
  return [
    table(["Job", "Size", "Cost", "Ten times the size needs", "It costs"], rows),
    `Over ${MOST_OVER_NEED} times the need: ${cliffs.join("; ") || "none"}.`,
  ].join("\n\n");
}
