// The rows of a generated table. A row is made when it is first read, and is kept, with all that its
// columns have cached, for as long as its item stays.
//
// Over a stored list, a row depends on its own item alone, so adding an item wakes no other row. The
// rows are matched with all items again only when a read finds that one has moved or been replaced.

import { untracked } from "@preact/signals-core";
import { fail } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { describeValue } from "../base/values.ts";
import { changeSilently, DataSignal, isBusy, markOutdated } from "../reactive/adapter.ts";
import { isUnwinding } from "../reactive/depth.ts";
import { track } from "../reactive/markers.ts";
import { type Derived, derive, type Place } from "../rules/derive.ts";
import { rulePath } from "../rules/scope.ts";
import { ruleBehind } from "../rules/view.ts";
import { EXACT_SCAN } from "../tree/array-state.ts";
import { dataEntry, isRuleEntry } from "../tree/entry.ts";
import type { Guard } from "../tree/interceptors.ts";
import { pathOf } from "../tree/place.ts";
import { PLAIN } from "../tree/plain-template.ts";
import { cachedQuery } from "../tree/queries.ts";
import { derivedCell, type RuleCell } from "../tree/rule-cell.ts";
import { type Keyed, ListState, OWNED, RELEASED, stateOf } from "../tree/state.ts";
import { ABSENT, type Entry } from "../tree/storage.ts";
import { readKey } from "../tree/tracing.ts";
import type { Columns } from "./columns.ts";
import { checkCount, MOST_GENERATED_ROWS, reportGrowth } from "./generated-limits.ts";
import { GeneratedRow, ItemRow } from "./generated-rows.ts";

/** A default that is an object becomes a node of each row, and may not be written either. */
const READ_ONLY: Guard = {
  write(write) {
    const path = pathOf(stateOf(write.node)!, write.kind === "splice" ? undefined : write.key);
    fail("read-only", path, "this is in a generated table. Change its source instead.");
  },
  copy: () => undefined,
};

/** A count, or a list of items. */
type Source = number | readonly unknown[];

/** Stands for an item that is a rule, while that rule fails. */
const FAILED = Symbol();

function toSource(result: unknown): Source {
  if (typeof result === "number") return checkCount(result, rulePath);
  if (!Array.isArray(result)) {
    const reason = `a table's rows come from a count or a list, but this is ${describeValue(result)}.`;
    fail("type-mismatch", rulePath(), reason);
  }
  if (storedList(result)) return result;
  checkCount(result.length, rulePath);
  return [...result];
}

function storedList(source: Source): ListState | undefined {
  const list = stateOf(source) as ListState | undefined;
  return list?.isView ? undefined : list;
}

function itemsOf(list: ListState): unknown[] {
  return Array.from({ length: list.size() }, (_, index) => {
    try {
      const item = list.scan(index, true);
      return item === ABSENT ? undefined : item;
    } catch {
      return FAILED;
    }
  });
}

export class GeneratedList extends ListState {
  rows: (GeneratedRow | undefined)[] = [];
  private readonly rowsByItem = new Map<unknown, ItemRow>();
  private readonly source: Derived<Source>;
  /** Matches the rows with the whole source. Its value is a new one each time. */
  private readonly matched: RuleCell;
  private readonly length: Derived<number>;
  private reportedSize = 0;
  /**
   * Changes when rows are matched anew. It need not notify, since a change to the source has come first.
   * But the source may have changed back, and this tells its readers that their rows may be others.
   */
  private readonly layout = new DataSignal(0, this);
  /** The row at each index that has been read, so that its readers do not hear of the other rows. */
  private readonly positions: RuleCell[] = [];

  constructor(
    place: Place,
    findSource: () => unknown,
    private readonly columns: Columns,
  ) {
    super(PLAIN, stateOf(place.node), place.key);
    this.ensureExtras().guard = READ_ONLY;
    ruleBehind.set(this, place.rule);
    this.source = derive(() => toSource(findSource()), place);
    this.matched = derive(() => this.match(), place) as RuleCell;
    this.length = derive(() => this.count(), place);
  }

  override get isView(): boolean {
    return true;
  }

  /** Throws if the table cannot be made. It does not depend on a stored list's length, unless too long. */
  check(): void {
    const list = storedList(this.source.read());
    if (list && list.peekSize() <= MOST_GENERATED_ROWS) this.peekSize();
    else this.size();
  }

  read(index: number): unknown {
    const find = (): unknown => this.rowAt(index);
    if (index >= this.rows.length) return cachedQuery(this, index, find);
    this.positions[index] ??= derivedCell(find, this);
    return this.positions[index].read();
  }

  override scan(index: number, toTheEnd?: boolean): unknown {
    if (index < EXACT_SCAN && !toTheEnd) return this.read(index);
    this.matched.read();
    if (index >= this.rows.length) return ABSENT;
    return this.rows[index]?.proxy ?? untracked(() => this.rowAt(index));
  }

  entry(index: number): Entry {
    return dataEntry(this.read(index));
  }

  has(index: number): boolean {
    return cachedQuery(this, `?${index}`, () => this.contains(index));
  }

  contains(index: number): boolean {
    return index < this.size();
  }

  keys(): number[] {
    return Array.from({ length: this.size() }, (_, index) => index);
  }

  size(): number {
    return this.length.read();
  }

  peekSize(): number {
    return untracked(() => this.size());
  }

  peek(index: number): Entry {
    return untracked(() => this.entry(index));
  }

  put(): void {}

  splice(): void {}

