import { untracked } from "@preact/signals-core";
import type { Key } from "../base/path.ts";
import { setOwn } from "../base/plain.ts";
import { running } from "../reactive/cell.ts";
import { Blueprint, enterDefinition, leaveDefinition, startBuild } from "../tree/build.ts";
import { definitionOf, entryValue, isRuleEntry } from "../tree/entry.ts";
import type { CollectionTemplate } from "../tree/kinds.ts";
import { described } from "../tree/marks.ts";
import { linksTo, owns } from "../tree/ownership.ts";
import { topOf } from "../tree/place.ts";
import { PLAIN, plainEntry } from "../tree/plain-template.ts";
import { type Build, type NodeState, ROOT, stateOf } from "../tree/state.ts";
import { ABSENT } from "../tree/storage.ts";
import { commit } from "../tree/write.ts";
import { type Columns, columnsOf, isColumnEntry, replacesTable } from "./columns.ts";

// How a row gets its table's columns: when it is built from data, or when it comes from elsewhere.

/** What to build for a key of a row. Where the default is a table or a live collection, so is this. */
function fieldOf(columns: Columns, key: string, value: unknown): unknown {
  const given = columns.defaults.get(key);
  const live = given instanceof Blueprint ? (given.collection as CollectionTemplate) : undefined;
  if (live?.accepts(value) && !stateOf(value)) return live.define(value);
  const nested = columns.nestedAt(key);
  return nested && !replacesTable(value) ? nested.withRows(value) : value;
}

export function buildRow(
  columns: Columns,
  data: object,
  holder: NodeState,
  key: Key,
  build: Build,
): NodeState {
  const { rules, defaults } = columns;
  const row = PLAIN.createNode(false, holder, key);
  enterDefinition(build, data, row);
  for (const name of Object.keys(data)) {
    // A value under a column's name is an old result.
    if (rules.has(name)) continue;
    const value = described(Object.getOwnPropertyDescriptor(data, name)!, row, name);
    if (!defaults.has(name)) row.initialize(name, plainEntry(value, row, name, build));
    else if (value !== undefined)
      row.initialize(name, plainEntry(fieldOf(columns, name, value), row, name, build));
  }
  for (const [name, value] of defaults) {
    if (row.peek(name) === ABSENT) row.initialize(name, plainEntry(value, row, name, build));
  }
  for (const [name, rule] of rules) row.initialize(name, rule);
  leaveDefinition(build, row);
  return row;
}

/** A rule may not change a node, and nobody may change a rule's result or another model's row. */
export function canTakeColumns(row: NodeState, holder: NodeState): boolean {
  const top = topOf(row);
  const isForeign = top !== row && top.ownership === ROOT && top !== topOf(holder);
  return !row.isView && !running && !isForeign;
}

/** What a row that cannot take columns holds, for a new row to be built from. */
export function copyData(row: NodeState, columns: Columns): object {
  const data = {};
  const copy = (): void => {
    for (const key of row.keys(!row.isView)) {
      if (columns.rules.has(key as string)) continue;
      if (row.isView) setOwn(data, key, row.read(key));
      else if (!isColumnEntry(row.entry(key))) setOwn(data, key, definitionOf(row.peek(key)));
    }
  };
  readForWrite(copy);
  return data;
}

/** A rule that builds a model depends on what it copies. An effect that assigns it must not. */
export function readForWrite(read: () => void): void {
  if (running) read();
  else untracked(read);
}

/** What a row's key must be given in order to hold the nested table, unless it holds it already. */
function nestedTableFor(columns: Columns, row: NodeState, key: string): unknown {
  const nested = columns.nestedAt(key);
  const held = row.peek(key);
  if (!nested || held === ABSENT || isRuleEntry(held)) return undefined;
  return columnsOf(held)?.original === nested.columns.original
    ? undefined
    : nested.withRows(entryValue(held));
}

/** Fails now, while nothing has changed, if a row's collections cannot become nested tables. */
export function checkNestedTables(
  columns: Columns,
  row: NodeState,
  holder: NodeState,
  key: Key,
): void {
  for (const name of columns.defaults.keys()) {
    const table = nestedTableFor(columns, row, name);
    if (table) plainEntry(table, PLAIN.createNode(false, holder, key), name, startBuild());
  }
}

/** Writes past guards and handlers: the write that brought the row has been allowed already. */
function putDirectly(row: NodeState, key: string, definition: unknown): void {
  const build = startBuild(row);
  const before = row.peek(key);
  const after = definition === ABSENT ? ABSENT : plainEntry(definition, row, key, build);
  if (before === after) return;
  commit({ kind: "set", state: row, key, before: [before], after: [after] }, build.arrivals);
}

/** The columns of the tables that hold a row without owning it. */
function linkedColumns(row: NodeState): Columns[] {
  return linksTo(row)
    .filter((holder) => columnsOf(holder) && topOf(holder).ownership === ROOT)
    .filter((holder) => holder !== row.parent && holder.keysOf(row).length > 0)
    .map((holder) => columnsOf(holder)!);
}

/**
 * A row has the columns of the table that owns it. Another table that holds it too adds its own,
 * except where the row has a column of that name already.
 */
export function giveColumns(columns: Columns, holder: NodeState, row: NodeState): void {
  const isOwner = owns(holder, row);
  const old = untracked(() => row.keys(true) as string[]).filter(
    (key) => isOwner && isColumnEntry(row.peek(key)) && !columns.rules.has(key),
  );
  const linked = old.length > 0 ? linkedColumns(row) : [];
  for (const key of old) {
    putDirectly(row, key, linked.find((other) => other.rules.has(key))?.rules.get(key) ?? ABSENT);
  }
  for (const [key, value] of columns.defaults) {
    const held = row.peek(key);
    const table = isOwner || !columnsOf(held) ? nestedTableFor(columns, row, key) : undefined;
    if (table || held === ABSENT) putDirectly(row, key, table ?? value);
  }
  for (const [key, rule] of columns.rules) {
    if (isOwner || !isColumnEntry(row.peek(key))) putDirectly(row, key, rule);
  }
}
