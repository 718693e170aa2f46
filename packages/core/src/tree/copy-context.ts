// A clone or a fork inherits its original's rules, and a rule may name the original by a variable.
// While such a rule runs, a *copy context* sends its reads to the copy.

import { type Cell, running } from "../reactive/cell.ts";
import type { NodeState } from "./state.ts";

/** Swaps a node for its counterpart in a clone or fork. */
export type CopyContext = (state: NodeState) => NodeState;

/** The context holds for the cell that entered it, and not for the cells that it goes on to run. */
let active: { readonly context: CopyContext; readonly cell: Cell | undefined } | undefined;

export function currentCopyContext(): CopyContext | undefined {
  return active !== undefined && active.cell === running ? active.context : undefined;
}

export function inCopyContext<T>(context: CopyContext | undefined, read: () => T): T {
  const outer = active;
  active = context && { context, cell: running };
  try {
    return read();
  } finally {
    active = outer;
  }
}

/** The node that a read really goes to: in a copy's inherited rule, the copy. */
export function focus<State extends NodeState>(state: State): State {
  return active === undefined || active.cell !== running ? state : (active.context(state) as State);
}
