// Live queries, beside two databases that also keep their results up to date. All of it takes some
// minutes, so these choose a part: ROWS=50000 WORKLOADS=sum,join REGIONS=10 LIBRARIES=flock-signals
import { duration, geometricMean, rounded, table } from "../figures.ts";
import { buildRunner, type Figures, measure } from "../queries/measure.ts";
import type { LibraryName } from "../queries/runner.ts";
import { WORKLOADS } from "../queries/workloads.ts";

const LIBRARIES: readonly LibraryName[] = ["flock-signals", "TinyBase", "TanStack DB"];

interface Result {
  readonly workload: string;
  readonly rows: number;
  /** For each library, ours first. */
  readonly figures: Figures[];
}

function chosen<Name extends string>(variable: string, known: readonly Name[]): Name[] {
  const asked = process.env[variable]?.split(",") ?? known;
  const unknown = asked.find((name) => !known.includes(name as Name));
  if (unknown === undefined) return known.filter((name) => asked.includes(name));
  throw new Error(`${variable} has no "${unknown}". Choose from: ${known.join(", ")}.`);
}

function counts(variable: string, standard: number[]): number[] {
  const asked = process.env[variable]?.split(",").map(Number) ?? standard;
  if (asked.every((count) => Number.isInteger(count) && count > 0)) return asked;
  throw new Error(`${variable} takes whole numbers, such as ${standard.join(",")}.`);
}

/** The better peer's figure over ours. */
function lead({ figures: [ours, ...peers] }: Result, what: keyof Figures): number {
  return Math.min(...peers.map((peer) => peer[what])) / ours![what];
}

export default async function aggregateSuite(): Promise<string> {
  const libraries = chosen("LIBRARIES", LIBRARIES);
  const sizes = counts("ROWS", [50_000, 500_000]);
  const [groups] = counts("REGIONS", [1000]);
  const compares = libraries.length > 1 && libraries[0] === "flock-signals";
  buildRunner();
  const results: Result[] = [];
  const growth: string[][] = [];
  for (const workload of chosen("WORKLOADS", Object.keys(WORKLOADS))) {
    const bySize = await measure(libraries, workload, sizes, groups!);
    results.push(...sizes.map((rows, i) => ({ workload, rows, figures: bySize[i]! })));
    const ratios = bySize.at(-1)!.map(({ edit }, i) => `${rounded(edit / bySize[0]![i]!.edit)}×`);
    growth.push([WORKLOADS[workload]!.title, ...ratios]);
  }

  function tableOf(title: string, what: keyof Figures, format: (figure: number) => string): string {
    const lines = results.map((result) => [
      WORKLOADS[result.workload]!.title,
      result.rows.toLocaleString("en-US"),
      ...result.figures.map((figures) => format(figures[what])),
      ...(compares ? [`${rounded(lead(result, what))}×`] : []),
    ]);
    return table(
      [title, "Rows", ...libraries, ...(compares ? ["Better peer over ours"] : [])],
      lines,
    );
  }

  const parts = [
    tableOf("An edit", "edit", duration),
    tableOf("Building, for an edit", "build", duration),
    tableOf("Bytes a row, for an edit", "memory", rounded),
  ];
  if (sizes.length > 1) {
    const title = `An edit's cost at ${rounded(sizes.at(-1)! / sizes[0]!)} times the rows`;
    parts.splice(1, 0, table([title, ...libraries], growth));
  }
  for (const rows of compares ? sizes : []) {
    const ofSize = results.filter((result) => result.rows === rows);
    const mean = rounded(geometricMean(ofSize.map((result) => lead(result, "edit"))));
    const size = rows.toLocaleString("en-US");
    parts.push(
      `Edits at ${size} rows: ${mean} times as fast as the better peer, by geometric mean.`,
    );
  }
  return parts.join("\n\n");
}
