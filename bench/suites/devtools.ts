// What an edit to a 10,000-row model costs in Chromium, with the panel closed, collapsed and open.
import { join } from "node:path";
import { buildSync } from "esbuild";
import type { Page } from "playwright-core";
import { launchBrowser } from "../../test/browser.ts";
import { bundle } from "../bundle.ts";
import { duration, median, rounded, table } from "../figures.ts";

const FRAME_MS = 1000 / 60;

// Every timer is timed, since the panel puts some of an edit's work off. Each time includes layout.
const PAGE = `
import { flock, subscribe, table } from "flock-signals";
import { sum } from "flock-signals/aggregate";
import { inspect } from "flock-signals/devtools";

const model = flock({
  rows: table(Array.from({ length: 10_000 }, (_, id) => ({ id, price: 3, qty: 1 })), {
    cost: (row) => row.price * row.qty,
  }),
  total: sum("rows", "cost"),
});
subscribe(model, "total", (total) => (document.body.textContent = total));

function timed(work) {
  const start = performance.now();
  work();
  document.body.offsetHeight;
  return performance.now() - start;
}
const later = window.setTimeout;
const wait = (ms) => new Promise((resolve) => later(resolve, ms));
let tasks = [];
window.setTimeout = (work, ms) => later(() => tasks.push(timed(work)), ms);

window.openPanel = () => void inspect(model);
window.edit = async (count, gap) => {
  const edits = [];
  for (let i = 0; i < count; i++) {
    tasks = [];
    const own = timed(() => model.rows[i].qty++);
    await wait(gap);
    edits.push({ own, longest: Math.max(own, ...tasks) });
  }
  return edits;
};`;

interface Edit {
  readonly own: number;
  /** The longest task that the edit caused, itself included. */
  readonly longest: number;
}

async function measure(page: Page, name: string): Promise<string[]> {
  await page.evaluate("edit(20, 5).then(() => edit(1, 500))");
  const edits = (await page.evaluate("edit(15, 500)")) as Edit[];
  const longest = edits.map((it) => it.longest);
  const times = [median(edits.map((it) => it.own)), median(longest), Math.max(...longest)];
  return [name, ...times.map((ms) => duration(ms * 1e6)), rounded(times[2]! / FRAME_MS)];
}

export default async function devtools(): Promise<string> {
  const [script] = buildSync({
    stdin: { contents: PAGE, resolveDir: join(import.meta.dirname, "../..") },
    bundle: true,
    minify: true,
    tsconfigRaw: {},
    logLevel: "error",
    write: false,
  }).outputFiles;
  const browser = await launchBrowser();
  const lines: string[][] = [];
  try {
    const page = await browser.newPage();
    const click = (name: string): Promise<void> =>
      page.getByRole("button", { name, exact: true }).first().click();
    await page.addScriptTag({ content: script!.text });
    lines.push(await measure(page, "no panel"));
    await page.evaluate("openPanel()");
    await click("Collapse the panel");
    lines.push(await measure(page, "collapsed"));
    await click("Expand the panel");
    await click("Contents of rows");
    await click("Contents of rows from 0");
    await page.getByRole("tab", { name: "Changes" }).click();
    lines.push(await measure(page, "100 rows and the log on show"));
    await click("total");
    lines.push(await measure(page, "100 rows and the total's graph on show"));
  } finally {
    await browser.close();
  }
  const header = ["10,000 rows", "Edit", "Its longest task", "Worst of 15", "Worst, in frames"];
  const size = bundle("inspect", "flock-signals/devtools").gzipped.toLocaleString("en-US");
  return `${table(header, lines)}\n\nWith the core that it needs, it is ${size} B gzipped.`;
}
