// A marker is a signal whose value means nothing. It stands for something else, such as a set of keys.
import type { Signal } from "@preact/signals-core";

let stamp = 0;
let onBump: ((marker: Signal<number>) => void) | undefined;

/** Tells whoever tracked a marker that the thing it stands for has changed. */
export function bump(marker: Signal<number> | undefined): void {
  if (!marker) return;
  onBump?.(marker);
  marker.value = ++stamp;
}

/** Like `bump`, for a marker that is being dropped. No rollback gives it its old value again. */
export function retire(marker: Signal<number> | undefined): void {
  if (marker) marker.value = Infinity;
}

/**
 * Makes a change, and returns a function that runs its reversal. That also gives the markers their
 * old values, so that whoever has kept those can tell that nothing has changed after all.
 */
export function withReversibleMarkers(change: () => void): (reverse: () => void) => void {
  const before = new Map<Signal<number>, number>();
  const outer = onBump;
  onBump = (marker) => before.has(marker) || before.set(marker, marker.peek());
  try {
    change();
  } finally {
    onBump = outer;
  }
  const last = stamp;
  return (reverse) => {
    // A marker that has been bumped since stands for something that this reversal leaves as it is.
    const restorable = [...before].filter(([marker]) => marker.peek() <= last);
    reverse();
    for (const [marker, value] of restorable) marker.value = value;
  };
}

/** Makes the current computed or effect depend on a signal. */
export function track<T>(source: { readonly value: T }): T {
  return source.value;
}
