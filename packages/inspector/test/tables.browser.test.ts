import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { eventually, inspect, ORDER } from "./inspector.ts";

const paste = (control, text) =>
  control.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    element.focus();
    return new Promise(requestAnimationFrame).then(() => {
      element.dispatchEvent(
        new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
      );
    });
  }, text);

async function rename(page, name) {
  if (!(await page.getByLabel("Name in formulas").isVisible()))
    await page.getByText("Rename or remove").click();
  await page.getByLabel("Name in formulas").fill(name);
  await page.keyboard.press("Enter");
}

async function add(page, control, name, definition) {
  await control.click();
  await page.keyboard.type(name);
  await page.keyboard.press("Tab");
  await page.keyboard.type(definition);
  await page.keyboard.press("Enter");
}

describe("keys", () => {
  test("a rename updates the formulas, and keeps the key's place and comments", async () => {
    const { page, value, button, shows, save, onDisk } = await inspect();
    await value("qty").click();
    await rename(page, "price");
    expect(await page.getByRole("alert").textContent()).toContain("There is a price here already");
    await rename(page, "amount");
    await shows("amount", "2");
    await page.locator("main").getByText("how many").waitFor();
    await button("cost").click();
    await rename(page, "sum");
    await save();
    expect(onDisk()).toBe(ORDER.replaceAll("qty", "amount").replaceAll("cost", "sum"));
    await button("Undo").click();
    await button("Undo").click();
    await save();
    expect(onDisk()).toBe(ORDER);
  });

  test("are added and removed", async () => {
    const { page, value, button, shows, save, onDisk } = await inspect();
    await add(page, button("Add a value"), "tip", "= gross / 10");
    await shows("tip", "2.5");
    await value("client").click();
    await page.getByText("Rename or remove").click();
    await button("Remove").click();
    await save();
    expect(onDisk()).toBe(`${ORDER.replace("client: Ada\n", "")}tip: !rule gross / 10\n`);
  });
});

describe("a list of rows", () => {
  test("has one formula for a column, which the keyboard reaches", async () => {
    const { page, value, button, shows, save, onDisk } = await inspect();
    await value("rows[0].cost").press("ArrowUp");
    await page.keyboard.press("Enter");
    await page.keyboard.press("End");
    await page.keyboard.type(" * 2");
    await page.keyboard.press("Enter");
    await shows("food", "20");
    await add(page, button("Add column to rows"), "half", "=cost / 2");
    await shows("rows[1].half", "6");
    await button("name").click();
    await page.getByText("Rename or remove").click();
    await button("Remove column").click();
    await save();
    expect(onDisk()).toBe(
      ORDER.replaceAll(/name: \w+, /g, "").replaceAll(
        "* count",
        "* count * 2, half: !rule cost / 2",
      ),
    );
  });

  test("takes a pasted block whole, or not at all", async () => {
    const { page, value, button, shows, status } = await inspect();
    await paste(value("rows[1].name"), 'tea\t2\t5\r\n"a\tb"\t1,200\tmany\r\n');
    expect(await page.getByRole("alert").textContent()).toContain(
      "“many” does not fit rows › row 3 › count",
    );
    await paste(value("rows[1].count"), "1\t2");
    await page.getByText("cost is calculated").waitFor();
    expect(await status()).toBe("No changes");
    await paste(value("rows[1].name"), 'tea\t2\t5\r\n"a\tb"\t1,200\t1\r\n');
    await shows("food", "1214");
    await shows("rows[2].name", "a\tb");
    await button("Undo").click();
    expect(await status()).toBe("No changes");
  });

  test("is sorted in the view only, and downloads as it is shown", async () => {
    const { page, value, button, status } = await inspect(ORDER.replace("soup", '"=soup()"'));
    const order = () => page.getByRole("rowheader").allTextContents();
    await button("Sort by each").click();
    await eventually(order).toEqual(["2", "1"]);
    expect(await status()).toBe("No changes");
    await value("rows[1].each").fill("9");
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      button("Download rows as CSV").click(),
    ]);
    expect(readFileSync(await download.path(), "utf8")).toBe(
      "\uFEFFname,each,count,cost\ncake,9,2,18\n'=soup(),4,1,4\n",
    );
  });
});

