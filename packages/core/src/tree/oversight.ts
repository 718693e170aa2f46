// Some features take part in a write: guards, the journal, routers, and tables with their follow-ups.
// The code for that is reached only through the variable `oversight`, so a bundle that has none of them leaves it out.

import { batch, untracked } from "@preact/signals-core";
import { type Guard, guardOf, type Write } from "./guard.ts";
import { topOf } from "./place.ts";
import { type Journal, journal, rollbackSteps, setJournal, setOversight } from "./recording.ts";
import type { RuleCell } from "./rule-cell.ts";
import { type Extras, expectNode, type NodeState } from "./state.ts";
import { type Change, perform } from "./write.ts";

/** The writes that the one in progress has made necessary. They are part of the same change. */
const followUps: (() => void)[] = [];

const theOversight = {
  /** Whether a guard, the journal or a router may have to see a write to a node. */
  covers(state: NodeState): boolean {
    for (let at: NodeState | undefined = state; at !== undefined; at = at.parent) {
      const { extras } = at;
      if (!extras) continue;
      const isLinked = journal && extras.links?.size;
      if (extras.guard || extras.observers || extras.aroundWrite || isLinked) return true;
    }
    return rollbackSteps !== undefined;
  },

  submit(state: NodeState, write: Write): void {
    const guard = guardOf(state);
    if (!guard) perform(state, write);
    else batch(() => untracked(() => guard.write(write, (it) => perform(expectNode(it.node), it))));
  },

  applyChange(change: Change, apply: () => void): void {
    const around = topOf(change.state).extras?.aroundWrite ?? batch;
    around(() => {
      if (journal && theOversight.covers(change.state)) journal.record(change, apply);
      else apply();
      theOversight.runFollowUps();
    });
  },

  runFollowUps(): void {
    if (followUps.length > 0) for (const write of followUps.splice(0)) write();
  },

  checkResult(cell: RuleCell, value: unknown): void {
    const { owner } = cell;
    guardOf(owner)?.result?.(owner.proxy, owner.keyOf(cell), value);
  },
};

export type Oversight = typeof theOversight;

/** A bundler drops this call along with the function, if nothing uses that. */
function overseeing<F>(feature: F): F {
  setOversight(theOversight);
  return feature;
}

export const attachGuard: (state: NodeState, guard: Guard | undefined) => void =
  /* @__PURE__ */ overseeing((state, guard) => {
    state.more().guard = guard;
  });

export const attachRouting: (top: NodeState, around: Extras["aroundWrite"]) => void =
  /* @__PURE__ */ overseeing((top, around) => {
    top.more().aroundWrite = around;
  });

export const attachJournal: (installed: Journal) => void = /* @__PURE__ */ overseeing((installed) =>
  setJournal(installed),
);

export const followUp: (write: () => void) => void = /* @__PURE__ */ overseeing((write) => {
  followUps.push(write);
});
