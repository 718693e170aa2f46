// Takes back what one layer, such as a watched file, has done to a key.

import type { Key } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import { definitionAt, isNode } from "@flock-signals/core/nodes";
import { replace } from "../declarations.ts";
import { declaredAs } from "../guard/definitions.ts";
import { sectionAt, type Version } from "../guard/section.ts";
import { type Origin, origins } from "../origins.ts";
import { isBranch, isMap } from "../trees.ts";
import { merge } from "./merge.ts";

/** Whether a write came from the layer. */
export type LayerTest = (origin: Pick<Origin, "source" | "location">) => boolean;

function revertKeysOf(section: object, isLayer: LayerTest): void {
  const keys = [...Object.keys(section), ...(sectionAt(section)?.writtenKeys ?? [])];
  for (const key of new Set(keys)) revert(section, key, isLayer);
}

/** Gives a key the last value that it had from elsewhere, or deletes it if it had none. */
export function revert(node: object, key: Key, isLayer: LayerTest): void {
  const held = definitionAt(node, key);
  let earlier = sectionAt(node)?.versionAt(key);
  let first: Version | undefined;
  // An array that was changed in place has an origin, but no version.
  if (held === ABSENT || isLayer(origins(node, [key]).at(-1)!)) {
    for (; earlier && isLayer(earlier.provenance); earlier = earlier.previous) first = earlier;
  }
  if (!first) {
    if (isBranch(held) && isMap(held)) revertKeysOf(held, isLayer);
  } else if (!earlier || earlier.value === ABSENT) {
    Reflect.deleteProperty(node, key);
  } else {
    const value = first.displaced ?? earlier.value;
    const whole = isMap(value) && !isNode(value) ? replace(value) : declaredAs(earlier.type, value);
    merge(node, { [key]: whole }, { source: earlier.provenance.source, newKeys: true });
  }
}
