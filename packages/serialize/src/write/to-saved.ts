import { type ErrorCode, FlockError, type Key } from "@flock-signals/core";
import { markerAt } from "@flock-signals/core/guards";
import {
  ABSENT,
  Constant,
  isPlainObject,
  isTree,
  MAX_NESTING,
  Marker,
  setOwn,
  unstatedRows,
} from "@flock-signals/core/internal";
import { definitionAt, isAction, isNode, isView } from "@flock-signals/core/nodes";
import { formatPath, keysTo } from "@flock-signals/core/paths";
import { originalRule, referenceOf } from "@flock-signals/core/rules";
import {
  classOf,
  definedContents,
  definitionsIn,
  isLiveCollection,
} from "@flock-signals/core/stores";
import { type TableInfo, tableInfo } from "@flock-signals/core/tables";
import { isFormula } from "@flock-signals/formula/internal";
import { Computed, Signal } from "@preact/signals-core";
import { checkCodecs, codecFor } from "../codecs.ts";
import { instanceMarker, isCollection, MARKER_TAGS, needsTag, type Saved } from "../format.ts";
import type { WriteOptions } from "../options.ts";
import { isBrokenFormula } from "../read/stand-in.ts";
import { isRuleColumn } from "../tables/parts.ts";

/** In a definition a function is a rule. In data, such as a rule's result, it is a function. */
type Context = "definition" | "data";

const NEEDS_A_MODEL = "a rule has a value only in a model. Pass this to flock() first.";
const OR_BEST_EFFORT = "or pass { bestEffort: true }";

function describe(value: unknown): string {
  if (typeof value === "function") return `[function ${value.name || "(anonymous)"}]`;
  const isPrintable = Object(value).toString !== Object.prototype.toString;
  return isPrintable ? String(value) : `[${className(value)}]`;
}

function className(value: unknown): string {
  return Object.getPrototypeOf(value).constructor?.name || "object";
}

class Saver {
  private readonly ancestors = new Set<object>();

  constructor(
    private readonly options: WriteOptions,
    private readonly keys: Key[],
  ) {}

  value(value: unknown, context: Context): Saved {
    if (typeof value === "function" && context === "definition") {
      return (
        this.savedRule(value) ?? this.refuse(value, "a rule made from a function", "Use formula()")
      );
    }
    if (typeof value === "function" || typeof value === "symbol") {
      return this.refuse(value, `a ${typeof value}`, "Leave it out");
    }
    if (typeof value !== "object" || value === null) return value as Saved;
    if (value instanceof Date) return new Date(value);
    if (this.ancestors.has(value)) {
      if (this.options.bestEffort) return "[circular]";
      this.fail("cycle", "this value contains itself. Use ref() to point at an ancestor.");
    }
    if (this.keys.length >= 2 * MAX_NESTING) this.fail("limit", "nested too deep to be saved.");
    this.ancestors.add(value);
    const saved = this.object(value, context);
    this.ancestors.delete(value);
    return saved;
  }

  private fail(code: ErrorCode, reason: string, cause?: unknown): never {
    throw new FlockError(code, reason, { path: formatPath(this.keys), ...(!!cause && { cause }) });
  }

  private refuse(value: unknown, what: string, cure: string): string {
    if (this.options.bestEffort) return describe(value);
    this.fail("bad-argument", `${what} cannot be saved. ${cure}, ${OR_BEST_EFFORT}.`);
  }

  private object(value: unknown, context: Context): Saved {
    const table = this.table(value, context);
    if (table !== ABSENT) return table;
    const live = isLiveCollection(value) ? value : definedContents(value);
    if (live) return this.live(live, context);
    if (classOf(value) && codecFor(value as object, this.options.types))
      return this.instance(value as object);
    if (isNode(value)) return this.collection(value, (key) => this.field(value, key, context));
    if (isTree(value)) {
      return this.collection(value, (key) => this.property(value, key, context));
    }
    if (value instanceof Constant) {
      const data = this.value(value.value, "data");
      const isMarked = (this.options.rules ?? "keep") === "keep" && isCollection(data);
      return isMarked ? new Marker("constant", data) : data;
    }
    if (value instanceof Marker && MARKER_TAGS.includes(value.tag)) {
      // A sweep's `when` is a rule with no value of its own, so it is always kept.
      const saver = new Saver({ ...this.options, rules: "keep" }, this.keys);
      const content = saver.value(value.value, "definition");
      // A YAML node takes one tag, and what needs a tag of its own is never merged into.
      return value.tag === "replace" && needsTag(content)
        ? content
        : new Marker(value.tag, content);
    }
    return value instanceof Signal
      ? this.value(value.value, "data")
      : this.instance(value as object);
  }

