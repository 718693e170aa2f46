// What the other packages build on. It is not published, and may change with them.
export { applyChanges, type KeyWriter, sameDefinition } from "./apply-changes.ts";
export { csvField } from "./csv/escape.ts";
export { csvFormat as linkedFormat } from "./csv/format.ts";
export { STYLE_OPTIONS } from "./csv/options.ts";
export { renameColumn, rewriteCsv } from "./csv/rewrite.ts";
export type { CsvStyle } from "./csv/style.ts";
// A model with `!csv` is read and saved without a disk, given the text of each file that it names:
//
//   const openCsv = ({ file }) => ({ file, text: texts[file] });
//   const model = flock(fromText(text, { openCsv }));
//   const saved = rewriteAll(text, model, { openCsv }); // { text, csv: Map of the files that change }
//
// On the side that has the disk, `LinkedFiles` in the node package gathers and writes those texts.
export {
  FORMATS,
  formatByExtension,
  formatOf,
  fromText,
  rewrite,
  rewriteAll,
} from "./file-formats.ts";
export { BASE_KEY, type Untyped } from "./format.ts";
// A file may keep data for the inspector's page under a top-level `$page`, beside `$format: 2`. It is
// no part of the model, it is not inherited by `_BASE_`, and every save keeps it. It may hold all
// that a definition can, such as dates and formulas.
//
//   const page = pageOf(fromText(text));                    // undefined if there is none
//   rewrite(text, model, { page: { ...page, scenarios } }); // edits it in place; adds `$format: 2`
//   rewrite(text, model, { page: null });                   // removes it
//
// `pageOf` takes the very object that `fromText`, `fromYaml`, `fromJson` or `loadFile` gave.
export { PAGE_KEY, pageOf, withPage } from "./frame.ts";
export { layer, settle } from "./inherit.ts";
export { type Link, limitOf, type OpenLink, type TextOptions, warn } from "./options.ts";
export { isRuleColumn } from "./tables/parts.ts";
