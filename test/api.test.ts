// The public surface, read from the built declarations. A change to it shows as a change to the report.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const root = join(import.meta.dirname, "..");
const entries = Object.entries(JSON.parse(readFileSync(join(root, "package.json"), "utf8")).exports)
  .filter(([subpath]) => !subpath.endsWith(".json"))
  .map(([subpath, { default: file }]) => [
    `flock-signals${subpath.slice(1)}`,
    join(root, file.replace(/js$/, "d.ts")),
  ]);

const options = {
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  module: ts.ModuleKind.ESNext,
  types: [],
};
const program = ts.createProgram(
  entries.map(([, file]) => file),
  options,
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const resolved = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const ownDeclarations = (symbol) =>
  (symbol.declarations ?? [])
    .filter((node) => node.getSourceFile().fileName.startsWith(join(root, "dist")))
    .filter((node) => ts.isSourceFile(node.parent) || ts.isVariableDeclaration(node));
const exportsOf = (file) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .toSorted((a, b) => (a.name < b.name ? -1 : 1));
const print = (symbol) =>
  ownDeclarations(symbol)
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    .join("\n");

test("the public surface is the one in the report", async () => {
  const exported = new Set();
  let report =
    "The public surface of flock-signals. After an intended change, run: npx vitest run api -u\n";
  for (const [name, file] of entries) {
    report += `\n## ${name}\n\n`;
    for (const symbol of exportsOf(file)) {
      exported.add(resolved(symbol));
      report += `${print(resolved(symbol)) || `${symbol.name} (re-exported)`}\n`;
    }
  }
  const reached = new Set(exported);
  function visit(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol && ownDeclarations(resolved(symbol)).length > 0) reached.add(resolved(symbol));
    ts.forEachChild(node, visit);
  }
  for (const symbol of reached) ownDeclarations(symbol).forEach(visit);
  const helpers = [...reached].filter((symbol) => !exported.has(symbol)).map(print);
  report += `\n## Types that the above use, which are not exported\n\n${helpers.sort().join("\n")}\n`;
  await expect(report).toMatchFileSnapshot("api-report.txt");
});

test("every export has a doc comment, and every function, class and constant an example", () => {
  const symbols = entries
    .flatMap(([, file]) => exportsOf(file).map(resolved))
    .filter((it) => ownDeclarations(it).length > 0);
  const lacking = symbols.filter(
    (symbol) =>
      symbol.getDocumentationComment(checker).length === 0 ||
      (symbol.flags & ts.SymbolFlags.Value &&
        !symbol.getJsDocTags(checker).some((tag) => tag.name === "example")),
  );
  expect(symbols.length).toBeGreaterThan(50);
  expect(lacking.map((symbol) => symbol.name)).toEqual([]);
});
