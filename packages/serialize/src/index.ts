export type { CsvOptions } from "./csv/options.ts";
export { fromCsv } from "./csv/read.ts";
export { type CsvWriteOptions, toCsv } from "./csv/write.ts";
export { fromJson } from "./json/read.ts";
export { toJson } from "./json/writer.ts";
export type { Codec, Codecs, Limits, ReadOptions, WriteOptions } from "./options.ts";
export { fromYaml } from "./yaml/read.ts";
export { toYaml } from "./yaml/writer.ts";
