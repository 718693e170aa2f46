// The page that `flock-signals build` writes, opened from disk with the network off.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchBrowser } from "../../../test/browser.ts";
import { workspace } from "../../cli/test/helpers.ts";

const MARKUP = "</script><!--<script><img src=x onerror=alert(1)>$& $1";
const { folder, run } = workspace({
  "base.yaml": "vat: 0.25\nmember: false\ndue: 2030-01-31\n",
  "rows.csv": "item,price\ntea,4\ncake,6\n",
  "shop.yaml": `_BASE_: base.yaml
note: "${MARKUP}" # ${MARKUP}
rows: !table
  rows: !csv rows.csv
  columns:
    gross: !rule price * (1 + vat)
total: !rule sum(rows, "gross")
`,
});
const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 25 });

let [browser, built] = [];
beforeAll(async () => {
  built = await run("build shop.yaml --out page.html");
  for (const name of ["base.yaml", "rows.csv"]) rmSync(join(folder, name));
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

async function open(fragment = "") {
  const page = await browser.newPage({ offline: true });
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => problems.push(message.text()));
  page.on(
    "request",
    (request) =>
      /^(file:.*page\.html|blob:|data:)/.test(request.url()) || problems.push(request.url()),
  );
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  page.setDefaultTimeout(90_000);
  await page.goto(pathToFileURL(join(folder, "page.html")) + fragment);
  const value = (path) => page.locator(`main [data-path=${JSON.stringify(path)}] > :first-child`);
  return { page, value, total: () => value("total").textContent() };
}

test("it works from disk, says what it holds, and keeps text as text", async () => {
  expect(built).toMatchObject({
    code: 0,
    out: expect.stringMatching(/shop.yaml\s+rows.csv\s+base.yaml/),
  });
  const html = readFileSync(join(folder, "page.html"), "utf8");
  expect(/content-security-policy" content="(.*?)"/.exec(html)[1]).toMatch(
    /^default-src 'none'(?!.*unsafe)/,
  );
  expect(html).not.toContain(folder);

  const { page, value, total } = await open();
  expect(await total()).toBe("12.50");
  expect(await value("note").inputValue()).toBe(MARKUP);
  expect(await page.locator("img").count()).toBe(0);
  await page.getByText("This page holds all of shop.yaml, rows.csv, and base.yaml").waitFor();
  await value("rows[0].gross").click();
  await page.getByLabel("vat: 0.25").waitFor();
});

test("a link carries the changed inputs, and a download carries everything", async () => {
  const { page, value } = await open();
  await value("vat").fill("0.5");
  await value("member").check();
  await value("due").fill("2031-02-03");
  await value("note").fill("a & b #1");
  await value("rows[1].price").fill("16");
  await page.getByRole("button", { name: "Remove rows › row 1" }).click();
  await page.getByRole("button", { name: "Share" }).click();
  await page.getByText("it leaves out 1 change").waitFor();
  const link = await page.getByLabel("A link with your inputs").inputValue();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByText("Download the model", { exact: true }).click(),
  ]);
  const { out } = await run("eval - total", readFileSync(await download.path(), "utf8"));
  expect(out).toBe("24\n");

  const reader = await open(new URL(link).hash);
  expect(await reader.total()).toBe("30");
  expect(await reader.value("member").isChecked()).toBe(true);
  expect(await reader.value("due").inputValue()).toBe("2031-02-03");
  expect(await reader.value("note").inputValue()).toBe("a & b #1");
  expect(await reader.page.getByRole("alert").count()).toBe(0);
});

test("what does not fit in a link is ignored, with a notice", async () => {
  const unfit = [
    "total=1",
    "member=maybe",
    "rows=1",
    "rows.length=0",
    "__proto__.x=1",
    "a..[=1",
    "due=soon",
  ];
  const { page, value, total } = await open(`#vat=1&note=!rule+1&${unfit.join("&")}`);
  expect(await total()).toBe("20");
  expect(await value("note").inputValue()).toBe("!rule 1");
  expect(await page.getByRole("alert").textContent()).toMatch(
    /^7 values in the link did not fit.*total, member/,
  );
  await value("vat").fill("2");
  await eventually(() => page.url()).toContain("vat=2");
  await page.reload();
  expect(await total()).toBe("30");
});

test("the model is never overwritten by its page", async () => {
  const { code, err } = await run("build shop.yaml --out shop.yaml");
  expect([code, err]).toEqual([1, expect.stringContaining("Name an .html file")]);
});
