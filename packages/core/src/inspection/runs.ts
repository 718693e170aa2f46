import { untracked } from "@preact/signals-core";
import type { Key } from "../base/path.ts";
import { hasRun } from "../reactive/adapter.ts";
import { running } from "../reactive/cell.ts";
import { expectNode } from "../tree/copy-context.ts";
import { isAction } from "../tree/marks.ts";
import { type RuleCell, setRunListener } from "../tree/rule-cell.ts";
import { type NodeState, OWNED } from "../tree/state.ts";

type RunListener = (node: object, key: Key, isFirst: boolean) => void;

const listeners = new Map<RunListener, NodeState>();

function tell(cell: RuleCell): void {
  // An explanation runs rules again, which is none of the model's doing.
  if (running !== cell || isAction(cell.entry)) return;
  const { owner } = cell;
  for (const [listener, top] of listeners) {
    let at = owner;
    while (at !== top && at.ownership === OWNED) at = at.parent!;
    if (at === top) untracked(() => listener(owner.proxy, owner.keyOf(cell), !hasRun(cell)));
  }
}

/**
 * Tells a listener of each rule in or under a node as it starts, until the returned function is
 * called. The listener runs inside the rule, so it should only take a note.
 */
export function onRuleRun(node: object, listener: RunListener): () => void {
  listeners.set(listener, expectNode(node));
  setRunListener(tell);
  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) setRunListener(undefined);
  };
}
