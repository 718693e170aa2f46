// The one list of formats. A bundle that imports this file holds them all, so `index.ts` does not.
import { csvFormat } from "./csv/format.ts";
import type { FileFormat, RewriteOptions, Rewritten } from "./file-format.ts";
import { jsonFormat } from "./json/format.ts";
import type { TextOptions } from "./options.ts";
import { yamlFormat } from "./yaml/format.ts";

export const FORMATS: readonly FileFormat[] = [yamlFormat, jsonFormat, csvFormat];

export function formatByExtension(file: string): FileFormat | undefined {
  const name = file.toLowerCase();
  return FORMATS.find(({ extensions }) => extensions.some((it) => name.endsWith(it)));
}

/** The format that a file's name stands for, or else its text. YAML is the default. */
export function formatOf(file: string | undefined, text = ""): FileFormat {
  return formatByExtension(file ?? "") ?? FORMATS.find((it) => it.recognizes?.(text)) ?? yamlFormat;
}

export function fromText(text: string, options: TextOptions = {}): object {
  return formatOf(options.file, text).read(text, options);
}

/** The texts for a node, made by editing the old ones. */
export function rewriteAll(text: string, node: unknown, options: RewriteOptions = {}): Rewritten {
  return formatOf(options.file, text).edit(text, node, options);
}

/** As {@link rewriteAll}, for one text that holds everything. */
export function rewrite(
  text: string,
  node: unknown,
  options: Omit<RewriteOptions, "openCsv"> = {},
): string {
  return rewriteAll(text, node, { ...options, openCsv: undefined }).text;
}
