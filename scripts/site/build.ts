// Builds the manual and the API reference as a site. It needs the built package's declarations.
import { cpSync, rmSync } from "node:fs";
import { join, relative } from "node:path";
import { Application, Converter, type TypeDocOptions } from "typedoc";
import { build } from "vitepress";
import { brokenAnchors } from "./anchors.ts";
import { output, pages, root, subpaths } from "./layout.ts";

async function writeReference(): Promise<void> {
  const options = {
    name: "API reference",
    entryPoints: subpaths.map(({ declarations }) => declarations),
    tsconfig: join(import.meta.dirname, "tsconfig.typedoc.json"),
    plugin: ["typedoc-plugin-markdown"],
    out: join(pages, "api"),
    readme: "none",
    entryFileName: "index",
    router: "module",
    disableSources: true,
    excludeExternals: true,
    excludePrivate: true,
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useCodeBlocks: true,
    useHTMLAnchors: true,
    sanitizeComments: true,
    parametersFormat: "table",
    propertiesFormat: "table",
    groupOrder: ["Functions", "Classes", "Variables", "*"],
    validation: { notExported: false, invalidLink: true },
    logLevel: "Warn",
  };
  const typedoc = await Application.bootstrapWithPlugins(options as TypeDocOptions);
  typedoc.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.children ?? []) {
      module.name = subpaths.find(({ file }) => file === module.name)!.name;
    }
  });
  const project = await typedoc.convert();
  if (project) typedoc.validate(project);
  if (!project || typedoc.logger.hasErrors() || typedoc.logger.hasWarnings()) {
    throw new Error("TypeDoc has objected. Correct the doc comments that it names.");
  }
  await typedoc.generateOutputs(project);
}

rmSync(pages, { recursive: true, force: true });
cpSync(join(root, "docs"), join(pages, "docs"), { recursive: true });
cpSync(join(root, "README.md"), join(pages, "index.md"));
cpSync(join(root, "CONTRIBUTING.md"), join(pages, "CONTRIBUTING.md"));
await writeReference();
// VitePress fails on a link to a missing page, but does not look for a heading.
await build(import.meta.dirname);
const broken = brokenAnchors(output);
if (broken.length > 0) throw new Error(`These links lead to no heading:\n${broken.join("\n")}`);
console.log(`The site is in ${relative(root, output)}. To read it, run: npm run docs:serve`);
