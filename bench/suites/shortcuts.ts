// What each shortcut buys. The sources are bundled twice, once with the shortcut switched off.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import { times } from "../engines/library.ts";
import { duration, median, rounded, table } from "../figures.ts";
import type { jobs } from "../shortcuts/jobs.ts";

interface Shortcut {
  readonly title: string;
  readonly job: keyof typeof jobs;
  readonly file: RegExp;
  /** The condition on which the shortcut is taken, and what switches it off. */
  readonly change: readonly [from: string, to: string];
}

const SHORTCUTS: readonly Shortcut[] = [
  {
    title: "Fan-in: an edit under a watched 50,000-row sum",
    job: "watchedSum",
    file: /fan-in\.ts$/,
    change: ["isWatched(", "(() => false)("],
  },
  {
    title: "The router: moving a row among 1,000 watched groups",
    job: "regroup",
    file: /router\.ts$/,
    change: ["this.postpone()", "false"],
  },
  {
    title: "Warm cells: an edit and a read of an unwatched 50,000-row sum",
    job: "unwatchedSum",
    file: /warm-cells\.ts$/,
    change: ["checks > MANY_CHECKS", "false"],
  },
  {
    title: "Bound names: an input that a formula reads in 10,000 watched rows",
    job: "outerNames",
    file: /bound-names\.ts$/,
    change: ["return isBindable", "return false"],
  },
  {
    title: "The direct write: 1,000 numbers that nobody watches",
    job: "writes",
    file: /tree.write\.ts$/,
    change: ["state.overwrite?.(key, request.value)", "false"],
  },
  {
    title: "The YAML row reader: reading 10,000 rows",
    job: "readYaml",
    file: /parse-yaml\.ts$/,
    change: ["shortcutFor(input)", "undefined"],
  },
];

const LAUNCHES = 5;

function switchOff({ file, change: [from, to] }: Shortcut): Plugin {
  return {
    name: "switch-off",
    setup(bundler) {
      bundler.onLoad({ filter: file }, ({ path }) => {
        const source = readFileSync(path, "utf8");
        if (!source.includes(from))
          throw new Error(`${path} has no "${from}". Update the benchmark.`);
        return { contents: source.replaceAll(from, to), loader: "ts" };
      });
    },
  };
}

async function bundleJobs(name: string, plugins: Plugin[]): Promise<string> {
  const outfile = join(import.meta.dirname, `../../.cache/bench-shortcuts/${name}.js`);
  const entryPoints = [join(import.meta.dirname, "../shortcuts/jobs.ts")];
  await build({ entryPoints, outfile, bundle: true, format: "esm", plugins });
  return outfile;
}

export default async function shortcuts(): Promise<string> {
  const whole = await bundleJobs("whole", []);
  const rows: string[][] = [];
  for (const shortcut of SHORTCUTS) {
    const without = await bundleJobs("without", [switchOff(shortcut)]);
    const time = (file: string): number =>
      Number(execFileSync(process.execPath, [file, shortcut.job]));
    const rounds = times(LAUNCHES, () => [time(whole), time(without)] as const);
    const gain = median(rounds.map(([on, off]) => off / on));
    rows.push([shortcut.title, duration(median(rounds.map(([on]) => on))), `${rounded(gain)}×`]);
  }
  return table(["Shortcut", "With it", "Times as fast as without"], rows);
}
