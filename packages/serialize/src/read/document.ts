// Tells a file's frame from its model.
import { FORMAT_KEY, LATEST_FORMAT } from "../format.ts";
import { DATA_KEY, PAGE_KEY } from "../frame.ts";
import { type Reader, untangle } from "./reader.ts";
import type { Collection, Syntax } from "./syntax.ts";

export interface Document {
  readonly model: unknown;
  /** The number that the file states, if it states one. */
  readonly format?: number | undefined;
  readonly page?: unknown;
}

function formatIn(reader: Reader, syntax: Syntax): number {
  const format = reader.value(syntax) as number;
  if (format === 1 || format === LATEST_FORMAT) return format;
  const reason =
    Number.isInteger(format) && format > LATEST_FORMAT
      ? `this file is in format ${format}, and this release reads up to format ${LATEST_FORMAT}. Upgrade flock-signals.`
      : `${FORMAT_KEY} is reserved for the number of the file's format, which is 1 or 2.`;
  throw reader.error(syntax.start, reason);
}

function without(map: Collection, ...keys: string[]): Collection {
  return { ...map, entries: map.entries.filter(({ key }) => !keys.includes(key)) };
}

export function readDocument(reader: Reader, root: Syntax | undefined): Document {
  const { checkFile, liftTags } = reader.input.notation;
  checkFile?.(reader, root);
  if (!root) return { model: {} };
  const top = untangle(root);
  const entries = top.kind === "map" ? top.entries : [];
  let format: number | undefined;
  for (const { key, value } of entries) if (key === FORMAT_KEY) format = formatIn(reader, value);
  const lifted = (syntax: Syntax, isData = false): Syntax =>
    liftTags?.(syntax, format ?? 1, isData) ?? syntax;
  const page = entries.findLast(({ key }) => key === PAGE_KEY);

  if (format === undefined) {
    if (page?.value.kind === "map") {
      const cure = `For the page's hints, add ${FORMAT_KEY}: 2. For data, add ${FORMAT_KEY}: 1.`;
      reader.warn(page.start, `${PAGE_KEY} is read as a key of the model. ${cure}`);
    }
    return { model: reader.value(lifted(root)) };
  }
  if (format === 1) {
    return { format, model: reader.value(lifted(without(top as Collection, FORMAT_KEY), true)) };
  }
  const content = without(top as Collection, FORMAT_KEY, PAGE_KEY);
  const [first, second] = content.entries;
  // Where one-key maps spell tags, this key is read as one of them.
  const isWrapped = !liftTags && first?.key === DATA_KEY && !second;
  const model = reader.value(isWrapped ? first.value : lifted(content));
  return { format, model, page: page && reader.valueAt(PAGE_KEY, lifted(page.value)) };
}
