import { Computed, effect } from "@preact/signals-core";
import type { Key } from "../base/path.ts";
import { feeds, isBusy, sourcesOf } from "../reactive/adapter.ts";
import { swapInside } from "../rules/swap.ts";
import { expectNode } from "../tree/copy-context.ts";
import { derivedCell, type RuleCell } from "../tree/rule-cell.ts";
import { type NodeState, stateOf } from "../tree/state.ts";
import { type Launcher, launchers } from "./launcher.ts";

/** One cell reads this many keys, so that an answer does not have all keys of its node read again. */
const CHUNK = 32;

/**
 * A cell that reads all that is under a node, as a snapshot would, but copies nothing. It calls `onRun`
 * whenever a part of it runs.
 */
function readerOfAll(top: NodeState, onRun: () => void): RuleCell {
  const readers = new WeakMap<NodeState, RuleCell>();
  const withoutNodes = new WeakSet<object>();

  function readNode(found: object): unknown {
    const state = stateOf(found);
    if (!state) return found;
    const reader = readers.get(state) ?? derivedCell(() => readKeys(state), state);
    readers.set(state, reader);
    if (!isBusy(reader)) reader.read();
    // `swapInside` skips a value next time if nothing in it was swapped, so a node must be swapped.
    return undefined;
  }

  function readChunk(state: NodeState, keys: readonly Key[]): void {
    onRun();
    for (const key of keys) {
      try {
        swapInside(state.scan(key, true), readNode, withoutNodes);
      } catch {}
    }
  }

  function readKeys(state: NodeState): void {
    onRun();
    const keys = state.scanKeys();
    for (let start = 0; start < keys.length; start += CHUNK)
      derivedCell(() => readChunk(state, keys.slice(start, start + CHUNK)), state).read();
  }

  return derivedCell(() => readNode(top.proxy), top);
}

function pendingUpstream(first: RuleCell): Launcher<unknown>[] {
  const upstream = new Set<Computed>([first]);
  for (const cell of upstream) {
    for (const source of sourcesOf(cell)) if (source instanceof Computed) upstream.add(source);
  }
  return [...upstream].flatMap((cell) => launchers.get(cell) ?? []).filter((it) => it.isPending);
}

/**
 * Starts every async rule that a node holds or depends on, and resolves once none is pending.
 * A failed rule is settled too.
 *
 * @example
 * const model = flock({ answer: asyncRule(async () => 42) });
 * await settled(model);
 * model.answer.status; // => "ready"
 */
export async function settled(node: object): Promise<void> {
  let wake: (() => void) | undefined;
  let hasChanged = false;
  const reader = readerOfAll(expectNode(node), () => {
    hasChanged = true;
    wake?.();
  });
  // Watched, a rule starts again as soon as its input changes, so no stale run is waited for.
  const stop = effect(() => {
    try {
      reader.read();
    } catch {}
  });
  try {
    for (;;) {
      const pending = pendingUpstream(reader);
      if (pending.length === 0) return;
      hasChanged = false;
      for (const launcher of pending) {
        // A rule that has left the node may never answer.
        while (launcher.isPending && (!hasChanged || feeds(launcher.cell, reader))) {
          await new Promise<void>((resolve) => {
            wake = resolve;
            launcher.nextAnswer().then(resolve);
          });
        }
      }
    }
  } finally {
    stop();
  }
}
