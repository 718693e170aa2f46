import { FlockError } from "@flock-signals/core";
import { formatPath } from "@flock-signals/core/paths";
import { LinkEditor } from "../csv/link.ts";
import type { RewriteOptions, Rewritten } from "../file-format.ts";
import { BASE_KEY, isMap, type Saved, type SavedMap, sameSaved, usesFormat2 } from "../format.ts";
import { type Frame, frameFor } from "../frame.ts";
import { overrides } from "../inherit.ts";
import { warn } from "../options.ts";
import { readDocument } from "../read/document.ts";
import { Input } from "../read/input.ts";
import type { Notation } from "../read/notation.ts";
import { Reader, readInert } from "../read/reader.ts";
import type { Syntax } from "../read/syntax.ts";
import { toSaved } from "../write/to-saved.ts";
import type { ToText } from "../write/write-model.ts";
import { Restater } from "./restate.ts";

/** What a format brings to the editing of a model's text. */
export interface Editing {
  readonly notation: Notation;
  readonly toText: ToText;
  /** The new texts to try, the most faithful first. */
  candidates(old: Parsed, wanted: Contents, sortKeys: boolean): Iterable<string>;
}

/** What a file says. */
export interface Contents extends Frame {
  readonly model: Saved;
}

export interface Parsed extends Contents {
  readonly input: Input;
  readonly root: Syntax | undefined;
}

function parse(text: string, notation: Notation, { file, limits, types }: RewriteOptions): Parsed {
  // Slips were reported on loading, and a bad value is about to be replaced.
  const lenient = { errors: "record", onWarning: () => {} } as const;
  const input = new Input(text, notation, { file, limits, types, ...lenient });
  const root = notation.parse(input);
  return { input, root, ...(readDocument(new Reader(input, readInert, true), root) as Contents) };
}

/** Parses a text of our own making, which may have come out wrong. */
export function tryParse(text: string, { notation, options }: Input): Parsed | undefined {
  try {
    return parse(text, notation, {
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

function says(parsed: Parsed | undefined, { model, page }: Contents): boolean {
  return parsed !== undefined && sameSaved(parsed.model, model) && sameSaved(parsed.page, page);
}

function edit(old: Parsed, wanted: Contents, editing: Editing, options: RewriteOptions): string {
  const { text } = old.input;
  // An edit is read back before it is trusted: layout is never kept at the cost of a value.
  for (const candidate of editing.candidates(old, wanted, options.sortKeys ?? false)) {
    if (says(candidate === text ? old : tryParse(candidate, old.input), wanted)) return candidate;
  }
  warn(options, old.input.error(0, "the layout and comments could not be kept, only the values."));
  return editing.toText(wanted.model, wanted);
}

/**
 * The texts for a node, made by editing the old ones: comments, layout, anchors, `_BASE_`, `$page`
 * and line endings stay.
 */
export function editModel(
  text: string,
  node: unknown,
  editing: Editing,
  options: RewriteOptions,
): Rewritten {
  const { file, limits, types, openCsv } = options;
  const model = toSaved(node, options);
  const newPage = toSaved(options.page ?? undefined, { types });
  if (text.trim() === "")
    return { text: editing.toText(model, frameFor(model, newPage)), csv: new Map() };
  const old = parse(text, editing.notation, options);
  const links = openCsv && new LinkEditor({ file, limits, openCsv });
  const stated = statement(model, old.model, links, options);
  const page = options.page === undefined ? old.page : newPage;
  const edited = edit(old, { model: stated, ...frameAfter(old, stated, page) }, editing, options);
  const mark = text.startsWith("\uFEFF") ? "\uFEFF" : "";
  const newline = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  return { text: mark + edited.replaceAll("\n", newline), csv: links?.changed ?? new Map() };
}
