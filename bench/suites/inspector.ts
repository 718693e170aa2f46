// Opening and saving 10,000 rows in Chromium. It needs the built page: run `npm run build` first.
// With BASELINE set to the folder of another built checkout, the two take turns.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Browser } from "playwright-core";
import { launchBrowser } from "../../test/browser.ts";
import { bareTab } from "../bare-tab.ts";
import { duration, median, rounded, table } from "../figures.ts";

const ROWS = 10_000;
const ROUNDS = Number(process.env.ROUNDS ?? 5);
/** Time for a new tab to finish starting, or a server that starts sooner would be held up by it. */
const SETTLING = 1000;

const LAYOUTS: Record<string, (index: number) => string> = {
  "a row on each line": (i) => `  - { id: r${i}x, qty: 1, twice: !rule qty * 2 }\n`,
  "a value on each line": (i) => `  - id: r${i}x\n    qty: 1\n    twice: !rule qty * 2\n`,
};

const IS_OPEN = `document.querySelector('[data-path="all"]')?.textContent === "20,000" &&
  document.querySelector('[data-path="rows[3].qty"] input')`;

interface Times {
  readonly start: number;
  readonly open: number;
  readonly save: number;
}

async function timed(work: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  await work();
  return (performance.now() - began) * 1e6;
}

async function measure(browser: Browser, checkout: string, text: string): Promise<Times> {
  const folder = mkdtempSync(join(tmpdir(), "flock-bench-"));
  const file = join(folder, "rows.yaml");
  writeFileSync(file, text);
  const page = await browser.newPage();
  const args = [join(checkout, "dist/cli.js"), "serve", file, "--port", "0"];
  const server = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
  const shows = (selector: string, wanted: string): Promise<unknown> =>
    page.waitForFunction(
      ([at, text]) => document.querySelector(at!)?.textContent === text,
      [selector, wanted],
    );
  try {
    let url = "";
    const start = await timed(async () => {
      url = /http\S+/.exec(`${await once(server.stdout, "data")}`)![0];
    });
    const tab = await bareTab(browser);
    await sleep(SETTLING);
    const open = await timed(() => tab.open(url, IS_OPEN));
    await tab.close();
    await page.goto(url);
    await page.locator('[data-path="rows[3].qty"] input').fill("6");
    await shows('[data-path="all"]', "20,010");
    // What an edit sets off in the background is not part of a save.
    await page.waitForTimeout(2500);
    const save = await timed(async () => {
      await page.keyboard.press("Control+s");
      await shows("header output", "Saved");
    });
    if (!readFileSync(file, "utf8").includes("qty: 6")) throw new Error("the edit was not saved");
    return { start, open, save };
  } finally {
    server.kill();
    await page.close();
    rmSync(folder, { recursive: true });
  }
}

export default async function inspector(): Promise<string> {
  const { BASELINE } = process.env;
  const checkouts = [join(import.meta.dirname, "../.."), ...(BASELINE ? [BASELINE] : [])];
  const browser = await launchBrowser();
  const lines: string[][] = [];
  try {
    for (const [layout, row] of Object.entries(LAYOUTS)) {
      const rows = Array.from({ length: ROWS }, (_, index) => row(index)).join("");
      const text = `all: !rule sum(rows, r => r.twice)\nrows:\n${rows}`;
      const runs = checkouts.map((): Times[] => []);
      for (let round = 0; round < ROUNDS; round++) {
        for (const [i, it] of checkouts.entries()) runs[i]!.push(await measure(browser, it, text));
      }
      for (const step of ["start", "open", "save"] as const) {
        const [own, other] = runs.map((times) => median(times.map((it) => it[step])));
        const beside = other ? [duration(other), rounded(own! / other)] : [];
        lines.push([`${step}, ${layout}`, duration(own!), ...beside]);
      }
    }
  } finally {
    await browser.close();
  }
  return table(["10,000 rows", "Time", ...(BASELINE ? ["Baseline", "Ratio"] : [])], lines);
}
