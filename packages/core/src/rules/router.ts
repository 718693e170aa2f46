// If a thousand watched groups read one index, moving a row would wake them all, only for 998 to find
// nothing new. A router holds the notification back, runs first when the write is over, and passes it
// on to the readers concerned.
//
// That is safe only if nobody can read in between. In a batch, anybody can, and no rule may run before
// it ends. So there the router runs at once if it has only data to take in. Otherwise, and when the
// write is to a signal from outside, the notification goes to all readers, as with no router.

import {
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
import { canHold, type HeldNotification, hold } from "../reactive/atomic-write.ts";
import { atBatchEnd } from "../reactive/batch-end.ts";
import { type RuleCell, runningCell } from "../tree/rule-cell.ts";
import { type Derived, derive, type Place } from "./derive.ts";
import type { WarmableCell } from "./warm-cells.ts";

/** Past this many writes in a batch, it is quicker to take them all in at its end. */
const MOST_ROUTED_EARLY = 16;

/** A cached calculation with many readers, each of which depends on a small part of its work. */
export class Router extends Listener implements Derived<void>, HeldNotification {
  readonly computed: RuleCell;
  private revision = 0;
  /** The readers to notify, while a notification is being held back. */
  private affected: RuleCell[] | undefined = undefined;
  private hadFailed = false;
  /** How many writes of the present batch it has been told of. */
  private writesInBatch = 0;

  /**
   * `update` changes what the readers look at, and calls `affect` for each part that it changes.
   * `postpone` is asked when a notification arrives. If it agrees, it must see to it that `route` or
   * `broadcast` is called.
   */
  constructor(
    private readonly update: () => void,
    place: Place,
    private readonly postpone: () => boolean,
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

  /** Holds the notification back until the write in progress is over, if that is safe. Says if it is. */
  holdForWrite(): boolean {
    // With no effect downstream, nothing may run before it is read.
    const isSafe = canHold() && leadsToEffect(this.computed);
    if (isSafe) hold(this);
    return isSafe;
  }

  hear(): void {
    if (this.affected) return;
    if (this.postpone()) {
      this.affected = [];
      this.hadFailed = hasFailed(this.computed);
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

  releaseInBatch(): void {
    if (this.writesInBatch++ === 0) atBatchEnd(() => (this.writesInBatch = 0));
    if (this.writesInBatch <= MOST_ROUTED_EARLY && this.hasOnlyNewData()) {
      this.route();
    } else {
      this.broadcast();
    }
  }

  /** Passes the notification on to all readers after all. */
  broadcast(): void {
    this.affected = undefined;
    notify(this.computed);
  }

  /** Whether it would run nobody's rule or callback. */
  private hasOnlyNewData(): boolean {
    for (let edge = firstEdge(this.computed); edge; edge = nextEdge(edge)) {
      const source = sourceOf(edge) as WarmableCell;
      if (isStale(source) ? !source.shortcut?.hasOnlyNewData() : hasChanged(edge)) return false;
    }
    return true;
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
