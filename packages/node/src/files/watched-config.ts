// A watched file lies over a config's defaults, so what it stops saying is not simply deleted.
import { resolve } from "node:path";
import type { Origin } from "@flock-signals/config";
import { assignFrom, isUnset, revert } from "@flock-signals/config/internal";
import { ABSENT } from "@flock-signals/core/internal";
import type { KeyWriter } from "@flock-signals/serialize/internal";
import { moduleOf } from "./paths.ts";

/** A module's keys have no lines, so they go by its name, or by that of the watcher. */
function isFrom({ location, source }: Omit<Origin, "value">, files: ReadonlySet<string>): boolean {
  const file = location?.file ?? moduleOf(source)?.file;
  return file === undefined ? source === "watchFile" : files.has(resolve(file));
}

/** Writes to a config as merging would. `files` has the absolute paths of the file and its bases. */
export function configWriter(files: ReadonlySet<string>): KeyWriter {
  return (node, key, value, definition) => {
    const isWithdrawn = (value === ABSENT || isUnset(value)) && !Array.isArray(node);
    if (isWithdrawn) revert(node, key, (origin) => isFrom(origin, files));
    if (!isWithdrawn || value !== ABSENT) assignFrom(node, key, value, definition);
  };
}
