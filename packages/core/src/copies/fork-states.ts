import { type Signal, untracked } from "@preact/signals-core";
import type { FlockError } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { rewriteList } from "../changes/rewrite-list.ts";
import { DataSignal } from "../reactive/adapter.ts";
import { bump, track } from "../reactive/markers.ts";
import { ArrayState } from "../tree/array-state.ts";
import { definitionOf, sameEntries } from "../tree/entry.ts";
import { isAction } from "../tree/marks.ts";
import { link, owns } from "../tree/ownership.ts";
import { pathOf } from "../tree/place.ts";
import { cachedQuery } from "../tree/queries.ts";
import {
  type Change,
  type Divergence,
  type Keyed,
  ListState,
  NodeState,
  OWNED,
  type Ownership,
  RELEASED,
  type Template,
} from "../tree/state.ts";
import { ABSENT, type Entry } from "../tree/storage.ts";
import { reassign } from "../tree/write.ts";
import { conflictsAt, OTHER_COLUMNS, REPLACED, shownTwice } from "./conflicts.ts";
import { type ForkOutline, ForkPosition, isInUse } from "./fork-position.ts";
import { Overlay, type Translator } from "./overlay.ts";

/** What all nodes of one fork share. */
export interface Fork extends ForkOutline, Translator {}

type ForkState = ForkObject | ForkArray;
type EntryVisitor = (entry: Entry, key: Key) => void;
type SignalVisitor = (signal: Signal, key: Key | undefined) => void;

export function isFork(state: unknown): state is ForkState {
  return state instanceof ForkObject || state instanceof ForkArray;
}

/** Whether the fork has put a node somewhere other than in this holder. */
export function isPlacedOutside(state: NodeState, holder: NodeState): boolean {
  return isFork(state) && (state.position.placed?.parent ?? holder) !== holder;
}

export function createForkState(original: NodeState, template: Template, fork: Fork): NodeState {
  const state = new (original instanceof ListState ? ForkArray : ForkObject)(
    template,
    undefined,
    undefined,
  );
  state.position = new ForkPosition(state, original, fork);
  state.overlay = new Overlay(state, original, fork);
  return state;
}

/** What the objects and the arrays of a fork have in common. */
// biome-ignore lint/suspicious/noExplicitAny: TypeScript requires it of a mixin
function forkOf<Base extends abstract new (...args: any[]) => NodeState>(base: Base) {
  abstract class Forked extends base {
    /** Both are missing while the base constructor runs. */
    declare position: ForkPosition;
    declare overlay: Overlay;

    override get parent(): NodeState | undefined {
      return this.position.locate().parent;
    }

    override set parent(parent) {
      if (this.position) this.position.forWriting().parent = parent;
    }

    override get key(): Key | undefined {
      return this.position.locate().key;
    }

    override set key(key) {
      if (this.position) this.position.forWriting().key = key;
    }

    override get ownership(): Ownership {
      return this.position.locate().ownership;
    }

    override set ownership(ownership) {
      if (!this.position) return;
      this.position.forWriting().ownership = ownership;
      if (ownership === OWNED) this.position.unpin();
    }

    override get original(): NodeState {
      return this.overlay.original;
    }

    override trackOriginal(): void {
      this.position.locate(true);
    }

    /** Visits the entries of a node that keeps its writes in its overlay. */
    visitOverlaid(visit: EntryVisitor): void {
      for (const key of untracked(() => this.keys(true)).reverse()) visit(this.peek(key), key);
    }

    overlayKey(key: Key, entry: Entry): void {
      const old = this.peek(key);
      if (isFork(old)) old.position.pinIn(this, key);
      this.overlay.put(key, entry);
      noteEdit(this as unknown as ForkState);
    }

    followKey(key: Key): void {
      const written = this.overlay.peek(key);
      this.overlay.drop(key);
      if (isFork(written)) written.position.unpin();
    }
  }
  return Forked;
}

/** Tells the nodes above an edited one which of their children lead to it. */
function noteEdit(state: ForkState): void {
  const { parent, key, ownership } = state.position.locate();
  if (ownership !== OWNED || !isFork(parent)) return;
  const isRow = parent instanceof ForkArray;
  // A list of the fork's own loses no rows to the original.
  if (isRow && !parent.followsLength()) return;
  if (parent.overlay.noteEdited(isRow ? state : key!, state)) noteEdit(parent);
}

/** Whether the original has taken a node out of the fork, with edits in it that show nowhere else. */
function hasLostEdits(state: NodeState, seen = new Set<NodeState>()): boolean {
  if (!isFork(state) || seen.has(state)) return false;
  if (state.position.placed?.ownership === RELEASED || isInUse(state)) return false;
  seen.add(state);
  const { overlay } = state;
  if (overlay.writtenKeys().length > 0 || state.followsLength?.() === false) return true;
  return [...(overlay.editedChildren?.values() ?? [])].some((child) => hasLostEdits(child, seen));
}

