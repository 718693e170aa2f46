import { untracked } from "@preact/signals-core";
import type { FlockError } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { rewriteList } from "../changes/rewrite-list.ts";
import { DataSignal } from "../reactive/adapter.ts";
import { bump, track } from "../reactive/markers.ts";
import { ArrayState } from "../tree/array-state.ts";
import { ABSENT, definitionOf, type Entry, sameEntry } from "../tree/entry.ts";
import { link, owns } from "../tree/ownership.ts";
import { pathOf } from "../tree/place.ts";
import { objectProxy } from "../tree/proxy.ts";
import type { Departure } from "../tree/recording.ts";
import type { RuleCell } from "../tree/rule-cell.ts";
import { ListState, NodeState, OWNED, type Ownership, RELEASED } from "../tree/state.ts";
import { isAction } from "../tree/template.ts";
import { type Change, reassign } from "../tree/write.ts";
import { conflictsAt, OTHER_COLUMNS, REPLACED, shownTwice } from "./conflicts.ts";
import { type ForkOutline, ForkPosition, isInUse } from "./fork-position.ts";
import { Overlay, type Translator } from "./overlay.ts";

/** What all nodes of one fork share. */
export interface Fork extends ForkOutline, Translator {}

type ForkState = ForkObject | ForkArray;
type Visitor = (child: NodeState | RuleCell, key: Key) => void;

export function isFork(state: unknown): state is ForkState {
  return state instanceof ForkObject || state instanceof ForkArray;
}

/** Whether the fork has put a node somewhere other than in this holder. */
export function isPlacedOutside(state: NodeState, holder: NodeState): boolean {
  return isFork(state) && (state.whereabouts.placed?.parent ?? holder) !== holder;
}

export function createForkState(original: NodeState, fork: Fork): NodeState {
  const state = original instanceof ListState ? new ForkArray() : new ForkObject();
  state.whereabouts = new ForkPosition(state, original, fork);
  state.overlay = new Overlay(state, original, fork);
  return state;
}

/** What the objects and the arrays of a fork have in common. */
// biome-ignore lint/suspicious/noExplicitAny: TypeScript requires it of a mixin
function forkOf<Base extends abstract new (...args: any[]) => NodeState>(base: Base) {
  abstract class Forked extends base {
    /** Both are missing while the base constructor runs. */
    declare whereabouts: ForkPosition;
    declare overlay: Overlay;

    override get parent(): NodeState | undefined {
      return this.whereabouts.locate().parent;
    }

    override set parent(parent) {
      if (this.whereabouts) this.whereabouts.forWriting().parent = parent;
    }

    override get key(): Key | undefined {
      return this.whereabouts.locate().key;
    }

    override set key(key) {
      if (this.whereabouts) this.whereabouts.forWriting().key = key;
    }

    override get ownership(): Ownership {
      return this.whereabouts.locate().ownership;
    }

    override set ownership(ownership) {
      if (!this.whereabouts) return;
      this.whereabouts.forWriting().ownership = ownership;
      if (ownership === OWNED) this.whereabouts.unpin();
    }

    override trackOriginal(): void {
      this.whereabouts.locate(true);
    }

    /** Visits the children of a node that keeps its writes in its overlay. */
    visitOverlaid(visit: Visitor): void {
      this.overlay.peekCells(visit);
      for (const key of untracked(() => this.keys(true)).reverse()) {
        const entry = this.peek(key);
        if (entry instanceof NodeState) visit(entry, key);
      }
    }

    overlayKey(key: Key, entry: Entry): void {
      const old = this.peek(key);
      if (isFork(old)) old.whereabouts.pinIn(this, key);
      this.overlay.put(key, entry);
      noteEdit(this as unknown as ForkState);
    }

    followKey(key: Key): void {
      const written = this.overlay.peek(key);
      this.overlay.drop(key);
      if (isFork(written)) written.whereabouts.unpin();
    }
  }
  return Forked;
}

/** Tells the nodes above an edited one which of their children lead to it. */
function noteEdit(state: ForkState): void {
  const { parent, key, ownership } = state.whereabouts.locate();
  if (ownership !== OWNED || !isFork(parent)) return;
  if (parent instanceof ForkArray) {
    // A list of the fork's own loses no rows to the original.
    if (!parent.followsLength()) return;
    parent.editedRows ??= new Set();
    if (parent.editedRows.has(state)) return;
    parent.editedRows.add(state);
  } else {
    parent.editedBelow ??= new Map();
    if (parent.editedBelow.get(key!) === state) return;
    parent.editedBelow.set(key!, state);
  }
  noteEdit(parent);
}

