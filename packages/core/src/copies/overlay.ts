import { type Signal, untracked } from "@preact/signals-core";
import type { Key } from "../base/path.ts";
import { DataSignal } from "../reactive/adapter.ts";
import { bump, track } from "../reactive/markers.ts";
import { ABSENT, type Entry, entryValue, needsCell } from "../tree/entry.ts";
import { RuleCell } from "../tree/rule-cell.ts";
import type { NodeState } from "../tree/state.ts";
import { isAction } from "../tree/template.ts";

/** Turns an entry of the original into the fork's, for the node that is to hold it. */
export type Translate = (entry: Entry, holder: NodeState) => Entry;

/** The keys that a fork's node has written, laid over the original's. */
export class Overlay {
  /** `ABSENT` marks a key that the fork has deleted. */
  readonly written: Map<Key, Entry> = new Map();
  readonly cells: Map<Key, RuleCell> = new Map();
  private readonly markers = new Map<Key, Signal<number>>();
  /** Changes when the fork adds or deletes a key. */
  readonly shape: Signal<number>;

  constructor(
    private readonly node: NodeState,
    private readonly original: NodeState,
    private readonly translate: Translate,
  ) {
    this.shape = new DataSignal(0, node);
  }

  entry(key: Key): Entry {
    const entry = this.written.has(key)
      ? this.written.get(key)
      : this.translate(this.original.entry(key), this.node);
    if (entry === ABSENT) {
      this.forget(key);
      this.node.has(key);
    } else {
      if (!this.markers.has(key)) this.markers.set(key, new DataSignal(0, this.node));
      track(this.markers.get(key)!);
    }
    return entry;
  }

  peek(key: Key): Entry {
    if (this.written.has(key)) return this.written.get(key);
    const { original } = this;
    return this.translate(
      original.isView ? untracked(() => original.entry(key)) : original.peek(key),
      this.node,
    );
  }

  read(key: Key): unknown {
    const entry = this.entry(key);
    if (!needsCell(entry)) return entryValue(entry);
    let cell = this.cells.get(key);
    if (!cell || cell.entry !== entry) {
      cell = new RuleCell(entry, this.node, key, false);
      this.cells.set(key, cell);
    }
    return cell.read();
  }

  lists(key: Key): boolean {
    track(this.shape);
    return this.written.has(key) ? this.written.get(key) !== ABSENT : this.original.lists(key);
  }

  put(key: Key, entry: Entry): void {
    this.edit(key, () => this.written.set(key, entry));
  }

  /** Lets a key follow the original again. */
  drop(key: Key): void {
    this.edit(key, () => this.written.delete(key));
  }

  private edit(key: Key, change: () => void): void {
    const isUnlisted = (): boolean => this.peek(key) === ABSENT || isAction(this.peek(key));
    const wasUnlisted = isUnlisted();
    change();
    bump(this.markers.get(key));
    if (wasUnlisted || isUnlisted() || !this.written.has(key)) bump(this.shape);
  }

  private forget(key: Key): void {
    this.markers.delete(key);
    this.cells.delete(key);
  }
}