class ForkObject extends /* @__PURE__ */ forkOf(NodeState) {
  read(key: Key): unknown {
    return this.overlay.read(key);
  }

  entry(key: Key): Entry {
    return this.overlay.entry(key);
  }

  has(key: Key): boolean {
    return cachedQuery(this, `?${key}`, () => this.contains(key));
  }

  contains(key: Key, isListing?: boolean): boolean {
    return this.overlay.contains(key, isListing);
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
    const keys = Object.keys(present);
    return this.template.orderKeys?.(this, keys) ?? keys;
  }

  peek(key: Key): Entry {
    return this.overlay.peek(key);
  }

  override peekEntries(visit: EntryVisitor): void {
    this.visitOverlaid(visit);
  }

  override peekSignals(visit: SignalVisitor): void {
    this.overlay.peekSignals(visit);
  }

  override keysOf(child: NodeState): Key[] {
    return this.overlay.keysOf(child);
  }

  put(key: Key, entry: Entry): void {
    this.overlayKey(key, entry);
  }

  override follows(key: Key): boolean {
    return !this.overlay.isWritten(key);
  }

  override divergence({ key }: Change): Divergence | undefined {
    return this.follows(key) ? { afterUndo: () => this.followKey(key) } : undefined;
  }

  override conflicts(): [Key, FlockError][] {
    const ofOriginal = this.overlay.original.conflicts?.() ?? [];
    const keys = new Set([
      ...(this.overlay.editedChildren?.keys() ?? []),
      ...ofOriginal.map(([key]) => key),
    ]);
    return conflictsAt(this, [...keys] as Key[], (key) => {
      if (!this.follows(key)) return undefined;
      const [held, edited] = [this.entry(key), this.overlay.editedChildren?.get(key)];
      const isReplaced = held !== ABSENT && edited && hasLostEdits(edited);
      return isReplaced || ofOriginal.some(([it]) => it === key) ? REPLACED : undefined;
    });
  }
}

/** Follows the original's list, with single indexes overlaid, until it changes the list itself. */
class ForkArray extends /* @__PURE__ */ forkOf(ArrayState) {
  private hasOwnList = false;
  private readonly mode = new DataSignal(0, this);

  private get originalList(): ListState {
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

  override contains(index: number): boolean {
    return this.isOwn()
      ? super.contains(index)
      : index < this.size() && this.overlay.contains(index);
  }

  override keys(): number[] {
    if (this.isOwn()) return super.keys() as number[];
    return Array.from({ length: this.size() }, (_, index) => index).filter((index) =>
      this.contains(index),
    );
  }

  override size(): number {
    return this.isOwn() ? super.size() : this.originalList.size();
  }

  override peekSize(): number {
    return this.hasOwnList ? super.peekSize() : this.originalList.peekSize();
  }

  override peek(index: number): Entry {
    if (this.hasOwnList) return super.peek(index);
    return index < this.peekSize() ? this.overlay.peek(index) : ABSENT;
  }

  override peekEntries(visit: EntryVisitor): void {
    if (this.hasOwnList) super.peekEntries(visit);
    else this.visitOverlaid(visit);
  }

  override peekSignals(visit: SignalVisitor): void {
    super.peekSignals(visit);
    if (!this.hasOwnList) this.overlay.peekSignals(visit);
  }

  override keysOf(child: NodeState): Key[] {
    return this.hasOwnList ? super.keysOf(child) : this.overlay.keysOf(child);
  }

  override keyOf(child: Keyed): Key {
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

  override divergence({ kind, key, after }: Change): Divergence | undefined {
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
      const isForeign = this.template.matches?.(row) === false;
      return isForeign ? OTHER_COLUMNS : undefined;
    }
    const isMovedHere = this.follows(index) && owns(this.original, row.original);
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
    const { parent, key, ownership } = this.position.locate();
    const isFollowed = ownership === OWNED && parent instanceof ForkObject && parent.follows(key!);
    return isFollowed ? [parent, key!] : undefined;
  }

  private takeList(): void {
    const entries = this.peekAll();
    for (const entry of entries) {
      if (isFork(entry) && !entry.position.pinIn(this)) link(this, entry);
    }
    const place = this.followedKey();
    place?.[0].overlayKey(place[1], this);
    this.setMode(true);
    super.splice(0, 0, entries);
  }

  /** Reverses `takeList`, unless the list has had other edits since, which were not undone. */
  private followList(taken: readonly Entry[], place: [ForkObject, Key] | undefined): void {
    const entries = this.peekAll();
    if (!this.hasOwnList || !sameEntries(entries, taken)) return;
    // Rows are renumbered when asked, which a following list never does.
    for (const entry of entries) if (entry instanceof NodeState) super.keyOf(entry);
    super.splice(0, entries.length, []);
    this.setMode(false);
    for (const entry of entries) if (isFork(entry)) entry.position.unpin();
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
    return (
      this.overlay.isWritten(index) && !cachedQuery(this, `<${index}`, () => index < this.size())
    );
  }
}
