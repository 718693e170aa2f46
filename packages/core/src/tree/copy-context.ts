// A clone or a fork inherits its original's rules, and a rule may name the original by a variable.
// Such a rule carries a *copy context*, which sends its reads to the copy while it runs.

import { batch } from "@preact/signals-core";
import { fail } from "../base/errors.ts";
import { currentReader } from "../reactive/adapter.ts";
import { running } from "../reactive/cell.ts";
import { type NodeState, stateOf } from "./state.ts";

/** Swaps a node for its counterpart in a clone or fork. */
export type CopyContext = (state: NodeState) => NodeState;

/** One call under a context. The cells, computeds and effects that it sets off are no part of it. */
class Call {
  readonly cell = running;
  private readonly reader = currentReader();

  constructor(readonly context: CopyContext) {}

  /** Whether the code that is running now, under this call's cell, is its own. */
  isOnTop(): boolean {
    const reader = currentReader();
    return reader === undefined || reader === this.reader;
  }

  redirect(state: NodeState): NodeState {
    return state === this.cell?.owner || !this.isOnTop() ? state : this.context(state);
  }
}

let active: Call | undefined;

export function currentCopyContext(): CopyContext | undefined {
  return active && active.cell === running && active.isOnTop() ? active.context : undefined;
}

/** It is a batch, so that the listeners of whatever `run` writes are called after it. */
export function inCopyContext<T>(context: CopyContext | undefined, run: () => T): T {
  return batch(() => {
    const outer = active;
    active = context && new Call(context);
    try {
      return run();
    } finally {
      active = outer;
    }
  });
}

/** The node that a read really goes to: in a copy's inherited rule, the copy. */
export function redirect<State extends NodeState>(state: State): State {
  return active && active.cell === running ? (active.redirect(state) as State) : state;
}

/** The state behind a function's `node` argument. */
export function expectNode(node: unknown): NodeState {
  return redirect(
    stateOf(node) ?? fail("bad-argument", "", "expected a node. Make one with flock()."),
  );
}
