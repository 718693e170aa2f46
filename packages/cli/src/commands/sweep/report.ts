import { mkdirSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { writeAtomically } from "@flock-signals/node/internal";
import { loadResults } from "@flock-signals/sweep";
import {
  allFigures,
  formatTable,
  type Grouping,
  ioError,
  matching,
  printable,
  refuse,
  safeName,
  type TableFormat,
  toFigure,
  toGroups,
  toRuns,
  toSvg,
  toTable,
} from "@flock-signals/sweep/internal";
import type { Command } from "commander";

const FORMATS: Record<string, TableFormat> = { ".md": "markdown", ".csv": "csv", ".tex": "latex" };

interface Options {
  readonly format?: TableFormat;
  readonly out?: string;
  readonly keys?: string[];
  readonly over?: string[];
  readonly metrics?: string[];
  readonly where?: string[];
  readonly sort?: string;
  readonly digits: number;
  readonly plots?: string;
  readonly plot?: string;
  readonly y?: string;
  readonly x?: string;
  readonly series?: string[];
  readonly logX?: boolean;
  readonly logY?: boolean;
  readonly title?: string;
}

function note(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}

/** The plots that the options ask for, by file. */
async function draw(grouping: Grouping, options: Options): Promise<Map<string, string>> {
  const { plot, plots, x, y, series } = options;
  const files = new Map<string, string>();
  if (plot !== undefined && y !== undefined) {
    files.set(plot, await toSvg(toFigure(grouping, { x, y, series }), options));
  }
  if (plots === undefined) return files;
  for (const axes of allFigures(grouping, options.metrics)) {
    const figure = toFigure(grouping, { ...axes, series });
    if (!figure.points.some((point) => Number.isFinite(point.mean))) continue;
    const stem = join(plots, `${safeName(figure.y, 60)}-by-${safeName(figure.x, 60)}`);
    const file = files.has(`${stem}.svg`) ? `${stem}-${files.size}.svg` : `${stem}.svg`;
    files.set(file, await toSvg(figure, options));
  }
  if (files.size === 0)
    note("warning: there is no history, and no metric of a varied key, to plot.");
  return files;
}

export async function report(dirs: string[], options: Options, command: Command): Promise<void> {
  const { out, plot, x, y } = options;
  if (plot === undefined ? (x ?? y) !== undefined : y === undefined) {
    command.error("error: a plot needs both --plot FILE and --y NAME");
  }
  const results = await loadResults(...dirs);
  for (const { damaged, error } of results) if (damaged) note(`warning: ${error}`);
  const readable = results.filter((result) => !result.damaged);
  if (readable.length === 0) refuse(`there are no finished runs in ${dirs.join(", ")}.`);
  const grouping = toGroups(matching(toRuns(readable), options.where ?? []), options);
  const format = options.format ?? FORMATS[extname(out ?? "").toLowerCase()] ?? "text";
  const table = formatTable(toTable(grouping, options), format, options.digits);

  // All is made before any is written, so that a wrong name leaves no half of a report.
  const files = await draw(grouping, options);
  if (out !== undefined) files.set(out, table);
  else if (plot === undefined || options.format) process.stdout.write(table);
  if (out === undefined && plot === undefined && format === "text" && grouping.over.length > 0) {
    note(`Mean ± sample standard deviation over ${grouping.over.join(", ")}.`);
  }
  for (const [file, text] of files) {
    try {
      mkdirSync(dirname(file), { recursive: true });
      await writeAtomically(file, text);
    } catch (error) {
      throw ioError(`write ${file}`, error);
    }
    note(`Wrote ${file}`);
  }
}