  override keyOf(row: Keyed): Key {
    try {
      if (row instanceof ItemRow && !isBusy(this.source as RuleCell)) this.itemOf(row);
    } catch {
      // While the source fails, a row stays where it was.
    }
    return row.key!;
  }

  /** Brings a row up to date with the source, as a dependency, and gives its item. */
  private itemOf(row: ItemRow): unknown {
    const list = storedList(this.source.read());
    if (!list) this.matched.read();
    else if (row.ownership === OWNED && !this.isInPlace(row, list)) {
      this.rematch();
      list.entry(row.key as number);
    }
    track(this.layout);
    return row.item;
  }

  private rowAt(index: number): unknown {
    const source = this.source.read();
    const list = storedList(source);
    if (!list) {
      this.matched.read();
      if (index >= this.rows.length) return ABSENT;
      const item = typeof source === "number" ? ABSENT : source[index];
      return (this.rows[index] ?? this.addRow(index, item)).proxy;
    }
    const item = itemAt(list, index);
    if (item === ABSENT) return item;
    const known = this.rows[index] ?? this.rowsByItem.get(item);
    if (known && !untracked(() => this.isInPlace(known, list))) this.rematch();
    track(this.layout);
    return (this.rows[index] ?? this.addRow(index, item)).proxy;
  }

  private isInPlace(row: GeneratedRow, list: ListState): boolean {
    return row instanceof ItemRow && Object.is(row.item, itemAt(list, row.key as number));
  }

  /** The rows of a count have no item. */
  private addRow(index: number, item: unknown): GeneratedRow {
    const { columns } = this;
    const row =
      item === ABSENT
        ? new GeneratedRow(this, index, columns)
        : new ItemRow(this, index, columns, item, (it) => this.itemOf(it));
    if (row instanceof ItemRow) this.rowsByItem.set(item, row);
    this.rows[index] = row;
    return row;
  }

  private count(): number {
    const source = this.source.read();
    const list = storedList(source);
    const size = checkCount(typeof source === "number" ? source : source.length, rulePath);
    const { rules, defaults } = this.columns;
    reportGrowth(this.proxy, (size - this.reportedSize) * (1 + rules.size + defaults.size));
    this.reportedSize = size;
    if (!list) this.matched.read();
    else if (size < this.rows.length) untracked(() => this.dropRowsPast(size, list));
    return size;
  }

  /** If the last row that is left has not moved, the list has lost only its end. */
  private dropRowsPast(size: number, list: ListState): void {
    const last = this.rows[size - 1];
    if (!last || isRuleEntry(list.peek(size - 1)) || !this.isInPlace(last, list)) {
      this.rematch();
      return;
    }
    for (const row of this.rows.splice(size)) this.release(row);
    this.positions.splice(size);
    changeSilently(this.layout);
  }

  private release(row: GeneratedRow | undefined): void {
    if (!(row instanceof ItemRow)) return;
    row.ownership = RELEASED;
    if (this.rowsByItem.get(row.item) === row) this.rowsByItem.delete(row.item);
  }

  private rematch(): void {
    if (isBusy(this.matched)) return;
    // After a rollback the source counts as unchanged, although rows may have been added meanwhile.
    markOutdated(this.matched);
    untracked(() => this.matched.read());
  }

  private match(): symbol {
    const source = this.source.read();
    const list = storedList(source);
    const items = list ? itemsOf(list) : source;
    // A rule that has caught an interruption goes on with values that mean nothing.
    if (isUnwinding) return Symbol();
    const old = this.rows;
    const ofItems = typeof items !== "number";
    const reusable = old.map((row) => (row instanceof ItemRow === ofItems ? row : undefined));
    this.rows = ofItems ? followItems(reusable as ItemRow[], items) : reusable;
    this.rows.length = ofItems ? items.length : items;
    const kept = new Set(ofItems ? this.rows : []);
    this.rowsByItem.clear();
    for (const row of old) {
      if (!kept.has(row)) this.release(row);
      else if (row instanceof ItemRow) this.rowsByItem.set(row.item, row);
    }
    changeSilently(this.layout);
    track(this.layout);
    this.positions.length = Math.min(this.positions.length, this.rows.length);
    return Symbol();
  }
}

/** The item at an index, or `ABSENT` past the end. A hole is `undefined`. */
function itemAt(list: ListState, index: number): unknown {
  const item = readKey(list, index);
  return item === ABSENT && index < list.size() ? undefined : item;
}

/** A row follows its item. Rows that are left over are reused in place, as for a list of new copies. */
function followItems(
  old: readonly (ItemRow | undefined)[],
  items: readonly unknown[],
): (ItemRow | undefined)[] {
  const rows = items.map((item, i) =>
    old[i] && Object.is(old[i].item, item) ? old[i] : undefined,
  );
  const displaced = new Map<unknown, ItemRow[]>();
  for (let index = old.length; index-- > 0; ) {
    const row = old[index];
    if (row && row !== rows[index] && !displaced.get(row.item)?.push(row))
      displaced.set(row.item, [row]);
  }
  items.forEach((item, index) => {
    rows[index] ??= displaced.get(item)?.pop();
  });
  const leftOver = new Set([...displaced.values()].flat());
  items.forEach((item, index) => {
    const inPlace = old[index];
    const isReusable = inPlace && !stateOf(inPlace.item) && !stateOf(item) && item !== FAILED;
    if (!rows[index] && isReusable && leftOver.delete(inPlace)) rows[index] = inPlace;
    if (rows[index]) Object.assign(rows[index], { item, key: index });
  });
  return rows;
}
