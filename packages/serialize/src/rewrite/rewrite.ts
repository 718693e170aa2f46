import { FlockError } from "@flock-signals/core";
import { formatPath } from "@flock-signals/core/paths";
import { LinkEditor } from "../csv/link.ts";
import {
  BASE_KEY,
  isMap,
  isTagged,
  type Saved,
  type SavedMap,
  sameSaved,
  usesFormat2,
} from "../format.ts";
import { type Frame, frameFor, toYamlTree } from "../frame.ts";
import { overrides } from "../inherit.ts";
import { JsonEditor } from "../json/editor.ts";
import { parseJson } from "../json/parse.ts";
import { toJsonTree } from "../json/writer.ts";
import { type OpenCsv, type ReadOptions, type WriteOptions, warn } from "../options.ts";
import { readDocument } from "../read/document.ts";
import { formatOf } from "../read/from-text.ts";
import { type Format, Input } from "../read/input.ts";
import { parseYaml } from "../read/parse-yaml.ts";
import { Reader } from "../read/reader.ts";
import type { Syntax } from "../read/syntax.ts";
import { readInert } from "../read/tags.ts";
import { habitsOf } from "../write/habits.ts";
import { toSaved } from "../write/to-saved.ts";
import { toText } from "../write/to-text.ts";
import { YamlEditor } from "../yaml/editor.ts";
import { YamlWriter } from "../yaml/writer.ts";
import { Restater } from "./restate.ts";

export interface RewriteOptions
  extends WriteOptions,
    Pick<ReadOptions, "file" | "limits" | "onWarning" | "strict"> {
  /** The settled definition of the text's `_BASE_` files. Only what differs from it is written. */
  readonly inherited?: object | undefined;
  /** What to put under `$page`. By default the text's own stays, and `null` removes it. */
  readonly page?: object | null | undefined;
  /** Hears that an inherited list is about to be copied into the text. By default, `onWarning`. */
  readonly onCopiedList?: ((warning: FlockError) => void) | undefined;
  /** With this, rows that came by `!csv` go back to their files. Without, they go into the text. */
  readonly openCsv?: OpenCsv | undefined;
}

/** All that a save has to write. */
export interface Rewritten {
  readonly text: string;
  /** The new text of each CSV file that changes, by the name that its `!csv` gives it. */
  readonly csv: ReadonlyMap<string, string>;
}

/** What a file says. */
interface Contents extends Frame {
  readonly model: Saved;
}

interface Parsed extends Contents {
  readonly input: Input;
  readonly root: Syntax | undefined;
}

function parse(text: string, format: Format, { file, limits, types }: RewriteOptions): Parsed {
  // Slips were reported on loading, and a bad value is about to be replaced.
  const input = new Input(text, format, {
    file,
    limits,
    types,
    errors: "record",
    onWarning: () => {},
  });
  const root = format === "json" ? parseJson(input) : parseYaml(input);
  return { input, root, ...(readDocument(new Reader(input, readInert, true), root) as Contents) };
}

/** Parses a text of our own making, which may have come out wrong. */
function tryParse(text: string, { format, options }: Input): Parsed | undefined {
  try {
    return parse(text, format, {
      types: options.types,
      limits: { bytes: Infinity, nodes: Infinity, depth: 1000 },
    });
  } catch (error) {
    if (error instanceof FlockError) return undefined;
    throw error;
  }
}

/** What the file itself has to say, given what it said before and what it inherits. */
function statement(
  model: Saved,
  stated: Saved,
  links: LinkEditor | undefined,
  options: RewriteOptions,
): Saved {
  const isLayer = isMap(model) && isMap(stated) && !Object.hasOwn(model, BASE_KEY);
  const hasBase = isLayer && Object.hasOwn(stated, BASE_KEY);
  const inherited = toSaved((hasBase && options.inherited) || {}, {
    types: options.types,
    bestEffort: true,
  });
  function onCopy(keys: readonly string[]): void {
    const reason = `this list comes from ${BASE_KEY}, and a list cannot be changed in part. All of it is copied into ${options.file ?? "the file"}, where later edits to the base will not reach it. To avoid that, edit the base.`;
    const warning = new FlockError("read-only", reason, { path: formatPath(keys) });
    warn({ ...options, onWarning: options.onCopiedList ?? options.onWarning }, warning);
  }
  const own = isLayer ? overrides(inherited, model, stated, onCopy) : model;
  const place = { keys: [], stated, model, inherited: hasBase ? inherited : undefined };
  const said =
    usesFormat2(model) || usesFormat2(stated) ? new Restater(links).value(own, place) : own;
  return hasBase ? { [BASE_KEY]: stated[BASE_KEY], ...(said as SavedMap) } : said;
}

