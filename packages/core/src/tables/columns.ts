import { Computed, Signal } from "@preact/signals-core";
import { fail } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { isPlainObject, MAX_NESTING, setOwn } from "../base/plain.ts";
import { describeValue } from "../base/values.ts";
import { Blueprint } from "../tree/build.ts";
import { entryValue } from "../tree/entry.ts";
import type { Inherit, KeyHandler, KeyWrite } from "../tree/interceptors.ts";
import { collectionOf } from "../tree/kinds.ts";
import { COLUMN_RULE, described, HANDLER, handlerOf, type Marks } from "../tree/marks.ts";
import { addFollowUp, owns } from "../tree/ownership.ts";
import { pathOf } from "../tree/place.ts";
import { PlainTemplate, plainEntry } from "../tree/plain-template.ts";
import {
  type Build,
  isRawTree,
  ListState,
  NodeState,
  ROOT,
  stateOf,
  type Template,
} from "../tree/state.ts";
import type { Entry } from "../tree/storage.ts";
import type { Rule } from "../tree/types.ts";
import { TableDefinition } from "./definition.ts";
import { buildRow, canTakeColumns, checkNestedTables, copyData, giveColumns } from "./rows.ts";

// A table is a collection whose template is its columns. Each row holds the columns' functions as
// ordinary rules, so nothing that reads a row needs to know about tables.

type AnyRule = Rule<unknown>;

/** Refuses to replace a column in one row. A column with a setter takes assignments. */
function columnHandler(own: KeyHandler | undefined): KeyHandler {
  return {
    accessors: own?.accessors,
    write(request, proceed) {
      if (own && request.kind === "set" && !(own instanceof Columns)) own.write(request, proceed);
      else {
        const reason = "this is a column of its table. Change what it is calculated from.";
        fail("read-only", pathOf(stateOf(request.node)!, request.key), reason);
      }
    },
  };
}

/** A function of its own, since the user's may also be an ordinary rule somewhere else. */
function toColumn(rule: AnyRule): AnyRule {
  const column: AnyRule = (self, root) => rule.call(self, self, root);
  const marks: Marks = { [HANDLER]: columnHandler(handlerOf(rule)), [COLUMN_RULE]: rule };
  return Object.assign(column, rule, marks);
}

export function isColumnEntry(entry: Entry): boolean {
  return typeof entry === "function" && COLUMN_RULE in entry;
}

export function columnsOf(entry: Entry): Columns | undefined {
  const handler = handlerOf(entry);
  return handler instanceof Columns ? handler : undefined;
}

/** What a table gives each of its rows. */
export class Columns extends PlainTemplate {
  private readonly copies = new WeakMap<Inherit, Columns>();
  /** The columns that these were copied from, for a clone or a fork, or else these. */
  readonly original: Columns;
  /** The class of the rows, if the columns are one. */
  declare readonly rowTemplate: Template | undefined;

  constructor(
    /** As the user gave them, with a getter as its function. */
    readonly definition: Readonly<Record<string, unknown>>,
    readonly rules: ReadonlyMap<string, AnyRule>,
    readonly defaults: ReadonlyMap<string, unknown>,
    original?: Columns,
  ) {
    super();
    this.original = original ?? this;
  }

  static from(given: object): Columns {
    const definition = {};
    const rules = new Map<string, AnyRule>();
    const defaults = new Map<string, unknown>();
    for (const key of Object.keys(given)) {
      const value = described(Object.getOwnPropertyDescriptor(given, key)!, undefined, key);
      const rule = value instanceof TableDefinition ? value.asRule() : ruleIn(value);
      if (rule) rules.set(key, toColumn(rule));
      else defaults.set(key, unshared(value));
      setOwn(definition, key, value);
    }
    return new Columns(definition, rules, defaults);
  }

