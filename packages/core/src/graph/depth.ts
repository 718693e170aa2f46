// Keeps graphs of any depth off the call stack. A shallow model never enters this file.
//
// signals-core recurses along edges to notify, subscribe and check, so no path of edges may be
// long. Ranks measure paths, and a cell of high rank is read through a *cut*: a cell that pulls it
// untracked whenever any model is written or an adopted signal upstream changes.
//
// Rules recurse too, by reading rules that have yet to run. A *driver* bounds that in two ways. It
// first settles a few cells that were upstream last time, *guessing* that they still are. If the
// stack grows all the same, it *unwinds* it and resumes the interrupted cells, deepest first.
import { computed, type ReadonlySignal, type Signal } from "@preact/signals-core";
import { FlockError } from "../errors.ts";
import { Adopted, cellBehind } from "../nodes/entry.ts";
import { Cell } from "./cell.ts";
import { closeCycle, isSignalCycle } from "./cycles.ts";
import { engine, track } from "./engine.ts";
import { BUSY, DERIVED, FAILED, PARITY, SURVEYED, WAITING } from "./flags.ts";
import { LeanSignal } from "./lean-signal.ts";

/** Runs nest freely up to here; beyond it a driver takes over. */
export const SHALLOW_DEPTH = 64;
const DRIVEN_DEPTH = 180;
/** What a cut counts for in depth, since checking a whole segment lies beneath it. */
const CUT_DEPTH = 60;
/** The longest stretch between two guesses. It fits in a driver, beneath a cut. */
const GUESS_SPAN = 100;
export const CUT_RANK = 600;
/** An edge that exists is kept somewhat longer, or cuts would wander at every update. */
const KEPT_RANK = 900;
const LOWEST_RANK = -200;
export const HARMLESS_GROWTHS = 500;

/** Thrown through rules that are to start again. What they make of it is discarded. */
export const INTERRUPTED: FlockError = new FlockError("limit", "the rule will start again");

export interface Unwinding {
  /** The interrupted cells, deepest first. */
  readonly cells: Cell[];
  readonly retry: Signal<number>;
}

/** What lies upstream of a cell, as far as the next cuts. */
interface Segment {
  readonly rewirings: number;
  readonly guesses: Cell[];
  readonly cuts: Cut[];
  readonly adopted: ReadonlySignal[];
}

interface Cut {
  readonly cell: Cell;
  readonly top: Cell;
  segment?: Segment;
  /** Changes whenever the pulled cell may have, and the value it had at the last pull. */
  trigger: ReadonlySignal<number>;
  seen?: number;
}

const cutAbove = new WeakMap<Cell, Cut>();
const cutOfCell = new WeakMap<Cell, Cut>();
let drivers = 0;
let guessing = false;
let guessedWrong = false;

export function clock(): Signal<number> {
  engine.clock ??= new LeanSignal(0);
  return engine.clock;
}

/** The cell that a cut pulls, or the cell itself if it is not a cut. */
export function behindCut(cell: Cell): Cell {
  return cutOfCell.get(cell)?.top ?? cell;
}

/** The cell that `reader` should depend on in order to read `cell`. */
export function routeDeep(reader: Cell, cell: Cell): Cell {
  if (engine.unwinding) {
    track(engine.unwinding.retry);
    throw INTERRUPTED;
  }
  if (cell.flags & BUSY) throw closeCycle(cell);
  const kept = isKept(reader, cell);
  const isTall = (): boolean => cell.rank >= (kept ? KEPT_RANK : CUT_RANK);
  // Its rank is known only once it has run, and an edge cannot be taken back.
  if (engine.depth >= SHALLOW_DEPTH && !isTall()) {
    pull(cell, !drivers && cell.rank > GUESS_SPAN ? survey(cell) : undefined);
  }
  if (!isTall() || engine.unwinding) return cell;
  const cut = (cutAbove.get(cell) ?? createCut(cell)).cell;
  if (cut.flags & BUSY) throw closeCycle(cell);
  return cut;
}

/**
 * A new watcher subscribes along old edges before it refreshes them, and until then ranks say
 * nothing of how long their paths have grown.
 */
export function refreshFirst(reader: Cell | undefined, cell: Cell): void {
  if (!reader || !isKept(reader, cell)) refresh(cell);
}

function isKept(reader: Cell, cell: Cell): boolean {
  return cell.seenInRun === engine.run || reader.reads?.[engine.cursor] === cell;
}

/** Outdates the surveys, if the cell, whose edges or entry have changed, is in any. */
export function rewired(cell: Cell): void {
  if (cell.flags & SURVEYED) engine.rewirings++;
}

/** Ends a run unfinished. The changed parity makes every reader on the way up do the same. */
export function postpone(cell: Cell): number {
  const { cells, retry } = unwind();
  track(retry);
  cells.push(cell);
  cell.reads = undefined;
  cell.result = INTERRUPTED;
  cell.flags = (cell.flags | WAITING | FAILED) ^ PARITY;
  rewired(cell);
  return cell.flags & PARITY;
}

