import { onWrites } from "@flock-signals/core/inspection";
import { onRuleRun } from "@flock-signals/core/rules";
import { batch, type Signal, signal } from "@preact/signals-core";
import { Inspected, type Selection } from "./inspected.ts";
import { Log } from "./log.ts";
import type { Place } from "./values.ts";

/** How long counts and the log may lag. A busy app then pays for one redraw, not one for each write. */
const REDRAW_AFTER_MS = 60;

/** What the panel knows. It goes on recording while the panel is collapsed, and reads no value. */
export class Session {
  readonly models: Signal<readonly Inspected[]> = signal([]);
  readonly selection: Signal<Selection | undefined> = signal();
  readonly tab: Signal<"Details" | "Changes"> = signal("Details");
  /** Changes soon after a write or a run. A rule is running when we hear of it, so we cannot draw then. */
  readonly activity: Signal<number> = signal(0);
  readonly log: Log = new Log();
  private readonly stops = new Map<Inspected, (() => void)[]>();
  private redraw: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onEmpty: () => void) {}

  add(node: object, name: string): Inspected {
    const model = new Inspected(node, this.freeName(name));
    this.stops.set(model, [
      onWrites(
        node,
        (write) => {
          this.redrawSoon();
          return this.log.noteWrite(model, write);
        },
        (notes) => this.log.endChange(notes),
      ),
      onRuleRun(node, (owner, key, isFirst) => {
        const place = { node: owner, key };
        model.countRun(place);
        // A first run is no news, unless a change has brought it about.
        if (!isFirst || this.log.isChanging) this.log.addRun(model, place);
        this.redrawSoon();
      }),
    ]);
    this.models.value = [...this.stops.keys()];
    return model;
  }

  remove(model: Inspected): void {
    const stops = this.stops.get(model);
    if (!stops) return;
    this.stops.delete(model);
    for (const stop of stops) stop();
    this.log.forget(model);
    if (this.stops.size === 0) {
      clearTimeout(this.redraw);
      this.onEmpty();
    }
    batch(() => {
      this.models.value = [...this.stops.keys()];
      if (this.selection.peek()?.model === model) this.selection.value = undefined;
    });
  }

  removeAll(): void {
    for (const model of this.models.peek()) this.remove(model);
  }

  select(model: Inspected, place: Place | undefined): void {
    batch(() => {
      this.selection.value = place && { model, node: place.node, key: place.key };
      this.tab.value = "Details";
    });
  }

  isSelected(place: Place | undefined): boolean {
    const selection = this.selection.value;
    return !!place && place.node === selection?.node && place.key === selection.key;
  }

  /** How often a rule has run since its model was first inspected. */
  runsOf(model: Inspected, place: Place): number {
    this.activity.value;
    return model.runsOf(place);
  }

  private freeName(wanted: string): string {
    const taken = new Set(this.models.peek().map(({ name }) => name));
    let name = wanted;
    for (let number = 2; taken.has(name); number++) name = `${wanted} (${number})`;
    return name;
  }

  private redrawSoon(): void {
    this.redraw ??= setTimeout(() => {
      this.redraw = undefined;
      batch(() => {
        this.log.publish();
        this.activity.value++;
      });
    }, REDRAW_AFTER_MS);
  }
}
