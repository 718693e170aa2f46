import { FlockError } from "@flock-signals/core";
import { isAlias, isMap, isScalar, type Scalar as Leaf, type Pair, type ParsedNode } from "yaml";
import { QUOTE_THE_FORMULA, yamlDocument } from "../yaml/document.ts";
import { Input } from "./input.ts";
import { type Shortcut, shortcutFor } from "./simple-rows.ts";
import type { Collection, Entry, Labelled, Scalar, Syntax } from "./syntax.ts";

const TRIVIA = /[ \t\n]*(?:#[^\n]*)?/y;
const LABEL = /!<[^>]*>|[!&][^ \t\n,[\]{}]*/y;
const STYLES: Record<string, Scalar["style"]> = {
  PLAIN: "plain",
  QUOTE_SINGLE: "single",
  QUOTE_DOUBLE: "double",
};

/** A key may stand alone, as in `{ a }` or `? a`. */
function hasColon(text: string, { from }: Entry): boolean {
  return text[from - 1] === ":";
}

/** Turns the parser's nodes, which know only where their content is, into a {@link Syntax}. */
class Outliner {
  private readonly anchors = new Map<string, Labelled | "unfinished">();

  /** Each run of `unseenRows` is taken out of the map when its list is met. */
  constructor(
    private readonly input: Input,
    private readonly unseenRows?: Shortcut["rows"],
  ) {}

  /** The value that is written after the offset `from`. */
  value(node: ParsedNode | null, from: number): Syntax {
    if (!node) return { kind: "scalar", style: "plain", text: "", start: from, end: from };
    const { anchor } = node;
    const tag = node.tag?.replace("tag:yaml.org,2002:", "!!");
    if (!tag && !anchor) return this.content(node, from);
    const start = this.skipTrivia(from);
    let labelsEnd = this.input.skip(LABEL, start);
    if (tag && anchor) labelsEnd = this.input.skip(LABEL, this.skipTrivia(labelsEnd));
    if (anchor) this.anchors.set(anchor, "unfinished");
    const value = this.content(node, labelsEnd);
    const { end } = value;
    const labelled = { kind: "labelled", tag, anchor, start, from: labelsEnd, end, value } as const;
    if (anchor) this.anchors.set(anchor, labelled);
    return labelled;
  }

  private skipTrivia(offset: number): number {
    for (let at = offset; ; ) {
      const next = this.input.skip(TRIVIA, at);
      if (next === at) return at;
      at = next;
    }
  }

  private content(node: ParsedNode, from: number): Syntax {
    const { input } = this;
    const [start, end] = node.range;
    if (isScalar(node)) return this.scalar(node, from);
    if (isAlias(node)) {
      const name = node.source;
      const target = this.anchors.get(name);
      if (target === "unfinished") throw input.error(start, `*${name} contains itself.`, "cycle");
      if (target) return { kind: "alias", name, target, start, end };
      const cure = "Define it first, or quote text that begins with *.";
      throw input.error(start, `there is no anchor &${name} above this line. ${cure}`);
    }
    const entries: Entry[] = [];
    // A pair in a list, as in `[a: 1]`, is a flow map without brackets.
    const hasBrackets = node.flow && input.text[start] === (isMap(node) ? "{" : "[");
    let isRegular = hasBrackets || !node.flow;
    let at = hasBrackets ? start + 1 : from;
    for (const item of node.items) {
      at = this.skipTrivia(at);
      if (node.flow && input.text[at] === ",") at = this.skipTrivia(at + 1);
      const entry = isMap(node)
        ? this.pair(item as Pair<ParsedNode, ParsedNode | null>, at)
        : this.item(item as ParsedNode, at, node.flow ? at : at + 1);
      if (isMap(node)) isRegular &&= hasColon(input.text, entry);
      entries.push(entry);
      if (!isMap(node) && !node.flow) {
        for (const row of this.unseenRows?.get(entry.start) ?? []) entries.push(row);
        this.unseenRows?.delete(entry.start);
      }
      at = entries.at(-1)!.value.end;
    }
    const kind = isMap(node) ? "map" : "list";
    const style: Collection["style"] = !isRegular ? "irregular" : node.flow ? "flow" : "block";
    if (hasBrackets) return { kind, style, entries, start, end };
    return { kind, style, entries, start: entries[0]?.start ?? start, end: at };
  }

  private scalar(node: Leaf.Parsed, from: number): Scalar {
    let [start, end] = node.range;
    const style = STYLES[node.type ?? "PLAIN"] ?? "block";
    const { text } = this.input;
    if (start === end) start = end = from;
    else if (style === "block" && text[end - 1] === "\n") end--;
    return { kind: "scalar", style, text: node.source, start, end };
  }

  private item(node: ParsedNode, start: number, from: number): Entry {
    return { start, from, key: "", value: this.value(node, from) };
  }

  private pair({ key, value }: Pair<ParsedNode, ParsedNode | null>, start: number): Entry {
    const { input } = this;
    const written = this.value(
      key,
      start + (/^\?\s/.test(input.text.slice(start, start + 2)) ? 1 : 0),
    );
    const name = this.keyOf(written);
    const colon = this.skipTrivia(written.end);
    const from = input.text[colon] === ":" ? colon + 1 : written.end;
    const merges = written.kind === "scalar" && written.style === "plain" && name === "<<";
    return { start, from, key: name, merges, value: this.value(value, from) };
  }

  private keyOf(key: Syntax): string {
    const { input } = this;
    if (key.kind === "alias") return this.keyOf(key.target);
    if (key.kind === "labelled") {
      if (!key.tag || /^!(?:!(?:python\/)?(?:str|unicode|int|float|bool))?$/.test(key.tag)) {
        return this.keyOf(key.value);
      }
      // In a list, `- !rule a ? b : c` is well-formed: a map whose key is `!rule a ? b`.
      if (key.tag !== "!rule")
        throw input.error(key.start, `a key cannot have the tag ${key.tag}.`);
      throw input.error(key.value.start, `YAML misreads this formula. ${QUOTE_THE_FORMULA}`);
    }
    if (key.kind !== "scalar") {
      throw input.error(key.start, "a key must be text. Quote what begins with [ or {.");
    }
    if (key.style === "plain" && /^\s/.test(key.text)) {
      const reason = "this line is indented with no-break or other special spaces. Use plain ones.";
      throw input.error(key.start, reason);
    }
    return key.text;
  }
}

const PROLOGUE = /(?:[ \t]*(?:#[^\n]*)?\n|%[^\n]*\n|(?:---|\.\.\.)(?=\s))/y;

/** Parses with the library alone, or with the help of a shortcut. */
export function outline(input: Input, shortcut?: Shortcut): Syntax | undefined {
  const seen = shortcut ? new Input(shortcut.text, input.notation, input.options) : input;
  const document = yamlDocument(seen);
  if (!document) return undefined;
  let from = 0;
  while (input.skip(PROLOGUE, from) > from) from = input.skip(PROLOGUE, from);
  return new Outliner(input, shortcut?.rows).value(document.contents, from);
}

/** The content of a YAML text, unless it holds only comments. */
export function parseYaml(input: Input): Syntax | undefined {
  const shortcut = shortcutFor(input);
  try {
    const syntax = shortcut && outline(input, shortcut);
    // Lines that only looked like rows, as in a block of text, are never met as a list.
    if (shortcut?.rows.size === 0) return syntax;
  } catch (error) {
    // The whole text gives the better message.
    if (!(error instanceof FlockError)) throw error;
  }
  return outline(input);
}
