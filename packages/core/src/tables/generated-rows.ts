import { untracked } from "@preact/signals-core";
import type { Key } from "../base/path.ts";
import { isPlainObject } from "../base/plain.ts";
import { readStep } from "../paths/access.ts";
import { Builder } from "../tree/definition.ts";
import { ABSENT, dataEntry, type Entry } from "../tree/entry.ts";
import { ObjectState } from "../tree/object-state.ts";
import { RuleCell } from "../tree/rule-cell.ts";
import { type NodeState, stateOf } from "../tree/state.ts";
import type { Columns } from "./columns.ts";
import { TableDefinition } from "./definition.ts";
/** A row of a generated table. As it is, it has only its table's defaults and columns. */
export class GeneratedRow extends ObjectState {
  constructor(list: NodeState, index: number, columns: Columns) {
    super(list, index);
    columns.rowTemplate?.attach?.(this);
    for (const [key, value] of columns.defaults) {
      this.slots[key] = new Builder().plainEntry(value, this, key);
    }
    for (const [key, rule] of columns.rules) this.slots[key] = rule;
  }

  override get isView(): boolean {
    return true;
  }
}

/** A generated row that also shows the keys of an item, or the item itself under `value`. */
export class ItemRow extends GeneratedRow {
  /** The rules that make nested tables of the item's collections. */
  private readonly nested = new Map<Key, RuleCell>();

  constructor(
    list: NodeState,
    index: number,
    private readonly columns: Columns,
    /** The list replaces it. Call `refresh` first, which makes that a dependency. */
    public item: unknown,
    private readonly refresh: () => void,
  ) {
    super(list, index, columns);
  }

  override read(key: Key): unknown {
    if (this.columns.rules.has(key as string)) return super.read(key);
    const value = this.ask(`=${key}`, () => readStep(this.fields(), key));
    if (value === ABSENT || value === undefined) return key in this.slots ? super.read(key) : value;
    const table = this.columns.nestedAt(key);
    return table && Array.isArray(value) ? this.nestedTable(key, table) : value;
  }

  override scan(key: Key): unknown {
    return this.read(key);
  }

  override entry(key: Key): Entry {
    return this.columns.rules.has(key as string) ? super.entry(key) : dataEntry(this.read(key));
  }

  /** Looking must not run a rule, so each of the item's keys appears as one. */
  override peek(key: Key): Entry {
    if (this.columns.rules.has(key as string)) return super.peek(key);
    return untracked(() => this.lists(key)) ? () => this.read(key) : ABSENT;
  }

  override lists(key: Key): boolean {
    return key in this.slots || Object.hasOwn(this.fields(), key);
  }

  override keys(withActions?: boolean): string[] {
    const list = (): string => JSON.stringify(Object.keys(this.fields()));
    const own = (JSON.parse(this.ask("keys", list)) as string[]).filter(
      (key) => !this.columns.rules.has(key),
    );
    return [...new Set([...own, ...super.keys(withActions)])];
  }

  override scanKeys(): string[] {
    return this.keys();
  }

  private fields(): object {
    this.refresh();
    const { item } = this;
    const hasKeys = stateOf(item) ? !Array.isArray(item) : isPlainObject(item);
    return hasKeys ? (item as object) : { value: item };
  }

  private nestedTable(key: Key, { columns }: TableDefinition): unknown {
    if (!this.nested.has(key)) {
      const rows = (): unknown => readStep(this.fields(), key);
      const rule = new TableDefinition(rows, columns, true).asRule();
      this.nested.set(key, new RuleCell(rule, this, key, false));
    }
    return this.nested.get(key)!.read();
  }
}
