// The only file that touches the private members of signals-core. The published build mangles their
// names to one letter, so each gets a readable name here.
//
// signals-core keeps an *edge* for each read. An edge is in two linked lists: the sources of the
// reader, in the order of reading, and, while something watches the reader, the targets of the source.
import { Computed, Signal } from "@preact/signals-core";
import { fail } from "../base/errors.ts";
import { depthLimits } from "./limits.ts";

export interface Edge {
  /** The version that the source had when it was read, or `UNREAD`. */
  i: number;
  /** `_source`, `_prevSource`, `_nextSource` */
  S: Signal;
  p: Edge | undefined;
  n: Edge | undefined;
  /** `_target`, `_prevTarget`, `_nextTarget`, `_rollbackNode` */
  t: object;
  e: Edge | undefined;
  x: Edge | undefined;
  r: Edge | undefined;
}

interface Internals {
  /** `_value`, which is the error of a computed that has failed, and `_version` */
  v: unknown;
  i: number;
  /** `_node`: the edge from the reader that is running now, if it has one */
  n: Edge | undefined;
  /** `_targets` */
  t: Edge | undefined;
  /** `_fn`, `_sources`, `_globalVersion`, `_flags` */
  x: () => unknown;
  s: Edge | undefined;
  g: number;
  f: number;
  /** `_notify`, `_refresh`, `_subscribe`, `_unsubscribe` */
  N(edge?: Edge): void;
  h(): boolean;
  S(edge: Edge): void;
  U(edge: Edge): void;
}

const RUNNING = 1;
const NOTIFIED = 2;
const OUTDATED = 4;
const HAS_ERROR = 16;
const TRACKING = 32;
/** A flag of our own: the computed has listeners that know which of its sources to check. */
const LISTENS = 1 << 12;
/** The version of an edge that the last run made, and the current one has not needed so far. */
const UNREAD = -1;
/** The version of the edge that `markOutdated` adds, which no source ever has. */
const OUTDATING = -2;
const FEW_SOURCES = 4;

/** Whether a computed's flags show that it is watched, and has been told of no change. */
function isCurrent(flags: number): boolean {
  return (flags & (RUNNING | OUTDATED | TRACKING)) === TRACKING;
}

function inside(signal: Signal): Internals {
  return signal as unknown as Internals;
}

const stock = inside(Computed.prototype);

let isChecked = false;

/** Builds a small graph and looks at it, which works whatever a minifier has renamed. */
export function checkSignalsCore(): void {
  if (isChecked) return;
  const source = new Signal(5);
  const probe: Computed = new Computed(function (this: unknown) {
    return source.value + (inside(source).n?.t === this ? inside(probe).f : 0);
  });
  const has = (object: object, names: string): boolean => [...names].every((it) => it in object);
  probe.peek();
  const { v, s } = inside(probe);
  isChecked = v === 5 + RUNNING && s?.S === source && has(probe, "itxgNhSU") && has(s, "ipnx");
  if (!isChecked) fail("bad-argument", "", "install @preact/signals-core 1.14.5 or a later 1.x.");
}

/** A signal has a field for each option, given or not. This stores them only once they are set. */
function skipUnsetOptions(prototype: Signal): void {
  for (const field of ["W", "Z", "name"]) {
    Object.defineProperty(prototype, field, {
      // V8 takes a slow path to read an accessor that has no getter.
      get() {},
      set(value) {
        if (value !== undefined) Object.defineProperty(this, field, { value, writable: true });
      },
    });
  }
}

/** The signal behind a piece of data, or a marker that stands for something else. */
export class DataSignal<T = unknown> extends Signal<T> {
  /** What the signal is a part of. */
  declare readonly owner: object | undefined;

  constructor(value: T, owner?: object) {
    super(value);
    this.owner = owner;
  }
}
skipUnsetOptions(DataSignal.prototype);

