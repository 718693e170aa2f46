import { untracked } from "@preact/signals-core";
import type { Key } from "../base/path.ts";
import { DataSignal } from "../reactive/adapter.ts";
import { bump, track } from "../reactive/markers.ts";
import { ArrayState } from "../tree/array-state.ts";
import type { CopyContext } from "../tree/copy-context.ts";
import { ABSENT, type Entry } from "../tree/entry.ts";
import { objectProxy } from "../tree/proxy.ts";
import type { RuleCell } from "../tree/rule-cell.ts";
import { type ListState, NodeState } from "../tree/state.ts";
import { isAction } from "../tree/template.ts";
import type { Change } from "../tree/write.ts";
import { ForkPosition, followPosition } from "./fork-position.ts";
import { Overlay, type Translate } from "./overlay.ts";

/** What all nodes of one fork share. */
export interface World {
  readonly top: NodeState;
  readonly copyContext: CopyContext;
  readonly translate: Translate;
}

export type ForkState = ForkObject | ForkArray;

export function isFork(state: unknown): state is ForkState {
  return state instanceof ForkObject || state instanceof ForkArray;
}

/** Lets a node that is back where its original is follow that again. */
export function unpin(entry: Entry): void {
  if (!isFork(entry) || !entry.whereabouts.pinned) return;
  const { whereabouts } = entry;
  const { pinned } = whereabouts;
  whereabouts.pinned = undefined;
  const { parent, key } = whereabouts.current;
  if (parent === pinned!.parent && parent?.follows?.(key!)) bump(entry.extras?.owner);
  else whereabouts.pinned = pinned;
}

/** Keeps a node where it is, as its holder is about to stop following the original there. */
function pinIn(holder: NodeState, entry: Entry): void {
  if (isFork(entry) && entry.parent === holder) entry.whereabouts.pin();
}

function visitAll(state: ForkState, visit: (child: NodeState | RuleCell, key: Key) => void): void {
  for (const [key, cell] of state.overlay.cells) visit(cell, key);
  for (const key of untracked(() => state.keys(true)).reverse()) {
    const entry = (state as NodeState).peek(key);
    if (entry instanceof NodeState) visit(entry, key);
  }
}

function dropper(overlay: Overlay, key: Key): () => void {
  return () => {
    overlay.drop(key);
    unpin(overlay.peek(key));
  };
}

let positionsFollow = false;

/** Called with the first fork, so that a bundle without `fork` can drop this file. */
export function createForkState(original: NodeState, world: World, isList: boolean): ForkState {
  if (!positionsFollow)
    for (const { prototype } of [ForkObject, ForkArray]) followPosition(prototype);
  positionsFollow = true;
  return isList ? new ForkArray(original as ListState, world) : new ForkObject(original, world);
}

class ForkObject extends NodeState {
  readonly whereabouts: ForkPosition;
  readonly overlay: Overlay;

  constructor(original: NodeState, world: World) {
    super(undefined, undefined);
    this.whereabouts = new ForkPosition(original, world);
    this.overlay = new Overlay(this, original, world.translate);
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
    const { written, shape } = this.overlay;
    track(shape);
    // An object puts integer keys first, wherever they were added.
    const present: Record<Key, true> = Object.create(null);
    for (const key of [...this.whereabouts.original.keys(withActions), ...written.keys()]) {
      const entry = written.get(key);
      if (entry !== ABSENT && (withActions || !isAction(entry))) present[key] = true;
    }
    return Object.keys(present);
  }

  peek(key: Key): Entry {
    return this.overlay.peek(key);
  }

  peekChildren(visit: (child: NodeState | RuleCell, key: Key) => void): void {
    visitAll(this, visit);
  }

  put(key: Key, entry: Entry): void {
    if (this.follows(key)) pinIn(this, this.peek(key));
    this.overlay.put(key, entry);
  }

  override follows(key: Key): boolean {
    return !this.overlay.written.has(key);
  }

  override trackOriginal(): void {
    this.whereabouts.track();
  }

  /** What makes the node follow again, after a change about to be made has been reversed. */
  refollower({ key }: Change): (() => void) | undefined {
    return this.follows(key) ? dropper(this.overlay, key) : undefined;
  }
}

/** Follows the original's list, with single indexes overlaid, until it changes the list itself. */
class ForkArray extends ArrayState {
  readonly whereabouts: ForkPosition;
  readonly overlay: Overlay;
  private hasOwnList = false;
  private readonly mode = new DataSignal(0, this);

  constructor(
    private readonly original: ListState,
    world: World,
  ) {
    super(undefined, undefined);
    this.whereabouts = new ForkPosition(original, world);
    this.overlay = new Overlay(this, original, world.translate);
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
    if (this.isOwn()) return super.keys();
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

  override peekChildren(visit: (child: NodeState | RuleCell, key: Key) => void): void {
    if (this.hasOwnList) super.peekChildren(visit);
    else visitAll(this, visit);
  }

  override keyOf(child: NodeState | RuleCell): Key {
    return this.hasOwnList ? super.keyOf(child) : child.key!;
  }

  override put(index: number, entry: Entry): void {
    if (this.follows(index)) pinIn(this, this.peek(index));
    if (this.hasOwnList) super.put(index, entry);
    else this.overlay.put(index, entry);
  }

  override splice(start: number, count: number, entries: readonly Entry[]): void {
    if (!this.hasOwnList) {
      const held = Array.from({ length: this.peekSize() }, (_, index) => this.peek(index));
      for (const entry of held) pinIn(this, entry);
      this.setMode(true);
      super.splice(0, 0, held);
    }
    super.splice(start, count, entries);
  }

  override follows(index: number): boolean {
    return !this.hasOwnList && !this.overlay.written.has(index);
  }

  override trackOriginal(): void {
    this.whereabouts.track();
  }

  refollower({ kind, key }: Change): (() => void) | undefined {
    if (this.hasOwnList) return undefined;
    if (kind !== "splice")
      return this.follows(key as number) ? dropper(this.overlay, key) : undefined;
    return () => {
      if (!this.hasOwnList) return;
      const held = this.items.slice();
      // Rows are renumbered when asked, which a following list never does.
      for (const item of held) if (item instanceof NodeState) super.keyOf(item);
      super.splice(0, held.length, []);
      this.setMode(false);
      held.forEach(unpin);
    };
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
    return this.overlay.written.has(index) && !this.ask(`<${index}`, () => index < this.size());
  }
}
