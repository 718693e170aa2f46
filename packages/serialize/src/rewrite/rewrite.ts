import { FlockError } from "@flock-signals/core";
import { BASE_KEY, FORMAT_KEY, isMap, type Saved, sameSaved } from "../format.ts";
import { overrides } from "../inherit.ts";
import { type ReadOptions, type WriteOptions, warn } from "../options.ts";
import { formatOf } from "../read/from-text.ts";
import { type Format, Input } from "../read/input.ts";
import { liftTags, parseJson } from "../read/parse-json.ts";
import { parseYaml } from "../read/parse-yaml.ts";
import { Reader } from "../read/reader.ts";
import type { Syntax } from "../read/syntax.ts";
import { readInert } from "../read/tags.ts";
import { toJsonTree } from "../write/json.ts";
import { toSaved } from "../write/to-saved.ts";
import { toText } from "../write/to-text.ts";
import { YamlWriter } from "../write/yaml.ts";
import { JsonEditor } from "./json-editor.ts";
import { YamlEditor } from "./yaml-editor.ts";

export interface RewriteOptions
  extends WriteOptions,
    Pick<ReadOptions, "file" | "limits" | "onWarning"> {
  /** The settled definition of the text's `_BASE_` files. Only what differs from it is written. */
  readonly inherited?: object | undefined;
}

interface Parsed {
  readonly input: Input;
  readonly root: Syntax | undefined;
  readonly saved: Saved;
}

function parse(text: string, format: Format, { file, limits }: RewriteOptions): Parsed {
  // Slips were reported on loading, and a bad value is about to be replaced.
  const input = new Input(text, format, { file, limits, errors: "record", onWarning: () => {} });
  const root = format === "json" ? parseJson(input) : parseYaml(input);
  const tagged = root && format === "json" ? liftTags(root) : root;
  return { input, root, saved: new Reader(input, readInert).document(tagged) as Saved };
}

/** Parses a text of our own making, which may have come out wrong. */
function tryParse(text: string, format: Format): Parsed | undefined {
  try {
    return parse(text, format, { limits: { bytes: Infinity, nodes: Infinity, depth: 1000 } });
  } catch (error) {
    if (error instanceof FlockError) return undefined;
    throw error;
  }
}

/** What the file itself has to say, given what it said before and what it inherits. */
function statement(model: Saved, stated: Saved, options: RewriteOptions): Saved {
  if (!isMap(model) || !isMap(stated) || Object.hasOwn(model, BASE_KEY)) return model;
  if (!Object.hasOwn(stated, BASE_KEY)) return overrides({}, model, stated);
  const inherited = toSaved(options.inherited ?? {}, { types: options.types, bestEffort: true });
  return { [BASE_KEY]: stated[BASE_KEY], ...overrides(inherited, model, stated) };
}

/** The new texts to try, the most faithful first. */
function* candidates({ input, root }: Parsed, wanted: Saved, sortKeys: boolean): Generator<string> {
  const { text, format } = input;
  if (!root) {
    yield text;
    yield text.replace(/[^\n]$/, "$&\n") + toText(wanted, format);
    return;
  }
  if (
    isMap(wanted) &&
    Object.hasOwn(wanted, FORMAT_KEY) &&
    root.kind !== "labelled" &&
    format === "yaml"
  ) {
    // Only under this tag is the key data, and not the format's number.
    const at = input.lineStart(root.start);
    const tagged = `${text.slice(0, at)}!data\n${text.slice(at)}`;
    const old = tryParse(tagged, format);
    if (old?.root?.kind === "labelled") yield* candidates(old, wanted, sortKeys);
    return;
  }
  const tree = format === "json" ? toJsonTree(wanted) : wanted;
  const isNumbered = root.kind === "map" && root.entries.some(({ key }) => key === FORMAT_KEY);
  const numbered =
    isNumbered && isMap(tree) && !("$data" in tree) ? { [FORMAT_KEY]: 1, ...tree } : tree;
  if (format === "json") {
    yield new JsonEditor(input, sortKeys).document(root, numbered);
    return;
  }
  const step = /^[^\s#-].*:\n(?:\s*#.*\n)*( +)[^\s#]/m.exec(text)?.[1];
  // A `|` block may swallow the comments or blank lines that an edit leaves below it.
  for (const usesLiterals of [true, false]) {
    yield new YamlEditor(input, sortKeys, new YamlWriter(step, usesLiterals)).document(
      root,
      numbered,
    );
  }
}

function says(text: string, format: Format, wanted: Saved): boolean {
  const parsed = tryParse(text, format);
  return parsed !== undefined && sameSaved(parsed.saved, wanted);
}

function edit(old: Parsed, wanted: Saved, options: RewriteOptions): string {
  const { format, text } = old.input;
  // An edit is read back before it is trusted: layout is never kept at the cost of a value.
  for (const candidate of candidates(old, wanted, options.sortKeys ?? false)) {
    const isUntouched = candidate === text && sameSaved(old.saved, wanted);
    if (isUntouched || says(candidate, format, wanted)) return candidate;
  }
  warn(options, old.input.error(0, "the layout and comments could not be kept, only the values."));
  return toText(wanted, format);
}

/**
 * The text for a node, made by editing an old text: its comments, layout, anchors, `_BASE_` and
 * line endings stay.
 */
export function rewrite(text: string, node: unknown, options: RewriteOptions = {}): string {
  const model = toSaved(node, options);
  const format = formatOf(options.file, text);
  if (text.trim() === "") return toText(model, format);
  const old = parse(text, format, options);
  const edited = edit(old, statement(model, old.saved, options), options);
  const mark = text.startsWith("\uFEFF") ? "\uFEFF" : "";
  return mark + edited.replaceAll("\n", /\r\n?|\n/.exec(text)?.[0] ?? "\n");
}
