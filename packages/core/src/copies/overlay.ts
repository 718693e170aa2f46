import { type Signal, untracked } from "@preact/signals-core";
import type { Key } from "../base/path.ts";
import { DataSignal } from "../reactive/adapter.ts";
import { bump, track } from "../reactive/markers.ts";
import { ABSENT, type Entry, entryValue, needsCell } from "../tree/entry.ts";
import { RuleCell } from "../tree/rule-cell.ts";
import type { NodeState } from "../tree/state.ts";
import { isAction } from "../tree/template.ts";

export interface Translator {
  /** Turns an entry of the original into the fork's, for the node that is to hold it. */
  translate(entry: Entry, holder: NodeState, tracked: boolean): Entry;
}

/** The keys that a fork's node has written, laid over the original's. Its parts are made on demand. */
export class Overlay {
  /** `ABSENT` marks a key that the fork has deleted. */
  private written: Map<Key, Entry> | undefined;
  private cells: Map<Key, RuleCell> | undefined;
  markers: Map<Key, Signal<number>> | undefined;

  constructor(
    private readonly node: NodeState,
    readonly original: NodeState,
    private readonly fork: Translator,
  ) {}

  isWritten(key: Key): boolean {
    return this.written?.has(key) ?? false;
  }

  writtenKeys(): Key[] {
    this.node.trackMarker("shape");
    return this.written ? [...this.written.keys()] : [];
  }

  entry(key: Key): Entry {
    const entry = this.isWritten(key)
      ? this.written!.get(key)
      : this.fork.translate(this.original.entry(key), this.node, true);
    if (entry === ABSENT) {
      this.markers?.delete(key);
      this.cells?.delete(key);
      this.node.has(key);
    } else {
      this.markers ??= new Map();
      if (!this.markers.has(key)) this.markers.set(key, new DataSignal(0, this.node));
      track(this.markers.get(key)!);
    }
    return entry;
  }

  peek(key: Key): Entry {
    if (this.isWritten(key)) return this.written!.get(key);
    const { original } = this;
    const entry = original.isView ? untracked(() => original.entry(key)) : original.peek(key);
    return this.fork.translate(entry, this.node, false);
  }

  peekCells(visit: (cell: RuleCell, key: Key) => void): void {
    this.cells?.forEach(visit);
  }

  read(key: Key): unknown {
    const entry = this.entry(key);
    if (!needsCell(entry)) return entryValue(entry);
    this.cells ??= new Map();
    let cell = this.cells.get(key);
    if (!cell || cell.entry !== entry) {
      cell = new RuleCell(entry, this.node, key, false);
      this.cells.set(key, cell);
    }
    return cell.read();
  }

  lists(key: Key): boolean {
    this.node.trackMarker("shape");
    return this.isWritten(key) ? this.written!.get(key) !== ABSENT : this.original.lists(key);
  }

  put(key: Key, entry: Entry): void {
    this.written ??= new Map();
    this.edit(key, () => this.written!.set(key, entry));
  }

  /** Lets a key follow the original again. */
  drop(key: Key): void {
    this.edit(key, () => this.written?.delete(key));
  }

  private edit(key: Key, change: () => void): void {
    const isUnlisted = (): boolean => this.peek(key) === ABSENT || isAction(this.peek(key));
    const wasUnlisted = isUnlisted();
    change();
    bump(this.markers?.get(key));
    if (wasUnlisted || isUnlisted() || !this.isWritten(key)) bump(this.node.extras?.shape);
  }
}
