import { readFileSync } from "node:fs";
import { flock } from "flock-signals";
import { fromYaml } from "flock-signals/serialize";
import { describe, expect, test } from "vitest";
import { eventually, inspect } from "./inspector.ts";

const example = (path) =>
  readFileSync(new URL(`../../../examples/${path}`, import.meta.url), "utf8");
const oneLine = (text) => text.replace(/\s+/g, " ").trim();

const SHOP = `$format: 2
price: 2000 # each
vat: 0.25
plan: basic
opened: 2030-01-31
net: !rule "price * (plan === 'pro' ? 2 : 1)"
gross: !rule net * (1 + vat)
day: !rule opened
rows:
  - { n: 1, share: 0.5, part: !rule share * net }
  - { n: 2, share: 0.125, part: !rule share * net / 1000 }
$page:
  title: The shop
  hints:
    price: { label: Unit price, format: money, min: 0, max: 5000, step: 500 }
    vat: { format: percent }
    plan: { choices: [basic, pro] }
    gross: { format: money, currency: EUR, digits: 0, main: true }
    day: { format: month }
    rows.share: { format: percent }
`;

describe("goal seek", () => {
  test("finds the rate for a payment of 1,000, which can be applied and undone", async () => {
    const { page, value, button, shows, status } = await inspect(example("mortgage/mortgage.yaml"));
    await value("payment").click();
    await page.getByText("Goal seek").press("Enter");
    await page.getByLabel("By changing").selectOption("rate");
    await page.getByLabel("Target").fill("1,000");
    await page.keyboard.press("Enter");
    await page.getByText("rate at 4.3871135 gives 1000.").waitFor();
    expect(await status()).toBe("No changes");
    await button("Apply this rate").click();
    await eventually(() => value("payment").textContent()).toMatch(/^1,?000(\.00)?$/);
    await button("Undo").click();
    await shows("rate", "6");

    await page.getByLabel("By changing").selectOption("months");
    await page.getByLabel("Whole numbers only").check();
    await page.getByLabel("Target").fill("1500");
    await button("Find").click();
    await page.getByText("The closest: months at 220 gives 1,501.02.").waitFor();
  });

  test("the tornado ranks the inputs, and follows the model", async () => {
    const { page, value } = await inspect(SHOP);
    const bars = async () => (await page.locator(".tornado li").allTextContents()).map(oneLine);
    await value("gross").click();
    await page.getByText("What moves it most").click();
    await eventually(bars).toEqual([
      "Unit pricelower gives €2,250higher gives €2,750",
      "vatlower gives €2,450higher gives €2,550",
    ]);
    const widths = await page
      .locator(".bar.high")
      .evaluateAll((all) => all.map((it) => it.style.width));
    expect(widths).toEqual(["50%", "10%"]);
  });
});

describe("hints", () => {
  test("a box takes what it shows, and a column has one format", async () => {
    const { page, value, shows, save, onDisk } = await inspect(SHOP);
    expect(await page.title()).toBe("The shop");
    for (const [path, text] of Object.entries({
      price: "$2,000",
      vat: "25%",
      gross: "€2,500",
      day: "Jan 2030",
      "rows[0].share": "50.0%",
      "rows[1].share": "12.5%",
      "rows[0].part": "1,000.00",
      "rows[1].part": "0.25",
    })) {
      await shows(path, text);
    }
    await page.getByRole("textbox", { name: "Unit price" }).fill("$3,000.50");
    await value("vat").fill("0.07%");
    await value("plan").selectOption("pro");
    await shows("net", "6001");
    await save();
    expect(onDisk()).toBe(
      SHOP.replace("2000", "3000.5").replace("0.25", "0.0007").replace("plan: basic", "plan: pro"),
    );
    await page.getByRole("slider").press("Home");
    await page.keyboard.press("ArrowRight");
    await shows("price", "$500");
    await page.keyboard.press("Control+z");
    await shows("price", "$3,000.50");
  });

  test("can be set on the page, and what does not fit is reported and kept", async () => {
    const text = "$format: 2\na: 0.5\n$page:\n  hints:\n    b: { lable: x }\n  later: 1\n";
    const { page, value, button, shows, save, onDisk } = await inspect(text);
    await page.getByText("3 warnings about the file").click();
    await page
      .getByText('order.yaml:5: $page.hints.b.lable: this is not known here. Did you mean "label"?')
      .waitFor();
    await value("a").click();
    await page.getByText("Label and format").click();
    await page.getByLabel("Format").selectOption("percent");
    await page.getByLabel("Decimals").fill("many");
    await button("Set appearance").click();
    expect(await page.getByRole("alert").textContent()).toContain(
      "digits: expected a whole number",
    );
    await page.getByLabel("Decimals").fill("1");
    await button("Set appearance").click();
    await shows("a", "50.0%");
    await save();
    expect(onDisk()).toBe(
      text.replace("  later", "    a:\n      format: percent\n      digits: 1\n  later"),
    );
  });
});

