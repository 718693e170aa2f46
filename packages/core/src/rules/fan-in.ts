// When one source of a cell changes, signals-core visits all its sources four times over, and the
// rule fetches each again. In a large model every one of those is a trip to main memory. A fan-in
// listens to its inputs one by one, and so can put a new value in place without touching the others.

import type { Signal } from "@preact/signals-core";
import type { Key } from "../base/path.ts";
import { readStep } from "../paths/access.ts";
import {
  DataSignal,
  dropEdge,
  type Edge,
  edgeFrom,
  firstEdge,
  firstReadEdge,
  hasChanged,
  isWatched,
  Listener,
  listenToSources,
  markListening,
  markOutdated,
  markStale,
  notify,
  onUnwatched,
  refreshDirectly,
  refreshSource,
  runKeepingSources,
  setBusy,
  setResult,
  setTarget,
  sourceOf,
  startRefresh,
  startsWith,
  stopListening,
  takeValue,
} from "../reactive/adapter.ts";
import { isUnwinding } from "../reactive/depth.ts";
import { redirect } from "../tree/copy-context.ts";
import { isPlainPrimitive } from "../tree/entry.ts";
import { runningCell } from "../tree/rule-cell.ts";
import { stateOf } from "../tree/state.ts";
import { ABSENT } from "../tree/storage.ts";
import { readKey } from "../tree/tracing.ts";
import { type Derived, derive, type Place } from "./derive.ts";
import { WarmableCell } from "./warm-cells.ts";

let isUnwatchingHooked = false;

function dropShortcut(this: WarmableCell): void {
  this.shortcut?.abandon();
}

/** Stands on the edge of one input, or, with no edge of its own, on those of all other sources. */
class Input extends Listener {
  /** The next input that has been notified. It is `undefined` only while this one has not. */
  next: Input | null | undefined = undefined;

  constructor(
    private readonly fanIn: FanIn<unknown>,
    readonly edge: Edge | undefined,
    /** The index that its part had when it was read. */
    readonly firstIndex = -1,
  ) {
    super();
  }

  get computed(): WarmableCell {
    return this.fanIn.cell;
  }

  hear(): void {
    this.fanIn.noteNotified(this);
    notify(this.fanIn.cell);
  }
}

/**
 * A cached calculation over a list of parts, each of which may follow one input. It behaves as a
 * derived cell that reads all parts and combines them. But while it is watched, a change to an input
 * goes through `update`, and `splice` adds or removes parts without reading the others.
 */
export abstract class FanIn<T> implements Derived<T> {
  readonly cell: WarmableCell;
  /** The cell's first edge, while every edge has a listener and nothing but inputs has notified. */
  private head: Edge | undefined = undefined;
  private notified: Input | null = null;
  /** The input of each part that has one. */
  private readonly inputs: (Input | undefined)[] = [];
  private readsOnlyInputs = false;
  /** Whether parts may have moved since they were read. */
  private hasSpliced = false;
  /** The parts that `splice` has added since the last run. */
  private unread: { readonly start: number; readonly end: number } | undefined = undefined;
  private isPartialRun = false;

  constructor(place: Place) {
    if (!isUnwatchingHooked) onUnwatched(WarmableCell.prototype, dropShortcut);
    isUnwatchingHooked = true;
    this.cell = derive(() => this.run(), place) as WarmableCell;
    this.cell.shortcut = this;
    markListening(this.cell);
  }

  /** Reads the parts in a range, or all if there is none, using `follow` and `readField`. */
  protected abstract readParts(start?: number, end?: number): void;
  /** Takes a new value for a part's input, or declines so that all are read. It must read nothing. */
  protected abstract update(index: number, value: unknown): boolean;
  /** The result. If it reads anything, `update` must decline and `splice` must not be used. */
  protected abstract combine(): T;

  read(): T {
    return this.cell.read() as T;
  }

  /** Makes a cell that has just been read the input of a part. No earlier read may depend on it. */
  follow(source: Derived<unknown>, index: number): void {
    // An explanation runs the calculation in a cell of its own.
    if (runningCell() !== this.cell || !isWatched(this.cell)) return;
    const edge = edgeFrom((source instanceof FanIn ? source.cell : source) as unknown as Signal);
    const input = new Input(this, edge, index);
    setTarget(edge, input);
    this.inputs[index] = input;
  }

