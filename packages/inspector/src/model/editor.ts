import { get } from "@flock-signals/core";
import { ABSENT, isTree } from "@flock-signals/core/internal";
import { keyIn, readPath } from "@flock-signals/core/paths";
import { readCell } from "./cell.ts";
import { type Change, overwrite, restore, revert } from "./changes.ts";
import { History } from "./history.ts";
import {
  type ColumnEdit,
  changedAt,
  definitionOf,
  isNested,
  mapItems,
  shapeAt,
  shapeOf,
  withColumnEdit,
  withShape,
} from "./table-trees.ts";
import { isRecord, type Keys, keysIn, startsWith, treeOf } from "./tree.ts";

/** What else a file holds that is edited with the model, and refers to places in it. */
export interface Companion {
  readonly node: object;
  /** `move` gives where a place now is, or nothing if it is gone. */
  movePaths(move: (keys: Keys) => Keys | undefined): void;
}

function without(name: string): ColumnEdit["row"] {
  return ({ [name]: _, ...rest }) => rest;
}

/** The ways in which the page changes the model. All but the `write` methods are a step to undo. */
export class Editor {
  readonly history: History;

  /** `isLinked` tells the lists whose rows are kept in another file, where no formula can go. */
  constructor(
    readonly model: object,
    readonly settings: Companion,
    private readonly isLinked: (keys: Keys) => boolean = () => false,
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
    const tree = treeOf(this.model);
    const row = get(rows.length > 0 ? tree : saved, [...keys, -1], shapeAt(tree, keys) ? {} : null);
    for (let added = 0; added < count; added++) rows.push(definitionOf(row));
  }

  writeBack(changes: readonly Change[]): void {
    revert(
      this.model,
      changes.filter(({ isSetting }) => !isSetting),
    );
    revert(
      this.settings.node,
      changes.filter(({ isSetting }) => isSetting),
    );
  }

  set(keys: Keys, value: unknown): void {
    this.history.step(() => this.write(keys, value));
  }

  /** Like `set`, but a generated table keeps its columns, and takes the rule for its rows. */
  setRule(keys: Keys, rule: unknown): void {
    const shape = shapeOf(readPath(treeOf(this.model), keys));
    this.set(keys, shape ? withShape([], { ...shape, source: rule }) : rule);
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

  /** Gives a column a rule, or a new column its first value. A plain list holds it in each row. */
  setColumn(table: Keys, name: string, definition: unknown): void {
    let tree: unknown = treeOf(this.model);
    if (typeof definition === "function" && this.isLinked(table) && !shapeAt(tree, table)) {
      const toTable = (rows: unknown) =>
        withShape(
          mapItems(rows as object, (row) => row),
          { columns: {} },
        );
      tree = changedAt(tree, table, toTable);
    }
    const isShared = shapeAt(tree, table) !== undefined && typeof definition === "function";
    const columns: ColumnEdit["row"] = (fields) => ({ ...fields, [name]: definition });
    const edit = { columns, row: isShared ? without(name) : columns };
    this.history.step(() => restore(this.model, withColumnEdit(tree, table, edit) as object));
  }

  removeColumn(table: Keys, name: string): void {
    const edit = { row: without(name), columns: without(name) };
    this.history.step(() => {
      restore(this.model, withColumnEdit(treeOf(this.model), table, edit) as object);
      this.settings.movePaths((keys) => {
        const isInColumn = keys.slice(table.length, table.length + 2).includes(name);
        return startsWith(keys, table) && isInColumn ? undefined : keys;
      });
    });
  }

  revert(changes: readonly Change[]): void {
    this.history.step(() => this.writeBack(changes));
  }

  takesColumns(table: Keys): boolean {
    const tree = treeOf(this.model);
    const rows = readPath(tree, table);
    return !!shapeAt(tree, table) || (isTree(rows) && isRecord(Object.values(rows)[0]));
  }

  /** The live rows that share a table's columns. For a nested table, those in every outer row. */
  rowsAt(table: Keys): object[] {
    const tables = isNested(treeOf(this.model), table)
      ? this.rowsAt(table.slice(0, -2)).map((row) => readCell(row, table.slice(-1)).value)
      : [readCell(this.model, table).value];
    return tables
      .filter(isTree)
      .flatMap((rows) => keysIn(rows).map((key) => readCell(rows, [key]).value))
      .filter(isRecord);
  }

  private nodeAt(keys: Keys): object {
    const node = readPath(this.model, keys);
    if (node === ABSENT) throw new Error("That is no longer in the model.");
    return node as object;
  }
}