  /** A table with its columns once, or `ABSENT` if this is none or is to be written as plain rows. */
  private table(value: unknown, context: Context): Saved | typeof ABSENT {
    const info = tableInfo(value);
    if (!info) return ABSENT;
    const { rules = "keep", bestEffort, types = {} } = this.options;
    const isLive = isNode(value) || value instanceof Constant || typeof value === "function";
    if (rules !== "keep" || context === "data") {
      if (isLive) return ABSENT;
      if (rules === "omit" && !info.isGenerated) return this.rows(info.rows, info.columns);
      this.fail("bad-argument", NEEDS_A_MODEL);
    }
    if (bestEffort && isLive && !this.canSave(value)) return ABSENT;
    if (Object.hasOwn(types, "table")) {
      this.fail(
        "bad-argument",
        'a table cannot be saved beside a codec named "table". Rename the codec.',
      );
    }
    const rows = info.isGenerated
      ? this.value(info.rows, context)
      : this.rows(info.rows, info.columns);
    this.keys.push("columns");
    const columns = this.value(info.columns, context);
    this.keys.pop();
    return new Marker(
      "table",
      unstatedRows.has(info.rows as object) ? { columns } : { rows, columns },
    );
  }

  /** A live map or set. Where only values are wanted, it is saved as a plain one. */
  private live(
    live: ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>,
    context: Context,
  ): Saved {
    const type = live instanceof Set ? "Set" : "Map";
    const isPlain = context === "data" || this.options.rules === "values";
    if (!isPlain && Object.hasOwn(this.options.types ?? {}, `live${type}`)) {
      const reason = `this cannot be saved beside a codec named "live${type}". Rename the codec.`;
      this.fail("bad-argument", reason);
    }
    const entries = isNode(live) && !isPlain ? definitionsIn(live) : [...live.entries()];
    const items = entries.map(([key, value], index) => {
      this.keys.push(type === "Map" && typeof key === "string" ? key : index);
      const name = this.value(key, "data");
      const saved = type === "Set" ? name : [name, this.value(value, context)];
      this.keys.pop();
      return saved;
    });
    return isPlain ? instanceMarker(type, items) : new Marker(`live${type}`, items);
  }

  private canSave(definition: unknown): boolean {
    const info = tableInfo(definition);
    if (info)
      return [info.isGenerated && info.rows, ...Object.values(info.columns)].every((it) =>
        this.canSave(it),
      );
    return (
      typeof definition !== "function" ||
      isAction(definition) ||
      this.savedRule(definition) !== undefined
    );
  }

  /** A table's rows, without what the table gives them again. */
  private rows(rows: unknown, columns: TableInfo["columns"]): Saved {
    if (rows === null || rows === undefined) return null;
    const cell = (row: object, key: Key): Saved | typeof ABSENT => {
      const column = Object.hasOwn(columns, key) ? columns[key] : undefined;
      if (isRuleColumn(column)) return ABSENT;
      if (!isNode(row)) return this.property(row, key, "definition");
      const nested = tableInfo(column)?.columns;
      const held = nested && tableInfo(definitionAt(row, key));
      const isDeclared = held && held.columns === nested && !held.isGenerated;
      return isDeclared ? this.rows(held.rows, nested) : this.field(row, key, "definition");
    };
    return this.collection(rows as object, (key) => {
      const row = isNode(rows) ? definitionAt(rows, key) : (rows as Record<Key, unknown>)[key];
      if (!isPlainObject(row)) return row === ABSENT ? undefined : this.value(row, "definition");
      return this.collection(row, (name) => cell(row, name));
    });
  }

