// Makes the published core smaller in two ways that a user's own minifier cannot, or does not.
import { readFile } from "node:fs/promises";
import { type Plugin, transform } from "esbuild";
import { minify } from "terser";

/** Members of cells. signals-core takes single letters for its own, so these get two characters. */
const OF_CELLS = "entry evaluate invalidate isDerived revision trackDefinition";

/** The commonest come first, since there are not enough letters for all. */
const OF_THE_REST = `
  proxy parent extras slots ownership items peekSize more list links trackMarker edge willRun
  template lists questions peekChildren guard isGuess arrivals reference outerNames origin moved
  keyOf ask positions put isBorrowed identity ancestors wake toItem snapshotWithErrors review
  receive reader peekKeys interruptions computed build warmCells trackOriginal scanKeys plainEntry
  overwrite observers moving follows arrive leave enter cell item context release redirect slotAtStep
  aroundWrite accessors covers submit applyChange checkResult runFollowUps nextIndex writtenNode`;

const words = (text: string): string[] => text.trim().split(/\s+/);
/** `N` is left out, since signals-core calls the method of that name on a listener. */
const LETTERS = [..."etnrisoafulcdhpygwmkbvjxOSAMCPRzDEITWLFGUBVKqYJHXZQ$_"];

/** Members that never leave core, with their published names. `test/private-names.test.ts` checks them. */
export const shortNames: Record<string, string> = Object.fromEntries([
  ...words(OF_CELLS).map((name, i) => [name, `$${LETTERS[i]}`]),
  ...words(OF_THE_REST).map((name, i) => [name, LETTERS[i] ?? `_${LETTERS[i - LETTERS.length]}`]),
]);

export const shortenPrivateNames: Plugin = {
  name: "shorten-private-names",
  setup(build) {
    build.onLoad({ filter: /packages[\\/]core[\\/]src[\\/].*\.ts$/ }, async ({ path }) => {
      const { code } = await transform(await readFile(path, "utf8"), {
        loader: "ts",
        target: "es2022",
        mangleProps: new RegExp(`^(${Object.keys(shortNames).join("|")})$`),
        mangleCache: shortNames,
      });
      return { contents: code, loader: "js" };
    });
  },
};

/** Inlines core's constants and one-line functions, which esbuild leaves. It keeps the layout. */
export async function compressCore(code: string): Promise<{ code: string } | undefined> {
  if (!code.includes("// packages/core/src/")) return undefined;
  const result = await minify(code, {
    module: true,
    mangle: false,
    // Inlining larger functions would make a closure at each call.
    compress: {
      passes: 2,
      inline: 1,
      reduce_funcs: false,
      hoist_funs: true,
      ecma: 2020,
      unsafe_arrows: true,
    },
    format: { beautify: true, indent_level: 2, preserve_annotations: true },
  });
  return { code: result.code! };
}
