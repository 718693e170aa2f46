// This release beside the first, on the engines' workloads. It needs the repository's history.
import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { buildRunner, measure } from "../engines/measure.ts";
import { workloads } from "../engines/workloads.ts";
import { duration, rounded, table } from "../figures.ts";

const FIRST_RELEASE = "da45da6";
const root = join(import.meta.dirname, "../..");

function buildFirstRelease(): void {
  const sources = join(root, ".cache/release-0.1");
  mkdirSync(sources, { recursive: true });
  const archive = execFileSync("git", ["archive", `${FIRST_RELEASE}:packages/core/src`], {
    cwd: root,
  });
  execFileSync("tar", ["-x"], { cwd: sources, input: archive });
  buildSync({
    entryPoints: [join(sources, "index.ts")],
    outfile: join(root, ".cache/bench/release-0.1.js"),
    bundle: true,
    format: "esm",
    target: "es2022",
    minifySyntax: true,
    packages: "external",
    tsconfigRaw: {},
  });
}

export default async function release(): Promise<string> {
  buildRunner();
  buildFirstRelease();
  const rows: string[][] = [];
  for (const [name, { title, size }] of Object.entries(workloads)) {
    const figures = await measure(name, size, ["flock-signals", "0.1"], name === "deep" ? 2 : 5);
    const [now, before] = [figures["flock-signals"], figures["0.1"]] as [number, number];
    const shown = name === "memory" ? (bytes: number) => `${Math.round(bytes)} B` : duration;
    rows.push([title, shown(now), shown(before), `${rounded(before / now)}×`]);
  }
  return table(["Workload", "This release", "0.1", "0.1 ÷ this release"], rows);
}
