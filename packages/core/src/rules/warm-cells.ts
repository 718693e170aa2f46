// signals-core tells only watched computeds of a write. An unwatched one checks everything upstream
// at its next read, so a total of 100,000 rows would visit them all after each edit.
//
// So a model keeps its costliest cells *warm*: watched, by a watcher that never reads them. A watched
// cell is held by the signals that it reads, which is harmless only while they all belong to the same
// model. A cell that reads anything from outside is therefore left cold, and the model can be collected.

import type { Signal } from "@preact/signals-core";
import {
  DataSignal,
  firstEdge,
  functionOf,
  isBusy,
  isStale,
  isWatched,
  nextEdge,
  setFunction,
  sourceOf,
  sourcesOf,
  watchIdly,
} from "../reactive/adapter.ts";
import { refreshAtAnyDepth } from "../reactive/depth.ts";
import { topOf } from "../tree/place.ts";
import { RuleCell } from "../tree/rule-cell.ts";
import { NodeState } from "../tree/state.ts";

/** A cell may have been dropped since, and this bounds what it can hold on to. */
const MOST_WARM_CELLS = 32;
/** A refresh is costly if it checks this many cells in vain. */
const MANY_CHECKS = 32;
/** A warm cell that stays stale while others run this often is taken to be out of use. */
const RUNS_BETWEEN_SWEEPS = 10_000;

/** What the cells upstream of the warm ones run, so that a new read from outside is noticed. */
class SourceCheck {
  readonly run: (this: RuleCell) => unknown;

  /** `warmer` is cleared when the checking ends, since a cell may live on in another model. */
  constructor(
    public warmer: Warmer | undefined,
    ordinaryRun: () => unknown,
  ) {
    const check = this;
    this.run = function () {
      try {
        return ordinaryRun.call(this);
      } finally {
        if (check.warmer) check.warmer.checkSources(this);
        else setFunction(this, ordinaryRun);
      }
    };
  }
}

class Warmer {
  /** Each warm cell with the function that lets it cool, oldest first. */
  private readonly warm = new Map<RuleCell, () => void>();
  private readonly readOutside = new WeakSet<RuleCell>();
  private readonly costlyOnce = new WeakSet<RuleCell>();
  private readonly ranSinceSweep = new Set<RuleCell>();
  private check: SourceCheck | undefined;
  private runs = 0;

  constructor(private readonly top: NodeState) {}

  /** Warming costs as much as two checks, so it waits for a cell's second costly refresh. */
  keep(cell: RuleCell): void {
    if (!this.costlyOnce.has(cell)) {
      this.costlyOnce.add(cell);
      return;
    }
    if (this.readOutside.has(cell) || !this.staysInside(cell)) {
      this.readOutside.add(cell);
      return;
    }
    this.warm.set(cell, watchIdly(cell));
    if (this.warm.size > MOST_WARM_CELLS) this.cool(this.warm.keys().next().value!);
  }

  release(): void {
    for (const cell of this.warm.keys()) this.cool(cell);
    if (this.check) this.check.warmer = undefined;
    this.check = undefined;
  }

  checkSources(cell: RuleCell): void {
    if (!this.readsOnlyChecked(cell) && !this.staysInside(cell)) this.release();
    if (this.warm.has(cell)) this.ranSinceSweep.add(cell);
    if (++this.runs % RUNS_BETWEEN_SWEEPS === 0) this.sweep();
  }

  private sweep(): void {
    for (const cell of this.warm.keys()) {
      if (!this.ranSinceSweep.delete(cell) && !isBusy(cell) && isStale(cell)) this.cool(cell);
    }
  }

  private cool(cell: RuleCell): void {
    this.warm.get(cell)!();
    this.warm.delete(cell);
    this.ranSinceSweep.delete(cell);
  }

  private isInside(source: Signal): boolean {
    if (!(source instanceof RuleCell || source instanceof DataSignal)) return false;
    return !(source.owner instanceof NodeState) || topOf(source.owner) === this.top;
  }

  /** Whether all that is upstream of a cell is in the model. If so, it is checked from now on. */
  private staysInside(first: RuleCell): boolean {
    const unchecked = new Set([first]);
    for (const cell of unchecked) {
      for (const source of sourcesOf(cell)) {
        if (!this.isInside(source) || this.readOutside.has(source as RuleCell)) return false;
        if (source instanceof RuleCell && functionOf(source) !== this.check?.run)
          unchecked.add(source);
      }
    }
    this.check ??= new SourceCheck(
      this,
      functionOf(new RuleCell(undefined, this.top, undefined, true)),
    );
    for (const cell of unchecked) setFunction(cell, this.check.run);
    return true;
  }

  /** The usual case after a run, which needs no list: the sources are all known already. */
  private readsOnlyChecked(cell: RuleCell): boolean {
    for (let edge = firstEdge(cell); edge; edge = nextEdge(edge)) {
      const source = sourceOf(edge);
      const isKnown =
        source instanceof RuleCell
          ? functionOf(source) === this.check?.run
          : (source as DataSignal).owner === cell.owner || this.isInside(source);
      if (!isKnown) return false;
    }
    return true;
  }
}

/** The refreshes less the runs since the outermost refresh began, or -1 between refreshes. */
let checks = -1;

/** A quicker way to refresh a cell. */
interface Shortcut {
  refresh(): boolean;
  /** Called when the cell stops hearing of writes. */
  abandon(): void;
  /** Whether a refresh would only take in plain values, and so run nobody's rule or callback. */
  hasOnlyNewData(): boolean;
}

/** A derived cell that its model keeps warm, should checking it turn out to be costly. */
export class WarmableCell extends RuleCell {
  shortcut: Shortcut | undefined = undefined;

  override refresh(): boolean {
    if (checks >= 0) {
      checks++;
      return refreshAtAnyDepth(this, this.shortcut);
    }
    checks = 0;
    try {
      const isDone = refreshAtAnyDepth(this, this.shortcut);
      if (isDone && checks > MANY_CHECKS && !isWatched(this)) warmerOf(this).keep(this);
      return isDone;
    } finally {
      checks = -1;
    }
  }

  override evaluate(): unknown {
    if (checks > 0) checks--;
    return (this.entry as () => unknown)();
  }
}

function warmerOf(cell: RuleCell): Warmer {
  const top = topOf(cell.owner);
  const extras = top.ensureExtras();
  extras.warmCells ??= new Warmer(top);
  return extras.warmCells as Warmer;
}
