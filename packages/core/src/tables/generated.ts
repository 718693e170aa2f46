// A generated table is a rule whose result is a read-only list. A row is made when it is first read,
// and is kept, with all that its columns have cached, for as long as its item stays.

import { untracked } from "@preact/signals-core";
import { fail } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { describeValue } from "../base/values.ts";
import { isBusy } from "../reactive/adapter.ts";
import { isUnwinding } from "../reactive/depth.ts";
import { currentPlace, type Derived, derive, type Place, statefulRule } from "../rules/derive.ts";
import { inheritor } from "../rules/inherit.ts";
import { rulePath } from "../rules/scope.ts";
import { ruleBehind } from "../rules/view.ts";
import { EXACT_SCAN } from "../tree/array-state.ts";
import { currentCopyContext } from "../tree/copy-context.ts";
import { ABSENT, dataEntry, type Entry } from "../tree/entry.ts";
import type { Guard } from "../tree/guard.ts";
import { attachGuard } from "../tree/oversight.ts";
import { pathOf } from "../tree/place.ts";
import { arrayProxy } from "../tree/proxy.ts";
import { derivedCell, type RuleCell } from "../tree/rule-cell.ts";
import { ListState, type NodeState, RELEASED, stateOf } from "../tree/state.ts";
import { HANDLER } from "../tree/template.ts";
import type { Rule } from "../tree/types.ts";
import type { Columns } from "./columns.ts";
import type { TableDefinition } from "./definition.ts";
import { GeneratedRow, ItemRow } from "./generated-rows.ts";

export const MOST_GENERATED_ROWS = 1_000_000;

/** The definition behind the rule of each generated table. */
export const generatedFrom: WeakMap<object, TableDefinition> = new WeakMap();

let growthListener: ((table: object, added: number) => void) | undefined;

/**
 * Tells one listener how many rows and cells a generated table is about to gain, or lose if that is
 * negative. If it throws, the table fails.
 */
export function beforeGenerating(listener: typeof growthListener): void {
  growthListener = listener;
}

/** A default that is an object becomes a node of each row, and may not be written either. */
const READ_ONLY: Guard = {
  write(write) {
    const path = pathOf(stateOf(write.node)!, write.kind === "splice" ? undefined : write.key);
    fail("read-only", path, "this is in a generated table. Change its source instead.");
  },
  copy: () => undefined,
};

/** A count, or the items of a list. */
type Source = number | readonly unknown[];

export function checkCount(count: number, path: () => string): number {
  if (!Number.isInteger(count) || count < 0) {
    fail(
      "type-mismatch",
      path(),
      `a count of rows is a whole number, 0 or more, but this is ${count}.`,
    );
  }
  if (count > MOST_GENERATED_ROWS) {
    fail(
      "limit",
      path(),
      `a table can generate ${MOST_GENERATED_ROWS} rows, but this asks for ${count}.`,
    );
  }
  return count;
}

function toSource(result: unknown): Source {
  if (typeof result === "number") return checkCount(result, rulePath);
  if (!Array.isArray(result)) {
    const reason = `a table's rows come from a count or a list, but this is ${describeValue(result)}.`;
    fail("type-mismatch", rulePath(), reason);
  }
  checkCount(result.length, rulePath);
  return [...result];
}

export class GeneratedList extends ListState {
  /** A row is made when it is first read. */
  rows: (GeneratedRow | undefined)[] = [];
  private source: Source = 0;
  /** Gives a new value whenever the rows may have changed. */
  private readonly revision: Derived<unknown>;
  private readonly length = derivedCell(() => this.currentSize(), this);
  /** The row at each index that has been read, so that its readers do not hear of the other rows. */
  private readonly positions: RuleCell[] = [];

  constructor(
    place: Place,
    findSource: () => unknown,
    private readonly columns: Columns,
  ) {
    super(stateOf(place.node), place.key);
    this.proxy = arrayProxy(this);
    attachGuard(this, READ_ONLY);
    ruleBehind.set(this, place.rule);
    this.revision = derive(() => {
      const source = toSource(findSource());
      // A rule that has caught an interruption goes on with values that mean nothing.
      if (!isUnwinding) this.match(source);
      return source;
    }, place);
  }

