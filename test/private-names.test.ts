// The build shortens some of core's member names. That is safe only while each is core's alone.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { shortNames } from "../scripts/shrink-core.ts";

const root = join(import.meta.dirname, "..");
const isCore = (node) => node.getSourceFile().fileName.includes("packages/core/src/");
const isShortened = (name) => Object.hasOwn(shortNames, name);

/** Where the member that an identifier names is declared, or nothing if it names no member. */
function declarationsOf(name, checker) {
  const { parent } = name;
  const memberOf = (type) => type?.getNonNullableType().getProperty(name.text)?.declarations ?? [];
  if (ts.isPropertyAccessExpression(parent) && parent.name === name)
    return checker.getSymbolAtLocation(name)?.declarations ?? [];
  if (ts.isObjectLiteralExpression(parent.parent) && parent.name === name)
    return memberOf(checker.getContextualType(parent.parent));
  if (ts.isObjectBindingPattern(parent.parent) && (parent.propertyName ?? parent.name) === name)
    return memberOf(checker.getTypeAtLocation(parent.parent));
  return [];
}

test("no shortened name crosses the border of core, or is spelled as text in it", () => {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const sources = fileNames.filter((file) => /packages\/[^/]+\/src\//.test(file));
  const program = ts.createProgram(sources, options);
  const checker = program.getTypeChecker();
  const faults = [];
  let uses = 0;
  function visit(node) {
    if (ts.isTypeNode(node)) return;
    if ((ts.isIdentifier(node) || ts.isStringLiteral(node)) && isShortened(node.text)) {
      const isFault = ts.isIdentifier(node)
        ? declarationsOf(node, checker).some((it) => ++uses && isCore(it) !== isCore(node))
        : isCore(node) && !node.getFullText().includes("@__KEY__");
      if (isFault) faults.push(`${node.text} in ${node.getSourceFile().fileName}`);
    }
    ts.forEachChild(node, visit);
  }
  for (const file of sources) visit(program.getSourceFile(file));
  expect([...new Set(faults)]).toEqual([]);
  expect(uses).toBeGreaterThan(100);
});

test("no shortened name is a member of a type that core publishes", () => {
  const report = readFileSync(join(root, "test/api-report.txt"), "utf8");
  const [core] = report.split(/^.*flock-signals\/.*$/m);
  const members = [...core.matchAll(/^\s+(?:readonly )?(\w+)\??[:(]/gm)].map(([, name]) => name);
  expect(members).toContain("canUndo");
  expect(members.filter(isShortened)).toEqual([]);
});
