export type { CsvOptions } from "./csv/options.ts";
export { fromCsv } from "./csv/read.ts";
export { type CsvWriteOptions, toCsv } from "./csv/write.ts";
export type { Codec, Codecs, Limits, ReadOptions, WriteOptions } from "./options.ts";
export { fromJson, fromYaml } from "./read/from-text.ts";
export { toJson, toYaml } from "./write/to-text.ts";
