import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { chart } from "../engines/chart.ts";
import { buildLastRelease } from "../engines/last-release.ts";
import { buildRunner, type Figures, measure } from "../engines/measure.ts";
import type { LibraryName } from "../engines/runner.ts";
import { workloads } from "../engines/workloads.ts";
import { duration, geometricMean, rounded, table } from "../figures.ts";

const PEERS = { mobx: "MobX", vue: "Vue", deepsignal: "deepsignal", hyperformula: "HyperFormula" };
const peers = Object.keys(PEERS) as (keyof typeof PEERS)[];
const libraries: LibraryName[] = ["flock-signals", "0.2", ...peers, "signals"];

interface Result {
  readonly name: string;
  readonly title: string;
  readonly figures: Figures;
  readonly ours: number;
  /** The best peer, and its figure over ours, unless none of them finished. */
  readonly best: { readonly peer: string; readonly speedup: number } | undefined;
}

async function run(name: string, scale: number): Promise<Result> {
  const { title, size } = workloads[name]!;
  const figures = await measure(
    name,
    size * scale,
    libraries,
    scale === 1 && name !== "deep" ? 5 : 1,
  );
  const ours = figures["flock-signals"] as number;
  const [best] = peers
    .map((peer) => ({ peer: PEERS[peer], speedup: (figures[peer] as number) / ours }))
    .filter(({ speedup }) => speedup > 0)
    .sort((a, b) => a.speedup - b.speedup);
  return { name, title, figures, ours, best };
}

function shown({ name, figures }: Result, library: LibraryName): string {
  const figure = figures[library];
  if (typeof figure !== "number") return figure ?? "";
  return name === "memory" ? `${Math.round(figure)} B` : duration(figure);
}

const times = (ratio: number | undefined): string => (ratio ? `${rounded(ratio)}×` : "");

function meanSpeedup(results: readonly Result[], library: LibraryName = "flock-signals"): string {
  const timed = results.filter(({ name, best }) => best && name !== "memory" && name !== "deep");
  const speedup = ({ best, ours, figures }: Result): number =>
    (best!.speedup * ours) / (figures[library] as number);
  const mean = (some: Result[]): string => times(geometricMean(some.map(speedup)));
  // No peer has incremental snapshots, so that one workload would flatter the mean.
  const others = timed.filter(({ name }) => name !== "snapshot");
  return `${mean(timed)} over ${timed.length} workloads, and ${mean(others)} without the snapshot`;
}

export default async function engines(): Promise<string> {
  buildRunner();
  buildLastRelease();
  const [usual, tenfold]: [Result[], Result[]] = [[], []];
  for (const name of Object.keys(workloads)) {
    usual.push(await run(name, 1));
    if (name !== "deep") tenfold.push(await run(name, 10));
  }
  const bars = usual
    .filter(({ name, best }) => best && name !== "memory")
    .map(({ title, best }) => ({
      workload: title,
      speedup: best!.speedup,
      label: `${times(best!.speedup)} ${best!.peer}`,
    }));
  writeFileSync(join(import.meta.dirname, "../../docs/performance.svg"), await chart(bars));

  return [
    table(
      [
        "Workload",
        "flock-signals",
        "0.2",
        ...Object.values(PEERS),
        "Best peer ÷ ours",
        "Ours ÷ floor",
      ],
      usual.map((result) => [
        result.title,
        ...libraries.slice(0, -1).map((library) => shown(result, library)),
        times(result.best?.speedup),
        times(result.ours / (result.figures.signals as number)),
      ]),
    ),
    `Geometric mean against the best peer: ${meanSpeedup(usual)}.`,
    `The same for release 0.2: ${meanSpeedup(usual, "0.2")}.`,
    table(
      [
        "At ten times the size",
        "flock-signals",
        "Work grows",
        "Cost grows",
        "Floor's cost grows",
        "Best peer ÷ ours",
      ],
      tenfold.map((result, index) => [
        result.title,
        shown(result, "flock-signals"),
        times(workloads[result.name]!.work === "linear" ? 10 : 1),
        times(result.ours / usual[index]!.ours),
        times((result.figures.signals as number) / (usual[index]!.figures.signals as number)),
        times(result.best?.speedup),
      ]),
    ),
    `Geometric mean at ten times the size: ${meanSpeedup(tenfold)}.`,
  ].join("\n\n");
}
