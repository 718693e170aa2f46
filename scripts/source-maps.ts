// Cuts the source maps down to what a stack trace needs: the file and the line in our own code. Whole
// maps, each with a copy of its sources, would be the largest part of an install. The sources are
// published once instead, where the maps of both builds point: see `files` in package.json.
import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { decode, encode, type SourceMapLine } from "@jridgewell/sourcemap-codec";

interface SourceMap {
  readonly sources: readonly string[];
  readonly mappings: string;
}

const isOurs = (source: string): boolean =>
  source.includes("/packages/") && !source.includes("/node_modules/");

/** Keeps each segment that starts another line of our sources. Other people's code maps to nothing. */
function byLines(map: SourceMap): SourceMap {
  const sources = map.sources.filter(isOurs);
  const newIndexes = map.sources.map((source) => sources.indexOf(source));
  let previous: string | undefined;
  const lines = decode(map.mappings).map((segments) => {
    const kept: SourceMapLine = [];
    // Node would give a line with no segment the place of the one before it.
    const given: SourceMapLine = segments.length > 0 ? segments : [[0]];
    for (const [column, oldIndex = -1, line = 0, sourceColumn = 0] of given) {
      const index = newIndexes[oldIndex] ?? -1;
      const place = index < 0 ? undefined : `${index}:${line}`;
      // Some readers never look above the line that they are given, so each line needs a segment.
      if (place === undefined && previous !== undefined) kept.push([column]);
      else if (place !== undefined && (place !== previous || kept.length === 0))
        kept.push([column, index, line, sourceColumn]);
      previous = place;
    }
    return kept;
  });
  return { sources, mappings: encode(lines) };
}

/** Rewrites every map in a folder. */
export async function trimSourceMaps(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    if (!name.endsWith(".js.map")) continue;
    const file = join(folder, name);
    const map = byLines(JSON.parse(await readFile(file, "utf8")));
    await writeFile(file, JSON.stringify({ version: 3, names: [], ...map }));
  }
}