describe("scenarios", () => {
  test("are named, changed, compared, saved and undone", async () => {
    const { page, value, button, save, onDisk, editFile } = await inspect(SHOP);
    const row = async (name) => oneLine(await page.getByRole("row", { name }).first().innerText());
    await button("Scenarios").click();
    await button("Add scenario").click();
    await page.keyboard.type("Dear");
    await page.getByLabel("Unit price in Dear", { exact: true }).fill("4000");
    await eventually(() => row(/^gross/)).toBe("gross €2,500 €5,000 +€2,500");
    await value("vat").fill("0");
    await eventually(() => row(/^gross/)).toBe("gross €2,000 €4,000 +€2,000");
    await button("Undo").click();
    await save();
    expect(onDisk()).toBe(
      `${SHOP}  scenarios:\n    - name: Dear\n      inputs:\n        price: 4000\n`,
    );

    editFile(onDisk().replace("price: 4000", "price: 1000\n        gone: 1"));
    await eventually(() => row(/^gross/)).toBe("gross €2,500 €1,250 −€1,250");
    await page.getByText("1 does not fit the model").waitFor();
    await button("Follow the base's Unit price in Dear").click();
    await eventually(() => row(/^gross/)).toBe("gross €2,500 €2,500 same");
    await button("Remove the scenario Dear").click();
    await save();
    expect(onDisk()).toBe(SHOP);
    await button("Undo").click();
    expect(await page.getByLabel("Name of scenario 1").inputValue()).toBe("Dear");
  });

  test("three of the start-up forecast are compared on a chart", async () => {
    const text = example("forecast/forecast.yaml");
    const { page, button } = await inspect(text);
    const chart = page.getByRole("region", { name: "Chart: Cash" });
    const legend = async () => oneLine(await chart.locator(".legend").innerText());
    const picture = () => chart.locator("canvas").evaluate((it) => it.toDataURL());
    /** What a model with these inputs ends with, worked out apart from the page. */
    const cash = (inputs) =>
      `$${Object.assign(flock(fromYaml(text)), inputs).summary.closingCash.toLocaleString("en-US")}`;
    const given = [
      `Base ${cash({})}`,
      `Cautious ${cash({ newPerMonth: 22, churn: 0.05 })}`,
      `Premium ${cash({ price: 120, newPerMonth: 26 })}`,
    ].join(" ");
    await button(/^Scenarios/).click();
    await eventually(legend).toBe(`date Dec 2029 ${given}`);
    const before = await picture();

    await button("Add scenario").click();
    await page.keyboard.type("Loyal");
    await page.getByLabel("Churn in Loyal", { exact: true }).fill("1%");
    await eventually(legend).toBe(`date Dec 2029 ${given} Loyal ${cash({ churn: 0.01 })}`);
    await eventually(picture).not.toBe(before);

    // A scenario with more rows than the base carries the chart on alone.
    await page.getByLabel("Another input or result").selectOption("months");
    await button("Compare this too").click();
    await page.getByLabel("Months in Loyal", { exact: true }).fill("48");
    await eventually(legend).toMatch(/^date Dec 2030 Base empty/);
    expect(await legend()).toContain(`Loyal ${cash({ churn: 0.01, months: 48 })}`);
  });

  test("stay with a row when the one above it is removed", async () => {
    const scenarios = '  scenarios:\n    - { name: A, inputs: { "rows[1].share": 1 } }\n';
    const { button, save, onDisk } = await inspect(SHOP + scenarios);
    await button("Remove rows › row 1").click();
    await save();
    expect(onDisk()).toMatch(/inputs: { "?rows\[0\]\.share"?: 1 }/);
  });
});

