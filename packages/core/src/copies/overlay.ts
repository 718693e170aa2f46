import { type Signal, untracked } from "@preact/signals-core";
import type { Key } from "../base/path.ts";
import { DataSignal } from "../reactive/adapter.ts";
import { bump, track } from "../reactive/markers.ts";
import { Directory } from "../tree/directory.ts";
import { entryValue, needsCell } from "../tree/entry.ts";
import { isAction } from "../tree/marks.ts";
import { owns } from "../tree/ownership.ts";
import { RuleCell } from "../tree/rule-cell.ts";
import { NodeState } from "../tree/state.ts";
import { ABSENT, type Entry } from "../tree/storage.ts";

const FEWEST_TO_SWEEP = 64;

export interface Translator {
  /** Turns an entry of the original into the fork's, for the node that is to hold it. */
  translate(entry: Entry, holder: NodeState, tracked: boolean): Entry;
}

/** The keys that a fork's node has written, laid over the original's. Its parts are made on demand. */
export class Overlay {
  /** `ABSENT` marks a key that the fork has deleted. */
  private written: Map<Key, Entry> | undefined;
  private cells: Map<Key, RuleCell> | undefined;
  private markers: Map<Key, Signal<number>> | undefined;
  private directory: Directory | undefined;
  /** The children in or under which the fork has written: by key, or in an array each by itself. */
  editedChildren: Map<Key | NodeState, NodeState> | undefined;
  private sweepAt = FEWEST_TO_SWEEP;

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
      this.forget(key);
      this.node.has(key);
    } else {
      track(this.markers?.get(key) ?? this.addMarker(key));
    }
    return entry;
  }

  peek(key: Key): Entry {
    if (this.isWritten(key)) return this.written!.get(key);
    const { original } = this;
    const entry = original.isView ? untracked(() => original.entry(key)) : original.peek(key);
    return this.fork.translate(entry, this.node, false);
  }

  /** The keys that hold a node: those that the fork has written, and those that it follows. */
  keysOf(child: NodeState): Key[] {
    const inOriginal = [child.original, child].flatMap((it) =>
      it ? this.original.keysOf(it) : [],
    );
    const keys = new Set([...inOriginal, ...(this.directory?.keysOf(child) ?? [])]);
    const held = [...keys].filter((key) => this.node.peek(key) === child);
    return typeof held[0] === "number" ? held.sort((a, b) => +a - +b) : held;
  }

  peekSignals(visit: (signal: Signal, key: Key) => void): void {
    this.markers?.forEach(visit);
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

  contains(key: Key, isListing?: boolean): boolean {
    this.node.trackMarker("shape");
    return this.isWritten(key)
      ? this.written!.get(key) !== ABSENT
      : this.original.contains(key, isListing);
  }

  put(key: Key, entry: Entry): void {
    this.written ??= new Map();
    this.edit(key, () => this.written!.set(key, entry));
  }

  /** Lets a key follow the original again. */
  drop(key: Key): void {
    this.edit(key, () => this.written?.delete(key));
  }

  /** Notes that the fork has written in or under a child. Says whether that is news. */
  noteEdited(id: Key | NodeState, child: NodeState): boolean {
    if (this.editedChildren?.get(id) === child) return false;
    this.sweep();
    this.editedChildren ??= new Map();
    this.editedChildren.set(id, child);
    return true;
  }

  private addMarker(key: Key): Signal<number> {
    this.sweep();
    this.markers ??= new Map();
    return this.markers.set(key, new DataSignal(0, this.node)).get(key)!;
  }

  /** The original does not tell its forks of what it removes, so that is looked for now and then. */
  private sweep(): void {
    const { original, markers, editedChildren } = this;
    const size = (): number => (markers?.size ?? 0) + (editedChildren?.size ?? 0);
    if (size() < this.sweepAt || original.isView) return;
    const isGone = (id: Key | NodeState): boolean =>
      id instanceof NodeState
        ? !owns(original, id.original!)
        : typeof id === "string" && !this.isWritten(id) && original.peek(id) === ABSENT;
    for (const key of markers?.keys() ?? []) if (isGone(key)) this.forget(key);
    for (const id of editedChildren?.keys() ?? []) if (isGone(id)) editedChildren!.delete(id);
    this.sweepAt = Math.max(2 * size(), FEWEST_TO_SWEEP);
  }

  private forget(key: Key): void {
    this.markers?.delete(key);
    this.cells?.delete(key);
  }

  private edit(key: Key, change: () => void): void {
    const isUnlisted = (): boolean => this.peek(key) === ABSENT || isAction(this.peek(key));
    const [wasUnlisted, before] = [isUnlisted(), this.written?.get(key)];
    change();
    const after = this.written?.get(key);
    if (after instanceof NodeState) this.directory ??= new Directory();
    this.directory?.replace(key, before, after);
    bump(this.markers?.get(key));
    if (wasUnlisted || isUnlisted() || !this.isWritten(key)) bump(this.node.extras?.shape);
  }
}
