// Only `serve` and `build` read the inspector's scripts, so they are installed gzipped, in a third of the room.
import { readdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

const FOLDER = "dist/inspector/assets";

for (const name of await readdir(FOLDER)) {
  if (!name.endsWith(".js")) continue;
  const file = join(FOLDER, name);
  await writeFile(`${file}.gz`, gzipSync(await readFile(file), { level: 9 }));
  await rm(file);
}
