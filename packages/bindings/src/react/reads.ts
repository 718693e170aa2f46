import { computed, type ReadonlySignal } from "@preact/signals-core";

/** What one call of a function read. It subscribes to nothing until `changed` is watched. */
export interface Reads {
  /** Becomes true, for good, once something that was read has changed. */
  readonly changed: ReadonlySignal<boolean>;
}

/** Calls a function once, and records what it reads. */
export function recordReads<T>(read: () => T): [result: T, reads: Reads] {
  let pending: (() => T) | undefined = read;
  let result: T;
  // A computed runs again exactly when one of its sources has a new value.
  const changed = computed(() => {
    const call = pending;
    if (!call) return true;
    pending = undefined;
    result = call();
    return false;
  });
  changed.peek();
  return [result!, { changed }];
}
