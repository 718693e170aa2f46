// Finding warnings calculates every formula again, so it waits for a pause in the typing.
import { formatPath, parsePath } from "@flock-signals/core/paths";
import { warnings } from "@flock-signals/formula";
import { effect, type ReadonlySignal, signal } from "@preact/signals-core";
import { afterDrawing } from "./pause.ts";
import { type Keys, treeOf } from "./tree.ts";

/** Something that gives a value, but hardly the one that was meant. */
export interface Doubt {
  readonly keys: Keys;
  readonly reason: string;
}

const SHORTEST_PAUSE = 300;

export function formulaDoubtsOf(model: object): ReadonlySignal<readonly Doubt[]> {
  const doubts = signal<readonly Doubt[]>([]);
  // A model that was slow to open will be slow to check, so it gets longer to settle.
  let pause = Math.min(Math.max(SHORTEST_PAUSE, performance.now()), 5 * SHORTEST_PAUSE);
  function update(): void {
    const began = performance.now();
    const found = warnings(model).map(({ path, reason }) => ({ keys: parsePath(path), reason }));
    pause = Math.max(SHORTEST_PAUSE, 5 * (performance.now() - began));
    if (JSON.stringify(found) !== JSON.stringify(doubts.value)) doubts.value = found;
  }
  effect(() => {
    treeOf(model);
    return afterDrawing(pause, update);
  });
  return doubts;
}

/** The reasons for each path. */
export function byPath(doubts: readonly Doubt[]): ReadonlyMap<string, string> {
  const reasons = new Map<string, string>();
  for (const { keys, reason } of doubts) {
    const path = formatPath(keys);
    const sentence = reason.replace(
      /^\p{Ll}+(?= )/u,
      (word) => word[0]!.toUpperCase() + word.slice(1),
    );
    reasons.set(path, reasons.has(path) ? `${reasons.get(path)}\n${sentence}` : sentence);
  }
  return reasons;
}
