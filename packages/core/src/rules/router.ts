// A write notifies everything downstream before anything runs. If a thousand watched groups read one
// index, moving a row would wake them all, only for 998 to find nothing new. A router holds the
// notification back, runs first when the write is over, and passes it on to the readers concerned.
//
// That is safe only if nobody can read in between. In a batch, anybody can, and no rule may run before
// it ends. So there the router runs at once if it has only data to take in. Otherwise, and when the
// write is to a signal from outside, the notification goes to all readers, as with no router.

import { batch, effect, untracked } from "@preact/signals-core";
import {
  DataSignal,
  firstEdge,
  hasChanged,
  hasFailed,
  isStale,
  Listener,
  leadsToEffect,
  listenToSources,
  markStale,
  nextEdge,
  notify,
  sourceOf,
  stopListening,
} from "../reactive/adapter.ts";
import { bump, track } from "../reactive/markers.ts";
import { attachRouting } from "../tree/oversight.ts";
import { topOf } from "../tree/place.ts";
import { type RuleCell, runningCell } from "../tree/rule-cell.ts";
import { type Derived, derive, type Place } from "./derive.ts";
import type { WarmableCell } from "./warm-cells.ts";

/** The routers that are holding a notification back. */
const holding: Router[] = [];
let mayHold = false;
/** Past this many writes in a batch, it is quicker to take them all in at its end. */
const MOST_ROUTED_EARLY = 16;
let routedEarly = 0;
/** Starts the effect that routes. Effects run in the reverse order of their notifications. */
let due: DataSignal<number> | undefined;

function routeAll(): void {
  routedEarly = 0;
  // One router's readers may lead to another.
  mayHold = true;
  try {
    while (holding.length > 0) holding.pop()!.route();
  } finally {
    mayHold = false;
  }
}

function routedWrite(write: () => void): void {
  try {
    batch(() => {
      if (!due) startRouting();
      mayHold = true;
      try {
        write();
      } finally {
        mayHold = false;
      }
      if (holding.length > 0) bump(due);
    });
  } finally {
    // The effect has not run, so the batch goes on.
    if (holding.length > 0) batch(releaseAll);
  }
}

function releaseAll(): void {
  const mayRoute = routedEarly++ < MOST_ROUTED_EARLY;
  for (let router = holding.pop(); router; router = holding.pop()) {
    if (mayRoute && router.hasOnlyNewData()) router.route();
    else router.broadcast();
  }
}

function startRouting(): void {
  due = new DataSignal(0);
  // Untracked, so that the effect belongs to no model of signals-core's that is being built.
  untracked(() =>
    effect(() => {
      track(due!);
      untracked(routeAll);
    }),
  );
}

/** A cached calculation with many readers, each of which depends on a small part of its work. */
export class Router extends Listener implements Derived<void> {
  readonly computed: RuleCell;
  private isEnabled = false;
  private revision = 0;
  /** The readers to notify, while a notification is being held back. */
  private affected: RuleCell[] | undefined = undefined;
  private hadFailed = false;

  /** `update` changes what the readers look at, and calls `affect` for each part that it changes. */
  constructor(
    private readonly update: () => void,
    place: Place,
  ) {
    super();
    this.computed = derive(() => this.run(), place) as RuleCell;
  }

  read(): void {
    this.computed.read();
  }

  /** Says that a part has changed, and which cell reads it, if any does. */
  affect(reader: Derived<unknown> | undefined): void {
    this.revision++;
    if (reader) this.affected?.push(reader as RuleCell);
  }

  /** Routing makes each write to the model a little slower, so it pays only with many readers. */
  enable(): void {
    if (this.isEnabled) return;
    this.isEnabled = true;
    attachRouting(topOf(this.computed.owner), routedWrite);
  }

  hear(): void {
    if (this.affected) return;
    // With no effect downstream, nothing may run before it is read.
    if (mayHold && this.isEnabled && leadsToEffect(this.computed)) {
      this.affected = [];
      this.hadFailed = hasFailed(this.computed);
      holding.push(this);
      markStale(this.computed);
    } else {
      notify(this.computed);
    }
  }

  route(): void {
    const { computed } = this;
    computed.refresh();
    const readers = this.hadFailed || hasFailed(computed) ? [computed] : this.affected!;
    this.affected = undefined;
    for (const reader of readers) notify(reader);
  }

  /** Whether it would run nobody's rule or callback. */
  hasOnlyNewData(): boolean {
    for (let edge = firstEdge(this.computed); edge; edge = nextEdge(edge)) {
      const source = sourceOf(edge) as WarmableCell;
      if (isStale(source) ? !source.shortcut?.hasOnlyNewData() : hasChanged(edge)) return false;
    }
    return true;
  }

  broadcast(): void {
    this.affected = undefined;
    notify(this.computed);
  }

  private run(): number {
    const { computed } = this;
    // An explanation runs this in a cell of its own.
    const isOwnRun = runningCell() === computed;
    if (isOwnRun) stopListening(computed);
    try {
      this.update();
    } finally {
      if (isOwnRun) listenToSources(computed, this);
    }
    return this.revision;
  }
}
