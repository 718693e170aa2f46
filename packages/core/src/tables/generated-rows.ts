import { untracked } from "@preact/signals-core";
import type { Key } from "../base/path.ts";
import { isPlainObject } from "../base/plain.ts";
import { readStep } from "../paths/access.ts";
import { startBuild } from "../tree/build.ts";
import { dataEntry } from "../tree/entry.ts";
import { ObjectState } from "../tree/object-state.ts";
import { PLAIN, plainEntry } from "../tree/plain-template.ts";
import { cachedQuery } from "../tree/queries.ts";
import { derivedCell, RuleCell } from "../tree/rule-cell.ts";
import { type NodeState, stateOf } from "../tree/state.ts";
import { ABSENT, type Entry, type KeyStorage } from "../tree/storage.ts";
import type { Columns } from "./columns.ts";
import { TableDefinition } from "./definition.ts";

/** A row of a generated table. As it is, it has only its table's defaults and columns. */
export class GeneratedRow extends ObjectState {
  constructor(list: NodeState, index: number, columns: Columns) {
    super(columns.rowTemplate ?? PLAIN, list, index);
    for (const [key, value] of columns.defaults)
      this.initialize(key, plainEntry(value, this, key, startBuild()));
    for (const [key, rule] of columns.rules) this.initialize(key, rule);
  }

  override get isView(): boolean {
    return true;
  }
}

/** A generated row that also shows the keys of an item, or the item itself under `value`. */
export class ItemRow extends GeneratedRow {
  /** The rules that make nested tables of the item's collections. */
  private readonly nested = new Map<Key, RuleCell>();
  private readonly currentItem: RuleCell | undefined;

  constructor(
    list: NodeState,
    index: number,
    private readonly columns: Columns,
    /** It may be out of date: `fields` asks the list first. */
    public item: unknown,
    findItem: (row: ItemRow) => unknown,
  ) {
    super(list, index, columns);
    // The row of a node is never used for another item.
    this.currentItem = stateOf(item) ? undefined : derivedCell(() => findItem(this), this);
  }

  override storesKeys(): this is KeyStorage {
    return false;
  }

  override read(key: Key): unknown {
    if (this.columns.rules.has(key as string)) return super.read(key);
    const value = cachedQuery(this, `=${key}`, () => readStep(this.fields(), key));
    if (value === ABSENT || value === undefined) return this.peekHas(key) ? super.read(key) : value;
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
    return untracked(() => this.contains(key)) ? () => this.read(key) : ABSENT;
  }

  override contains(key: Key): boolean {
    return this.peekHas(key) || Object.hasOwn(this.fields(), key);
  }

  override keys(withActions?: boolean): Key[] {
    const list = (): string => JSON.stringify(Object.keys(this.fields()));
    const own = (JSON.parse(cachedQuery(this, "keys", list)) as string[]).filter(
      (key) => !this.columns.rules.has(key),
    );
    return [...new Set([...own, ...super.keys(withActions)])];
  }

  override scanKeys(withActions?: boolean): Key[] {
    return this.keys(withActions);
  }

  private fields(): object {
    const item = this.currentItem ? this.currentItem.read() : this.item;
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