test("a chart is added, follows each keystroke, is read by keyboard, and is saved", async () => {
  const { page, value, button, save, onDisk } = await inspect(SHOP);
  const legend = async () => oneLine(await page.locator(".chart .legend").innerText());
  const picture = () => page.locator("canvas").evaluate((it) => it.toDataURL());
  await button("Add chart of rows").click();
  await page.getByLabel("Type").selectOption("bar");
  await page.getByRole("checkbox", { name: "share" }).check();
  await page.getByRole("slider", { name: "Point in the chart" }).press("Home");
  await eventually(legend).toBe("n 1 part 1,000.00 share 50.0%");
  const before = await picture();
  await value("price").press("End");
  await page.keyboard.type("0");
  await eventually(legend).toBe("n 1 part 10,000.00 share 50.0%");
  await eventually(picture).not.toBe(before);
  await save();
  expect(onDisk()).toMatch(
    /charts:\s+- type: bar\s+table: rows\s+x: "?n"?\s+"?y"?:\W+part\W+share/,
  );
});

test("on a phone, the main results stay in sight while an input is edited", async () => {
  const inputs = Array.from({ length: 30 }, (_, i) => `x${i}: 1\n`).join("");
  const context = { viewport: { width: 360, height: 420 } };
  const { page, value } = await inspect(`${inputs}total: !rule x15 * 2\n`, { context });
  await value("x15").fill("21");
  const pinned = page.getByRole("region", { name: "At a glance" });
  await eventually(async () => oneLine(await pinned.innerText())).toBe("total 42");
  for (const { y, height } of [await pinned.boundingBox(), await value("x15").boundingBox()]) {
    expect([y >= 0, y + height <= 420]).toEqual([true, true]);
  }
});

test("warnings show in place, once for a column, and go when they are mended", async () => {
  const { page, value, tab, entries } = await inspect(
    "grown: !rule 2 ^ 10\ncountry: NO\nrows:\n  - { a: 1, b: !rule a ^ 2 }\n  - { a: 2, b: !rule a ^ 2 }\n",
  );
  const warnings = () => page.locator("main .warning").allInnerTexts();
  await eventually(warnings).toEqual([
    expect.stringContaining("NO is read as false"),
    expect.stringContaining("**"),
    expect.stringMatching(/^rows › row 1 › b .*1 more row/),
  ]);
  await value("grown").click();
  await page.getByLabel("Formula", { exact: true }).fill("2 ** 10");
  await page.keyboard.press("Enter");
  await tab("Problems");
  await eventually(() => entries("What may be a slip")).toHaveLength(2);
});

test("the formula box completes names, members and functions", async () => {
  const { page, value } = await inspect(SHOP);
  const box = page.getByLabel("Formula", { exact: true });
  await value("net").click();
  await box.fill("");
  for (const [typed, key] of [
    ["su", "Tab"],
    ["row", "Tab"],
    [", r => r.", "ArrowDown"],
    ["", "ArrowDown"],
    ["", "Enter"],
  ]) {
    await page.keyboard.type(typed);
    await page.keyboard.press(key);
  }
  await page.keyboard.type(") * pri");
  await page.getByRole("option", { name: "price" }).click();
  expect(await box.inputValue()).toBe("sum(rows, r => r.share) * price");
  await page.keyboard.press("Enter");
  await eventually(() => value("net").textContent()).toBe("1250");
});
