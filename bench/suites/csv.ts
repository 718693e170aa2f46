// `eval` of a table with a formula column: from a CSV file, and as YAML with the formula in every row.
// Set BASELINE_CLI to another build's `dist/cli.js` to have that build read the YAML.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { times } from "../engines/library.ts";
import { rounded, table } from "../figures.ts";

const COMMAND = join(import.meta.dirname, "../../dist/cli.js");
const REPORT_MEMORY = 'process.on("exit", () => console.error(process.resourceUsage().maxRSS));';

interface Run {
  readonly seconds: number;
  readonly megabytes: number;
  readonly output: string;
}

export default async function csv(): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), "flock-bench-"));
  const write = (name: string, lines: string[]): void =>
    writeFileSync(join(folder, name), `${lines.join("\n")}\n`);
  const rowsOf = (count: number): string[][] =>
    times(count, (i) => [
      `P${i}`,
      `Item ${i}`,
      `${(100 + ((i * 37) % 9000)) / 100}`,
      `${1 + (i % 7)}`,
    ]);

  function evaluate(command: string, file: string): Run {
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ["--require", "./memory.cjs", command, "eval", file],
      { cwd: folder, encoding: "utf8", maxBuffer: Infinity },
    );
    if (status !== 0) throw new Error(stderr);
    return {
      seconds: (performance.now() - start) / 1000,
      megabytes: Number(stderr) / 1024,
      output: stdout,
    };
  }

  function fromCsv(count: number): Run {
    write("rows.csv", ["sku,name,price,qty", ...rowsOf(count).map(String)]);
    return evaluate(COMMAND, "table.yaml");
  }

  try {
    write("memory.cjs", [REPORT_MEMORY]);
    write("table.yaml", [
      "rows: !table",
      "  rows: !csv rows.csv",
      "  columns:",
      "    net: !rule price * qty",
    ]);
    const inline = rowsOf(100_000).map(
      ([sku, name, price, qty]) =>
        `  - { sku: ${sku}, name: ${name}, price: ${price}, qty: ${qty}, net: !rule price * qty }`,
    );
    write("inline.yaml", ["rows:", ...inline]);
    const yaml = evaluate(process.env.BASELINE_CLI ?? COMMAND, "inline.yaml");
    const [small, half, whole] = [25_000, 50_000, 100_000].map(fromCsv) as [Run, Run, Run];
    if (whole.output !== yaml.output) throw new Error("The two files gave different values.");
    const line = (name: string, { seconds, megabytes }: Run): string[] => [
      name,
      `${rounded(seconds)} s`,
      `${rounded(megabytes)} MB`,
      `${Math.round((100 * seconds) / yaml.seconds)}%, ${Math.round((100 * megabytes) / yaml.megabytes)}%`,
    ];
    return table(
      ["`eval` of five columns", "Time", "Peak memory", "Of the YAML's"],
      [
        line("100,000 rows of YAML", yaml),
        line("100,000 rows of CSV", whole),
        line("50,000 rows of CSV", half),
        line("25,000 rows of CSV", small),
      ],
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
