import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { type DefaultTheme, defineConfig, type MarkdownRenderer } from "vitepress";
import { output, pages, root, subpaths } from "../layout.ts";

/** The groups and the order of the pages are those of the README's list. */
function manual(): DefaultTheme.SidebarItem[] {
  const list = readFileSync(join(root, "README.md"), "utf8").split("\n## Manual\n")[1]!;
  return list
    .split("\n## ")[0]!
    .split("\n### ")
    .slice(1)
    .map((group) => ({
      text: group.split("\n")[0]!,
      items: [...group.matchAll(/^\| \[(.+?)\]\((.+?)\.md\)/gm)].map(([, text, page]) => ({
        text: text!,
        link: `/${page}`,
      })),
    }));
}

/** The site has no copy of the repository, so a link to a source file becomes that file's path. */
function showSourcePaths(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push("source-paths", ({ tokens, env, Token }) => {
    for (const { children } of tokens) {
      for (const [index, open] of children?.entries() ?? []) {
        const href = open.type === "link_open" ? open.attrGet("href")! : "#";
        const path = posix.join(posix.dirname(env.relativePath ?? ""), href);
        if (path.startsWith("README.md")) open.attrSet("href", path.replace("README.md", "/"));
        if (/^(#|\w+:)/.test(href) || /^(docs\/|api\/|README\.md|CONTRIBUTING\.md)/.test(path)) {
          continue;
        }
        const end = children!.findIndex((it, at) => at > index && it.type === "link_close");
        const label = children!.slice(index, end).map((it) => it.content);
        const note = label.join("") === path ? "" : ` (${path})`;
        children![index] = new Token("text", "", 0);
        children![end] = Object.assign(new Token("text", "", 0), { content: note });
      }
    }
  });
}

/** A heading's anchor as GitHub makes it, so that one link serves the site and the repository. */
function slugify(heading: string): string {
  return heading
    .toLowerCase()
    .replaceAll(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");
}

export default defineConfig({
  title: "flock-signals",
  description: "Live models for TypeScript",
  srcDir: pages,
  outDir: output,
  cacheDir: join(root, ".cache/vitepress"),
  tempDir: join(root, ".cache/vitepress-pages"),
  markdown: { config: showSourcePaths, attrs: { disable: true }, anchor: { slugify } },
  themeConfig: {
    search: { provider: "local" },
    outline: [2, 3],
    sidebar: [
      ...manual(),
      {
        text: "API",
        items: subpaths.map(({ name }) => ({ text: name, link: `/api/${name}` })),
      },
    ],
  },
});