/** Bounds a step that signals-core takes recursively: past a depth, the outermost call does the rest. */
function queued(step: (edge: Edge) => void): (this: Internals, edge: Edge) => void {
  const queue: [Internals, Edge][] = [];
  let depth = 0;
  return function (edge) {
    if (depth > depthLimits.propagation) return void queue.push([this, edge]);
    depth++;
    try {
      step.call(this, edge);
      while (depth === 1 && queue.length > 0) step.call(...queue.pop()!);
    } finally {
      depth--;
    }
  };
}

/** A computed that may stand at any depth. */
export abstract class DeepComputed extends Computed<unknown> {
  /** Called in place of `refreshDirectly`, unless it is plain that there is nothing to do. */
  abstract refresh(): boolean;
}
skipUnsetOptions(DeepComputed.prototype);
Object.assign(DeepComputed.prototype, {
  S: queued(stock.S),
  U: queued(stock.U),
  N: queued(stock.N),
  h(this: Internals & DeepComputed): boolean {
    const { f } = this;
    if (f & RUNNING) return refreshDirectly(this);
    if (isCurrent(f)) return true;
    // Most cells have a few sources that need no refresh, and are checked here without a call.
    let edge = this.s;
    for (let left = f & LISTENS ? 0 : FEW_SOURCES; edge && left > 0; edge = edge.n, left--) {
      if (hasChanged(edge) || !isCurrent(inside(edge.S).f ?? TRACKING)) break;
    }
    if (edge || this.i === 0) return this.refresh();
    this.f = f & ~(OUTDATED | NOTIFIED);
    return true;
  },
});

/** Checks the sources in order, recursively, and runs the function if one has changed. */
export function refreshDirectly(computed: Computed): boolean {
  return stock.h.call(computed);
}

/** Whether a computed is being refreshed, so that reading it would close a cycle. */
export function isBusy(signal: Signal): boolean {
  return (inside(signal).f & RUNNING) !== 0;
}

export function setBusy(computed: Computed, busy: boolean): void {
  inside(computed).f = (inside(computed).f & ~RUNNING) | (busy ? RUNNING : 0);
}

export function isWatched(computed: Computed): boolean {
  return (inside(computed).f & TRACKING) !== 0;
}

/** Whether an effect, or a computed that is watched, reads a signal. */
export function hasWatchers(signal: Signal): boolean {
  return inside(signal).t !== undefined;
}

/** An unwatched computed notes the count of all writes whenever it is refreshed. */
const writeCounter = /* @__PURE__ */ new Computed(() => {});

/** Whether a computed has to check its sources before its value can be used. */
export function isStale(signal: Signal): signal is Computed {
  const { f = TRACKING } = inside(signal);
  if (isCurrent(f)) return false;
  if (f & NOTIFIED) return true;
  refreshDirectly(writeCounter);
  return inside(signal).g !== inside(writeCounter).g;
}

/** A number that grows by one with each write to any signal. */
export function writeCount(): number {
  refreshDirectly(writeCounter);
  return inside(writeCounter).g;
}

/** Makes the next refresh run the function, by putting a changed source before the real ones. */
export function markOutdated(computed: Computed): void {
  const target = inside(computed);
  const next = target.s;
  if (!next || next.i >= 0) {
    const [S, none] = [new DataSignal(0), undefined];
    target.s = { i: OUTDATING, S, p: none, n: next, t: target, e: none, x: none, r: none };
    if (next) next.p = target.s;
  }
  target.g = -1;
  target.f |= OUTDATED;
}

/** Tells the watchers downstream to look again. Call it in a batch. */
export function notify(computed: Computed): void {
  inside(computed).N();
}

/** Makes the running computed run again whenever it checks its sources. */
export function dependOnAnything(): void {
  const signal = new DataSignal(0);
  signal.value;
  changeSilently(signal);
}

/** Makes a signal count as changed for each reader that goes on to check it, but tells none of them. */
export function changeSilently(signal: Signal): void {
  inside(signal).i++;
}

