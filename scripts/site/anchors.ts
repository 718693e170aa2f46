import { readdirSync, readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";

/** The links in a built site that name a heading which their page does not have. */
export function brokenAnchors(site: string): string[] {
  const pages = new Map(
    readdirSync(site, { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(".html"))
      .map((file) => [`/${file.replaceAll(sep, "/")}`, readFileSync(join(site, file), "utf8")]),
  );
  const broken: string[] = [];
  for (const [page, html] of pages) {
    for (const [, link, id] of html.matchAll(/<a [^>]*href="([^"#:]*)#([^"]+)"/g)) {
      const target = link ? posix.resolve(posix.dirname(page), link) : page;
      const text = pages.get(target) ?? pages.get(posix.join(target, "index.html"));
      const isFound = text?.includes(` id="${decodeURIComponent(id!)}"`);
      if (!isFound && page !== "/404.html") broken.push(`${page}: ${link}#${id}`);
    }
  }
  return broken;
}
