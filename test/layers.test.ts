// The shape of the source. Each package's manifest says what it may import, which the linter checks.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const root = join(import.meta.dirname, "..");
const packages = readdirSync(join(root, "packages"));
const manifestIn = (folder) => JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));

/** Each source file, with the files that it imports by a relative path, types included. */
const imports = new Map(
  packages
    .flatMap((name) =>
      readdirSync(join(root, "packages", name, "src"), { recursive: true }).map((file) =>
        join("packages", name, "src", file),
      ),
    )
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => [
      file,
      ts
        .preProcessFile(readFileSync(join(root, file), "utf8"))
        .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
        .map(({ fileName }) => join(dirname(file), fileName)),
    ]),
);

/** The largest groups whose members all lead to each other. */
function circlesIn(edges) {
  const reach = new Map();
  for (const start of edges.keys()) {
    const found = new Set(edges.get(start));
    for (const member of found) for (const next of edges.get(member) ?? []) found.add(next);
    reach.set(start, found);
  }
  const groups = [...reach].map(([start, found]) =>
    [...found].filter((member) => reach.get(member)?.has(start)).sort(),
  );
  return [...new Map(groups.map((group) => [`${group}`, group])).values()].filter(
    (group) => group.length > 0,
  );
}

test("a circle is found where there is one", () => {
  const edges = new Map(Object.entries({ a: ["b"], b: ["c", "d"], c: ["a"], d: [] }));
  expect(circlesIn(edges)).toEqual([["a", "b", "c"]]);
});

test("no import circle crosses a folder", () => {
  const crossing = circlesIn(imports).filter((files) => new Set(files.map(dirname)).size > 1);
  expect(crossing).toEqual([]);
});

test("core's tree has no import circle, and no circle in core is large", () => {
  const circles = circlesIn(imports).filter(([file]) => file.startsWith(join("packages", "core")));
  expect(circles.filter(([file]) => dirname(file).endsWith("tree"))).toEqual([]);
  expect(circles.filter((files) => files.length > 6)).toEqual([]);
});

test("core's reactive layer knows nothing of nodes", () => {
  const folderOf = (file) => relative("packages/core/src", dirname(file));
  const used = [...imports].flatMap(([file, targets]) =>
    folderOf(file) === "reactive" ? targets.map(folderOf) : [],
  );
  expect(new Set(used)).toEqual(new Set(["base", "reactive"]));
});

test("no packages depend on each other in a circle", () => {
  const manifests = packages.map((name) => manifestIn(join("packages", name)));
  const edges = new Map(manifests.map((it) => [it.name, Object.keys(it.dependencies)]));
  expect(circlesIn(edges)).toEqual([]);
});

test("a package reaches another only by its name", () => {
  const packageOf = (file) => relative("packages", file).split(/[\\/]/)[0];
  const strays = [...imports].flatMap(([file, targets]) =>
    targets
      .filter((target) => target.endsWith(".ts") && packageOf(target) !== packageOf(file))
      .map((target) => `${file} imports ${target}`),
  );
  expect(strays).toEqual([]);
});

test.each(packages)("%s asks for the versions that the published package does", (name) => {
  const { dependencies, devDependencies } = manifestIn(".");
  const wanted = Object.entries(manifestIn(join("packages", name)).dependencies).filter(
    ([, range]) => range !== "workspace:*",
  );
  expect({ ...devDependencies, ...dependencies }).toMatchObject(Object.fromEntries(wanted));
});