/** Whether the original has taken a node out of the fork, with edits in it that show nowhere else. */
function hasLostEdits(state: ForkState, seen = new Set<ForkState>()): boolean {
  const isRemovedByFork = state.whereabouts.placed?.ownership === RELEASED;
  if (seen.has(state) || isRemovedByFork || isInUse(state)) return false;
  seen.add(state);
  if (state.overlay.writtenKeys().length > 0) return true;
  if (state instanceof ForkArray && !state.followsLength()) return true;
  const below = state instanceof ForkArray ? state.editedRows : state.editedBelow?.values();
  return [...(below ?? [])].some((child) => hasLostEdits(child, seen));
}

class ForkObject extends /* @__PURE__ */ forkOf(NodeState) {
  editedBelow: Map<Key, ForkState> | undefined;

  constructor() {
    super(undefined, undefined);
    this.proxy = objectProxy(this);
  }

  read(key: Key): unknown {
    return this.overlay.read(key);
  }

  entry(key: Key): Entry {
    return this.overlay.entry(key);
  }

  has(key: Key): boolean {
    return this.ask(`?${key}`, () => this.lists(key));
  }

  override lists(key: Key): boolean {
    return this.overlay.lists(key);
  }

  keys(withActions?: boolean): Key[] {
    const { overlay } = this;
    const followed = overlay.original.keys(withActions);
    const written = overlay.writtenKeys();
    if (written.length === 0) return followed;
    // An object puts integer keys first, wherever they were added.
    const present: Record<Key, true> = Object.create(null);
    for (const key of [...followed, ...written]) {
      const entry = overlay.isWritten(key) ? overlay.peek(key) : undefined;
      if (entry !== ABSENT && (withActions || !isAction(entry))) present[key] = true;
    }
    return Object.keys(present);
  }

  peek(key: Key): Entry {
    return this.overlay.peek(key);
  }

  peekChildren(visit: Visitor): void {
    this.visitOverlaid(visit);
  }

  put(key: Key, entry: Entry): void {
    this.overlayKey(key, entry);
  }

  override follows(key: Key): boolean {
    return !this.overlay.isWritten(key);
  }

  override departure({ key }: Change): Departure | undefined {
    return this.follows(key) ? { afterUndo: () => this.followKey(key) } : undefined;
  }

  override conflicts(): [Key, FlockError][] {
    const ofOriginal = this.overlay.original.conflicts?.() ?? [];
    const keys = new Set([...(this.editedBelow?.keys() ?? []), ...ofOriginal.map(([key]) => key)]);
    return conflictsAt(this, [...keys], (key) => {
      if (!this.follows(key)) return undefined;
      const [held, edited] = [this.entry(key), this.editedBelow?.get(key)];
      const isReplaced = held !== ABSENT && edited && hasLostEdits(edited);
      return isReplaced || ofOriginal.some(([it]) => it === key) ? REPLACED : undefined;
    });
  }
}

/** Follows the original's list, with single indexes overlaid, until it changes the list itself. */
class ForkArray extends /* @__PURE__ */ forkOf(ArrayState) {
  editedRows: Set<ForkState> | undefined;
  private hasOwnList = false;
  private readonly mode = new DataSignal(0, this);

  constructor() {
    super(undefined, undefined);
  }

  private get original(): ListState {
    return this.overlay.original as ListState;
  }

  override read(index: number): unknown {
    if (this.isOwn()) return super.read(index);
    return this.isCutOff(index) ? ABSENT : this.overlay.read(index);
  }

  override scan(index: number, toTheEnd?: boolean): unknown {
    return this.isOwn() ? super.scan(index, toTheEnd) : this.read(index);
  }

  override entry(index: number): Entry {
    if (this.isOwn()) return super.entry(index);
    return this.isCutOff(index) ? ABSENT : this.overlay.entry(index);
  }

  override lists(index: number): boolean {
    return this.isOwn() ? super.lists(index) : index < this.size() && this.overlay.lists(index);
  }

  override keys(): number[] {
    if (this.isOwn()) return super.keys() as number[];
    return Array.from({ length: this.size() }, (_, index) => index).filter((index) =>
      this.lists(index),
    );
  }

  override size(): number {
    return this.isOwn() ? super.size() : this.original.size();
  }

  override peekSize(): number {
    return this.hasOwnList ? super.peekSize() : this.original.peekSize();
  }

  override peek(index: number): Entry {
    if (this.hasOwnList) return super.peek(index);
    return index < this.peekSize() ? this.overlay.peek(index) : ABSENT;
  }

  override peekChildren(visit: Visitor): void {
    if (this.hasOwnList) super.peekChildren(visit);
    else this.visitOverlaid(visit);
  }

