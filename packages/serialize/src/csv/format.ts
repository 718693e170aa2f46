import type { FileFormat } from "../file-format.ts";
import { fromCsv } from "./read.ts";
import { rewriteCsv } from "./rewrite.ts";
import { type CsvWriteOptions, toCsv } from "./write.ts";

export const csvFormat: FileFormat = {
  name: "csv",
  extensions: [".csv", ".tsv"],
  holdsRows: true,
  read: fromCsv,
  write(node, options) {
    const given = options as CsvWriteOptions;
    const delimiter = given.delimiter ?? (/\.tsv$/i.test(options.file ?? "") ? "\t" : ",");
    return toCsv(node as object, { ...given, delimiter });
  },
  edit: (text, node, options) => ({
    text: rewriteCsv(text, node as object, options as CsvWriteOptions),
    csv: new Map(),
  }),
};
