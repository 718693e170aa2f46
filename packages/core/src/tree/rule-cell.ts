import { formatPath, type Key } from "../base/path.ts";
import { Cell, running } from "../reactive/cell.ts";
import { entryValue } from "./entry.ts";
import { guardOf, mayCheckResults } from "./guard.ts";
import { pathKeys, rootOf } from "./place.ts";
import type { NodeState } from "./state.ts";
import type { Entry } from "./storage.ts";

/** Told of each rule that is about to run, while a tool is listening. */
let runListener: ((cell: RuleCell) => void) | undefined;

export function setRunListener(listener: typeof runListener): void {
  runListener = listener;
}

/**
 * A cell in a tree: the rule of a key, or a *derived* cell, which helps a rule or the library. Both
 * are one class, since signals-core runs faster the fewer kinds of signal it meets.
 */
export class RuleCell extends Cell {
  declare readonly owner: NodeState;
  /** In an array it may be stale: ask `owner.keyOf`. */
  declare key: Key | undefined;
  declare entry: Entry;
  declare readonly isDerived: boolean;

  constructor(entry: Entry, owner: NodeState, key: Key | undefined, isDerived: boolean) {
    super();
    this.owner = owner;
    this.key = key;
    this.entry = entry;
    this.isDerived = isDerived;
  }

  assign(entry: Entry): void {
    this.entry = entry;
    this.invalidate();
  }

  hasKey(): boolean {
    return this.key !== undefined;
  }

  evaluate(): unknown {
    const { entry, owner } = this;
    if (this.isDerived) return (entry as () => unknown)();
    if (typeof entry !== "function") return entryValue(entry);
    runListener?.(this);
    const value = entry.call(owner.proxy, owner.proxy, rootOf(owner).proxy);
    if (mayCheckResults) guardOf(owner)?.result?.(owner.proxy, owner.keyOf(this), value);
    return value;
  }

  /** Tracked, so that the error of a row follows it when it moves. */
  path(): string {
    const find = (): string => formatPath(pathKeys(this.owner, this, true));
    return derivedCell(find, this.owner).read() as string;
  }
}

/** A cached calculation that belongs to a node, or to one of its keys. */
export function derivedCell(calculate: () => unknown, owner: NodeState, key?: Key): RuleCell {
  return new RuleCell(calculate, owner, key, true);
}

/** The cell whose function is on top of the call stack. */
export function runningCell(): RuleCell | undefined {
  return running as RuleCell | undefined;
}
