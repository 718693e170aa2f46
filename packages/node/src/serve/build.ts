// `flock-signals build`: the page and a model in one HTML file, which needs no server and no network.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { FlockError } from "@flock-signals/core";
import { writeAtomically } from "../files/atomic-write.ts";
import { type FileState, ModelReader } from "./model-reader.ts";
import { loadPage } from "./page.ts";

export interface BuildOptions {
  /** The folder that holds the built page. */
  readonly page: string;
  readonly out: string;
  /** The code page of a file that is not Unicode. */
  readonly encoding?: string | undefined;
}

/** JSON in which no text can end its `<script>`, or begin a comment that would hide that end. */
function inertJson(value: unknown): string {
  return JSON.stringify(value).replaceAll("<", "\\u003c");
}

/**
 * The same for our own code, which has these only inside strings and patterns. HTML would also
 * alter a NUL or a carriage return, and then the code would not match its hash.
 */
function inlineCode(code: string): string {
  return code
    .replace(/<(?=\/script|!--)/gi, "\\x3c")
    .replaceAll("\0", "\\x00")
    .replace(/\r\n?/g, "\n");
}

function hashOf(text: string): string {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}

function pageWith(state: FileState, folder: string): string {
  const assets = loadPage(folder);
  const textOf = (path: string): string => assets.get(path)!.body.toString();
  const index = textOf("/");
  const linked = [...assets.keys()].filter((path) => index.includes(`"${path}"`));
  const script = inlineCode(textOf(linked.find((path) => path.endsWith(".js"))!));
  const style = textOf(linked.find((path) => path.endsWith(".css"))!);
  const worker = [...assets.keys()].find((path) => path.endsWith(".js") && !linked.includes(path))!;
  const policy = [
    "default-src 'none'",
    `script-src ${hashOf(script)}`,
    `style-src ${hashOf(style)}`,
    "worker-src blob:",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const head = [
    `<meta charset="utf-8" />`,
    `<meta http-equiv="content-security-policy" content="${policy.join("; ")}" />`,
    ...index.match(/<meta name=[^>]*>|<title>.*<\/title>/g)!,
    `<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(textOf("/icon.svg"))}" />`,
    `<style>${style}</style>`,
  ];
  const licenses = readFileSync(join(folder, "licenses.md"), "utf8");
  const body = [
    `<div id="root"></div>`,
    "<noscript>This page needs JavaScript.</noscript>",
    `<script type="application/json" id="model">${inertJson(state)}</script>`,
    `<script type="application/json" id="licenses">${inertJson(licenses)}</script>`,
    `<script type="text/plain" id="worker">${inlineCode(textOf(worker))}</script>`,
    `<script type="module">${script}</script>`,
  ];
  const lines = ["<!doctype html>", `<html lang="en">`, "<head>", ...head, "</head>", "<body>"];
  return [...lines, ...body, "</body>", "</html>", ""].join("\n");
}

/** Writes the page for a model, and gives the paths of all the files whose contents it holds. */
export async function buildPage(path: string, options: BuildOptions): Promise<string[]> {
  const { out, encoding } = options;
  // This also keeps a slip from replacing the model, or one of its linked files, with the page.
  if (!/\.html?$/i.test(out)) {
    throw new FlockError(
      "bad-argument",
      `the page cannot be written to ${out}. Name an .html file.`,
    );
  }
  const sources = new Set<string>();
  const reader = new ModelReader(path, { encoding, onFile: (file) => sources.add(file) });
  const contents = await reader.open();
  // The page goes to other people, so it tells nothing of where the files were.
  const builtFrom = [...sources].map((file) => basename(file));
  const state = { ...reader.stateOf(contents), id: "", builtFrom };
  await writeAtomically(out, pageWith(state, options.page));
  return [...sources];
}
