// What the other packages build on. It is not published, and may change with them.
export { writeAllAtomically, writeAtomically } from "./files/atomic-write.ts";
export { type LayerOptions, load, loadBytes, loadLayer } from "./files/load-file.ts";
export { importModule } from "./files/modules.ts";
export { type FilePath, moduleOf, toPath } from "./files/paths.ts";
export { intoThisRealm } from "./files/realm.ts";
export { renameOver } from "./files/rename.ts";
export { readText } from "./files/text.ts";
export { Watcher } from "./files/watcher.ts";
export { mergeLayer } from "./merge-file.ts";
export { buildPage, type Inspector, serve } from "./serve/index.ts";
