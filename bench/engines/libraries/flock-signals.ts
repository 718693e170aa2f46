import * as current from "flock-signals";
import type { Library } from "../library.ts";
import { withGetters } from "./getters.ts";

/** The same code runs on this release and on an earlier one. */
export function libraryOn({ flock, snapshot, subscribe }: typeof current): Library {
  return {
    ...withGetters(
      (definition) => flock(definition as object) as typeof definition,
      (node, key, listener) =>
        subscribe(node as Record<string, number>, key as string, listener as () => void),
    ),
    snapshot: (rows) => snapshot(rows),
  };
}

export default libraryOn(current);