/** A stated format stays. YAML that already had tags of format 2 and no number gets none. */
function frameAfter(old: Parsed, model: Saved, page: Saved): Frame {
  const needed = frameFor(model, page);
  if (needed.format === undefined) return { format: old.format };
  return page === undefined && usesFormat2(old.model) ? { format: old.format } : needed;
}

/** The new texts to try, the most faithful first. */
function* candidates(old: Parsed, wanted: Contents, sortKeys: boolean): Generator<string> {
  const { input, root } = old;
  const { text, format } = input;
  if (!root) {
    yield text;
    yield text.replace(/[^\n]$/, "$&\n") + toText(wanted.model, format, wanted);
    return;
  }
  const habits = habitsOf(text, root);
  if (format === "json") {
    yield new JsonEditor(input, sortKeys).document(root, toJsonTree(wanted.model, wanted, habits));
    return;
  }
  const tree = toYamlTree(wanted.model, wanted);
  if (isTagged(tree, "data") && root.kind !== "labelled") {
    const at = input.lineStart(root.start);
    const tagged = tryParse(`${text.slice(0, at)}!data\n${text.slice(at)}`, input);
    if (tagged?.root?.kind === "labelled") yield* candidates(tagged, wanted, sortKeys);
    return;
  }
  const step = /^[^\s#-].*:\n(?:\s*#.*\n)*( +)[^\s#]/m.exec(text)?.[1];
  // A `|` block may swallow the comments or blank lines that an edit leaves below it.
  for (const usesLiterals of [true, false]) {
    yield new YamlEditor(input, sortKeys, new YamlWriter(step, usesLiterals, habits)).document(
      root,
      tree,
    );
  }
}

function says(parsed: Parsed | undefined, { model, page }: Contents): boolean {
  return parsed !== undefined && sameSaved(parsed.model, model) && sameSaved(parsed.page, page);
}

function edit(old: Parsed, wanted: Contents, options: RewriteOptions): string {
  const { format, text } = old.input;
  // An edit is read back before it is trusted: layout is never kept at the cost of a value.
  for (const candidate of candidates(old, wanted, options.sortKeys ?? false)) {
    if (says(candidate === text ? old : tryParse(candidate, old.input), wanted)) return candidate;
  }
  warn(options, old.input.error(0, "the layout and comments could not be kept, only the values."));
  return toText(wanted.model, format, wanted);
}

/**
 * The texts for a node, made by editing the old ones: comments, layout, anchors, `_BASE_`, `$page`
 * and line endings stay.
 */
export function rewriteAll(text: string, node: unknown, options: RewriteOptions = {}): Rewritten {
  const { file, limits, types, openCsv } = options;
  const model = toSaved(node, options);
  const format = formatOf(file, text);
  const newPage = toSaved(options.page ?? undefined, { types });
  if (text.trim() === "")
    return { text: toText(model, format, frameFor(model, newPage)), csv: new Map() };
  const old = parse(text, format, options);
  const links = openCsv && new LinkEditor({ file, limits, openCsv });
  const stated = statement(model, old.model, links, options);
  const page = options.page === undefined ? old.page : newPage;
  const edited = edit(old, { model: stated, ...frameAfter(old, stated, page) }, options);
  const mark = text.startsWith("\uFEFF") ? "\uFEFF" : "";
  const newline = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  return { text: mark + edited.replaceAll("\n", newline), csv: links?.changed ?? new Map() };
}

/** As {@link rewriteAll}, for one text that holds everything. */
export function rewrite(
  text: string,
  node: unknown,
  options: Omit<RewriteOptions, "openCsv"> = {},
): string {
  return rewriteAll(text, node, { ...options, openCsv: undefined }).text;
}
