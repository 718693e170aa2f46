import { Marker, setOwn } from "@flock-signals/core/internal";
import { isCollection, isMap, isTagged, type Saved, type SavedMap, sameSaved } from "../format.ts";
import type { Input } from "../read/input.ts";
import type { Collection, Labelled, Scalar, Syntax } from "../read/syntax.ts";
import { Editor } from "../rewrite/editor.ts";
import { flowLayout } from "../rewrite/flow-layout.ts";
import type { Step } from "../rewrite/plan.ts";
import { blockLayout } from "./block-layout.ts";
import { doubleQuoted, singleQuoted } from "./spelling.ts";
import { isRedundant } from "./tags.ts";
import type { YamlWriter } from "./writer.ts";

/** Where a value is written: from its colon or dash on, and how its surroundings are laid out. */
interface Slot {
  readonly from: number;
  /** The indentation of its key or dash. Inside brackets there is none. */
  readonly indent: string | undefined;
  readonly indicator: ":" | "-";
}

/** A value in the manner of the scalar that it replaces, if that has one: `'text'`, `1.0`. */
function inStyleOf(old: Scalar, value: Saved): string | undefined {
  const { style, text } = old;
  if (value instanceof Marker && value.tag === "rule") {
    const source = inStyleOf(old, value.value);
    return source && `!rule ${source}`;
  }
  // To Python, `2` is not a float.
  const wasFloat = style === "plain" && /^-?\d+\.\d*$/.test(text);
  if (wasFloat && Number.isSafeInteger(value) && !Object.is(value, -0)) return `${value}.0`;
  if (typeof value !== "string") return undefined;
  if (style === "single") return singleQuoted(value);
  return style === "double" ? doubleQuoted(value) : undefined;
}

/** Each method gives a slot's new text: to the end of its value or, outside brackets, of its line. */
export class YamlEditor extends Editor {
  /** What each anchor written so far now stands for. An alias stays while it gives the right value. */
  private readonly anchors = new Map<string, Saved>();

  constructor(
    input: Input,
    sortKeys: boolean,
    private readonly writer: YamlWriter,
  ) {
    super(input, sortKeys);
  }

  document(root: Syntax, wanted: Saved): string {
    const rest = this.slice(this.input.lineEnd(root.end));
    const content = root.kind === "labelled" ? root.value : root;
    const isIrregular = "style" in content && content.style === "irregular";
    if (isIrregular && sameSaved(this.read(root), wanted)) return this.input.text;
    const isCarried = root.kind === "labelled" && isTagged(wanted, root.tag?.slice(1) ?? "");
    if (!isIrregular && this.fits(content, isCarried ? wanted.value : wanted))
      return this.value({ from: 0, indent: "", indicator: ":" }, root, wanted) + rest;
    const heading = this.slice(0, root.start)
      .replace(/--- +$/, "---\n")
      .replace(/ +$/, "");
    return heading + this.writer.document(wanted).slice(0, -1) + (rest || "\n");
  }

  private endOf({ indent }: Slot, old: Syntax): number {
    return indent === undefined ? old.end : this.input.lineEnd(old.end);
  }

  /** Whether the old syntax is a collection that can be edited into the wanted one. */
  private fits(old: Syntax, wanted: Saved): wanted is Saved[] | SavedMap {
    if (old.kind !== "map" && old.kind !== "list") return false;
    if (!isCollection(wanted) || Array.isArray(wanted) !== (old.kind === "list")) return false;
    return old.style === "block" ? Object.keys(wanted).length > 0 : !this.isBare(old, wanted);
  }

  private value(slot: Slot, old: Syntax, wanted: Saved): string {
    if (old.kind === "labelled") return this.labelled(slot, old, wanted);
    if ((old.kind === "map" || old.kind === "list") && old.style !== "irregular") {
      return this.fits(old, wanted)
        ? this.collection(slot, old, wanted)
        : this.fresh(slot, old, wanted);
    }
    return this.leaf(slot, old, wanted);
  }

  /** A value that stays as it is written or is written anew. */
  private leaf(slot: Slot, old: Syntax, wanted: Saved, anchor?: string): string {
    const content = old.kind === "labelled" ? old.value : old;
    const mayHideAnchors =
      content.kind !== "scalar" && /[*&]/.test(this.slice(content.start, content.end));
    const isSame =
      old.kind === "alias"
        ? this.anchors.has(old.name) && sameSaved(this.anchors.get(old.name), wanted)
        : !mayHideAnchors && sameSaved(this.read(old), wanted);
    const isFragile =
      content.kind === "scalar" && content.style === "block" && !this.writer.usesLiterals;
    if (isSame && !isFragile) return this.slice(slot.from, this.endOf(slot, old));
    return this.fresh(slot, old, wanted, anchor);
  }

  private labelled(slot: Slot, old: Labelled, wanted: Saved): string {
    const { tag, anchor, from, value: content } = old;
    const isCarried = tag !== undefined && wanted instanceof Marker && tag === `!${wanted.tag}`;
    const inner = isCarried ? (wanted.value as Saved) : wanted;
    const isEditable =
      !tag || (this.fits(content, inner) && (isCarried || isRedundant(tag, content.kind as "map")));
    // While its value is being written, the name means neither that nor an earlier one.
    if (anchor) this.anchors.delete(anchor);
    const written = isEditable
      ? this.slice(slot.from, from) + this.value({ ...slot, from, indicator: ":" }, content, inner)
      : this.leaf(slot, old, wanted, anchor);
    if (anchor && !this.anchors.has(anchor)) this.anchors.set(anchor, wanted);
    return written;
  }

