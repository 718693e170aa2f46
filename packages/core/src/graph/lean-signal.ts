import { Signal } from "@preact/signals-core";

/**
 * A signal has a field for each option, given or not, and a row has several signals. This makes a
 * subclass store those fields only once they are set. They are found by trial, not by name, so a
 * signals-core that keeps its options in another way loses the saving and nothing else.
 */
export function skipUnsetOptions(prototype: Signal): void {
  const given = (() => {}) as never;
  const trial = new Signal(0, { watched: given, unwatched: given, name: given });
  for (const [field, held] of Object.entries(trial)) {
    if (held !== given) continue;
    Object.defineProperty(prototype, field, {
      // V8 takes a slow path to read an accessor that has no getter.
      get() {},
      set(value) {
        if (value !== undefined) Object.defineProperty(this, field, { value, writable: true });
      },
    });
  }
}

/** The signal behind a piece of data, or a marker. */
export class LeanSignal<T = unknown> extends Signal<T> {}
skipUnsetOptions(LeanSignal.prototype);
