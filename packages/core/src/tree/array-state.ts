import type { Signal } from "@preact/signals-core";
import type { Key } from "../base/path.ts";
import { currentReader, DataSignal, hasWatchers, heldResult } from "../reactive/adapter.ts";
import { bump, track } from "../reactive/markers.ts";
import { NEGATIVE_ZERO } from "./boxes.ts";
import { entryValue, needsCell } from "./entry.ts";
import { openTransaction } from "./journal.ts";
import { cachedQuery } from "./queries.ts";
import { RuleCell } from "./rule-cell.ts";
import { type Keyed, ListState, NodeState } from "./state.ts";
import { ABSENT, type Entry, isAbsent } from "./storage.ts";

/** A pass that may stop early depends on this many indexes one by one, and then on all. */
export const EXACT_SCAN = 32;
/** More arguments than this may overflow the stack. */
const LONGEST_SPREAD = 10_000;
/** The last value of an index's signal that has been dropped, which sends its readers to look again. */
const DROPPED = Symbol();

function readItem(item: unknown): unknown {
  if (typeof item !== "object") return item;
  if (item instanceof NodeState) return item.proxy;
  return item instanceof RuleCell ? item.read() : entryValue(item);
}

function replaceRange(items: unknown[], start: number, count: number, added: unknown[]): void {
  // V8 can shift an array without moving its items.
  if (start === 0 && count === 1 && added.length === 0) {
    items.shift();
    return;
  }
  for (let done = 0; !done || done < added.length; done += LONGEST_SPREAD) {
    items.splice(start + done, done ? 0 : count, ...added.slice(done, done + LONGEST_SPREAD));
  }
}

/** An array of data and rules. Cells move with their rules, so a move keeps what they have cached. */
export class ArrayState extends ListState {
  /** Entries, with a cell in place of each that needs one. */
  private items: unknown[] = [];
  /** A signal with the item at each index that has been read by index. */
  private readonly positions: (Signal | undefined)[] = [];
  private length: Signal<number> | undefined;
  /** Changes with any item. */
  private readonly content: Signal<number> = new DataSignal(0, this);
  /** Whether the rows and cells may have stale keys. */
  private hasMoved = false;

  read(index: number): unknown {
    return readItem(this.item(index));
  }

  override scan(index: number, toTheEnd?: boolean): unknown {
    if (index < EXACT_SCAN && !toTheEnd) return this.read(index);
    track(this.content);
    return index < this.items.length ? readItem(this.items[index]) : ABSENT;
  }

  entry(index: number): Entry {
    const item = this.item(index);
    if (item instanceof RuleCell) item.trackDefinition();
    return this.peek(index);
  }

  has(index: number): boolean {
    return cachedQuery(this, index, () => this.contains(index));
  }

  contains(index: number): boolean {
    this.trackMarker("shape");
    return this.peek(index) !== ABSENT;
  }

  keys(): number[] {
    this.trackMarker("shape");
    return [...this.items.keys()].filter((index) => this.items[index] !== ABSENT);
  }

  size(): number {
    this.length ??= new DataSignal(this.items.length, this);
    return this.length.value;
  }

  peekSize(): number {
    return this.items.length;
  }

  peek(index: number): Entry {
    const item = index < this.items.length ? this.items[index] : ABSENT;
    return item instanceof RuleCell ? item.entry : item;
  }

  override peekEntries(visit: (entry: Entry, key: Key) => void): void {
    // Backwards, so that the first place of a node stored twice has the last word.
    for (let index = this.items.length; index-- > 0; ) visit(this.peek(index), index);
  }

  override peekSignals(visit: (signal: Signal, key: Key | undefined) => void): void {
    visit(this.content, undefined);
    if (this.length) visit(this.length, "length");
    for (const [index, position] of this.positions.entries()) if (position) visit(position, index);
    for (const [index, item] of this.items.entries())
      if (item instanceof RuleCell) visit(item, index);
  }

