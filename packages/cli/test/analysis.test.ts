import { describe, expect, test } from "vitest";
import { lines, success, workspace } from "./helpers.ts";

const { run } = workspace({
  "m.yaml": lines(
    "price: 10",
    "qty: 4",
    "name: tea",
    "total: !rule price * qty",
    'label: !rule name + "!"',
    "each: !rule range(qty)[1].toFixed(0)",
  ),
});

describe.concurrent("solve", () => {
  const solve = "solve m.yaml --input price --output total --target";

  test("prints CSV and JSON, after --set", async () => {
    expect(await run(`${solve} -50 --format csv`)).toEqual(success("price,total", "-12.5,-50"));
    expect(JSON.parse((await run(`${solve} 50 --set qty=2 --format json`)).out)).toEqual({
      input: "price",
      value: 25,
      output: "total",
      result: 50,
    });
  });

  test("gives the closest value when there is no solution, and refuses wrong usage", async () => {
    const { code, out, err } = await run(`${solve} 50 --between 0..5`);
    expect([code, out]).toEqual([1, ""]);
    expect(err).toContain("The closest is 20, where price is 5.");
    expect((await run(`${solve} 1,000`)).code).toBe(2);
  });
});

describe.concurrent("vary", () => {
  test("reads ranges exactly, and keeps text from running in a spreadsheet", async () => {
    const call =
      "vary m.yaml --input price=0.3..0.1:0.1 --input name==1 --output label --format csv";
    expect(await run(call)).toEqual(
      success("price,name,label", "0.3,'=1,'=1!", "0.2,'=1,'=1!", "0.1,'=1,'=1!"),
    );
  });

  test("prints the other rows when one fails", async () => {
    const { code, out, err } = await run("vary m.yaml --input qty=1,2 --output each --format json");
    expect(JSON.parse(out)).toEqual([
      { qty: 1, each: null, error: expect.stringContaining("each") },
      { qty: 2, each: "1" },
    ]);
    expect([code, err]).toEqual([1, expect.stringMatching(/^error: m.yaml:6/)]);
  });

  test.each([
    ["qty=1..1e9", /Take a larger step/],
    ["qty=1..5:0", /step of a range/],
    ["qty=one", /qty/],
    ["qyt=1", /Did you mean "qty"/],
    ["qty=1 --input qty=2", /given twice/],
  ])("refuses --input %s", async (input, message) => {
    const { code, out, err } = await run(`vary m.yaml --input ${input} --output total`);
    expect([code, out, err]).toEqual([1, "", expect.stringMatching(message)]);
  });
});

test("sensitivity takes its inputs and its step", async () => {
  expect(await run("sensitivity m.yaml --output total --input qty --by 0.5 --format csv")).toEqual(
    success("path,low,high", "qty,20,60"),
  );
});