  override keyOf(child: NodeState | RuleCell): Key {
    return this.hasOwnList ? super.keyOf(child) : child.key!;
  }

  override put(index: number, entry: Entry): void {
    if (this.isMove(index, entry)) this.takeList();
    if (this.hasOwnList) super.put(index, entry);
    else this.overlayKey(index, entry);
  }

  override splice(start: number, count: number, entries: readonly Entry[]): void {
    if (!this.hasOwnList) this.takeList();
    super.splice(start, count, entries);
  }

  override follows(index: number): boolean {
    return !this.hasOwnList && !this.overlay.isWritten(index);
  }

  override followsLength(): boolean {
    return !this.hasOwnList;
  }

  override departure({ kind, key, after }: Change): Departure | undefined {
    if (this.hasOwnList) return undefined;
    if (kind !== "splice" && !this.isMove(+key, after[0])) {
      if (this.follows(+key)) return { afterUndo: () => this.followKey(key) };
      // A hidden index looks empty to the change, which therefore cannot put its item back.
      const item = this.overlay.peek(key);
      return +key < this.peekSize() ? undefined : { afterUndo: () => this.overlay.put(key, item) };
    }
    const [entries, place] = [this.peekAll(), this.followedKey()];
    return {
      afterUndo: () => this.followList(entries, place),
      beforeRedo: () => this.bringBack(entries, place),
    };
  }

  override conflicts(): [Key, FlockError][] {
    return conflictsAt(this, this.keys(), (index) => this.rowConflict(index));
  }

  private rowConflict(index: number): string | undefined {
    const row = this.entry(index);
    if (!isFork(row)) return undefined;
    if (owns(this, row)) {
      const isForeign = this.extras?.template?.suits?.(row) === false;
      return isForeign ? OTHER_COLUMNS : undefined;
    }
    const isMovedHere = this.follows(index) && owns(this.original, row.whereabouts.original);
    return isMovedHere && row.parent instanceof ListState ? shownTwice(pathOf(row)) : undefined;
  }

  /** An index alone cannot say where a row of this list has gone, since the original may shift. */
  private isMove(index: number, entry: Entry): boolean {
    return (
      this.follows(index) && isFork(entry) && entry.parent === this && entry !== this.peek(index)
    );
  }

  private peekAll(): Entry[] {
    return Array.from({ length: this.peekSize() }, (_, index) => this.peek(index));
  }

  /** The key that holds this list, if the original could put another there. */
  private followedKey(): [ForkObject, Key] | undefined {
    const { parent, key, ownership } = this.whereabouts.locate();
    const isFollowed = ownership === OWNED && parent instanceof ForkObject && parent.follows(key!);
    return isFollowed ? [parent, key!] : undefined;
  }

  private takeList(): void {
    const entries = this.peekAll();
    for (const entry of entries) {
      if (isFork(entry) && !entry.whereabouts.pinIn(this)) link(this, entry);
    }
    const place = this.followedKey();
    place?.[0].overlayKey(place[1], this);
    this.setMode(true);
    super.splice(0, 0, entries);
  }

  /** Reverses `takeList`, unless the list has had other edits since, which were not undone. */
  private followList(taken: readonly Entry[], place: [ForkObject, Key] | undefined): void {
    const entries = this.peekAll();
    const isAsTaken =
      entries.length === taken.length && entries.every((it, i) => sameEntry(it, taken[i]));
    if (!this.hasOwnList || !isAsTaken) return;
    // Rows are renumbered when asked, which a following list never does.
    for (const entry of entries) if (entry instanceof NodeState) super.keyOf(entry);
    super.splice(0, entries.length, []);
    this.setMode(false);
    for (const entry of entries) if (isFork(entry)) entry.whereabouts.unpin();
    if (place?.[0].peek(place[1]) === this) place[0].followKey(place[1]);
  }

  /** Puts the list back as it was when taken, since a redo goes by index. */
  private bringBack(taken: readonly Entry[], place: [ForkObject, Key] | undefined): void {
    if (this.hasOwnList) return;
    if (place && place[0].peek(place[1]) !== this) reassign(...place, this.proxy);
    const values = new Array(taken.length);
    taken.forEach((entry, index) => {
      if (entry !== ABSENT) values[index] = definitionOf(entry);
    });
    rewriteList(this, values);
  }

  private setMode(hasOwnList: boolean): void {
    this.hasOwnList = hasOwnList;
    bump(this.mode);
  }

  private isOwn(): boolean {
    track(this.mode);
    return this.hasOwnList;
  }

  /** Whether the original has shrunk past an index that the fork wrote. */
  private isCutOff(index: number): boolean {
    return this.overlay.isWritten(index) && !this.ask(`<${index}`, () => index < this.size());
  }
}
