// A class store against the same class in MobX.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { duration, median, rounded, table } from "../figures.ts";

type Workloads = typeof import("../stores/workloads.ts");

const WARM_UP = 5;
const ROUNDS = 21;

/** Each library gets a copy of the code, since a line that has met both kinds of object is slower. */
async function workloadsFor(name: "flock" | "mobx"): Promise<Map<string, () => () => number>> {
  const outfile = join(import.meta.dirname, `../../.cache/bench/classes-${name}.mjs`);
  buildSync({
    entryPoints: [join(import.meta.dirname, "../stores/workloads.ts")],
    outfile,
    bundle: true,
    format: "esm",
    packages: "external",
    tsconfigRaw: {},
  });
  const { WORKLOADS, LIBRARIES }: Workloads = await import(pathToFileURL(outfile).href);
  return new Map(
    Object.entries(WORKLOADS).map(([title, setUp]) => [title, () => setUp(LIBRARIES[name])]),
  );
}

export default async function classes(): Promise<string> {
  const libraries = [await workloadsFor("flock"), await workloadsFor("mobx")];
  const rows = [...libraries[0]!.keys()].map((name) => {
    const rounds = libraries.map((workloads) => workloads.get(name)!());
    const times = rounds.map((): number[] => []);
    // The libraries take turns, so that a slow moment costs both alike.
    for (let turn = 0; turn < WARM_UP + ROUNDS; turn++) {
      rounds.forEach((round, index) => {
        const start = performance.now();
        const count = round();
        if (turn >= WARM_UP) times[index]!.push(((performance.now() - start) * 1e6) / count);
      });
    }
    const [ours, theirs] = times.map(median) as [number, number];
    return [name, duration(ours), duration(theirs), `${rounded(theirs / ours)}×`];
  });
  return table(["A class store", "flock-signals", "MobX", "Times as fast"], rows);
}
