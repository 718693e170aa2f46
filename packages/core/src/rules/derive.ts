import { fail } from "../base/errors.ts";
import type { Key } from "../base/path.ts";
import { watchIdly } from "../reactive/adapter.ts";
import { running } from "../reactive/cell.ts";
import { addDepth } from "../reactive/depth.ts";
import { type CopyContext, currentCopyContext, inCopyContext } from "../tree/copy-context.ts";
import { markAsRule } from "../tree/marks.ts";
import { type RuleCell, runningCell } from "../tree/rule-cell.ts";
import { stateOf } from "../tree/state.ts";
import type { ReadyRule, Rule } from "../tree/types.ts";
import { swapNode } from "./swap.ts";
import { WarmableCell } from "./warm-cells.ts";

/** A node, or one of its keys. */
export interface Place {
  readonly node: object;
  readonly key?: Key | undefined;
  /** The copy that rules here read, if any. Left out, it is the running rule's. */
  readonly copyContext?: CopyContext | undefined;
  /** The rule that is at the key, by which a copy makes its own version of a view. */
  readonly rule?: Rule<unknown> | undefined;
}

/** A cached calculation. */
export interface Derived<T> {
  /** The current value, as a dependency of whatever is running. Throws if the calculation did. */
  read(): T;
}

/** An explanation runs a rule again in a cell of its own. This gives the cell that it stands in for. */
export const originals: WeakMap<RuleCell, RuleCell> = new WeakMap();

/** The running cell, or the one that it stands in for. */
export function currentCell(): RuleCell {
  const cell = runningCell();
  if (!cell) fail("bad-argument", "", "a rule cannot be called. Store it in a model and read it.");
  return originals.get(cell) ?? cell;
}

/** Where the running rule is. */
export function currentPlace(): Place {
  const cell = currentCell();
  const key = cell.key === undefined ? undefined : cell.owner.keyOf(cell);
  const rule = cell.isDerived ? undefined : (cell.entry as Rule<unknown>);
  return { node: cell.owner.proxy, key, copyContext: currentCopyContext(), rule };
}

export function copyContextAt(place: Place): CopyContext | undefined {
  return "copyContext" in place ? place.copyContext : currentCopyContext();
}

/** Says that the running rule takes as much stack as this many more ordinary ones. */
export function weighRule(extra: number): void {
  if (running) addDepth(extra);
}

export function inRule(): boolean {
  return running !== undefined;
}

/**
 * A computed with all the guarantees of a rule: any depth, cycles that heal, `Object.is`, and errors
 * that name `place`. Made under a clone's or fork's rule, it reads that copy too. Like a rule, it may
 * be interrupted and started again, so `calculate` must leave nothing half done when a read throws.
 */
export function derive<T>(calculate: () => T, place: Place = currentPlace()): Derived<T> {
  const copyContext = copyContextAt(place);
  const run = copyContext
    ? () => swapNode(inCopyContext(copyContext, calculate), copyContext)
    : calculate;
  return new WarmableCell(run, stateOf(place.node)!, place.key, true) as Derived<T>;
}

/**
 * A rule that keeps something between runs. `create` is called once for each place that holds the
 * rule, in clones and forks too, and gives the function to run there. It should read nothing.
 */
export function statefulRule<T>(create: (self: object) => (root: object) => T): ReadyRule<T> {
  const runners = new WeakMap<RuleCell, (root: object) => T>();
  const rule: Rule<T> = (self, root) => {
    const cell = currentCell();
    let run = runners.get(cell);
    if (!run) {
      run = create(self);
      runners.set(cell, run);
    }
    return run(root);
  };
  return markAsRule(rule) as ReadyRule<T>;
}

/**
 * Has writes mark a cell as stale, so that a read need not check all that is upstream of it. Unlike a
 * subscription, this never runs the cell. It lasts until the function that it gives is called.
 */
export function keepWatched(cell: Derived<unknown>): () => void {
  return watchIdly(cell as RuleCell);
}
