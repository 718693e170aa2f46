import { readdirSync, readFileSync } from "node:fs";
import { extname, join, sep } from "node:path";
import { gunzipSync } from "node:zlib";
import { FlockError } from "@flock-signals/core";

export interface Asset {
  readonly type: string;
  readonly body: Buffer;
}

const TYPES = new Map([
  [".html", "text/html; charset=utf-8"],
  [".js", "text/javascript; charset=utf-8"],
  [".css", "text/css; charset=utf-8"],
  [".svg", "image/svg+xml"],
]);

/** The built page by URL path. It is read once, so that no request ever names a file. */
export function loadPage(folder: string): ReadonlyMap<string, Asset> {
  const assets = new Map<string, Asset>();
  try {
    assets.set("/", { type: TYPES.get(".html")!, body: readFileSync(join(folder, "index.html")) });
  } catch (cause) {
    const reason = `the inspector's page is not in ${folder}. Build it with: npm run build`;
    throw new FlockError("io", reason, { cause });
  }
  for (const file of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    const name = file.replace(/\.gz$/, "");
    const type = TYPES.get(extname(name));
    if (!type) continue;
    const stored = readFileSync(join(folder, file));
    const body = name === file ? stored : gunzipSync(stored);
    assets.set(`/${name.replaceAll(sep, "/")}`, { type, body });
  }
  return assets;
}
