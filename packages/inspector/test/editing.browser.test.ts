import { readFileSync } from "node:fs";
import { fromYaml } from "flock-signals/serialize";
import { describe, expect, test } from "vitest";
import { eventually, inspect, ORDER } from "./inspector.ts";

test("the demo's mortgage is worked out as its terms change", async () => {
  const demo = new URL("../../../examples/mortgage/mortgage.yaml", import.meta.url);
  const { page, value, shows } = await inspect(readFileSync(demo, "utf8"));
  await shows("payment", "1,199.10");
  await shows("schedule[0].interest", "1,000.00");
  await shows("schedule[0].month", "1");
  await value("months").fill("180");
  await shows("payment", "1,687.71");
  await shows("schedule[0].repaid", "687.71");
  await page.getByText("180 rows").waitFor();
});

describe("inputs", () => {
  test("results follow each keystroke, and only those that change flash", async () => {
    const { page, value, shows } = await inspect();
    await page.evaluate(() => {
      window.flashed = [];
      addEventListener("animationstart", ({ target }) => {
        window.flashed.push(target.parentElement.dataset.path);
      });
    });
    const flashed = () => page.evaluate(() => window.flashed);
    await value("qty").press("End");
    await page.keyboard.type("5");
    await shows("total", "250");
    await eventually(flashed).toEqual(["total", "gross"]);
    await page.keyboard.type(".50");
    await shows("total", "255");
    await shows("qty", "25.50");
    await eventually(flashed).toEqual(["total", "gross", "total", "gross"]);
  });

  test("each type has its own control, and is saved as that type", async () => {
    const { value, save, onDisk } = await inspect(
      'n: 1\ncode: "12"\nok: false\nday: 2030-01-31\nat: 2030-01-31T08:30:00Z\n' +
        "big: !bigint 5\nblank: null\nlines: |\n  a\n  b\n",
    );
    expect(await value("day").getAttribute("type")).toBe("date");
    await value("n").fill("1,200.5");
    await value("code").fill("007");
    await value("ok").check();
    await value("day").fill("2031-02-01");
    await value("at").fill("2031-02-01T09:15:30");
    await value("big").fill("12345678901234567890");
    await value("blank").pressSequentially("12 apples");
    await value("lines").fill("a\nc\n");
    await save();
    expect(fromYaml(onDisk())).toEqual({
      n: 1200.5,
      code: "007",
      ok: true,
      day: new Date("2031-02-01"),
      at: new Date("2031-02-01T09:15:30Z"),
      big: 12345678901234567890n,
      blank: "12 apples",
      lines: "a\nc\n",
    });
  });

  test("text that is no number is refused in place, and leaves the number as it was", async () => {
    const { page, value, shows, status } = await inspect();
    await value("price").selectText();
    await page.keyboard.type("1,5");
    expect(await page.getByRole("alert").textContent()).toContain("Type a number");
    expect(await value("price").getAttribute("aria-invalid")).toBe("true");
    await shows("total", "20");
    await page.keyboard.press("Tab");
    await shows("price", "10");
    expect(await status()).toBe("No changes");
  });

  test("a config's blanks can be filled in, and its aliases follow", async () => {
    const text =
      "n: !required number\nid: !placeholder string\nsame: !alias n\nx: !rule same * 2\n";
    const { page, value, button, shows, save, onDisk, editFile } = await inspect(text);
    await page.getByText("This needs a value.").waitFor();
    await value("n").pressSequentially("21");
    await shows("x", "42");
    await button("Undo").click();
    await shows("x", "Error");
    await button("Redo").click();
    await value("id").pressSequentially("12");
    await save();
    expect(onDisk()).toBe(text.replace("!required number", "21").replace(/!place.*/, '"12"'));
    editFile(onDisk().replace("!alias n", "4"));
    await shows("x", "8");
    await shows("n", "21");
  });

  test("what the file leaves blank can be emptied again, and midnight is still a time", async () => {
    const { value, status } = await inspect(
      "a: null\nb: !placeholder number\nc: !required string\nat: 2030-01-31T08:30:00Z\n",
    );
    for (const path of ["a", "b", "c"]) await value(path).fill("5");
    expect(await status()).toBe("3 unsaved changes");
    for (const path of ["a", "b", "c"]) await value(path).fill("");
    expect(await status()).toBe("No changes");
    await value("at").fill("2030-01-31T00:00");
    await value("at").blur();
    expect(await value("at").getAttribute("type")).toBe("datetime-local");
  });

  test("a long text moves nothing when it is left, and keeps the focus when saved", async () => {
    const { page, value, status } = await inspect();
    await value("client").fill("a name that is far too long for one short line ".repeat(2));
    const before = await value("qty").boundingBox();
    await value("client").blur();
    expect(await value("qty").boundingBox()).toEqual(before);
    await value("client").press("Control+S");
    await eventually(status).toBe("Saved");
    expect(await page.locator("textarea:focus").getAttribute("aria-label")).toBe("client");
  });

  test("undo takes back refused text, and not the edit before it", async () => {
    const { value, shows } = await inspect();
    await value("price").fill("7");
    await value("qty").fill("3x");
    await value("qty").press("Control+z");
    await shows("qty", "2");
    await shows("total", "14");
  });

  test("the file's comments describe the values", async () => {
    const { page } = await inspect();
    expect(await page.locator("main").innerText()).toMatch(
      /^A small order\..*price\nbefore tax.*qty\nhow many/s,
    );
  });

  test("keys and values are text, whatever they look like", async () => {
    const markup = "<img src=x onerror=alert(1)>";
    const text = `"${markup}": "<b>x</b>" # <i>c</i>
__proto__: 1
constructor: !rule __proto__ + 1
hot.dog: 3
echo: !rule root['${markup}']
`;
    const { page, value, shows, save, onDisk } = await inspect(text);
    await shows("echo", "<b>x</b>");
    await value("__proto__").fill("4");
    await value("['hot.dog']").fill("6");
    await shows("constructor", "5");
    await value("constructor").click();
    await page.locator(".graph").getByText("__proto__").waitFor();
    expect(await page.getByText(markup).count()).toBe(1);
    expect(await page.locator("img, b, i").count()).toBe(0);
    await save();
    expect(onDisk()).toBe(text.replace(": 1", ": 4").replace(": 3", ": 6"));
  });
});