  private fresh(slot: Slot, old: Syntax, wanted: Saved, anchor?: string): string {
    const { from, indent } = slot;
    const content = old.kind === "labelled" ? old.value : old;
    const styled = content.kind === "scalar" ? inStyleOf(content, wanted) : undefined;
    const label = anchor ? `&${anchor} ` : "";
    const lead = this.slice(from, old.start);
    if (indent === undefined) {
      const space = lead || (slot.indicator === ":" ? " " : "");
      return space + label + (styled ?? this.writer.flow(wanted));
    }
    const after = styled
      ? ` ${styled}`
      : this.writer.after(anchor ? ":" : slot.indicator, wanted, indent);
    const [first = "", ...rest] = ((anchor ? ` &${anchor}` : "") + after).split("\n");
    const comment = this.commentOn(slot, old, content);
    const aligned = /^ +$/.test(lead) && rest.length === 0 ? lead + first.trimStart() : first;
    return [aligned + comment, ...rest].join("\n");
  }

  /** The comment that ends a value's line or, if the value is written below its key, the key's. */
  private commentOn(slot: Slot, old: Syntax, content: Syntax): string {
    const keyLineEnd = this.input.lineEnd(slot.from);
    const isBlock = "style" in content && content.style === "block";
    // In `- a: 1 # comment`, the comment is about `a`.
    if (isBlock && content.kind !== "scalar" && content.start < keyLineEnd) return "";
    const isBelow = isBlock || old.start > keyLineEnd;
    const line = isBelow
      ? this.slice(slot.from, keyLineEnd)
      : this.slice(old.end, this.endOf(slot, old));
    return /(?<!\s)\s*#.*/.exec(line)?.[0].replace(/^#/, " #") ?? "";
  }

  private collection(slot: Slot, old: Collection, wanted: Saved[] | SavedMap): string {
    const steps = this.plan(old, wanted, isMap(wanted) ? this.mergedKeys(old, wanted) : undefined);
    if (old.style === "block") {
      const write = (step: Step, indent: string): string => this.entry(old, step, indent);
      return blockLayout(this.input, slot.from, old, steps, write);
    }
    const brackets = flowLayout(this.input, old, steps, (step) => this.entry(old, step, undefined));
    return this.slice(slot.from, old.start) + brackets + this.slice(old.end, this.endOf(slot, old));
  }

  private entry(holder: Collection, step: Step, indent: string | undefined): string {
    const indicator = holder.kind === "map" ? ":" : "-";
    const entry = holder.entries[step.old ?? -1];
    if (entry) {
      const slot = { from: entry.from, indent, indicator } as const;
      const head = this.slice(entry.start, entry.from);
      // Copying spares a long table's rows a second reading. Anchors and text blocks need the care.
      const written = step.isUnchanged && this.slice(entry.from, this.endOf(slot, entry.value));
      if (written && !/[*&]\S|[|>][-+\d]* *(?:#.*)?$/m.test(written)) return head + written;
      if (!step.isKept) return head + this.value(slot, entry.value, step.value);
      if (entry.merges) return head + this.slice(entry.from, this.endOf(slot, entry.value));
      return head + this.value(slot, entry.value, this.read(entry.value));
    }
    if (indent === undefined) {
      return (
        (indicator === ":" ? `${this.writer.flowKey(step.key)}: ` : "") +
        this.writer.flow(step.value)
      );
    }
    if (this.hasInlineRows(holder)) return `- ${this.writer.flow(step.value)}`;
    const head = indicator === ":" ? this.writer.key(step.key, indent) : "-";
    return head + this.writer.after(indicator, step.value, indent);
  }

  /** A test for the keys that a map's `<<` gives their wanted values, unless `<<` has to go. */
  private mergedKeys(old: Collection, wanted: SavedMap): ((key: string) => boolean) | undefined {
    const merged: SavedMap = {};
    const sources = old.entries.flatMap(({ merges, value }) => {
      return !merges ? [] : value.kind === "list" ? value.entries.map((it) => it.value) : [value];
    });
    for (const source of sources) {
      const map = source.kind === "alias" ? this.anchors.get(source.name) : this.inline(source);
      if (!isMap(map)) return undefined;
      for (const [key, value] of Object.entries(map)) {
        // A merged key can be overridden, but not taken away.
        if (!Object.hasOwn(wanted, key)) return undefined;
        if (!Object.hasOwn(merged, key)) setOwn(merged, key, value);
      }
    }
    return (key) => Object.hasOwn(merged, key) && sameSaved(merged[key], wanted[key]);
  }

  /** A map that is written right behind `<<`, unless it involves other anchors than its own. */
  private inline(source: Syntax): Saved {
    const content = source.kind === "labelled" ? source.value : source;
    if (/[*&]/.test(this.slice(content.start, content.end))) return undefined;
    return this.read(source);
  }
}
