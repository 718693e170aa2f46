import type { Signal } from "@preact/signals-core";
import type { Key } from "../base/path.ts";
import { DataSignal } from "../reactive/adapter.ts";
import { bump, track } from "../reactive/markers.ts";
import { ABSENT, type Entry, entryValue, isAbsent, NEGATIVE_ZERO, needsCell } from "./entry.ts";
import { arrayProxy } from "./proxy.ts";
import { rollbackSteps } from "./recording.ts";
import { RuleCell } from "./rule-cell.ts";
import { ListState, NodeState } from "./state.ts";

/** A pass that may stop early depends on this many indexes one by one, and then on all. */
export const EXACT_SCAN = 32;
/** More arguments than this may overflow the stack. */
const LONGEST_SPREAD = 10_000;

function open(item: unknown): unknown {
  if (typeof item !== "object") return item;
  if (item instanceof NodeState) return item.proxy;
  return item instanceof RuleCell ? item.read() : entryValue(item);
}

/** An array of data and rules. Cells move with their rules, so a move keeps what they have cached. */
export class ArrayState extends ListState {
  /** Entries, with a cell in place of each that needs one. */
  items: unknown[] = [];
  /** The item at each index that has been read by index. */
  readonly positions: (Signal | undefined)[] = [];
  length: Signal<number> | undefined;
  /** Changes with any item. */
  readonly content: Signal<number> = new DataSignal(0, this);
  private moved = false;

  constructor(parent: NodeState | undefined, key: Key | undefined) {
    super(parent, key);
    this.proxy = arrayProxy(this);
  }

  read(index: number): unknown {
    return open(this.item(index));
  }

  override scan(index: number, toTheEnd?: boolean): unknown {
    if (index < EXACT_SCAN && !toTheEnd) return this.read(index);
    track(this.content);
    return index < this.items.length ? open(this.items[index]) : ABSENT;
  }

  entry(index: number): Entry {
    const item = this.item(index);
    if (item instanceof RuleCell) item.trackDefinition();
    return this.peek(index);
  }

  has(index: number): boolean {
    return this.ask(index, () => this.lists(index));
  }

  override lists(index: number): boolean {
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

  peekChildren(visit: (child: NodeState | RuleCell, key: Key) => void): void {
    // Backwards, so that the first place of a node stored twice has the last word.
    for (let index = this.items.length; index-- > 0; ) {
      const item = this.items[index];
      if (item instanceof RuleCell) visit(item, index);
      const entry = item instanceof RuleCell ? item.entry : item;
      if (entry instanceof NodeState) visit(entry, index);
    }
  }

  override keyOf(child: NodeState | RuleCell): Key {
    if (this.moved) {
      this.moved = false;
      this.peekChildren((item, index) => {
        if (item instanceof RuleCell || item.parent === this) item.key = index;
      });
    }
    return child.key!;
  }

  /** What `items` holds for an entry. */
  toItem(entry: Entry, index: number): unknown {
    return needsCell(entry) && entry !== NEGATIVE_ZERO
      ? new RuleCell(entry, this, index, false)
      : entry;
  }

  put(index: number, entry: Entry): void {
    const item = this.items[index];
    if (item instanceof RuleCell && entry !== ABSENT) item.assign(entry);
    else this.splice(index, 1, [entry]);
  }

  splice(start: number, count: number, entries: readonly Entry[]): void {
    const { items, positions } = this;
    let cells: Map<Entry, RuleCell[]> | undefined;
    let reshaped = count !== entries.length;
    for (let index = start + count; index-- > start; ) {
      const item = items[index];
      reshaped ||= (item === ABSENT) !== (entries[index - start] === ABSENT);
      if (item instanceof RuleCell) {
        cells ??= new Map();
        if (!cells.get(item.entry)?.push(item)) cells.set(item.entry, [item]);
      }
    }
    const added = entries.map(
      (entry, i) => cells?.get(entry)?.pop() ?? this.toItem(entry, start + i),
    );
    const shifts = count !== added.length && start + count < items.length;
    this.moved ||= shifts || !!cells;
    for (let done = 0; !done || done < added.length; done += LONGEST_SPREAD) {
      items.splice(start + done, done ? 0 : count, ...added.slice(done, done + LONGEST_SPREAD));
    }

    const end = Math.min(positions.length, count === added.length ? start + count : Infinity);
    for (let index = start; index < end; index++) {
      const position = positions[index];
      const item = index < items.length ? items[index] : position;
      // Signals compare with `!==`, which only NaN gets wrong here.
      if (position && !Object.is(item, position.peek())) position.value = item;
    }
    // Signals past the end are kept for a while, so that a rollback gives their readers the same ones.
    if (!rollbackSteps && positions.length > items.length + EXACT_SCAN)
      positions.length = items.length;
    if (this.length) this.length.value = items.length;
    bump(this.content);
    if (reshaped) bump(this.extras?.shape);
  }

  private item(index: number): unknown {
    const { items, positions } = this;
    if (index >= items.length || isAbsent(items[index])) {
      this.has(index);
      return ABSENT;
    }
    // A sparse array would turn into a dictionary.
    while (positions.length <= index) positions.push(undefined);
    positions[index] ??= new DataSignal(items[index], this);
    return positions[index].value;
  }
}
