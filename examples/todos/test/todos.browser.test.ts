import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchBrowser } from "../../../test/browser.ts";
import { buildAndServe } from "../../../test/vite-page.ts";

let browser;
let site;
beforeAll(async () => {
  site = await buildAndServe(join(import.meta.dirname, ".."));
  browser = await launchBrowser();
});
afterAll(() => Promise.all([browser?.close(), site?.close()]));

/** Gives a function that opens tabs with one storage between them, the first with two todos. */
async function start() {
  const context = await browser.newContext();
  const problems = [];
  onTestFinished(async () => {
    await context.close();
    expect(problems).toEqual([]);
  });
  // However slow the machine is, keystrokes count as close together until a test moves the clock.
  await context.clock.setFixedTime(0);
  async function openTab() {
    const page = await context.newPage();
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => {
      if (["error", "warning"].includes(message.type())) problems.push(message.text());
    });
    await page.goto(site.url);
    const state = () =>
      page.evaluate(() => [
        ...[...document.querySelectorAll('[aria-label="Title"]')].map((it) => it.value),
        ...[...document.querySelectorAll("mark, output")].map((it) => it.textContent),
      ]);
    return {
      page,
      row: (index) => page.getByRole("listitem").nth(index),
      press: (name, within = page) => within.getByRole("button", { name, exact: true }).click(),
      /** The titles, and then the results of rules: the count, the tags and the selection. */
      shows: (...texts) => expect.poll(state, { timeout: 60_000 }).toEqual(texts),
      async add(title) {
        await page.getByLabel("New todo").fill(title);
        await page.keyboard.press("Enter");
        await page.locator(`[aria-label="Title"][value="${title}"]`).waitFor();
      },
    };
  }
  const tab = await openTab();
  await tab.add("Buy tea");
  await tab.add("Call #home");
  await tab.shows("Buy tea", "Call #home", "2 left", "#home");
  return { ...tab, openTab };
}

test("the list survives a reload, with its rules, methods and selection live", async () => {
  const { page, row, press, shows } = await start();
  await press("Select", row(1));
  await page.reload();
  await shows("Buy tea", "Call #home", "2 left", "#home", "1 selected");
  expect(await page.getByRole("button", { name: "Undo" }).isDisabled()).toBe(true);
  await row(0).getByLabel("Done").check();
  await row(0).getByLabel("Title").fill("Buy #tea");
  await press("Select", row(0));
  await shows("Buy #tea", "Call #home", "1 left", "#tea", "#home", "2 selected");
});

test("each tab follows the other, and keeps its own filter", async () => {
  const first = await start();
  const second = await first.openTab();
  await second.press("Active");
  await second.add("Walk #dog");
  await first.shows("Buy tea", "Call #home", "Walk #dog", "3 left", "#home", "#dog");
  await first.row(2).getByLabel("Done").check();
  await second.shows("Buy tea", "Call #home", "2 left", "#home");
  await first.shows("Buy tea", "Call #home", "Walk #dog", "2 left", "#home", "#dog");
});

test("a typed word is undone in one step, and the filter is no step", async () => {
  const { page, row, press, shows } = await start();
  await row(0).getByLabel("Title").press("End");
  await page.keyboard.type(" leaves");
  await page.clock.setFixedTime(5000);
  await page.keyboard.type(" today");
  await shows("Buy tea leaves today", "Call #home", "2 left", "#home");
  await page.keyboard.press("ControlOrMeta+z");
  await shows("Buy tea leaves", "Call #home", "2 left", "#home");
  await press("Active");
  await press("Undo");
  await shows("Buy tea", "Call #home", "2 left", "#home");
  expect(await page.getByRole("button", { pressed: true }).textContent()).toBe("Active");
});

test("deleting the selection is one step", async () => {
  const { row, press, shows } = await start();
  for (const index of [0, 1]) await press("Select", row(index));
  await press("Delete");
  await shows("0 left");
  await press("Undo");
  await shows("Buy tea", "Call #home", "2 left", "#home");
});
