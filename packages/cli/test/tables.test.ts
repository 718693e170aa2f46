import { describe, expect, test } from "vitest";
import { lines, success, workspace } from "./helpers.ts";

const { run } = workspace({
  "plan.yaml": lines(
    "n: 2",
    "plan: !table",
    "  rows: !rule n",
    "  columns:",
    "    at: !rule index * n",
    "lines: !table",
    "  rows: [{ price: 1 }, { price: 2 }]",
    "  columns:",
    "    qty: 4",
    "    net: !rule price * qty",
  ),
  "slips.yaml": lines(
    "plan: !table",
    "  rows: 500",
    "  columns:",
    "    grown: !rule 1.05 ^ index",
    "    net: !rule grwon * 2",
  ),
  "nested.yaml": lines(
    "t: !table { rows: 1000, columns: { u: !table { rows: 1000000 } } }",
    "size: !rule sum(t, row => row.u.length)",
  ),
  "plain.yaml": lines("rows:", "  - { n: 1 }", "x: 1"),
  "vast.yaml": lines(
    "n: 1",
    "t: !table",
    "  rows: 900000",
    "  columns: { at: !rule index, u: !table { rows: 1000000 } }",
  ),
  "rows.yaml": lines("lines: [{ price: 9 }]"),
  "columns.yaml": lines("lines: !table { columns: { net: !rule price + qty } }"),
});

describe.concurrent("tables", () => {
  test("explain names the line of a column and of a default", async () => {
    expect(await run("explain plan.yaml lines[1].net")).toEqual(
      success(
        "lines[1].net = 8  <- price * qty  (plan.yaml:10)",
        "├─ lines[1].price = 2  (plan.yaml:7)",
        "└─ lines[1].qty = 4  (plan.yaml:9)",
      ),
    );
    expect(await run("explain plan.yaml plan[1].at")).toEqual(
      success("plan[1].at = 2  <- index * n  (plan.yaml:5)", "└─ n = 2  (plan.yaml:1)"),
    );
    expect((await run("explain plan.yaml plan")).out).toContain("<- rows: n  (plan.yaml:2)\n");
  });

  test("a column's warning and its failure are each printed once", async () => {
    const { code, err } = await run("eval slips.yaml");
    expect([code, err.match(/^\w+: slips.yaml:\d|499 more rows/gm)]).toEqual([
      1,
      ["warning: slips.yaml:4", "499 more rows", "error: slips.yaml:5", "499 more rows"],
    ]);
  });

  test("tables that generate too many values are refused, and the rest can be read", async () => {
    expect((await run("eval vast.yaml")).err).toContain("over 2000000 values");
    expect(await run("eval vast.yaml n")).toEqual(success(1));
  });

  test("a plain row's line is known whether or not the command writes to the model", async () => {
    for (const setting of ["", " --set x=2"]) {
      const { out } = await run(`explain plain.yaml rows[0].n${setting}`);
      expect(out).toContain("plain.yaml:2");
    }
  });

  test("the limit holds for tables that only a formula reads", async () => {
    const { err } = await run("eval nested.yaml size");
    expect(err).toContain("t[1].u: the tables together generate over 2000000 values");
  });

  test("a layer's rows get the columns, and a layer cannot drop the rows by leaving them out", async () => {
    expect(await run("eval plan.yaml rows.yaml lines --format csv")).toEqual(
      success("price,qty,net", "9,4,36"),
    );
    expect(await run("eval plan.yaml columns.yaml")).toEqual({
      code: 1,
      out: "",
      err: expect.stringMatching(/columns.yaml:1.*has no rows.*_BASE_/),
    });
  });
});
