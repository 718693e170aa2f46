import { Marker } from "@flock-signals/core/internal";
import {
  FORMAT_KEY,
  isCollection,
  isMap,
  isoOf,
  LINK_TAG,
  needsTag,
  type Saved,
  type SavedMap,
} from "../format.ts";
import { DATA_KEY, type Frame, inFrame, PAGE_KEY } from "../frame.ts";
import type { WriteOptions } from "../options.ts";
import { type Habits, isBare, kindOfKey, NO_HABITS } from "../write/habits.ts";
import { writeModel } from "../write/write-model.ts";
import { literalBlock, verbatim, yamlKey, yamlNumber, yamlString } from "./spelling.ts";

/** Tags whose content is always read as text. */
const TEXT_TAGS = ["rule", "ref", "alias", "placeholder", "required", "bigint", "date", LINK_TAG];
const LONGEST_FLOW_LIST = 72;
/** YAML allows 1024 characters, unless the key is marked with `?`. */
const LONGEST_KEY = 1000;
const MOST_SPELLED_KEYS = 1000;

/** A value's tag, if it needs one, and what follows the tag: `undefined` for nothing. */
function split(value: Saved, habits: Habits): [tag: string | undefined, content: Saved] {
  if (value === undefined) return ["!undefined", undefined];
  if (typeof value === "bigint")
    return isBare(value, habits) ? [undefined, value] : ["!bigint", `${value}`];
  if (value instanceof Date && needsTag(value)) return ["!date", isoOf(value)];
  if (!(value instanceof Marker)) return [undefined, value];
  if (value.tag === "remove") return ["!remove", undefined];
  if (value.tag === "instance") {
    const { type, value: data } = value.value as SavedMap;
    if (!needsTag(data)) return [`!${type}`, data];
  }
  return [`!${value.tag}`, value.value];
}

function scalar(tag: string | undefined, content: Saved, inFlow: boolean): string {
  if (typeof content === "number") return yamlNumber(content);
  if (content instanceof Date) return content.toISOString().replace("T00:00:00.000Z", "");
  // In a flow collection, some readers take a comma after a tag for part of it.
  if (content === undefined) return inFlow ? "null" : "";
  if (typeof content !== "string") return `${content}`;
  return (tag && TEXT_TAGS.includes(tag.slice(1)) ? verbatim : yamlString)(content, inFlow);
}

function joined(tag: string | undefined, text: string): string {
  return tag && text ? `${tag} ${text}` : (tag ?? text);
}

/** Writes YAML. Each `indent` is that of the key or the dash that the value belongs to. */
export class YamlWriter {
  /** Every row of a table repeats the same few keys. */
  private readonly spelledKeys = new Map<string, string>();

  constructor(
    private readonly step = "  ",
    readonly usesLiterals = true,
    private readonly habits = NO_HABITS,
  ) {}

  /** A value on one line, fit to stand inside brackets. */
  flow(value: Saved): string {
    const [tag, content] = split(value, this.habits);
    if (Array.isArray(content))
      return joined(tag, `[${content.map((it) => this.flow(it)).join(", ")}]`);
    if (!isMap(content)) return joined(tag, scalar(tag, content, true));
    const pairs = Object.keys(content).map(
      (key) => `${this.flowKey(key)}: ${this.flow(content[key])}`,
    );
    return joined(tag, pairs.length > 0 ? `{ ${pairs.join(", ")} }` : "{}");
  }

  flowKey(key: string): string {
    const written = this.spellKey(key, true);
    return written.length > LONGEST_KEY ? `? ${written}` : written;
  }

  document(value: Saved): string {
    const [tag, content] = split(value, this.habits);
    if (!isCollection(content) || Object.keys(content).length === 0) {
      return `${this.after(":", value, "").trimStart()}\n`;
    }
    return `${tag ? `${tag}\n` : ""}${this.entries(content, "")}\n`;
  }