describe("a model with !csv", () => {
  const MODEL = "rows: !csv rows.csv\ntotal: !rule sum(rows, r => r.price)\n";
  const CSV = "Prices\r\ncode;price\r\n007;1,50 €\r\n008;2,00 €\r\n";

  async function open(model = MODEL) {
    const opened = await inspect(model, { files: { "rows.csv": CSV } });
    const file = join(opened.folder, "rows.csv");
    return { ...opened, file, csv: () => readFileSync(file, "utf8") };
  }

  test("saves an edit and a rename in the CSV file's own style", async () => {
    const { page, value, button, shows, save, onDisk, csv } = await open();
    await value("rows[1].price").fill("4.25");
    await shows("total", "5.75");
    await save();
    expect([onDisk(), csv()]).toEqual([MODEL, CSV.replace("2,00", "4,25")]);
    await button("code").click();
    await rename(page, "sku");
    await save();
    expect([onDisk(), csv()]).toEqual([MODEL, CSV.replace("2,00", "4,25").replace("code", "sku")]);
  });

  test("follows the CSV file, and keeps the last good rows while it is broken", async () => {
    const { page, value, shows, save, file, csv } = await open();
    const alerts = async () => (await page.getByRole("alert").allTextContents()).join();
    await value("rows[0].price").fill("3");
    writeFileSync(file, `${CSV}009;1,00 €;extra;cells\r\n`);
    await eventually(alerts).toContain("rows.csv:5");
    rmSync(file);
    await eventually(alerts).toContain("no such file");
    await shows("total", "5");
    writeFileSync(file, `${CSV}009;1,00 €\r\n`);
    await shows("total", "6");
    await save();
    expect(csv()).toBe(`${CSV.replace("1,50", "3,00")}009;1,00 €\r\n`);
  });
});

describe("a !table", () => {
  const PLAN = `months: 3
lines: !table
  rows:
    - { price: 4, qty: 2 } # soup
    - { price: 3 }
  columns:
    qty: 1
    net: !rule price * qty # before tax
plan: !table
  rows: !rule months
  columns:
    # so far
    sales: !rule (previous?.sales ?? 0) + sum(lines, "net")
last: !rule plan.at(-1).sales
`;

  test("has one formula for a column, in any of its cells, and one for its rows", async () => {
    const { page, value, button, shows, status, save, onDisk } = await inspect(PLAN);
    const formula = page.getByLabel("Formula for every row");
    await value("lines[1].net").click();
    await page.getByLabel("lines › row 2 › price: 3").waitFor();
    await formula.fill("price * qty * 2");
    await formula.press("Enter");
    await shows("lines[0].net", "16");
    expect(await status()).toBe("1 unsaved change");
    await button("Show formula of plan").click();
    await page.getByLabel("Formula", { exact: true }).fill("months + 1");
    await page.keyboard.press("Enter");
    await shows("plan[3].sales", "88");
    await button("Add row to lines").click();
    await shows("lines[2].net", "6");
    await save();
    expect(onDisk()).toBe(
      PLAN.replace("* qty", "* qty * 2")
        .replace("!rule months", "!rule months + 1")
        .replace("    - { price: 3 }\n", "$&$&"),
    );
    for (let step = 0; step < 3; step++) await button("Undo").click();
    await save();
    expect(onDisk()).toBe(PLAN);
  });

  test("has columns renamed, added and removed", async () => {
    const { page, button, shows, save, onDisk } = await inspect(PLAN);
    for (const [from, to] of Object.entries({ net: "due", qty: "count", sales: "income" })) {
      await button(from).click();
      await rename(page, to);
    }
    await add(page, button("Add column to plan"), "half", "=income / 2");
    await shows("plan[1].half", "11.00");
    await save();
    const renamed = PLAN.replaceAll("net", "due")
      .replaceAll("qty", "count")
      .replaceAll("sales", "income");
    expect(onDisk()).toBe(renamed.replace("last:", "    half: !rule income / 2\nlast:"));
    await page.getByText("Rename or remove").click();
    await button("Remove column").click();
    await save();
    expect(onDisk()).toBe(renamed);
  });

  test("takes in a column that is edited in the file, and shows a clash", async () => {
    const { page, value, button, shows, editFile, entries } = await inspect(PLAN);
    await value("lines[1].price").fill("5");
    await value("plan[0].sales").click();
    await page.getByLabel("Formula for every row").fill("index");
    await page.keyboard.press("Enter");
    editFile(PLAN.replace("price * qty", "price * 10").replace("?? 0", "?? 1"));
    await shows("lines[1].net", "50");
    expect(await entries("Conflicts")).toEqual([expect.stringMatching(/^plan › sales/)]);
    await button("Use the file's for plan › sales").click();
    await shows("last", "271");
  });

  test("is what a CSV file's rows become when they are given a formula", async () => {
    const files = { "rows.csv": "price\n4\n" };
    const { page, folder, value, button, shows, save, onDisk } = await inspect(
      "rows: !csv rows.csv\n",
      { files },
    );
    await add(page, button("Add column to rows"), "twice", "=price * 2");
    await value("rows[0].price").fill("5");
    await shows("rows[0].twice", "10");
    await save();
    expect(onDisk()).toContain(
      "rows: !table\n  rows: !csv rows.csv\n  columns:\n    twice: !rule price * 2\n",
    );
    expect(readFileSync(join(folder, "rows.csv"), "utf8")).toBe("price\n5\n");
  });
});