  override keyOf(child: Keyed): Key {
    if (this.hasMoved) {
      this.hasMoved = false;
      for (let index = this.items.length; index-- > 0; ) {
        const [item, entry] = [this.items[index], this.peek(index)];
        if (item instanceof RuleCell) item.key = index;
        if (entry instanceof NodeState && entry.parent === this) entry.key = index;
      }
    }
    return child.key!;
  }

  /** Makes room for the items of a new array, and no more. */
  override reserve(size: number): void {
    this.items = new Array(size);
  }

  override initialize(index: number, entry: Entry): void {
    this.items[index] = this.toItem(entry, index);
  }

  put(index: number, entry: Entry): void {
    const item = this.items[index];
    if (item instanceof RuleCell && entry !== ABSENT) {
      this.extras?.directory?.replace(index, item.entry, entry);
      item.assign(entry);
    } else {
      this.splice(index, 1, [entry]);
    }
  }

  splice(start: number, count: number, entries: readonly Entry[]): void {
    const { items } = this;
    let cells: Map<Entry, RuleCell[]> | undefined;
    let isReshaped = count !== entries.length;
    for (let index = start + count; index-- > start; ) {
      const item = items[index];
      isReshaped ||= (item === ABSENT) !== (entries[index - start] === ABSENT);
      if (item instanceof RuleCell) {
        cells ??= new Map();
        if (!cells.get(item.entry)?.push(item)) cells.set(item.entry, [item]);
      }
    }
    const added = entries.map(
      (entry, i) => cells?.get(entry)?.pop() ?? this.toItem(entry, start + i),
    );
    const shifts = count !== added.length && start + count < items.length;
    this.hasMoved ||= shifts || !!cells;
    this.updateDirectory(start, count, entries, shifts);
    const end = shifts ? Infinity : start + Math.max(count, added.length);
    replaceRange(items, start, count, added);
    this.updatePositions(start, end, shifts);
    if (this.length) this.length.value = items.length;
    bump(this.content);
    if (isReshaped) bump(this.extras?.shape);
  }

  private updateDirectory(start: number, count: number, added: readonly Entry[], shifts: boolean) {
    const directory = this.extras?.directory;
    if (!directory) return;
    if (shifts && start > 0) {
      this.extras!.directory = undefined;
      return;
    }
    for (let i = start; i < start + count; i++) directory.replace(i, this.peek(i), ABSENT);
    if (shifts) directory.shift(added.length - count);
    for (const [i, entry] of added.entries()) directory.replace(start + i, ABSENT, entry);
  }

  private updatePositions(start: number, end: number, shifts: boolean): void {
    const { items, positions } = this;
    for (let index = start; index < end && index < positions.length; index++) {
      const position = positions[index];
      if (!position) continue;
      // Kept, the signals that one loop over the indexes has made would slow every later shift.
      const isDropped = shifts && index >= EXACT_SCAN && !hasWatchers(position);
      const item = isDropped || index >= items.length ? DROPPED : items[index];
      if (isDropped) positions[index] = undefined;
      // Signals compare with `!==`, which only NaN gets wrong here.
      if (!Object.is(item, heldResult(position))) position.value = item;
    }
    while (positions.length > 0 && !positions.at(-1)) positions.pop();
    // Signals past the end are kept for a while, so that a rollback gives their readers the same ones.
    if (!openTransaction && positions.length > items.length + EXACT_SCAN)
      positions.length = items.length;
  }

  /** What `items` holds for an entry. */
  private toItem(entry: Entry, index: number): unknown {
    return needsCell(entry) && entry !== NEGATIVE_ZERO
      ? new RuleCell(entry, this, index, false)
      : entry;
  }

  private item(index: number): unknown {
    const { items, positions } = this;
    if (index >= items.length || isAbsent(items[index])) {
      this.has(index);
      return ABSENT;
    }
    const position = index < positions.length ? positions[index] : undefined;
    if (position) return position.value;
    if (!currentReader()) return items[index];
    // A sparse array would turn into a dictionary.
    while (positions.length <= index) positions.push(undefined);
    positions[index] = new DataSignal(items[index], this);
    return positions[index].value;
  }
}