/** A cycle met on a guess may not be real, so the guess is dropped. Says if there was one. */
export function stopGuessing(): boolean {
  if (guessing) {
    guessedWrong = true;
    track(unwind().retry);
  }
  return guessing;
}

/**
 * Readers do not hear that a cell grew taller while its value stayed the same. It keeps its rank
 * if the cells it reads can all be ranked lower; otherwise they must be told.
 */
export function keepRank(cell: Cell): boolean {
  for (const source of cell.reads ?? []) {
    if (source.rank < cell.rank) continue;
    const { rank } = source;
    source.rank = cell.rank - 1;
    if (source.rank < LOWEST_RANK || !keepRank(source)) {
      source.rank = rank;
      return false;
    }
  }
  return true;
}

function unwind(): Unwinding {
  engine.unwinding ??= { cells: [], retry: new LeanSignal(0) };
  return engine.unwinding;
}

/** Brings a cell up to date without depending on it. */
function pull(cell: Cell, segment: Segment | undefined): void {
  if (!drivers) guessedWrong = false;
  if (segment && !guessing && !guessedWrong) guess(segment);
  if (drivers) refresh(cell);
  else drive(cell);
}

function refresh(cell: Cell): void {
  engine.readRank = cell.rank;
  cell.peek();
}

function drive(target: Cell): void {
  const { maxDepth } = engine;
  const pending = [target];
  engine.maxDepth = engine.depth + DRIVEN_DEPTH;
  drivers++;
  try {
    while (pending.length > 0 && !(guessing && guessedWrong)) {
      refresh(pending.pop()!);
      const { unwinding } = engine;
      if (unwinding) {
        engine.unwinding = undefined;
        pending.push(...unwinding.cells.reverse());
        unwinding.retry.value = 1;
      }
    }
  } finally {
    for (const cell of pending) cell.flags &= ~WAITING;
    drivers--;
    engine.maxDepth = maxDepth;
  }
}

/** Settles the stale cuts upstream of a segment and the guesses within, farthest first. */
function guess(segment: Segment): void {
  const seen = new Set<Cut>();
  const stack: [segment: Segment, cutsVisited: number, top?: Cell][] = [[segment, 0]];
  guessing = true;
  try {
    while (stack.length > 0 && !guessedWrong) {
      const frame = stack.at(-1)!;
      const [{ cuts, guesses }, , top] = frame;
      const cut = cuts[frame[1]++];
      if (!cut) {
        for (const cell of top ? [...guesses, top] : guesses) drive(cell);
        stack.pop();
      } else if (cut.segment && !seen.has(cut) && cut.seen !== cut.trigger.peek()) {
        seen.add(cut);
        stack.push([cut.segment, 0, cut.cell]);
      }
    }
  } catch (error) {
    if (!isSignalCycle(error)) throw error;
    guessedWrong = true;
  } finally {
    guessing = false;
  }
}

function survey(top: Cell): Segment {
  const segment: Segment = { rewirings: engine.rewirings, guesses: [], cuts: [], adopted: [] };
  const spans = new Map<Cell, number>();
  /** The longest stretch from a cell up to a guess. */
  function visit(cell: Cell): number {
    let span = spans.get(cell);
    if (span !== undefined) return span;
    span = 0;
    spans.set(cell, span);
    cell.flags |= SURVEYED;
    const cut = cutOfCell.get(cell);
    if (cut) segment.cuts.push(cut);
    const { entry } = cell;
    if (entry instanceof Adopted && !cellBehind.has(entry.signal))
      segment.adopted.push(entry.signal);
    for (const source of cell.reads ?? []) span = Math.max(span, visit(source) + 1);
    if (span >= GUESS_SPAN && cell !== top) segment.guesses.push(cell);
    spans.set(cell, span % GUESS_SPAN);
    return span % GUESS_SPAN;
  }
  visit(top);
  return segment;
}

function triggerOf({ cuts, adopted }: Segment): ReadonlySignal<number> {
  const sources = new Set<ReadonlySignal>([...cuts.map((cut) => cut.trigger), ...adopted]);
  if (cuts.length === 0) sources.add(clock());
  if (sources.size === 1) return cuts[0]?.trigger ?? clock();
  let changes = 0;
  return computed(() => {
    for (const source of sources) {
      try {
        track(source);
      } catch {}
    }
    return ++changes;
  });
}

function createCut(top: Cell): Cut {
  function pullTop(): unknown {
    engine.depth += CUT_DEPTH;
    try {
      pull(top, cut.segment);
    } catch (error) {
      throw isSignalCycle(error) ? closeCycle(top) : error;
    }
    if (engine.unwinding) throw INTERRUPTED;
    if (cut.segment?.rewirings !== engine.rewirings) cut.segment = survey(top);
    cut.trigger = triggerOf(cut.segment);
    cut.seen = track(cut.trigger);
    if (top.flags & FAILED) throw top.result;
    return top.result;
  }
  const cut: Cut = { cell: new Cell(pullTop, top.node, top.key, DERIVED), top, trigger: clock() };
  cutAbove.set(top, cut);
  cutOfCell.set(cut.cell, cut);
  return cut;
}