  /** The table that the rows have under a key, if any. */
  nestedAt(key: Key): TableDefinition | undefined {
    const value = this.defaults.get(key as string);
    return value instanceof TableDefinition ? value : undefined;
  }

  override entry(value: unknown, holder: NodeState, key: Key, build: Build): Entry {
    if (value instanceof Blueprint) {
      // An instance that is being restored.
      const row = plainEntry(value, holder, key, build);
      addFollowUp(holder, checkRow(entryValue(row), holder, key)!);
      return row;
    }
    const existing = checkRow(value, holder, key);
    if (!existing) return buildRow(this, value as object, holder, key, build);
    if (canTakeColumns(existing, holder)) {
      checkNestedTables(this, existing, holder, key);
      return plainEntry(value, holder, key, build);
    }
    return buildRow(this, copyData(existing, this), holder, key, build);
  }

  receive(holder: NodeState, row: NodeState): void {
    giveColumns(this, holder, row);
  }

  matches(row: NodeState): boolean {
    return [...this.rules].every(
      ([key, rule]) => (row.entry(key) as Marks)?.[COLUMN_RULE] === (rule as Marks)[COLUMN_RULE],
    );
  }

  /** The columns stay with the key, for any collection that is assigned to it. */
  write(request: KeyWrite, proceed: (request: KeyWrite) => void): void {
    const state = stateOf(request.node)!;
    const held = state.peek(request.key);
    // A second place that merely links to a table is no table's key.
    const isLink =
      held instanceof NodeState && !(owns(state, held) && state.keyOf(held) === request.key);
    const replaces = request.kind === "delete" || isLink || replacesTable(request.value);
    proceed(replaces ? request : { ...request, value: new TableDefinition(request.value, this) });
  }

  override copy(inherit: Inherit): Columns {
    if (!this.copies.has(inherit)) {
      const rules = [...this.rules].map(([key, rule]) => [key, inherit(rule)] as const);
      const defaults = [...this.defaults].map(([key, value]) => {
        const nested = this.nestedAt(key);
        return [key, nested?.withColumns(nested.columns.copy(inherit)) ?? value] as const;
      });
      this.copies.set(
        inherit,
        new Columns(this.definition, new Map(rules), new Map(defaults), this.original),
      );
    }
    return this.copies.get(inherit)!;
  }
}

/** Refuses what cannot be a row, and gives the state of a row that is a node already. */
export function checkRow(value: unknown, holder: NodeState, key: Key): NodeState | undefined {
  const existing = stateOf(value);
  if (existing instanceof ListState || collectionOf(existing) || !(existing || isPlainRow(value))) {
    const reason = `a table's row must be a plain object, but this is ${describeValue(value)}.`;
    fail("type-mismatch", pathOf(holder, key), reason);
  }
  return existing;
}

/** A default in which each new live map or set is a definition, so that every row gets its own. */
function unshared(value: unknown, depth = 0): unknown {
  const state = stateOf(value);
  if (state) return (state.ownership === ROOT && collectionOf(state)?.defineCopy(state)) || value;
  if (!isRawTree(value) || depth > MAX_NESTING) return value;
  let copy: object | undefined;
  const fields = Object.getOwnPropertyDescriptors(value);
  for (const [key, field] of Object.entries(fields)) {
    const own = unshared(field.value, depth + 1);
    if (Object.is(own, field.value)) continue;
    copy ??= Object.defineProperties(Array.isArray(value) ? [] : {}, fields);
    setOwn(copy, key, own);
  }
  return copy ?? value;
}

function ruleIn(value: unknown): AnyRule | undefined {
  if (value instanceof Computed) return () => value.value;
  return typeof value === "function" ? (value as AnyRule) : undefined;
}

export function replacesTable(value: unknown): boolean {
  return typeof value === "function" || value instanceof Blueprint || value instanceof Signal;
}

function isPlainRow(value: unknown): boolean {
  return isPlainObject(value) && !Array.isArray(value);
}