/** The value or the error that a signal or a computed holds, up to date or not. */
export function heldResult(signal: Signal): unknown {
  return inside(signal).v;
}

export function hasRun(computed: Computed): boolean {
  return inside(computed).i > 0;
}

export function hasFailed(computed: Computed): boolean {
  return (inside(computed).f & HAS_ERROR) !== 0;
}

/**
 * Ends a computed's function with a value or an error. signals-core compares values with `!==` and
 * counts every error as a change. This corrects it to `Object.is` for both.
 */
export function finishWith(computed: Computed, result: unknown, failed: boolean): unknown {
  const target = inside(computed);
  if (failed) {
    if (target.f & HAS_ERROR && target.v === result) target.i--;
    throw result;
  }
  if (typeof result === "number" && !(result > 0 || result < 0)) {
    if (!Object.is(result, target.v)) target.v = undefined;
    else if (result !== 0) target.i--;
  }
  return result;
}

/** The first of a computed's sources. While its function runs, signals-core holds the last. */
export function firstEdge(computed: Computed): Edge | undefined {
  let edge = inside(computed).s;
  while (edge?.p) edge = edge.p;
  return edge;
}

/** The first source of an idle computed, unless it was marked outdated and may now read others. */
export function firstValidEdge(computed: Computed): Edge | undefined {
  const edge = inside(computed).s;
  return edge?.i === OUTDATING ? undefined : edge;
}

export function nextEdge(edge: Edge): Edge | undefined {
  return edge.n;
}

export function sourceOf(edge: Edge): Signal {
  return edge.S;
}

export function hasChanged(edge: Edge): boolean {
  return edge.i !== inside(edge.S).i;
}

/** What a computed read in its last run, or has read so far in this one. */
export function sourcesOf(computed: Computed): Signal[] {
  const sources: Signal[] = [];
  for (let edge = firstEdge(computed); edge; edge = edge.n) {
    if (edge.i !== UNREAD) sources.push(edge.S);
  }
  return sources;
}

/** The innermost running computed or effect that has read a signal, in this run or its last. */
export function readerOf(signal: Signal): object | undefined {
  return inside(signal).n?.t;
}

/** The watched computeds and the effects that read a signal. */
export function watchersOf(signal: Signal): object[] {
  const watchers: object[] = [];
  for (let edge = inside(signal).t; edge; edge = edge.x) watchers.push(edge.t);
  return watchers;
}

const IDLE = { N() {} };

/** Watches a computed without ever reading it, until the returned function is called. */
export function watchIdly(computed: Computed): () => void {
  const edge = { i: 0, S: computed, t: IDLE } as unknown as Edge;
  inside(computed).S(edge);
  return () => inside(computed).U(edge);
}

export function functionOf(computed: Computed): () => unknown {
  return inside(computed).x;
}

export function setFunction(computed: Computed, run: () => unknown): void {
  inside(computed).x = run;
}

/** Takes the place of a computed as the target of an edge, to learn which of its sources notified. */
export abstract class Listener {
  abstract readonly computed: Computed;
  abstract hear(): void;

  N(): void {
    this.hear();
  }
}

export function markListening(computed: Computed): void {
  inside(computed).f |= LISTENS;
}

/** The edge that the running computed has just read a signal through. */
export function edgeFrom(source: Signal): Edge {
  return inside(source).n!;
}

/** The first source that a running computed has read. Those of its last run may come before it. */
export function firstReadEdge(computed: Computed): Edge | undefined {
  let edge = firstEdge(computed);
  while (edge?.i === UNREAD) edge = edge.n;
  return edge;
}

export function setTarget(edge: Edge, target: Computed | Listener): void {
  edge.t = target;
}

/** Gives a listener each edge that has none yet. Says whether this run has read through any of them. */
export function listenToSources(computed: Computed, listener: Listener): boolean {
  let found = false;
  for (let edge = firstEdge(computed); edge; edge = edge.n) {
    if (edge.t !== computed) continue;
    edge.t = listener;
    found ||= edge.i !== UNREAD;
  }
  return found;
}