  override get isView(): boolean {
    return true;
  }

  /** Brings the rows up to date, as a dependency. */
  refresh(): void {
    this.revision.read();
  }

  read(index: number): unknown {
    const find = (): unknown => this.scan(index, true);
    if (index >= this.rows.length) return this.ask(index, find);
    this.positions[index] ??= derivedCell(find, this);
    return this.positions[index].read();
  }

  override scan(index: number, toTheEnd?: boolean): unknown {
    if (index < EXACT_SCAN && !toTheEnd) return this.read(index);
    if (index >= this.currentSize()) return ABSENT;
    this.rows[index] ??= this.createRow(index);
    return this.rows[index].proxy;
  }

  entry(index: number): Entry {
    return dataEntry(this.read(index));
  }

  has(index: number): boolean {
    return this.ask(`?${index}`, () => this.lists(index));
  }

  override lists(index: number): boolean {
    return index < this.size();
  }

  keys(): number[] {
    return Array.from({ length: this.size() }, (_, index) => index);
  }

  size(): number {
    return this.length.read() as number;
  }

  peekSize(): number {
    return untracked(() => this.size());
  }

  peek(index: number): Entry {
    return untracked(() => this.entry(index));
  }

  override keyOf(row: NodeState | RuleCell): Key {
    try {
      if (row instanceof ItemRow && !isBusy(this.revision as RuleCell)) this.refresh();
    } catch {
      // While the source fails, a row stays where it was.
    }
    return row.key!;
  }

  peekChildren(): void {}
  put(): void {}
  splice(): void {}

  private currentSize(): number {
    this.refresh();
    return this.rows.length;
  }

  private createRow(index: number): GeneratedRow {
    const { source, columns } = this;
    if (typeof source === "number") return new GeneratedRow(this, index, columns);
    return new ItemRow(this, index, columns, source[index], () => this.refresh());
  }

  /** A row follows its item. Rows that are left over are reused in place, as for a list of new copies. */
  private match(source: Source): void {
    const added = (typeof source === "number" ? source : source.length) - this.rows.length;
    growthListener?.(
      this.proxy,
      added * (1 + this.columns.rules.size + this.columns.defaults.size),
    );
    const old = typeof source === typeof this.source ? this.rows : [];
    this.source = source;
    if (typeof source === "number") {
      this.rows = old;
      this.rows.length = source;
    } else {
      this.rows = followItems(old as (ItemRow | undefined)[], source);
    }
    this.positions.length = Math.min(this.positions.length, this.rows.length);
  }
}

function followItems(
  old: (ItemRow | undefined)[],
  items: readonly unknown[],
): (ItemRow | undefined)[] {
  const byItem = new Map<unknown, ItemRow[]>();
  for (const row of old.toReversed()) {
    if (row && !byItem.get(row.item)?.push(row)) byItem.set(row.item, [row]);
  }
  const rows = items.map((item) => byItem.get(item)?.pop());
  const leftOver = new Set([...byItem.values()].flat());
  items.forEach((item, index) => {
    const inPlace = old[index];
    if (!rows[index] && inPlace && !stateOf(inPlace.item) && leftOver.delete(inPlace)) {
      rows[index] = inPlace;
    }
    if (rows[index]) Object.assign(rows[index], { item, key: index });
  });
  for (const row of leftOver) row.ownership = RELEASED;
  return rows;
}

export function generatedTable(definition: TableDefinition): Rule<unknown> {
  const { rows } = definition;
  const rule = statefulRule((self) => {
    const context = currentCopyContext();
    const columns = context ? definition.columns.copy(inheritor(context)) : definition.columns;
    let made: { readonly root: object; readonly list: GeneratedList } | undefined;
    return (root) => {
      // The columns are given the root, so under another one they start afresh.
      if (made?.root !== root) {
        const findSource = () => (typeof rows === "function" ? rows.call(self, self, root) : rows);
        made = { root, list: new GeneratedList(currentPlace(), findSource, columns) };
      }
      made.list.refresh();
      return made.list.proxy;
    };
  });
  generatedFrom.set(rule, definition);
  return Object.assign(rule, { [HANDLER]: definition.columns });
}
