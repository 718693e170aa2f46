import type { Computed } from "@preact/signals-core";
import { watchIdly } from "../reactive/adapter.ts";
import type { Derived } from "./derive.ts";

/**
 * Has writes mark a cell as stale, so that a read need not check all that is upstream of it. Unlike a
 * subscription, this never runs the cell. It lasts until the function that it gives is called.
 */
export function keepWatched(cell: Derived<unknown>): () => void {
  return watchIdly(cell as unknown as Computed);
}