  /** What follows a colon or a dash, from the space or the line break on. */
  after(indicator: ":" | "-", value: Saved, indent: string): string {
    const [tag, content] = split(value, this.habits);
    if (!isCollection(content)) {
      const isLong = this.usesLiterals && typeof content === "string" && content.includes("\n");
      const block = isLong ? literalBlock(content, indent + this.step) : undefined;
      return ` ${joined(tag, block ?? scalar(tag, content, false))}`;
    }
    if (this.fitsOnOneLine(content)) return ` ${this.flow(value)}`;
    if (indicator === "-" && !tag) return ` ${this.entries(content, `${indent}  `)}`;
    const inner = indent + this.step;
    return `${tag ? ` ${tag}` : ""}\n${inner}${this.entries(content, inner)}`;
  }

  /** A key and its colon. */
  key(key: string, indent: string): string {
    const known = this.spelledKeys.get(key);
    if (known) return known;
    const written = this.spellKey(key, false);
    if (written.length > LONGEST_KEY) return `? ${written}\n${indent}:`;
    if (this.spelledKeys.size < MOST_SPELLED_KEYS) this.spelledKeys.set(key, `${written}:`);
    return `${written}:`;
  }

  private spellKey(key: string, inFlow: boolean): string {
    const { bareKeys } = this.habits;
    const isHabit = bareKeys.size > 0 && /^-?\d/.test(key) && bareKeys.has(kindOfKey(key));
    return isHabit ? verbatim(key, inFlow) : yamlKey(key, inFlow);
  }

  private fitsOnOneLine(content: Saved[] | SavedMap): boolean {
    if (!Array.isArray(content)) return Object.keys(content).length === 0;
    if (content.length > LONGEST_FLOW_LIST) return false;
    const isSimple = (item: Saved): boolean => !isCollection(item) && !(item instanceof Marker);
    return content.every(isSimple) && this.flow(content).length <= LONGEST_FLOW_LIST;
  }

  private entries(content: Saved[] | SavedMap, indent: string): string {
    const entries = Array.isArray(content)
      ? content.map((item) => `-${this.after("-", item, indent)}`)
      : Object.keys(content).map(
          (key) => this.key(key, indent) + this.after(":", content[key], indent),
        );
    return entries.join(`\n${indent}`);
  }
}

/** Whether a model can be written in the same map as the keys of a format 2 frame. */
function sharesMapWithFrame(model: Saved): model is SavedMap {
  if (!isMap(model) || Object.hasOwn(model, FORMAT_KEY) || Object.hasOwn(model, PAGE_KEY)) {
    return false;
  }
  return !Object.hasOwn(model, DATA_KEY) || Object.keys(model).length > 1;
}

/** All that a YAML file holds. Its tags need no number, so a list is framed only for `$page`. */
export function toYamlTree(model: Saved, frame: Frame): Saved {
  if (frame.format === 2 && sharesMapWithFrame(model)) return inFrame(model, frame);
  if (frame.page !== undefined) return inFrame({ [DATA_KEY]: model }, frame);
  if (!isMap(model)) return model;
  // Only under this tag is the key data, and not the format's number.
  if (Object.hasOwn(model, FORMAT_KEY)) return new Marker("data", model);
  return frame.format === 1 ? inFrame(model, frame) : model;
}

export function toText(model: Saved, frame: Frame): string {
  return new YamlWriter().document(toYamlTree(model, frame));
}

/**
 * Writes a node's data and rules as YAML. It also takes a definition, or any value of a model.
 *
 * @example
 * const model = flock({ qty: 2, double: formula("qty * 2") });
 * toYaml(model); // => "qty: 2\ndouble: !rule qty * 2\n"
 * toYaml(model, { rules: "values" }); // => "qty: 2\ndouble: 4\n"
 */
export function toYaml(node: unknown, options: WriteOptions = {}): string {
  return writeModel(node, toText, options);
}