describe("tables", () => {
  test("rows can be edited, added and removed", async () => {
    const { page, value, button, shows, save, onDisk } = await inspect();
    const headers = await page.getByRole("columnheader").allTextContents();
    expect(headers).toEqual(["#", "name", "each", "count", "cost"]);
    await button("Add row to rows").click();
    await page.locator('[data-path="rows[2].name"] > :focus').fill("tea");
    await value("rows[2].count").fill("10");
    await shows("rows[2].cost", "30");
    await button("Remove rows › row 1").click();
    await shows("food", "36");
    await save();
    expect(onDisk()).toMatch(/rows:\n {2}- { name: cake.*\n {2}- .*tea.*each \* count.*\nfood/s);
  });

  test("a table that was emptied gets its columns back from the file", async () => {
    const { button, shows } = await inspect();
    await button("Remove rows › row 1").click();
    await button("Remove rows › row 1").click();
    await shows("food", "0");
    await button("Add row to rows").click();
    await shows("rows[0].cost", "6");
  });

  test("the focus stays in a table as its last rows are removed", async () => {
    const { page, button } = await inspect();
    await button("Remove rows › row 2").press("Enter");
    await page.keyboard.press("Enter");
    expect(await page.locator(":focus").getAttribute("aria-label")).toBe("Add row to rows");
  });

  test("a list's length is not offered as an input", async () => {
    const { page, value } = await inspect();
    await value("food").click();
    await page.getByLabel("rows › length: 2").click();
    await page.getByRole("heading", { name: "rows › length" }).waitFor();
    expect(await page.locator("aside").innerText()).not.toMatch(/An input|Use a formula/);
  });

  test("calculated lists, named rows and lists inside rows are all reachable", async () => {
    const { page, value, button, shows } = await inspect(`n: 2
squares: !rule "range(n).map(i => ({ i, square: i * i }))"
sizes: { s: { w: 1 }, m: { w: 2 }, l: { w: 3 } }
teams: [{ scores: [1, 2], best: !rule max(scores) }]
`);
    await value("n").fill("4");
    await shows("squares[3].square", "9");
    expect(await page.getByRole("table", { name: "squares" }).locator("input").count()).toBe(0);
    await button("Show formula of squares").click();
    expect(await page.getByLabel("Formula", { exact: true }).inputValue()).toContain("range(n)");
    const sizes = page.getByRole("table", { name: "sizes" });
    expect(await sizes.getByRole("rowheader").allTextContents()).toEqual(["s", "m", "l"]);
    await value("teams[0].scores").click();
    await page.getByRole("textbox", { name: "scores › row 2" }).fill("7");
    await shows("teams[0].best", "7");
  });

  test("a long table gains the columns, formats and problems of its last rows once it is drawn", async () => {
    const rows = "  - { n: 1, half: !rule n }\n".repeat(1500);
    const last = "  - { n: 1, half: !rule n / 2, late: !rule missing }\n";
    const { page, shows } = await inspect(`rows:\n${rows}${last}`);
    await page.getByRole("columnheader", { name: "late" }).waitFor();
    await shows("rows[0].half", "1.00");
    await page.getByRole("button", { name: "Problems 1" }).waitFor();
  });

  test("of 10,000 rows a screenful is drawn, and an edit touches its row and the total", async () => {
    const rows = Array.from(
      { length: 10_000 },
      (_, i) => `  - { id: r${i}x, qty: 1, twice: !rule qty * 2 }\n`,
    );
    const text = `all: !rule sum(rows, r => r.twice)\nrows:\n${rows.join("")}`;
    const { page, value, shows, save, onDisk } = await inspect(text);
    await page.locator(".scroller").evaluate((it) => it.scrollTo(0, it.scrollHeight));
    await value("rows[9999].qty").click();
    expect(await page.getByRole("row").count()).toBeLessThan(40);
    await page.locator("main").evaluate((main) => {
      window.touched = new Set();
      new MutationObserver((records) => {
        for (const { target } of records) {
          const element = target instanceof Element ? target : target.parentElement;
          window.touched.add(element.closest("[data-path]")?.dataset.path);
        }
      }).observe(main, { subtree: true, childList: true, attributes: true, characterData: true });
    });
    await value("rows[9999].qty").fill("6");
    await shows("all", "20,010");
    expect(await page.evaluate(() => [...window.touched].sort())).toEqual([
      "all",
      "rows[9999].qty",
      "rows[9999].twice",
    ]);

    // The focused row outlives being scrolled away from.
    await page.locator(".scroller").evaluate((it) => it.scrollTo(0, 0));
    await value("rows[5].qty").waitFor();
    await page.keyboard.type("0");
    await shows("all", "20,118");

    await page.getByRole("searchbox").fill("r4321x");
    await eventually(() => page.getByRole("rowheader").allTextContents()).toEqual(["4322"]);
    await save();
    expect(onDisk()).toBe(text.replace("9999x, qty: 1", "9999x, qty: 60"));
  }, 240_000);
});

describe("formulas", () => {
  test("can be edited, given to an input, and replaced by their value", async () => {
    const { page, value, button, shows, save, onDisk } = await inspect();
    const formula = page.getByLabel("Formula", { exact: true });
    await value("total").click();
    expect(await formula.inputValue()).toBe("price * qty");
    await formula.fill("= price * qty + ");
    await page.getByText("Help with formulas").click();
    await button("food").click();
    await button("Apply").click();
    await shows("total", "30");

    await value("price").click();
    await button("Use a formula instead").click();
    await formula.fill("qty * 10");
    await formula.press("Enter");
    await shows("total", "50");

    await value("gross").click();
    await button("Replace with its value").click();
    await value("rows[0].cost").click();
    await formula.fill("each");
    await button("Apply to every row").click();
    await shows("food", "7");
    await save();
    expect(onDisk()).toBe(
      ORDER.replace("price * qty", "price * qty + food")
        .replace("price: 10", "price: !rule qty * 10")
        .replace("!rule total * (1 + rates.vat)", "62.5")
        .replaceAll("each * count", "each"),
    );
  });

  test("one that is half written waits while another value is looked at", async () => {
    const { page, value, shows } = await inspect();
    const formula = page.getByLabel("Formula", { exact: true });
    await value("total").click();
    await formula.fill("price ^ ");
    await page.getByText("For a power").waitFor();
    await value("gross").click();
    expect(await formula.inputValue()).toBe("total * (1 + rates.vat)");
    await value("total").click();
    expect(await formula.inputValue()).toBe("price ^ ");
    await formula.fill("client + '^'");
    expect(await page.getByText("For a power").count()).toBe(0);
    await formula.press("Enter");
    await shows("total", "Ada^");
  });

  test("one that does not parse is not applied", async () => {
    const { page, value, shows } = await inspect();
    await value("total").click();
    await page.getByLabel("Formula", { exact: true }).fill("price * * 2");
    await page.keyboard.press("Enter");
    expect(await page.getByRole("alert").textContent()).toMatch(/^Not applied/);
    await shows("total", "20");
  });

  test("the graph has what feeds a value on its left, and what it feeds on its right", async () => {
    const { page, value, button } = await inspect();
    const columns = (scope) =>
      page
        .locator(`${scope} .node`)
        .evaluateAll((nodes) =>
          [...Map.groupBy(nodes, (node) => node.offsetLeft)]
            .sort(([a], [b]) => a - b)
            .map(([, column]) => column.map((node) => node.ariaLabel).sort()),
        );
    await value("total").click();
    await eventually(() => columns("aside")).toEqual([
      ["price: 10", "qty: 2"],
      ["total: 20"],
      ["gross: 25"],
    ]);
    expect(await page.locator(".edge").count()).toBe(3);

    await page.getByLabel("Formula", { exact: true }).fill("food");
    await button("Apply").click();
    await eventually(() => columns("aside")).toEqual([
      ["food: 10"],
      ["total: 10"],
      ["gross: 12.50"],
    ]);

    await button("Show the whole chain").click();
    await page.getByRole("dialog").getByLabel("rows › row 2 › each: 3").click();
    await page.keyboard.press("Escape");
    await page.getByRole("heading", { name: "rows › row 2 › each", exact: true }).waitFor();
  });

  test("errors and cycles show in place, lead to their cause, and heal", async () => {
    const { page, value, button, shows, tab, entries } = await inspect(
      "price: 2\nlater: !rule typo + 1\ntypo: !rule prise\nloop: true\n" +
        'a: !rule "loop ? b : 1"\nb: !rule a + 1\n',
    );
    await shows("a", "Circular");
    expect(await page.locator("main").innerText()).toMatch(/Did you mean "price"\?.*a → b → a/s);
    await value("loop").uncheck();
    await shows("b", "2");
    await tab("Problems");
    expect(await entries("What cannot be calculated")).toEqual([
      expect.stringMatching(/^typo\s/),
      expect.stringMatching(/^later\s+Caused by typo/),
    ]);
    await value("later").click();
    await button("Go to the cause").click();
    await page.getByLabel("Formula", { exact: true }).fill("price");
    await button("Apply").click();
    await shows("later", "3");
    expect(await page.locator("main .bad").count()).toBe(0);
  });

  test("a formula that the file has wrong can be mended, and does not stop a save", async () => {
    const { page, value, button, shows, save, onDisk } = await inspect("a: 1\nb: !rule a +* 2\n");
    await shows("b", "Error");
    await value("a").fill("3");
    await save();
    expect(onDisk()).toBe("a: 3\nb: !rule a +* 2\n");
    await value("b").click();
    expect(await page.getByLabel("Formula", { exact: true }).inputValue()).toBe("a +* 2");
    await page.getByLabel("Formula", { exact: true }).fill("a * 2");
    await button("Apply").click();
    await shows("b", "6");
  });
});

test("undo takes back a whole typed number, a formula and a row, and redo repeats them", async () => {
  const { page, value, button, shows, status } = await inspect();
  await value("qty").selectText();
  await page.keyboard.type("345");
  await value("total").click();
  await button("Replace with its value").click();
  await button("Remove rows › row 1").click();
  for (let step = 0; step < 3; step++) await button("Undo").click();
  await shows("total", "20");
  expect([await status(), await button("Undo").isDisabled()]).toEqual(["No changes", true]);
  await button("Redo").click();
  await shows("total", "3450");
  await page.keyboard.press("Control+Shift+Z");
  await page.keyboard.press("Control+Y");
  await shows("food", "6");
  await page.keyboard.press("Control+Z");
  await shows("food", "10");
});

test("search finds names, values, formulas and comments", async () => {
  const { page, value, shows } = await inspect();
  const shown = () =>
    page.locator("main [data-path]").evaluateAll((all) => all.map((it) => it.dataset.path));
  for (const [query, paths] of [
    ["VAT", ["rates.vat", "gross"]],
    ["how many", ["qty"]],
    ["nowhere", []],
    ["cake", ["rows[1].name", "rows[1].each", "rows[1].count", "rows[1].cost"]],
  ]) {
    await page.getByRole("searchbox").fill(query);
    await eventually(shown).toEqual(paths);
  }
  // A row that stops matching stays while it is being edited.
  await value("rows[1].name").fill("pie");
  await shows("rows[1].name", "pie");
});

test("changes are listed with their effects, and can be reverted one by one", async () => {
  const { page, value, button, shows, status, tab, entries } = await inspect();
  const lines = async (name) => (await entries(name)).map((text) => text.replace(/\s+/g, " "));
  await value("qty").fill("3");
  await button("Remove rows › row 1").click();
  await tab("Changes");
  expect(await lines("What differs from the file")).toEqual([
    "qty 2 → 3 Revert",
    "rows › row 1 Removed: name: soup, each: 4, count: 1, cost: = each * count Revert",
  ]);
  expect(await lines("Effect on the results")).toEqual([
    "total 20 → 30",
    "gross 25 → 37.50",
    "food 10 → 6",
  ]);
  expect(await page.locator(".changed").getAttribute("data-path")).toBe("qty");
  await button("Revert rows › row 1").click();
  await shows("rows[0].name", "soup");
  expect(await status()).toBe("1 unsaved change");
});

describe("access", () => {
  test("the keyboard alone edits values, rows and formulas, and saves", async () => {
    const { page, shows, status, onDisk } = await inspect();
    const focused = () => page.evaluate(() => document.activeElement.ariaLabel);
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press("Control+F", "Tab", "Tab", "ArrowUp", "ArrowUp", "Tab", "9", "Escape");
    await shows("total", "24");
    await press("Tab", "ArrowUp", "Tab", "Enter");
    await page.locator(".formula:focus").waitFor();
    await press("End", "+", "1", "Enter", "Escape");
    await eventually(focused).toBe("total: 25");
    await press("Tab", "Tab", "Tab", "Tab", "Tab", "ArrowDown");
    await eventually(focused).toBe("rows › row 2 › each");
    await press("5", "F2");
    await eventually(() => page.locator(":focus").textContent()).toBe("Use a formula instead");
    await press("Control+S");
    await eventually(status).toBe("Saved");
    expect(onDisk()).toBe(
      ORDER.replace("10", "12")
        .replace("* qty", "* qty+1")
        .replace("0.25", "0.26")
        .replace("each: 3", "each: 5"),
    );
  });

  test("every control has a name", async () => {
    const { page, value } = await inspect();
    await value("total").click();
    await page.locator(".graph").waitFor();
    const tree = await page.locator("body").ariaSnapshot();
    expect(tree).toContain('textbox "rows › row 2 › count"');
    expect(tree).not.toMatch(/- (button|textbox|searchbox|checkbox|table|region)(?! ")/);
  });

  test("the colours follow the system's light or dark", async () => {
    const { page } = await inspect();
    const colours = () =>
      page.locator("body").evaluate((body) => {
        const { color, backgroundColor } = getComputedStyle(body);
        return [color, backgroundColor].map((rgb) =>
          rgb.match(/\d+/)[0] > 128 ? "light" : "dark",
        );
      });
    expect(await colours()).toEqual(["dark", "light"]);
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await colours()).toEqual(["light", "dark"]);
  });

  test("a narrow screen needs no sideways scrolling, and folds the panel away", async () => {
    const context = { viewport: { width: 340, height: 640 } };
    const { page, value, button } = await inspect(ORDER, { context });
    const formula = page.getByLabel("Formula", { exact: true });
    await value("total").click();
    await formula.waitFor();
    await page.locator(".graph").waitFor();
    const overflows = await page
      .locator("html, main, .toolbar, .content")
      .evaluateAll((all) => all.map((it) => it.scrollWidth - it.clientWidth));
    expect(overflows).toEqual([0, 0, 0, 0]);
    await button("Hide the panel").click();
    await formula.waitFor({ state: "hidden" });
  });
});
