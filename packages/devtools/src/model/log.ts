// The log of changes. It keeps text and not values, and a few lines of each change, so its size has
// a bound however large the model and its changes are.

import type { WriteReport } from "@flock-signals/core/inspection";
import { type Signal, signal } from "@preact/signals-core";
import type { Inspected, Selection } from "./inspected.ts";
import { plural, showData } from "./text.ts";
import type { Place } from "./values.ts";

export const MOST_ENTRIES = 200;
const MOST_LINES = 12;

export interface Edit {
  readonly model: Inspected;
  readonly path: string;
  readonly description: string;
}

export interface Run extends Selection {
  readonly path: string;
}

/** The first few items of a list, and its length. */
export class Excerpt<Item> {
  readonly first: Item[] = [];
  count = 0;

  add(make: () => Item): void {
    if (this.count++ < MOST_LINES) this.first.push(make());
  }
}

/** One change, and the rules that ran during it or soon after. Rules may also run with no change. */
export class Entry {
  readonly time: Date = new Date();
  readonly edits: Excerpt<Edit> = new Excerpt();
  readonly runs: Excerpt<Run> = new Excerpt();
}

function showAll(values: readonly unknown[]): string {
  return values.length === 1 ? showData(values[0]) : plural(values.length, "item");
}

function describe({ before, after }: WriteReport): string {
  if (before.length === 0) return `added ${showAll(after)}`;
  if (after.length === 0) return `removed ${showAll(before)}`;
  return `${showAll(before)} → ${showAll(after)}`;
}

export class Log {
  /** The newest comes first. An entry does not change once it is here. */
  readonly entries: Signal<readonly Entry[]> = signal([]);
  /** Whether a batch of writes is under way. */
  isChanging = false;
  private unpublished: Entry[] = [];

  /** Called at each write. All the writes of one batch share an entry. */
  noteWrite(model: Inspected, write: WriteReport): () => Edit {
    if (!this.isChanging) this.start();
    this.isChanging = true;
    const path = model.pathOf(write);
    return () => ({ model, path, description: describe(write) });
  }

  endChange(notes: readonly (() => Edit)[]): void {
    this.isChanging = false;
    const { edits } = this.latest();
    for (const note of notes) edits.add(note);
  }

  addRun(model: Inspected, place: Place): void {
    this.latest().runs.add(() => ({ ...place, model, path: model.pathOf(place) }));
  }

  publish(): void {
    const fresh = this.unpublished.filter(({ edits, runs }) => edits.count + runs.count > 0);
    this.unpublished = [];
    this.isChanging = false;
    if (fresh.length > 0)
      this.entries.value = [...fresh.reverse(), ...this.entries.peek()].slice(0, MOST_ENTRIES);
  }

  clear(): void {
    this.unpublished = [];
    this.entries.value = [];
  }

  /** Drops what would keep a model that has left the panel in memory. */
  forget(model: Inspected): void {
    this.publish();
    this.entries.value = this.entries
      .peek()
      .filter(({ edits, runs }) =>
        [...edits.first, ...runs.first].every((it) => it.model !== model),
      );
  }

  private latest(): Entry {
    return this.unpublished.at(-1) ?? this.start();
  }

  private start(): Entry {
    const entry = new Entry();
    if (this.unpublished.push(entry) > MOST_ENTRIES) this.unpublished.shift();
    return entry;
  }
}
