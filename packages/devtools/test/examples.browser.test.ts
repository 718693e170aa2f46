import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchBrowser, openPage } from "../../../test/browser.ts";
import { buildAndServe } from "../../../test/vite-page.ts";

let browser, react, vue;
beforeAll(async () => {
  const example = (name) => buildAndServe(join(import.meta.dirname, "../../../examples", name));
  react = await example("react");
  vue = await example("vue");
  browser = await launchBrowser();
});
afterAll(() => Promise.all([browser?.close(), react?.close(), vue?.close()]));

const soon = (read) => expect.poll(read, { timeout: 60_000 });

async function open(url) {
  const { page, problems } = await openPage(browser, url);
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  return { page, panel: page.getByRole("region", { name: "flock-signals devtools" }) };
}

async function enter(input, text) {
  await input.fill(text);
  await input.press("Enter");
}

test("the React page follows an edit in the panel, and does not hear its keys", async () => {
  const { page, panel } = await open(`${react.url}?inspect`);
  const payments = () => page.getByLabel("Monthly payment").allTextContents();
  const input = (model) =>
    panel.getByRole("region", { name: model }).getByLabel("principal", { exact: true });
  await page.evaluate(() => {
    window.heard = [];
    document.addEventListener("keydown", ({ key }) => heard.push(key), true);
  });
  await enter(input("loan"), "100000");
  await soon(payments).toEqual(["$599.55", "$716.43"]);
  expect(await page.getByLabel("Total interest").first().textContent()).toBe("$115,838");
  expect(await input("what-if").inputValue()).toBe("100000");

  await page.getByRole("button", { name: "Undo" }).press("Space");
  expect(await page.evaluate(() => heard)).toEqual([" "]);
  await soon(() => input("loan").inputValue()).toBe("200000");
});

test("the Vue page follows an edit in the panel, and the panel an edit in the page", async () => {
  const { page, panel } = await open(`${vue.url}?inspect`);
  await panel.getByLabel("Contents of items", { exact: true }).click();
  await panel.getByLabel("Contents of items[0]").click();
  await enter(panel.getByLabel("items[0].qty", { exact: true }), "5");
  await soon(() => page.locator("output").textContent()).toBe("$73.50");
  await page.getByLabel("Coffee").fill("1");
  await soon(() => panel.getByLabel("items[0].qty", { exact: true }).inputValue()).toBe("1");

  await panel.getByRole("tab", { name: "Changes" }).click();
  await soon(() => panel.locator(".edit").allTextContents()).toEqual([
    "items[0].qty 5 → 1",
    "items[0].qty 2 → 5",
  ]);
  await panel.getByRole("button", { name: "Close the panel" }).click();
  expect(await page.locator("flock-devtools").count()).toBe(0);
});

test("the page's styles do not reach the panel", async () => {
  const { page, panel } = await open(`${vue.url}?inspect`);
  const look = () =>
    panel.getByRole("button", { name: "total", exact: true }).evaluate((element) => {
      const { color, font, letterSpacing } = getComputedStyle(element);
      return [color, font, letterSpacing, element.getBoundingClientRect().toJSON()];
    });
  const before = await look();
  const content = "* { color: red !important; font: 30px serif !important; letter-spacing: 4px }";
  await page.addStyleTag({ content });
  expect(await look()).toEqual(before);
});

test("a page that does not ask for the panel does not load it", async () => {
  const scriptsOf = async (url, ready) => {
    const { page } = await open(url);
    await page.locator(ready).waitFor();
    return page.evaluate(async () => {
      const scripts = performance
        .getEntriesByType("resource")
        .filter((it) => /\.js$/.test(it.name));
      return (await Promise.all(scripts.map(async (it) => (await fetch(it.name)).text()))).join();
    });
  };
  expect(await scriptsOf(vue.url, "output")).not.toContain("flock-devtools");
  expect(await scriptsOf(`${vue.url}?inspect`, ".panel")).toContain("flock-devtools");
});

test("a model that has been closed can be collected, while another stays open", async () => {
  const { page, panel } = await open(vue.url);
  const contents = `
    import { flock } from "flock-signals";
    import { inspect } from "flock-signals/devtools";
    inspect(flock({ other: 1 }));
    window.ref = new WeakRef(flock({ n: 1, twice: (self) => self.n * 2 }));
    window.closeModel = inspect(ref.deref());`;
  const [script] = buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    tsconfig: join(import.meta.dirname, "../../../tsconfig.base.json"),
    bundle: true,
    write: false,
  }).outputFiles;
  await page.addScriptTag({ content: script.text });
  // Playwright would keep the elements that it has touched.
  await page.evaluate(() => {
    document.querySelector("flock-devtools").shadowRoot.querySelector("[title=twice]").click();
    ref.deref().n = 2;
  });
  const isAlive = () => page.requestGC().then(() => page.evaluate(() => !!ref.deref()));
  expect(await isAlive()).toBe(true);
  await page.evaluate(() => closeModel());
  await soon(isAlive).toBe(false);
  expect(await panel.getByLabel("other", { exact: true }).inputValue()).toBe("1");
});