  /** Like `readStep`. A field of a plain node that holds a primitive becomes the part's input. */
  readField(container: unknown, key: Key, index: number): unknown {
    const found = stateOf(container);
    const state = found && redirect(found);
    if (!state?.storesKeys()) return readStep(container, key);
    const value = readKey(state, `${key}`);
    if (value !== ABSENT && Object(value) !== value) {
      this.follow(state.peekSignal(key) as unknown as Derived<unknown>, index);
    }
    return value;
  }

  /**
   * Says that the parts have changed, for a reason that is no signal. Nobody is told, so each fan-in
   * between this one and the running rule must be given `recheck`.
   */
  protected restart(): void {
    this.abandon();
    markOutdated(this.cell);
  }

  /** Like `restart`, where `count` parts have been replaced by `added` others. */
  protected splice(start: number, count: number, added: number): void {
    const { cell, inputs } = this;
    const canSplice = this.hasShortcut() && this.readsOnlyInputs && !this.unread;
    this.restart();
    if (!canSplice) return;
    this.hasSpliced = true;
    while (inputs.length < start) inputs.push(undefined);
    for (const input of inputs.splice(start, count, ...new Array(added))) {
      if (input) dropEdge(input.edge!);
    }
    this.head = firstEdge(cell);
    this.unread = { start, end: start + added };
  }

  /** Says that an input may have changed, although it did not notify. */
  protected recheck(index: number): void {
    markStale(this.cell);
    const input = this.inputs[index];
    if (input) this.noteNotified(input);
    else this.abandon();
  }

  noteNotified(input: Input): void {
    if (!input.edge) {
      this.abandon();
    } else if (input.next === undefined) {
      input.next = this.notified;
      this.notified = input;
    }
  }

  /** Leaves the next change to an ordinary run. */
  abandon(): void {
    this.head = undefined;
  }

  refresh(): boolean {
    const { cell } = this;
    if (!this.hasShortcut()) return refreshDirectly(cell);
    startRefresh(cell);
    const updates = this.updateNotified();
    setBusy(cell, false);
    if (updates >= 0 && !this.unread) {
      if (updates > 0) setResult(cell, this.combine());
      return true;
    }
    if (updates >= 0 && this.readAddedParts()) return true;
    this.restart();
    return refreshDirectly(cell);
  }

  hasOnlyNewData(): boolean {
    if (!this.hasShortcut() || this.unread) return false;
    for (let input = this.notified; input; input = input.next!) {
      const source = sourceOf(input.edge!);
      const isData =
        source instanceof DataSignal
          ? isPlainPrimitive(source.peek())
          : (source as WarmableCell).shortcut?.hasOnlyNewData();
      if (!isData) return false;
    }
    return true;
  }

  /** An interrupted run changes the edges without calling `run`. */
  private hasShortcut(): boolean {
    return this.head !== undefined && startsWith(this.cell, this.head);
  }

  /** Gives the number of updates, or -1 if an input failed or was declined. */
  private updateNotified(): number {
    let updates = 0;
    for (let input = this.notified; input; input = this.notified) {
      this.notified = input.next!;
      input.next = undefined;
      const index = this.hasSpliced ? this.inputs.indexOf(input) : input.firstIndex;
      if (index < 0) continue;
      const edge = input.edge!;
      if (!refreshSource(edge)) return -1;
      if (!hasChanged(edge)) continue;
      if (!this.update(index, takeValue(edge))) return -1;
      updates++;
    }
    return updates;
  }

  /** Says whether it worked. */
  private readAddedParts(): boolean {
    const { cell } = this;
    this.isPartialRun = true;
    markStale(cell);
    runKeepingSources(cell);
    this.isPartialRun = false;
    this.head = firstEdge(cell);
    return !this.unread && !isUnwinding;
  }

  private run(): T {
    const { cell, unread } = this;
    this.abandon();
    if (runningCell() !== cell) {
      this.readParts();
      return this.combine();
    }
    if (this.isPartialRun) {
      this.readParts(unread!.start, unread!.end);
    } else {
      this.notified = null;
      this.inputs.length = 0;
      this.hasSpliced = false;
      this.readsOnlyInputs = true;
      stopListening(cell);
      this.readParts();
    }
    const result = this.combine();
    this.unread = undefined;
    if (isWatched(cell)) {
      if (listenToSources(cell, new Input(this, undefined))) this.readsOnlyInputs = false;
      this.head = firstReadEdge(cell);
    }
    return result;
  }
}
