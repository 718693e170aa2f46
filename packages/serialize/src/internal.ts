// What the other packages build on. It is not published, and may change with them.
export { applyChanges, type KeyWriter } from "./apply-changes.ts";
export { csvField } from "./csv/escape.ts";
export { csvFormat as linkedFormat } from "./csv/format.ts";
export { STYLE_OPTIONS } from "./csv/options.ts";
export { renameColumn, rewriteCsv } from "./csv/rewrite.ts";
export type { CsvStyle } from "./csv/style.ts";
export {
  FORMATS,
  formatByExtension,
  formatOf,
  fromText,
  rewrite,
  rewriteAll,
} from "./file-formats.ts";
export { BASE_KEY, type Untyped } from "./format.ts";
export { pageOf, withPage } from "./frame.ts";
export { layer, settle } from "./inherit.ts";
export { type Link, limitOf, type OpenLink, type TextOptions, warn } from "./options.ts";
export { isRuleColumn } from "./tables/parts.ts";
