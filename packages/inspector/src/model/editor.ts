import { get } from "@flock-signals/core";
import { ABSENT, setOwn } from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";
import { keyIn, readPath } from "@flock-signals/core/paths";
import { type Change, overwrite, revert } from "./changes.ts";
import { History } from "./history.ts";
import { isCollection, isRecord, type Keys, startsWith, treeOf } from "./tree.ts";

/** What else a file holds that is edited with the model, and refers to places in it. */
export interface Companion {
  readonly node: object;
  /** `move` gives where a place now is, or nothing if it is gone. */
  movePaths(move: (keys: Keys) => Keys | undefined): void;
}

/** The ways in which the page changes the model. All but the `write` methods are a step to undo. */
export class Editor {
  readonly history: History;

  constructor(
    readonly model: object,
    readonly settings: Companion,
  ) {
    this.history = new History([model, settings.node]);
  }

  write(keys: Keys, value: unknown): void {
    const holder = this.nodeAt(keys.slice(0, -1));
    overwrite(holder, keyIn(holder, keys.at(-1)!), value);
  }

  /** Appends copies of the last row, or else of the file's, so that types and formulas carry on. */
  writeRows(keys: Keys, count: number, saved: object): void {
    const rows = this.nodeAt(keys) as unknown[];
    const row = get(rows.length > 0 ? treeOf(this.model) : saved, [...keys, -1], null);
    for (let added = 0; added < count; added++) rows.push(row);
  }

  writeBack(changes: readonly Change[]): void {
    const own = changes.filter(({ isSetting }) => !isSetting);
    revert(this.model, own);
    revert(
      this.settings.node,
      changes.filter(({ isSetting }) => isSetting),
    );
  }

  set(keys: Keys, value: unknown): void {
    this.history.step(() => this.write(keys, value));
  }

  addRow(keys: Keys, saved: object): void {
    this.history.step(() => this.writeRows(keys, 1, saved));
  }

  removeRow(table: Keys, index: number): void {
    this.history.step(() => {
      (this.nodeAt(table) as unknown[]).splice(index, 1);
      this.settings.movePaths((keys) => {
        const row = keys[table.length];
        if (!startsWith(keys, table) || typeof row !== "number" || row < index) return keys;
        return row === index ? undefined : keys.with(table.length, row - 1);
      });
    });
  }

  removeKey(place: Keys): void {
    this.history.step(() => {
      Reflect.deleteProperty(this.nodeAt(place.slice(0, -1)), place.at(-1)!);
      this.settings.movePaths((keys) => (startsWith(keys, place) ? undefined : keys));
    });
  }

  /** Gives the same rule to a column in every row that has the column. */
  fillColumn(table: Keys, column: string, rule: unknown): void {
    this.history.step(() => {
      for (const row of this.rowsAt(table)) {
        if (Object.hasOwn(row, column)) setOwn(row, column, rule);
      }
    });
  }

  addColumn(table: Keys, column: string, definition: unknown): void {
    this.history.step(() => {
      for (const row of this.rowsAt(table)) setOwn(row, column, definition);
    });
  }

  removeColumn(table: Keys, column: string): void {
    this.history.step(() => {
      for (const row of this.rowsAt(table)) Reflect.deleteProperty(row, column);
      this.settings.movePaths((keys) => {
        const isInColumn = keys.slice(table.length, table.length + 2).includes(column);
        return startsWith(keys, table) && isInColumn ? undefined : keys;
      });
    });
  }

  revert(changes: readonly Change[]): void {
    this.history.step(() => this.writeBack(changes));
  }

  takesColumns(table: Keys): boolean {
    const rows = readPath(treeOf(this.model), table);
    return isCollection(rows) && isRecord(Object.values(rows)[0]);
  }

  rowsAt(table: Keys): object[] {
    return Object.values(this.nodeAt(table)).filter(isNode);
  }

  private nodeAt(keys: Keys): object {
    const node = readPath(this.model, keys);
    if (node === ABSENT) throw new Error("That is no longer in the model.");
    return node as object;
  }
}
