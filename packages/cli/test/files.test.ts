import { describe, expect, test } from "vitest";
import { lines, success, workspace } from "./helpers.ts";

const { run } = workspace({
  "slips.yaml": lines(
    "country: NO",
    "rows:",
    "  - { n: 2, grown: !rule n ^ 10 }",
    "  - { n: 3, grown: !rule n ^ 10 }",
  ),
  "dates.csv": lines("item,due", "=A1,03/04/2027"),
  "linked.yaml": lines("rows: !csv { file: dates.csv, dateOrder: mdy }", "n: 1"),
  "own.yaml": lines("gross: !rule withVat(8)"),
  "vat.ts": "export const withVat = (net: number) => net * 1.25;",
  "base.yaml": lines("a: 1", "b: 2", "sum: !rule a + b"),
  "overrides.yaml": lines("a: 5"),
});

describe.concurrent("warnings", () => {
  test.each([
    "eval slips.yaml",
    "eval slips.yaml country",
    "explain slips.yaml rows",
    "graph slips.yaml",
    "check slips.yaml",
    "diff slips.yaml --set country=true",
  ])("%s prints each once, and --strict fails", async (args) => {
    const { code, err } = await run(args);
    expect([code, err.match(/^warning: slips.yaml:\d/gm)]).toEqual([
      0,
      ["warning: slips.yaml:1", "warning: slips.yaml:3"],
    ]);
    const strict = await run(`${args} --strict`);
    expect([strict.code, strict.out + strict.err]).toEqual([1, expect.stringContaining("**")]);
  });
});

describe.concurrent("flags that messages name", () => {
  test.each([
    ["eval own.yaml gross", ["--functions", "vat.ts"], "10"],
    ["eval base.yaml sum --max-nodes 2", ["--max-nodes", "9"], "3"],
    ["eval base.yaml sum --max-bytes 2", ["--max-bytes", "99"], "3"],
    ["eval dates.csv [0].due", ["--csv", "dateOrder: dmy"], "2027-04-03"],
  ])("%s", async (args, flag, out) => {
    expect(await run(args)).toEqual({ code: 1, out: "", err: expect.stringContaining(flag[0]) });
    expect(await run([...args.split(" "), ...flag])).toEqual(success(out));
  });

  test("diff suggests --layers for a file of overrides", async () => {
    expect((await run("diff base.yaml overrides.yaml")).err).toContain("--layers");
    expect(await run("diff base.yaml overrides.yaml --layers")).toEqual(
      success("a: 1 -> 5", "sum: 3 -> 7"),
    );
  });
});

describe.concurrent("CSV", () => {
  test("eval prints a table, in which text stays text", async () => {
    expect(await run("eval linked.yaml rows --format csv")).toEqual(
      success("item,due", "'=A1,2027-03-04"),
    );
    expect((await run("eval linked.yaml --format csv")).err).toContain("a table: rows.");
  });

  test("explain names a cell's line", async () => {
    expect(await run("explain linked.yaml rows[0].item")).toEqual(
      success('rows[0].item = "=A1"  (dates.csv:2)'),
    );
  });
});