  private collection(container: object, savedAt: (key: Key) => Saved | typeof ABSENT): Saved {
    const at = (key: Key): Saved | typeof ABSENT => {
      this.keys.push(key);
      const saved = savedAt(key);
      this.keys.pop();
      return saved;
    };
    if (Array.isArray(container)) {
      return Array.from({ length: container.length }, (_, index) => at(index)).map((saved) =>
        saved === ABSENT ? null : saved,
      );
    }
    const map = {};
    const keys = Object.keys(container);
    for (const key of this.options.sortKeys ? keys.sort() : keys) {
      const saved = at(key);
      if (saved !== ABSENT) setOwn(map, key, saved);
    }
    return map;
  }

  private property(container: object, key: Key, context: Context): Saved | typeof ABSENT {
    if (context === "data") return this.value((container as Record<Key, unknown>)[key], context);
    const { get, value } = Object.getOwnPropertyDescriptor(container, key) ?? {};
    if (isAction(value)) return ABSENT;
    const isRule = get !== undefined || isRuleColumn(value);
    if (isRule && this.options.rules === "omit") return ABSENT;
    if (isRule && this.options.rules === "values" && !get) {
      this.fail("bad-argument", NEEDS_A_MODEL);
    }
    return get ? this.rule(container, key, get) : this.value(value, context);
  }

  private field(node: object, key: Key, context: Context): Saved | typeof ABSENT {
    const { rules = "keep" } = this.options;
    if (rules === "values" || context === "data" || isView(node)) return this.result(node, key);
    const marker = markerAt(node, key);
    if (marker && rules === "keep") return this.value(marker, context);
    const definition = definitionAt(node, key);
    if (isAction(definition)) return ABSENT;
    if (typeof definition === "function" || definition instanceof Computed) {
      return rules === "omit" ? ABSENT : this.rule(node, key, definition);
    }
    return definition === ABSENT ? undefined : this.value(definition, context);
  }

  private rule(container: object, key: Key, rule: object): Saved {
    const { rules = "keep", bestEffort } = this.options;
    const saved = rules === "keep" ? this.savedRule(rule) : undefined;
    if (saved) return saved;
    if (bestEffort || rules === "values") return this.result(container, key);
    const cure = 'Write it with formula(), save results with { rules: "values" }';
    return this.refuse(rule, "a rule made from a function", cure);
  }

  private savedRule(inherited: object): Saved {
    const rule = originalRule(inherited);
    if (isBrokenFormula(rule) || isFormula(rule)) return new Marker("rule", rule.source);
    const table = this.table(rule, "definition");
    if (table !== ABSENT) return table;
    const reference = referenceOf(rule);
    if (!reference) return undefined;
    const { path, fallback } = reference;
    if (fallback.length === 0) return new Marker("ref", path);
    return new Marker("ref", { path, fallback: this.value(fallback[0], "data") });
  }

  private result(container: object, key: Key): Saved {
    let value: unknown;
    try {
      value = (container as Record<Key, unknown>)[key];
    } catch (error) {
      if (this.options.bestEffort) return `[${describe(error)}]`;
      throw error;
    }
    return this.value(value, "data");
  }

  private instance(instance: object): Saved {
    const found = codecFor(instance, this.options.types);
    if (!found) {
      const what = `an instance of ${className(instance)}`;
      return this.refuse(instance, what, "Give it a codec in { types }");
    }
    const [name, codec] = found;
    let data: unknown;
    try {
      data = codec.encode(instance);
    } catch (cause) {
      this.fail(
        "bad-argument",
        `the codec ${name} could not encode this: ${describe(cause)}`,
        cause,
      );
    }
    return instanceMarker(name, this.value(data, "data"));
  }
}

/** What a file is to hold for a node, a definition or any other value. */
export function toSaved(value: unknown, options: WriteOptions = {}): Saved {
  if (![undefined, "keep", "values", "omit"].includes(options.rules)) {
    throw new FlockError("bad-argument", 'the option rules is "keep", "values" or "omit".');
  }
  checkCodecs(options.types);
  return new Saver(options, isNode(value) ? keysTo(value) : []).value(value, "definition");
}
