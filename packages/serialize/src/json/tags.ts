// JSON has no tags, so it spells each as an object with one key: `{ "$rule": "a + b" }`.
import { FORMAT_2_TAGS, TAGS } from "../format.ts";
import type { Reader } from "../read/reader.ts";
import type { Labelled, Syntax } from "../read/syntax.ts";
import { BAD, READINGS, readContent } from "../read/tags.ts";

/** The key of a tag's one-key object in JSON. `$ref` is left to JSON Schema. */
export function jsonKeyOf(tag: string): string {
  return tag === "ref" ? "$reference" : `$${tag}`;
}

const TAG_OF_JSON_KEY: ReadonlyMap<string, string> = new Map(
  [...TAGS, ...FORMAT_2_TAGS].map((tag) => [jsonKeyOf(tag), tag]),
);

/** The tag that a one-key object of JSON spells in a format, if it spells one. */
export function tagOfJsonKey(key: string, format: number): string | undefined {
  const tag = TAG_OF_JSON_KEY.get(key);
  return tag && (format > 1 || TAGS.includes(tag)) ? tag : undefined;
}

/** Turns each one-key object that spells a tag into that tag. */
export function liftTags(syntax: Syntax, format: number, isData = false): Syntax {
  if (syntax.kind !== "map" && syntax.kind !== "list") return syntax;
  const { start, end, entries } = syntax;
  const only = entries.length === 1 && !isData ? entries[0] : undefined;
  const tag = only && tagOfJsonKey(only.key, format);
  if (!tag) {
    const lifted = entries.map((entry) => ({ ...entry, value: liftTags(entry.value, format) }));
    return { ...syntax, entries: lifted };
  }
  const value = liftTags(only.value, format, tag === "data");
  return {
    kind: "labelled",
    tag: `!${tag}`,
    anchor: undefined,
    start,
    from: only.from,
    end,
    value,
  };
}

export function readTag(reader: Reader, tag: string, { start, value: content }: Labelled): unknown {
  const reading = READINGS.get(tag)!;
  // A tag's text is a string or null, so `{ "$rule": 1 }` is likely meant as data.
  const isBare = reading.text && content.kind === "scalar" && content.style === "plain";
  const written = isBare ? content.text === "null" && { ...content, text: "" } : content;
  const value = written ? readContent(reader, reading, written) : BAD;
  if (value !== BAD) return value;
  const cure = 'Wrap data of this shape in { "$data": ... }.';
  throw reader.error(start, `$${tag.slice(1)} takes ${reading.expects}. ${cure}`);
}
