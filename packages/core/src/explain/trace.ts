// Ordinary reads record no names. To see what a rule reads, it is run once more, as a stand-in whose
// reads are reported. A read counts only if it was tracked, which a probe signal finds out.

import { effect, signal } from "@preact/signals-core";
import type { Key } from "../base/path.ts";
import { sourcesOf } from "../reactive/adapter.ts";
import { running } from "../reactive/cell.ts";
import { track } from "../reactive/markers.ts";
import { originals } from "../rules/derive.ts";
import { isRuleEntry } from "../tree/entry.ts";
import { derivedCell, RuleCell } from "../tree/rule-cell.ts";
import { ListState, type NodeState, stateOf } from "../tree/state.ts";
import { traceReads } from "../tree/tracing.ts";

/** One key of one node. A tracer gives the same object for the same key. */
export interface KeyRef {
  readonly state: NodeState;
  readonly key: Key;
}

interface Trace {
  readonly keyRefs: KeyRef[];
  readonly cells: RuleCell[];
}

export function isLength({ state, key }: KeyRef): boolean {
  return state instanceof ListState && key === "length";
}

export function holdsRule(keyRef: KeyRef): boolean {
  return !isLength(keyRef) && isRuleEntry(keyRef.state.peek(keyRef.key));
}

export class Tracer {
  private readonly keyRefs = new Map<NodeState, Map<Key, KeyRef>>();
  private readonly traces = new Map<RuleCell, Trace>();
  /** Stand-ins stay watched to the end, or each would subscribe to all that is upstream again. */
  private readonly stops: (() => void)[] = [];

  keyRef(state: NodeState, key: Key): KeyRef {
    const known = this.keyRefs.get(state) ?? new Map<Key, KeyRef>();
    const keyRef = known.get(key) ?? { state, key };
    this.keyRefs.set(state, known.set(key, keyRef));
    return keyRef;
  }

  /** The keys that a key's rule reads, itself or through its helpers. */
  sourcesOf(keyRef: KeyRef): KeyRef[] {
    if (!holdsRule(keyRef)) return [];
    const { state, key } = keyRef;
    const entrance = this.run(() => state.read(key), state, key);
    const found = new Set(entrance.keyRefs);
    const cells = new Set(entrance.cells);
    for (const cell of cells) {
      const trace = this.trace(cell);
      for (const source of trace.keyRefs) found.add(source);
      for (const next of trace.cells) {
        if (!next.isDerived) continue;
        // A helper that stands for a key of an aggregate is that key's rule.
        const named =
          next.owner.isView &&
          next.key !== undefined &&
          this.keyRef(next.owner, next.owner.keyOf(next));
        if (named && named !== keyRef) found.add(named);
        else cells.add(next);
      }
    }
    // Passing through a node on the way to one of its keys says nothing more than that key does.
    const entered = new Set([...found].map((source) => source.state));
    return [...found].filter(
      (source) => isLength(source) || !entered.has(source.state.peek(source.key) as NodeState),
    );
  }

  dispose(): void {
    for (const stop of this.stops) stop();
  }

  private trace(cell: RuleCell): Trace {
    const trace =
      this.traces.get(cell) ?? this.run(() => cell.evaluate(), cell.owner, cell.key, cell);
    this.traces.set(cell, trace);
    return trace;
  }

  private run(
    calculate: () => unknown,
    node: NodeState,
    key: Key | undefined,
    original?: RuleCell,
  ): Trace {
    let keyRefs: KeyRef[] = [];
    const standIn = derivedCell(
      () => {
        keyRefs = [];
        calculate();
      },
      node,
      key,
    );
    if (original) originals.set(standIn, original);
    const report = (state: NodeState, read: Key): void => {
      if (running !== standIn) return;
      track(signal(0, { watched: () => void keyRefs.push(this.keyRef(state, read)) }));
    };
    const watch = (): void => {
      try {
        standIn.read();
      } catch {}
    };
    this.stops.push(traceReads(report, () => effect(watch)));
    return {
      keyRefs,
      cells: sourcesOf(standIn).filter((source) => source instanceof RuleCell),
    };
  }
}

/** The node that a key holds or gives, if it can be read. */
export function nodeAt({ state, key }: KeyRef): NodeState | undefined {
  try {
    return stateOf(state.read(key));
  } catch {
    return undefined;
  }
}
