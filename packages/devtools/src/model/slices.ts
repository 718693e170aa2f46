import type { Search } from "@flock-signals/core/inspection";

/** Well under a frame, so that the app stays smooth. */
const SLICE_MS = 2;
const STEPS_PER_LOOK_AT_CLOCK = 100;

/** Runs a search a slice at a time, the first at once. Returns the function that gives it up. */
export function inSlices<T>(search: Search<T>, onFound: (result: T) => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function slice(): void {
    const end = performance.now() + SLICE_MS;
    for (let steps = 1; steps % STEPS_PER_LOOK_AT_CLOCK > 0 || performance.now() < end; steps++) {
      const step = search.next();
      if (step.done) {
        onFound(step.value);
        return;
      }
    }
    timer = setTimeout(slice);
  }
  slice();
  return () => clearTimeout(timer);
}
