// A marker is a signal whose value means nothing. It stands for something else, such as a set of keys.
import type { Signal } from "@preact/signals-core";

let stamp = 0;

/** Tells whoever tracked a marker that the thing it stands for has changed. */
export function bump(marker: Signal<number> | undefined): void {
  if (marker) marker.value = ++stamp;
}

/** Makes the current computed or effect depend on a signal. */
export function track<T>(source: { readonly value: T }): T {
  return source.value;
}