/** Takes the edges back from their listeners, so that a run can use them again. */
export function stopListening(computed: Computed): void {
  for (let edge = firstEdge(computed); edge; edge = edge.n) edge.t = computed;
}

/** Removes an edge, other than the first, from a watched computed that is not running. */
export function dropEdge(edge: Edge): void {
  edge.p!.n = edge.n;
  if (edge.n) edge.n.p = edge.p;
  inside(edge.S).U(edge);
}

/** Runs a computed that has been marked outdated. What it reads is added to the sources that it has. */
export function runKeepingSources(computed: Computed): void {
  const target = inside(computed);
  const kept = target.s!.n;
  target.s!.n = undefined;
  refreshDirectly(computed);
  let last = target.s as Edge | undefined;
  while (last?.n) last = last.n;
  if (last) last.n = kept;
  else target.s = kept;
  if (kept) kept.p = last;
}

/** Whether a computed that is not running still has the sources that start with this edge. */
export function startsWith(computed: Computed, edge: Edge | undefined): boolean {
  return inside(computed).s === edge;
}

/** Makes the next read check the sources, without telling the watchers. */
export function markStale(computed: Computed): void {
  inside(computed).f |= OUTDATED;
  inside(computed).g = -1;
}

/** Starts a refresh by hand. `setBusy` ends it. */
export function startRefresh(computed: Computed): void {
  inside(computed).f = (inside(computed).f & ~(NOTIFIED | OUTDATED)) | RUNNING;
}

/** Refreshes the source of an edge. Says whether it has a value, and not an error. */
export function refreshSource(edge: Edge): boolean {
  const source = inside(edge.S);
  return source.h() && !(source.f & HAS_ERROR);
}

/** Gives the value of an edge's source, and counts it as read. */
export function takeValue(edge: Edge): unknown {
  edge.i = inside(edge.S).i;
  return inside(edge.S).v;
}

export function setResult(computed: Computed, result: unknown): void {
  const target = inside(computed);
  if (Object.is(target.v, result)) return;
  target.v = result;
  target.i++;
}

/** Has each computed of a class call a function when it loses its last watcher. */
export function onUnwatched<T extends Computed>(prototype: T, callback: (this: T) => void): void {
  Object.defineProperty(prototype, "Z", { get: () => callback, set() {} });
}

/** Whether the newest watchers of a computed lead to an effect, and not to an idle watcher. */
export function leadsToEffect(computed: Computed): boolean {
  let target: object | undefined = computed;
  while (target instanceof Computed) {
    target = inside(target).t?.t;
    if (target instanceof Listener) target = target.computed;
  }
  return target !== undefined && target !== IDLE;
}

/** Whether a watched `reader`, or else any effect, is downstream of a computed. It looks nearby first. */
export function feeds(source: Computed, reader?: Computed): boolean {
  const downstream = new Set([source]);
  for (const computed of downstream) {
    for (const watcher of watchersOf(computed)) {
      const next = watcher instanceof Listener ? watcher.computed : watcher;
      if (next === reader) return true;
      if (next instanceof Computed) downstream.add(next);
      else if (!reader && next !== IDLE) return true;
    }
  }
  return false;
}

/** The computed or effect that a read would now be a dependency of, if any. */
export function currentReader(): object | undefined {
  probe.value;
  const edge = inside(probe).n;
  if (!edge) return undefined;
  // The read has added an edge to the end of the reader's sources, which is taken off again.
  inside(probe).n = undefined;
  inside(edge.t as Signal).s = edge.p;
  if (edge.p) edge.p.n = undefined;
  return edge.t;
}

const probe: Signal = /* @__PURE__ */ Object.assign(/* @__PURE__ */ new DataSignal(0), { S() {} });
