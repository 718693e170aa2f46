import { readFileSync } from "node:fs";
import { join } from "node:path";

export const root: string = join(import.meta.dirname, "../..");
/** Where the written pages and the generated ones are put together. */
export const pages: string = join(root, ".cache/site-pages");
export const output: string = join(root, ".cache/site");

export interface Subpath {
  /** As a program imports it. */
  readonly name: string;
  readonly file: string;
  readonly declarations: string;
}

const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

export const subpaths: readonly Subpath[] = Object.keys(manifest.exports)
  .filter((subpath) => !subpath.endsWith(".json"))
  .map((subpath) => {
    const file = subpath.slice(2) || "index";
    const declarations = join(root, "dist", `${file}.d.ts`);
    return { name: manifest.name + subpath.slice(1), file, declarations };
  });
