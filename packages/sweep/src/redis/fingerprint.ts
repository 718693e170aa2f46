// Tells whether a worker's copy of a task's code is the coordinator's.
import { readFileSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { sha256 } from "../store/artifacts.ts";

/** The hash of each file, by its path from the folder of the module or script that leads to it. */
export type Fingerprint = Readonly<Record<string, string>>;

/** Data, settings and programs may rightly differ between machines, so only scripts are compared. */
const JAVASCRIPT = /\.[cm]?[jt]sx?$/;
const OTHER_SCRIPT = /\.(?:py|sh|bash|r|jl|rb|pl|lua|ps1|cmd|bat)$/i;

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'](\.\.?\/[^"'\n]*)["']/g;
const ENDINGS = ["", ".ts", ".js", ".mjs", ".cjs", "/index.ts", "/index.js"];

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function importedBy(name: string, text: string, folder: string): string[] {
  return [...text.matchAll(RELATIVE_IMPORT)].flatMap(([, specifier]) => {
    const stem = join(dirname(name), specifier!);
    const names = [...ENDINGS.map((ending) => stem + ending), stem.replace(/js$/, "ts")];
    return names.find((it) => JAVASCRIPT.test(it) && isFile(join(folder, it))) ?? [];
  });
}

/** The scripts among some paths, with the JavaScript and TypeScript that they import by relative paths. */
export function fingerprintOf(paths: readonly string[]): Fingerprint {
  const hashes = new Map<string, string>();
  for (const path of paths) {
    if (!(JAVASCRIPT.test(path) || OTHER_SCRIPT.test(path)) || !isFile(path)) continue;
    const folder = dirname(resolve(path));
    const names = new Set([basename(path)]);
    for (const name of names) {
      // Git may give each machine its own line ends.
      const text = readFileSync(join(folder, name), "utf8").replace(/^\uFEFF|\r/g, "");
      hashes.set(name.replaceAll("\\", "/"), sha256(text).slice(0, 16));
      if (JAVASCRIPT.test(name)) for (const next of importedBy(name, text, folder)) names.add(next);
    }
  }
  return Object.fromEntries(hashes);
}

/** The files that both sides have, with different contents. */
export function differences(ours: Fingerprint, theirs: Fingerprint): string[] {
  return Object.keys(ours).filter(
    (name) => Object.hasOwn(theirs, name) && ours[name] !== theirs[name],
  );
}
