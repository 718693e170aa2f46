import { Computed, computed, type Signal } from "@preact/signals-core";
import { FlockError, ruleFailure } from "../errors.ts";
import { type Entry, entryValue } from "../nodes/entry.ts";
import { guardOf } from "../nodes/guard.ts";
import { rootOf, trackedPath } from "../nodes/place.ts";
import type { NodeState } from "../nodes/state.ts";
import type { Key } from "../path.ts";
import { closeCycle, foreignCycle, isSignalCycle } from "./cycles.ts";
import {
  CUT_RANK,
  HARMLESS_GROWTHS,
  keepRank,
  postpone,
  refreshFirst,
  rewired,
  routeDeep,
  SHALLOW_DEPTH,
} from "./depth.ts";
import { bump, engine } from "./engine.ts";
import { BUSY, DERIVED, FAILED, PARITY, RUNNING, WAITING } from "./flags.ts";
import { LeanSignal, skipUnsetOptions } from "./lean-signal.ts";

/**
 * Whether a computed calls its function as a method, which spares each cell a closure. It does, but
 * signals-core does not promise to.
 */
const runsAsMethod = computed(function (this: unknown) {
  return this instanceof Computed;
}).value;

/** A rule at a place, compiled into a computed. */
export class Cell extends Computed<number> {
  /** In an array it may be stale: ask `node.keyOf`. */
  declare key: Key | undefined;
  declare entry: Entry;
  /** Changes when the cell is given another entry. A derived cell never is, and has none. */
  declare readonly revision: Signal<number> | undefined;
  declare readonly node: NodeState;
  declare flags: number;
  /** The value, or the error if the cell has failed. */
  declare result: unknown;
  /** The cells that the last run read. */
  declare reads: Cell[] | undefined;
  /** Higher than the rank of every cell in `reads`. */
  declare rank: number;
  declare seenInRun: number;

  constructor(entry: Entry, node: NodeState, key: Key | undefined, flags: number) {
    const box = runsAsMethod ? undefined : ([] as Cell[]);
    super(box ? runnerOf(box) : run);
    box?.push(this);
    this.key = key;
    this.entry = entry;
    this.revision = flags & DERIVED ? undefined : new LeanSignal(0);
    this.node = node;
    // Starting as failed makes any first result a change.
    this.flags = flags | FAILED;
    this.result = undefined;
    this.reads = undefined;
    this.rank = 0;
    this.seenInRun = 0;
  }

  /** The current result, as a dependency of whatever is running. */
  read(): unknown {
    const reader = engine.running;
    let source: Cell = this;
    try {
      if (
        reader !== undefined &&
        (this.flags & BUSY ||
          this.rank >= CUT_RANK ||
          engine.depth >= SHALLOW_DEPTH ||
          engine.unwinding !== undefined)
      ) {
        source = routeDeep(reader, this);
      }
      if (source.reads !== undefined && engine.growths > HARMLESS_GROWTHS)
        refreshFirst(reader, source);
      engine.readRank = source.rank;
      source.value;
    } catch (error) {
      throw isSignalCycle(error) ? closeCycle(this) : error;
    }
    if (reader !== undefined && source.seenInRun !== engine.run) record(reader, source);
    if (source.flags & FAILED) throw source.result;
    return source.result;
  }

  assign(entry: Entry): void {
    this.entry = entry;
    rewired(this);
    bump(this.revision);
  }

  /** Calls the rule, with none of the bookkeeping. */
  evaluate(): unknown {
    const { entry, node, revision } = this;
    if (revision === undefined) return (entry as () => unknown)();
    revision.value;
    if (typeof entry !== "function") return entryValue(entry);
    const value = entry.call(node.proxy, node.proxy, rootOf(node).proxy);
    if (engine.guarded) guardOf(node)?.result?.(node.proxy, node.keyOf(this), value);
    return value;
  }
}
skipUnsetOptions(Cell.prototype);

function runnerOf(box: Cell[]): () => number {
  return () => run.call(box[0]!);
}

function record(reader: Cell, source: Cell): void {
  source.seenInRun = engine.run;
  const at = engine.cursor++;
  const { reads } = reader;
  if (reads === undefined) reader.reads = [source];
  else if (at < reads.length && reads[at] === source) return;
  else reads[at] = source;
  rewired(reader);
}

function run(this: Cell): number {
  const { running, run, cursor, depth, readRank, lens } = engine;
  if (depth >= engine.maxDepth || engine.unwinding !== undefined) return postpone(this);
  engine.running = this;
  engine.run = ++engine.runs;
  engine.cursor = 0;
  // signals-core may have recursed from the cell being read down to this one, at a smaller cost.
  engine.depth = depth + 1 + (depth > 0 && readRank > this.rank ? (readRank - this.rank) >> 3 : 0);
  engine.lens = undefined;
  this.flags = (this.flags & ~WAITING) | RUNNING;
  let result: unknown;
  let failed = 0;
  let readCount: number;
  try {
    result = this.evaluate();
  } catch (error) {
    failed = FAILED;
    result = error instanceof FlockError ? error : describe(this, error);
  } finally {
    readCount = engine.cursor;
    this.flags &= ~RUNNING;
    engine.running = running;
    engine.run = run;
    engine.cursor = cursor;
    engine.depth = depth;
    engine.readRank = readRank;
    engine.lens = lens;
  }
  return engine.unwinding === undefined ? finish(this, result, failed, readCount) : postpone(this);
}

function finish(cell: Cell, result: unknown, failed: number, readCount: number): number {
  const { reads } = cell;
  let rank = 0;
  if (reads !== undefined) {
    if (reads.length !== readCount) {
      reads.length = readCount;
      rewired(cell);
    }
    for (let i = 0; i < readCount; i++) rank = Math.max(rank, reads[i]!.rank + 1);
  }
  const same = (cell.flags & FAILED) === failed && Object.is(cell.result, result);
  if (!same || (rank > cell.rank && !keepRank(cell))) {
    if (rank > cell.rank && cell.seenInRun > 0) engine.growths += rank - cell.rank;
    cell.result = result;
    cell.rank = rank;
    cell.flags = ((cell.flags & ~FAILED) | failed) ^ PARITY;
  }
  return cell.flags & PARITY;
}

function describe(cell: Cell, error: unknown): FlockError {
  const path = trackedPath(cell);
  return isSignalCycle(error) ? foreignCycle(path) : ruleFailure(error, path);
}
